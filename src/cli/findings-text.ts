import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import type { Finding } from "../document/findings.ts";
import { memoize } from "../support/memoize.ts";
import { decodeText } from "../support/text-file.ts";

const FRAME_WIDTH = 120;

function linesOnDisk(path: string): string[] {
  if (!/\.(md|ts|mts|js|ya?ml|json)$/i.test(path)) return [];
  try {
    return decodeText(readFileSync(path)).text.split("\n");
  } catch {
    return [];
  }
}

function codeFrame({ line, column }: Finding, lines: readonly string[]): string[] {
  const source = lines[line - 1]?.replaceAll("\t", " ");
  if (source === undefined) return [];
  const from = Math.max(0, (column ?? 0) - FRAME_WIDTH + 40);
  const shown = source.slice(from, from + FRAME_WIDTH) + (source.length > from + FRAME_WIDTH ? "…" : "");
  const gutter = `  ${line} | `;
  const caret = column ? [`${"| ".padStart(gutter.length)}${"^".padStart(column - from)}`] : [];
  return [gutter + shown, ...caret];
}

/** The path as the user would type it from where they are. */
export function shownPath(path: string, cwd: string): string {
  const near = relative(cwd, path);
  return (isAbsolute(near) || /^(\.\.[\\/]){3}/.test(near) ? path : near || ".").replaceAll("\\", "/");
}

export function formatFindings(findings: readonly Finding[], root: string, cwd: string): string {
  const files = new Map<string, string[]>();
  const entries = findings.map((found) => {
    const text = `${found.severity}: ${found.message} [${found.rule}]`;
    if (!found.file) return text;
    const path = resolve(root, found.file);
    const lines = memoize(files, path, () => linesOnDisk(path));
    const place = [shownPath(path, cwd), found.line, found.column].filter(Boolean).join(":");
    return [`${place}: ${text}`, ...codeFrame(found, lines)].join("\n");
  });
  return entries.join("\n");
}
