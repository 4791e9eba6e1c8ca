// CommonMark's own forms, for the two printers: dialect source and Markdown for GitHub.
import type { Code, Column } from "../nodes.ts";

/** Prints nothing, and keeps apart what would otherwise read as one. */
export const SEPARATOR = "<!-- -->";

export function longestRun(text: string, runs: RegExp): number {
  return (text.match(runs) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

export function codeSpan(value: string): string {
  if (!value) return "";
  const fence = "`".repeat(longestRun(value, /`+/g) + 1);
  const pad = /^`|`$/.test(value) || (value.startsWith(" ") && value.endsWith(" ") && /[^ ]/.test(value)) ? " " : "";
  return fence + pad + value + pad + fence;
}

export function codeBlock({ lang = "", value }: Code): string {
  const fence = "`".repeat(Math.max(3, longestRun(value, /`+/g) + 1));
  return `${fence}${lang.replace(/[\s`\\&]/g, "")}\n${value && `${value}\n`}${fence}`;
}

export function destination(url: string): string {
  const escaped = url.replace(/[\\<>]|&(?=#?\w+;)/g, "\\$&").replace(/[\n\r]/g, encodeURIComponent);
  return /[\s()\p{Cc}]|^$/u.test(escaped) ? `<${escaped}>` : escaped;
}

/** Whether asterisks around `inner` are certain to read as emphasis. `before` and `after` are empty at an edge. */
export function takesAsterisks(inner: string, before: string, after: string): boolean {
  if (inner.includes("*") || before === "*" || /^\s|\s$|^$/.test(inner)) return false;
  const opens = /^ ?$/.test(before) || /^[\p{L}\p{N}]/u.test(inner);
  return opens && (/^ ?$/.test(after) || /[\p{L}\p{N}]/u.test(inner.slice(-1)));
}

/** Puts `label` before the first line and indents the others. */
export function hanging(label: string, text: string, indent = label.length + 1): string {
  return text ? `${label} ${text.replace(/\n(?!\n)/g, `\n${" ".repeat(indent)}`)}` : label;
}

export function listOf(items: readonly string[]): string {
  // Three empty items inside each other would read as a rule.
  const safe = items.map((item) => item.replace(/^(?:- ){2,}-(?=\n|$)/, `$& ${SEPARATOR}`));
  return safe.join(items.some((item) => item.includes("\n")) ? "\n\n" : "\n");
}

export const quoted = (text: string): string =>
  text
    .split("\n")
    .map((line) => (line ? `> ${line}` : ">"))
    .join("\n");

const WIDEST_ALIGNED = 120;

function rule({ align }: Column, width: number): string {
  return (
    (align === "left" || align === "center" ? ":" : "-") +
    "-".repeat(Math.max(1, width - 2)) +
    (align === "right" || align === "center" ? ":" : "-")
  );
}

/** The first row is the header. Columns line up if the table is narrow. */
export function pipeTable(rows: readonly (readonly string[])[], columns: readonly Column[]): string {
  const cells = rows.map((row) => columns.map((_, index) => row[index]?.replaceAll("|", "\\|") ?? ""));
  const widest = columns.map((_, index) => cells.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 3));
  const widths = widest.reduce((sum, width) => sum + width + 3, 1) <= WIDEST_ALIGNED ? widest : [];
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join(" | ")} |`;
  const lines = cells.map(line);
  lines.splice(1, 0, line(columns.map((column, index) => rule(column, widths[index] ?? 0))));
  return lines.join("\n");
}
