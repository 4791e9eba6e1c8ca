import { posix, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { changeKey } from "../../document/changes.ts";
import type { Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { MEGABYTE } from "../../document/size-limit.ts";
import { addTo } from "../../support/collections.ts";
import { foldedName } from "../../support/file-names.ts";
import { memoize } from "../../support/memoize.ts";
import type { Progress } from "../../support/progress.ts";
import type { SourceReader } from "../reader.ts";
import type { Site } from "../site.ts";
import { type Compiled, compileModule, sourcePosition } from "./compile.ts";
import { withCidsForNames } from "./named-changes.ts";
import type { Declaration } from "./scan.ts";
import { Supervisor } from "./supervisor.ts";

export interface ModuleSource extends Compiled {
  readonly file: string;
  /** The files that its relative imports name, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
}

export type ModuleBody = (module: { exports: object }, exports: object, require: (name: string) => unknown) => void;

const MODULE_LIMIT = 20 * MEGABYTE;

export const isInsideProject = (file: string): boolean => !file.startsWith("../");

function candidates(importer: string, specifier: string): string[] {
  const path = posix.join(posix.dirname(importer), specifier);
  if (/\.m?js$/.test(path)) return [path.replace(/js$/, "ts"), path];
  return /\.(m?ts|json)$/.test(path) ? [path] : [`${path}.ts`, `${path}/index.ts`, `${path}.js`];
}

/** A project's TypeScript files and all that they import: compiled once, to be run once in each edition. */
export class Modules {
  readonly root: string;
  /** The files whose exports count. */
  readonly entries: readonly string[];
  readonly sources = new Map<string, ModuleSource>();
  readonly supervisor = new Supervisor((thrown) => this.placeOfThrow(thrown));
  readonly #importers = new Map<string, string[]>();
  readonly #callsByCid = new Map<string, Site[]>();
  readonly #declarations = new Map<string, Declaration[]>();
  readonly #entrySet: ReadonlySet<string>;
  readonly #exports = new Map<string, ReadonlyMap<string, Place>>();
  readonly #bodies = new Map<string, ModuleBody>();
  readonly #changes = new Map<string, ReadonlySet<string>>();

  constructor(reader: SourceReader, entries: readonly string[], progress?: Progress) {
    this.root = reader.files.root;
    const compiled = new Map<string, Compiled | undefined>();
    const compile = (file: string): Compiled | undefined =>
      memoize(compiled, file, () =>
        reader.parse(file, MODULE_LIMIT, (text) => compileModule(file, withCidsForNames(text, reader.names))),
      );
    this.entries = entries.filter((file, index) => {
      progress?.("Reading definitions", index, entries.length);
      return compile(file);
    });
    this.#entrySet = new Set(this.entries);
    // Where the file system ignores case, an import may spell a file's name in another way. It must still run once.
    const listed = new Map(this.entries.map((file) => [foldedName(file), file]));
    const asListed = (path: string): string => {
      const entry = listed.get(foldedName(path));
      return entry === undefined || this.#entrySet.has(path) || !reader.files.read(path) ? path : entry;
    };
    // The map grows while it is read, until it holds every imported file.
    for (const [file, module] of compiled) {
      if (!module) continue;
      const relative = module.specifiers.filter((specifier) => specifier.startsWith("."));
      const imports = relative.flatMap((specifier) => {
        const imported = candidates(file, specifier).map(asListed).find(compile);
        return imported === undefined ? [] : [[specifier, imported] as const];
      });
      this.#add({ ...module, file, imports: new Map(imports) });
    }
  }

  #add(source: ModuleSource): void {
    this.sources.set(source.file, source);
    for (const imported of source.imports.values()) addTo(this.#importers, imported, source.file);
    for (const declaration of source.declarations) addTo(this.#declarations, declaration.id, declaration);
    const calls = source.sites.filter((site) => site.kind === "call");
    for (const call of calls) for (const cid of call.cids) addTo(this.#callsByCid, cid, call);
    this.#changes.set(source.file, new Set(calls.map((call) => changeKey(call.cids))));
  }

  /** The `cid()` calls that name one of the CIDs. */
  calls(cids: Cids): Site[] {
    return cids.flatMap((cid) => this.#callsByCid.get(cid) ?? []);
  }

  /** Whether the file's source shows a `cid()` call for this change. */
  shows(file: string, cids: Cids): boolean {
    return this.#changes.get(file)?.has(changeKey(cids)) ?? false;
  }

  /** The files, and all that import them. */
  withImporters(files: Iterable<string>): Set<string> {
    const reached = new Set(files);
    for (const file of reached) for (const importer of this.#importers.get(file) ?? []) reached.add(importer);
    return reached;
  }

  /** The files, and all that they import. */
  withImports(files: Iterable<string>): Set<string> {
    const reached = new Set(files);
    for (const file of reached)
      for (const imported of this.sources.get(file)?.imports.values() ?? []) reached.add(imported);
    return reached;
  }

  /** The files whose result can depend on one of the CIDs. */
  affectedBy(cids: Cids): Set<string> {
    return this.withImporters(this.calls(cids).map((call) => call.file));
  }

  /** Where an id is written out, by preference in the given file. */
  declaration(id: string, file?: string): Declaration | undefined {
    const all = this.#declarations.get(id);
    return all?.find(({ at }) => at.file === file) ?? all?.[0];
  }

  /** Where an exported definition stands: at its export if that spans the id, else wherever the id is written out. */
  placeOfExport(file: string, name: string, id: string): Place {
    const exported = memoize(this.#exports, file, () => {
      return new Map(this.sources.get(file)?.exports.map((entry) => [entry.name, entry.at]));
    }).get(name);
    const spanned = ({ at }: Declaration): boolean =>
      at.file === file &&
      exported !== undefined &&
      at.line >= exported.line &&
      at.line <= (exported.endLine ?? exported.line);
    const declared = this.#declarations.get(id)?.find(spanned) ?? this.declaration(id, file);
    return declared?.at ?? exported ?? { file, line: 1 };
  }

  isEntry(file: string): boolean {
    return this.#entrySet.has(file);
  }

  body({ file, code }: ModuleSource): ModuleBody {
    return memoize(this.#bodies, file, () => {
      const filename = resolve(this.root, file);
      return compileFunction(`"use strict";\n${code}`, ["module", "exports", "require"], {
        filename,
        lineOffset: -1,
      }) as ModuleBody;
    });
  }

  /** The author's line that was running when this was thrown. */
  placeOfThrow(thrown: unknown): Place | undefined {
    const stack = (thrown instanceof Error && thrown.stack) || "";
    // A path may hold spaces and brackets itself, so a frame is matched by how it ends.
    const frames = [...stack.matchAll(/^\s+at (.+):(\d+):(\d+)\)?$/gm)].flatMap(([, where = "", line, column]) => {
      const source = [...this.sources.values()].find(({ file }) => where.endsWith(resolve(this.root, file)));
      return source ? [{ source, line: Number(line), column: Number(column) }] : [];
    });
    const frame = frames.find(({ source }) => isInsideProject(source.file)) ?? frames[0];
    if (!frame) return undefined;
    const { file, text } = frame.source;
    return { file, ...sourcePosition(file, text, frame.line, frame.column) };
  }
}
