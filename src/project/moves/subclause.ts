import type { SourceHeading } from "../../document/source-nodes.ts";
import type { FlowBlock } from "./flow.ts";

/** The level of a heading, or of the subclause that a move brings here. */
function depthOf({ node }: FlowBlock, flow: readonly FlowBlock[]): number | undefined {
  if (node.type === "heading") return node.depth;
  const quote = node.type === "blockChange" ? node.quote : undefined;
  if (!quote?.first.startsWith("#")) return undefined;
  const id = quote.first.slice(1);
  const moved = flow.find((block) => block.node.type === "heading" && block.node.id === id);
  return moved && (quote.depth ?? depthOf(moved, flow));
}

/** The last block of the subclause whose heading is `from`, with all its own subclauses. */
export function endOfSubclause(heading: SourceHeading, from: FlowBlock, flow: readonly FlowBlock[]): FlowBlock {
  let last = from;
  for (let next = flow[last.index + 1]; next; next = flow[last.index + 1]) {
    const depth = depthOf(next, flow);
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
