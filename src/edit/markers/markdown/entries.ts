import { rangeOf } from "../../../document/range.ts";
import { past, type Splice } from "../../splices.ts";
import { indentOf, type TypedNode } from "./typed-tree.ts";

const at = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

/** What stands before the words of a row's first cell, which may be a merge sign and so no node. */
const ROW_START = /\|(?: +(?![ |])| ?)|(?:(?:[-*+]|\w+[.)])[\s>]+){2}|/y;

/** The marker joins the first line, unless that has a meaning only at the start of a block. */
export function entryMarker(text: string, entry: TypedNode, marker: string): Splice {
  const [outermost] = entry.markers;
  if (outermost) return at(rangeOf(outermost).start, `${marker} `);
  const cell = entry.children[0]?.node.type === "cells" ? entry.children[0].children[0] : undefined;
  const words = past(ROW_START, text, entry.start);
  if (entry.node.type === "tableRow" && !(cell && cell.start < words)) return at(words, `${marker} `);
  const {
    children: [first],
    end,
  } = cell ?? entry;
  if (!first) return at(end, ` ${marker}`);
  const isPlain = first.node.type === "paragraph" && !first.node.role;
  const indent = indentOf(text, first.start);
  return at(
    first.start,
    isPlain ? `${marker} ` : `${marker}\n${first.form === "list" ? "" : `${indent.trimEnd()}\n`}${indent}`,
  );
}

/** What parts two entries of a list or table, in `text`, for a place where further lines start with `indent`. */
export function gapIn(text: string, { form, children: [first, second] }: TypedNode, indent: string): string {
  const isLoose = form === "list" && first && second && /\n.*\n/.test(text.slice(first.end, second.start));
  return `${isLoose ? `\n${indent.trimEnd()}` : ""}\n${indent}`;
}
