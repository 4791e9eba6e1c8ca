// The project's compiled files that a page of the explorer runs.
import type { ModuleSource, Modules } from "../../../project/modules/modules.ts";
import { fileName } from "../../../write/html/escape.ts";

export const isZod = (specifier: string): boolean => /^zod(\/|$)/.test(specifier);

/** Of a file of the project, or of a package. */
export const modulePath = (name: string): string => `data/modules/${fileName(name)}.js`;

/** The files, and all that they import. */
export function withImports({ sources }: Modules, files: Iterable<string>): ModuleSource[] {
  const reached = new Set(files);
  for (const file of reached) for (const imported of sources.get(file)?.imports.values() ?? []) reached.add(imported);
  return [...reached].flatMap((file) => sources.get(file) ?? []);
}

/** What these files import, apart from each other and from "draftwright". */
export function packagesOf(sources: readonly ModuleSource[]): string[] {
  const named = sources.flatMap(({ specifiers }) => specifiers);
  return [...new Set(named)].filter((name) => !name.startsWith(".") && name !== "draftwright");
}
