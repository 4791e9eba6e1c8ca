import type { Block, Inline } from "../document/nodes.ts";
import { linesIn, type TreeNode, walk } from "../document/walk.ts";
import { redlineBlocks } from "./blocks.ts";
import type { Causes } from "./causes.ts";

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

/** A redline in which the tags have named the causes and are then taken out. It uses up both of its inputs. */
export function untaggedRedline(before: readonly Block[], after: readonly Block[], causes: Causes): Block[] {
  const redline = redlineBlocks(withoutTagParagraphs(before), withoutTagParagraphs(after), causes);
  for (const line of linesIn(redline)) refill(line, withoutTags(line));
  return redline;
}
