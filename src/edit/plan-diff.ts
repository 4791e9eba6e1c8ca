import { diff } from "../support/libraries.ts";
import type { FileChange } from "./plan.ts";
import { decoded, MOST_LINE_EDITS } from "./text.ts";

const linesOf = (text: string): string[] => (text ? text.replace(/\n$/, "").split("\n") : []);

function wholeHunk(before: string, after: string): string {
  const [removed, added] = [linesOf(before), linesOf(after)];
  const range = (lines: string[]): string => `${Math.min(lines.length, 1)},${lines.length}`;
  const lines = [...removed.map((line) => `-${line}\n`), ...added.map((line) => `+${line}\n`)];
  return `@@ -${range(removed)} +${range(added)} @@\n${lines.join("")}`;
}

function fileDiff({ path, before, after }: FileChange): string {
  const [from, to] = [before ? `a/${path}` : "/dev/null", after ? `b/${path}` : "/dev/null"];
  const [old, next] = [decoded(before), decoded(after)];
  if (old.includes("\0") || next.includes("\0")) return `Binary files ${from} and ${to} differ\n`;
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = diff();
  const options = { context: 2, maxEditLength: MOST_LINE_EDITS, headerOptions: FILE_HEADERS_ONLY };
  const patch = old && next ? createTwoFilesPatch(from, to, old, next, undefined, undefined, options) : undefined;
  return patch ?? `--- ${from}\n+++ ${to}\n${wholeHunk(old, next)}`;
}

/** A unified diff. */
export const planDiff = (changes: readonly FileChange[]): string => changes.map(fileDiff).join("");
