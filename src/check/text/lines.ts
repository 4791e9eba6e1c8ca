import type { Place } from "../../document/findings.ts";
import type { Block, Heading, Inline, ParagraphRole, Reference } from "../../document/nodes.ts";
import { type TreeNode, walk } from "../../document/walk.ts";

/** The words of one paragraph, heading, caption or equation. */
export interface TextLine {
  /** Code, equations and references are each replaced by one `\uFFFC`. */
  readonly text: string;
  readonly references: readonly Reference[];
  /** The LaTeX of its equations. */
  readonly formulas: readonly string[];
  /** The addresses of its links. */
  readonly links: readonly string[];
  readonly role: ParagraphRole | undefined;
  readonly heading: Heading | undefined;
  readonly at: Place;
}

function textLineOf(line: readonly Inline[], rest: Pick<TextLine, "role" | "heading" | "at">): TextLine {
  let text = "";
  const references: Reference[] = [];
  const formulas: string[] = [];
  const links: string[] = [];
  walk(line, (node) => {
    if (node.type === "text") text += node.value;
    else if (node.type === "break") text += " ";
    else if (node.type === "reference" || node.type === "inlineCode" || node.type === "inlineMath") text += "\uFFFC";
    if (node.type === "reference") references.push(node);
    if (node.type === "inlineMath") formulas.push(node.value);
    if (node.type === "link") links.push(node.url);
    // What an amendment strikes out is the base standard's text, and not ours to mend.
    return node.type !== "reference" && node.type !== "footnote" && node.type !== "strike";
  });
  return { text, references, formulas, links, ...rest };
}

export function textLinesIn(blocks: readonly Block[]): TextLine[] {
  const lines: TextLine[] = [];
  let heading: Heading | undefined;
  let at: Place = { file: "", line: 0 };
  const add = (line: readonly Inline[], role?: ParagraphRole): void => {
    lines.push(textLineOf(line, { role, heading, at }));
  };
  walk(blocks, (node: TreeNode) => {
    if ("at" in node && node.at && node.type !== "reference") ({ at } = node);
    if (node.type === "heading") {
      heading = node;
      add(node.children);
    } else if (node.type === "paragraph") add(node.children, node.role);
    else if (node.type === "math") add([{ type: "inlineMath", value: node.value }]);
    else if ((node.type === "table" || node.type === "figure") && node.caption) add(node.caption.children);
    return !(node.type === "tableCell" && node.position);
  });
  return lines;
}
