// The site's scripts, bundled from this package when a site is written.
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions } from "esbuild";
import { lazyLibrary } from "../../support/lazy.ts";
import { memoize } from "../../support/memoize.ts";
import { licenceComment } from "../../write/html/own-files.ts";
import { storingScript } from "../common/data.ts";
import { moduleKey } from "../common/explorer-data.ts";

const esbuild = lazyLibrary<typeof import("esbuild")>("esbuild");

const HERE = fileURLToPath(new URL(".", import.meta.url));
const bundles = new Map<string, string>();

/** Without white space there are no comments either, which would name the folder that the tool is installed in. */
function bundle(options: BuildOptions): string {
  const { outputFiles } = esbuild().buildSync({
    bundle: true,
    target: "es2022",
    charset: "utf8",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    tsconfigRaw: { compilerOptions: { alwaysStrict: true, verbatimModuleSyntax: true } },
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** `entry` is a file in `client/`, which ends as this one does: in `.ts`, or in `.js` once compiled. */
export function clientScript(entry: string): string {
  const path = fileURLToPath(new URL(`../client/${entry}${extname(import.meta.url)}`, import.meta.url));
  return memoize(bundles, path, () => bundle({ entryPoints: [path], format: "iife" }));
}

/** CommonJS code as a module that the explorer can run. */
export function moduleScript(name: string, code: string): string {
  return storingScript(moduleKey(name), `function (module, exports, require) {\n"use strict";\n${code}}`);
}

/** The tool's own copy of zod, or of a part of it, as such a module. */
export function zodScript(name: string): string {
  const stdin = { contents: `export * from ${JSON.stringify(name)};`, resolveDir: HERE };
  const code = (): string => licenceComment("zod") + bundle({ stdin, format: "cjs", minifyIdentifiers: true });
  return moduleScript(name, memoize(bundles, name, code));
}
