// Why a move whose text is found still cannot be made.
import { LIMITS } from "../../document/dialect/syntax.ts";
import type { SourceColumn } from "../../document/source-nodes.ts";
import { tableGrid } from "../../document/table-grid.ts";
import { type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Move } from "./find.ts";

/** Text that holds both places of another move is in the tree twice as often, so the nesting is bounded. */
const MOST_NESTED = 8;

function nestingFault({ taken, node: destination }: Move): string | undefined {
  let fault: string | undefined;
  walkSource(taken, (node, around) => {
    if (node === destination) fault = "This move stands inside the text that it takes.";
    else if (around.filter(({ quote }) => quote).length >= MOST_NESTED)
      fault ??= `Moves nest more than ${MOST_NESTED} deep here.`;
    return fault === undefined;
  });
  return fault;
}

/** By how many levels the moved headings go down. */
export function levelShift({ quote, taken: [first] }: Move): number {
  return quote.depth !== undefined && first?.type === "heading" ? quote.depth - first.depth : 0;
}

function blockFault(move: Move): string | undefined {
  const depths = move.taken.flatMap((node) => (node.type === "heading" ? node.depth + levelShift(move) : []));
  if (move.quote.depth !== undefined && move.taken[0]?.type !== "heading") return 'Only a subclause takes "depth".';
  if (depths.length > 0 && move.block.node !== move.node) return "A subclause cannot move into a list, table or note.";
  const isOutOfRange = depths.some((depth) => depth < 1 || depth > LIMITS.headings);
  return isOutOfRange ? `The levels of the moved headings must stay from 1 to ${LIMITS.headings}.` : undefined;
}

const shapeOf = (columns: readonly SourceColumn[]): string =>
  JSON.stringify(columns.map(({ markers = [] }) => markers.map(({ kind, cids }) => [kind, cids])));

function rowFault({ parent, origin, taken, node }: Move): string | undefined {
  if (parent?.type !== origin.parent?.type) return "A row cannot move between a table and a bit figure.";
  if (parent?.type !== "table" || origin.parent?.type !== "table") return undefined;
  if (shapeOf(parent.columns) !== shapeOf(origin.parent.columns))
    return "A row can move only to a table that has the same columns.";
  const cutsMergedCell = (nodes: readonly SourceNode[]): boolean =>
    tableGrid({ columns: parent.columns, children: nodes.filter((row) => row.type === "tableRow") }).rows.some(
      ({ slots }) => slots.some(({ cell, covered, rowSpan }) => !cell || (!covered && rowSpan < (cell.rowSpan ?? 1))),
    );
  if (cutsMergedCell([node])) return "A move cannot stand inside a merged cell.";
  return cutsMergedCell(taken) ? "Rows that share a merged cell move together: [the first … the last]." : undefined;
}

/** Asked just before the move is made, so that the last of several moves that form a circle sees it. */
export function faultOf(move: Move): string | undefined {
  if (move.scope === "block") return nestingFault(move) ?? blockFault(move);
  return nestingFault(move) ?? (move.scope === "row" ? rowFault(move) : undefined);
}
