import { matchAt } from "../../../document/dialect/syntax.ts";
import { applySplices, type Splice } from "../../splices.ts";
import { type TypedNode, typedTree } from "./typed-tree.ts";

/** Blocks with their headings this many levels further down. */
export function withHeadingsShifted(text: string, levels: number): string {
  const shifted = ({ node, start, end, children }: TypedNode): Splice[] => {
    if (node.type === "blockChange") return children.flatMap(shifted);
    if (node.type !== "heading") return [];
    const [hashes, typed] = ["#".repeat(Math.max(1, node.depth + levels)), matchAt(/#+(?=\s)/y, text, start)];
    if (typed) return [{ start, end: start + typed.length, text: hashes }];
    // A heading that is underlined.
    return [{ start, end, text: `${hashes} ${text.slice(start, text.lastIndexOf("\n", end - 1))}` }];
  };
  return levels === 0 ? text : applySplices(text, typedTree(text).flatMap(shifted));
}
