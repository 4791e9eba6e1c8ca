import type { Block, Inline } from "../document/nodes.ts";
import { linesIn, type TreeNode, walk } from "../document/walk.ts";
import { redlineBlocks } from "./blocks.ts";
import type { Causes } from "./causes.ts";
import { trackMoves } from "./moves.ts";

/** Some blocks as two editions have them. */
interface Run {
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  readonly otherwise?: Causes["otherwise"];
}

function refill<Node>(list: Node[], nodes: readonly Node[]): void {
  list.length = 0;
  for (const node of nodes) list.push(node);
}

/** A deletion with no text beside it leaves a paragraph that holds its tag alone. */
function holdsOnlyTags(node: TreeNode): boolean {
  return node.type === "paragraph" && node.children.length > 0 && node.children.every(({ type }) => type === "tag");
}

function withoutTagParagraphs(blocks: readonly Block[]): Block[] {
  walk(blocks, (node) => {
    const children: TreeNode[] = "children" in node ? node.children : [];
    if (children.some(holdsOnlyTags))
      refill(
        children,
        children.filter((child) => !holdsOnlyTags(child)),
      );
  });
  return blocks.filter((block) => !holdsOnlyTags(block));
}

function withoutTags(line: readonly Inline[]): Inline[] {
  return line.flatMap((node) => {
    if (node.type === "tag") return [];
    if (!("children" in node) || node.type === "footnote" || node.children.length === 0) return node;
    const children = withoutTags(node.children);
    return children.length > 0 ? { ...node, children } : [];
  });
}

/** Redlines of several runs of blocks, between which text may move. */
export function redlineRuns(runs: readonly Run[], causes: Causes): Block[][] {
  const redlines = runs.map(({ before, after, otherwise = causes.otherwise }) =>
    redlineBlocks(before, after, { ...causes, otherwise }),
  );
  trackMoves(redlines.flat(), causes);
  return redlines;
}

/** The same, but the tags only name the causes and are then taken out. It uses up the blocks that it is given. */
export function untaggedRedlineRuns(runs: readonly Run[], causes: Causes): Block[][] {
  const cleaned = runs.map((run) => ({
    ...run,
    before: withoutTagParagraphs(run.before),
    after: withoutTagParagraphs(run.after),
  }));
  const redlines = redlineRuns(cleaned, causes);
  for (const line of linesIn(redlines.flat())) refill(line, withoutTags(line));
  return redlines;
}
