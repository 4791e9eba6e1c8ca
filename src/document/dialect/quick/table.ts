import type { AlignType, Table, TableCell, TableRow } from "mdast";
import { quickInlines } from "./inline.ts";
import { doubt, type Lines } from "./lines.ts";

const DELIMITERS = /^\|(?: *:?-+:? *\|)+ *$/;

function alignment(delimiter: string): AlignType {
  const [left, right] = [delimiter.includes(":-"), delimiter.includes("-:")];
  if (left) return right ? "center" : "left";
  return right ? "right" : null;
}

function cell(lines: Lines, from: number, to: number, depth: number): TableCell {
  let [start, end] = [from, to];
  while (start < end && lines.source[start] === " ") start++;
  while (start < end && lines.source[end - 1] === " ") end--;
  return lines.placed({ type: "tableCell", children: quickInlines({ lines, start, end, depth }) }, from - 1, to);
}

function row(lines: Lines, line: number, depth: number): TableRow {
  const { source } = lines;
  const end = lines.trimmedEnd(line);
  const children: TableCell[] = [];
  let start = lines.content(line) + 1;
  if (source[start - 1] !== "|") doubt();
  for (let at = start; at < end; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === "|") {
      children.push(cell(lines, start, at, depth));
      start = at + 1;
    }
  }
  if (start !== end || children.length === 0) doubt();
  return { type: "tableRow", children, position: lines.covering(line, line) };
}

/** A table whose rows all begin and end with a pipe, and that a blank line ends. */
export function quickTable(lines: Lines, first: number, limit: number, depth: number): [Table, number] {
  const delimiters = lines.text(first + 1);
  if (first + 1 >= limit || !DELIMITERS.test(delimiters)) doubt();
  const align = delimiters.split("|").slice(1, -1).map(alignment);
  const header = row(lines, first, depth);
  if (header.children.length !== align.length) doubt();
  const children = [header];
  let next = first + 2;
  for (; next < limit && !lines.isBlank(next); next++) children.push(row(lines, next, depth));
  return [{ type: "table", align, children, position: lines.covering(first, next - 1) }, next];
}
