import type { Cids } from "../document/nodes.ts";
import { positionsIn } from "../project/modules/syntax.ts";
import { escapeRegExp } from "../support/escape-regexp.ts";
import type { Proved } from "./prove/index.ts";

export interface Placed {
  readonly cids: Cids;
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

const FARTHEST_MARKER = 8;

/** The nearest line that names the change: `record` may have put its marker on a fence, or at a move's destination. */
function markerLine(lines: readonly string[], near: number, [cid = ""]: Cids): number {
  const names = (line: number): boolean =>
    /cid[=(]/.test(lines[line - 1] ?? "") &&
    new RegExp(`[=("', @]${escapeRegExp(cid)}(?![\\w@-])`).test(lines[line - 1] ?? "");
  for (let distance = 0; distance <= FARTHEST_MARKER; distance++) {
    const line = [near - distance, near + distance].find(names);
    if (line !== undefined) return line;
  }
  return Math.min(near, lines.length);
}

export function placedOf({ proposals, marking }: Proved): Placed[] {
  const texts = new Map(
    [...marking.marked].map(([file, text]) => [file, { lines: text.split("\n"), positionOf: positionsIn(text) }]),
  );
  return proposals.flatMap((proposal) => {
    const { cids, edits, splices } = proposal;
    const [file = "", offset] = [splices[0]?.file, marking.offsets.get(proposal)];
    const marked = texts.get(file);
    if (!marked || offset === undefined) return [];
    const line = markerLine(marked.lines, marked.positionOf(offset).line, cids);
    return edits.map(({ text }) => ({ cids, file, line, text }));
  });
}
