import { SourceMap } from "node:module";
import type { Message, TransformOptions } from "esbuild";
import { conflictsIn } from "../../document/conflicts.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import { lazyLibrary } from "../../support/lazy.ts";
import { type Scan, scanModule } from "./scan.ts";

const esbuild = lazyLibrary<typeof import("esbuild")>("esbuild");

/** One file, ready to run in any edition. Plain JSON, as it is cached. */
export interface Compiled extends Scan {
  readonly text: string;
  /** CommonJS; absent if the file does not compile. */
  readonly code?: string;
  readonly specifiers: readonly string[];
}

const isJson = (file: string): boolean => file.endsWith(".json");

function optionsFor(file: string): TransformOptions {
  return {
    loader: isJson(file) ? "json" : "ts",
    format: "cjs",
    target: "es2022",
    charset: "utf8",
    logLevel: "silent",
    logOverride: { "empty-import-meta": "error" },
  };
}

function syntaxFindings(file: string, text: string, thrown: unknown): Finding[] {
  const [conflict] = conflictsIn(text, file);
  if (conflict) return [conflict];
  if (!(thrown instanceof Error && "errors" in thrown && Array.isArray(thrown.errors))) throw thrown;
  return thrown.errors.map(({ text: message, location }: Message) =>
    errorAt("syntax", `${message}.`, location ? { file, line: location.line, column: location.column + 1 } : file),
  );
}

export function compileModule(file: string, text: string): Compiled {
  const empty = { text, specifiers: [], sites: [], declarations: [], exports: [], repeatedKeys: [], findings: [] };
  let code: string;
  try {
    ({ code } = esbuild().transformSync(text, optionsFor(file)));
  } catch (thrown) {
    return { ...empty, findings: syntaxFindings(file, text, thrown) };
  }
  if (isJson(file)) return { ...empty, code };
  const specifiers = [...new Set(Array.from(code.matchAll(/\brequire\("([^"]+)"\)/g), (match) => match[1] ?? ""))];
  return { ...scanModule(file, text), text, code, specifiers };
}

/** From a place in the compiled code to the author's. Only a fault needs it, so the map is made on request. */
export function sourcePosition(
  file: string,
  text: string,
  line: number,
  column: number,
): { line: number; column: number } {
  const { map } = esbuild().transformSync(text, { ...optionsFor(file), sourcemap: true });
  const entry = new SourceMap(JSON.parse(map)).findEntry(line - 1, column - 1);
  return "originalLine" in entry
    ? { line: entry.originalLine + 1, column: entry.originalColumn + 1 }
    : { line: 1, column: 1 };
}
