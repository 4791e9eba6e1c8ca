import { covers, type Range, sliceOf } from "../../../document/range.ts";
import type { Move } from "../../../project/moves/find.ts";
import type { TypedNode } from "../markdown/typed-tree.ts";
import type { Rewriting } from "./rewriting.ts";
import type { Stretch } from "./stretches.ts";

const descendants = (nodes: readonly TypedNode[]): TypedNode[] =>
  nodes.flatMap((node) => [node, ...descendants(node.children)]);

/**
 * A footnote is defined in the file that cites it, so text that moves to another file takes its footnotes along.
 * Returns the definitions that their old files no longer need.
 */
export function carryFootnotes(
  rewriting: Rewriting,
  move: Move,
  stretches: readonly Stretch[],
): (Range & { file: string })[] {
  const target = move.block.file.file;
  const origins = new Set(stretches.map(({ file }) => file).filter((file) => file !== target));
  return [...origins].flatMap((file) => {
    const [source, nodes] = [rewriting.source(file), descendants(rewriting.tree(file))];
    const moves = (range: Range): boolean =>
      stretches.some((stretch) => stretch.file === file && covers(stretch, range));
    return nodes.flatMap((definition) => {
      const { node, start, end } = definition;
      if (node.type !== "footnoteDefinition" || moves(definition)) return [];
      const citations = nodes.filter(
        (other) => other.node.type === "footnote" && sliceOf(source, other).toLowerCase() === `[^${node.name}]`,
      );
      if (!citations.some(moves)) return [];
      const { length } = rewriting.source(target);
      const gap = rewriting.source(target).endsWith("\n") ? "\n" : "\n\n";
      rewriting.add(target, { start: length, end: length, text: () => `${gap}${sliceOf(source, definition)}\n` });
      return citations.every(moves) ? { file, start, end } : [];
    });
  });
}
