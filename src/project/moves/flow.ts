// The blocks of all clause files in one sequence, seen through the markers that wrap them.
import type { BlockChange, InlineChange, Marker, SourceBlock } from "../../document/source-nodes.ts";
import type { SourceNode } from "../../document/walk-source.ts";

export interface MovableFile {
  readonly file: string;
  readonly blocks: SourceBlock[];
  /** The normalised text, if the blocks have ranges. */
  readonly source?: string;
}

/** A marker that holds text. The destination of a move counts as one piece, whether it is filled yet or not. */
export const isWrapper = (node: SourceNode): node is InlineChange | BlockChange =>
  (node.type === "change" || node.type === "blockChange") && !node.quote;

export const leavesOf = (nodes: readonly SourceNode[]): SourceNode[] =>
  nodes.flatMap((node) => (isWrapper(node) ? leavesOf(node.children) : node));

export interface FlowBlock {
  readonly node: SourceBlock;
  readonly file: MovableFile;
  readonly around: readonly Marker[];
  readonly index: number;
  /** The blocks from one heading to the next. A marked heading starts no section, as it may come later than a move. */
  readonly section: readonly FlowBlock[];
}

export function flowOf(files: readonly MovableFile[]): FlowBlock[] {
  const flow: FlowBlock[] = [];
  let section: FlowBlock[] = [];
  const add = (nodes: readonly SourceBlock[], file: MovableFile, around: readonly Marker[]): void => {
    for (const node of nodes) {
      if (node.type === "blockChange" && !node.quote) {
        add(node.children, file, [...around, node]);
        continue;
      }
      if (node.type === "heading" && around.length === 0) section = [];
      const block = { node, file, around, index: flow.length, section };
      flow.push(block);
      section.push(block);
    }
  };
  for (const file of files) add(file.blocks, file, []);
  return flow;
}
