import { isQuotedId } from "../../document/quotes.ts";
import type { SourceHeading } from "../../document/source-nodes.ts";
import type { FlowBlock } from "./flow.ts";
import { depthOfUnit, type Names } from "./names.ts";

/** The level of a heading, or of the subclause that a move brings here. */
function depthOf({ node }: FlowBlock, names: Names): number | undefined {
  if (node.type === "heading") return node.depth;
  const quote = node.type === "blockChange" ? node.quote : undefined;
  const [moved] = quote && isQuotedId(quote.first) ? names.find(quote.first.slice(1)).units : [];
  const depth = moved && depthOfUnit(moved);
  return depth && (quote?.depth ?? depth);
}

/** The last block of the subclause whose heading is `from`, with all its own subclauses. */
export function endOfSubclause(heading: SourceHeading, from: FlowBlock, names: Names): FlowBlock {
  const { flow } = names;
  let last = from;
  for (let next = flow[last.index + 1]; next; next = flow[last.index + 1]) {
    const depth = depthOf(next, names);
    if (depth !== undefined && depth <= heading.depth) break;
    last = next;
  }
  return last;
}

/**
 * Whether text after the end of a subclause belongs to it in some editions: a heading parts the two that a change
 * inserts or deletes over text that stays.
 */
export function endsInDoubt(last: FlowBlock, flow: readonly FlowBlock[]): boolean {
  const kinds = new Set<string>();
  for (let next = flow[last.index + 1]; next; next = flow[next.index + 1]) {
    const own = next.around.find((marker) => !last.around.includes(marker));
    const isMove = next.node.type === "blockChange";
    if (own && next.node.type === "heading") kinds.add(own.kind);
    else if (!own && !isMove) return next.node.type !== "heading" && kinds.size === 1;
  }
  return false;
}
