import type { Place } from "../../document/findings.ts";
import { headingLabel, numberLabel } from "../../document/labels.ts";
import type { Document, Inline, List } from "../../document/nodes.ts";
import { plainText, type TreeNode, walk } from "../../document/walk.ts";
import { formatCount } from "../../office/docx/number-formats.ts";

export interface DraftLine {
  readonly text: string;
  readonly at?: Place;
}

/** Word's text has no words for an equation or a picture. */
const lineText = (nodes: readonly Inline[]): string =>
  plainText(nodes, ({ type }) => (["inlineMath", "image", "break", "tag"].includes(type) ? " " : undefined));

const itemLabels = ({ marker, start = 1, children }: List): string[] =>
  marker === "dash"
    ? []
    : children.map((_, index) =>
        formatCount(start + index, { number: "decimal", letter: "lowerLetter", roman: "lowerRoman" }[marker]),
      );

function linesOf(node: TreeNode, { style }: Document): string[] {
  switch (node.type) {
    case "paragraph":
      return [lineText(node.children)];
    case "heading":
      return [`${headingLabel(node, style)} ${lineText(node.children)}`];
    case "table":
    case "figure":
      return node.caption
        ? [`${numberLabel(node.type, node.caption.number, style)} ${lineText(node.caption.children)}`]
        : [];
    case "bitFigure":
      // The unit stands before each band, and any box may begin one.
      return node.boxes.flatMap((box) => [
        node.unit,
        `${lineText(box.first)} ${lineText(box.last)}`,
        lineText(box.name),
        lineText(box.width),
      ]);
    case "image":
      // The words of an object's text boxes.
      return node.original?.endsWith(".docx") && node.alt ? [node.alt] : [];
    case "math":
      return [node.number];
    case "code":
      return node.value.split("\n");
    case "list":
      return itemLabels(node);
    default:
      return [];
  }
}

/** The text of each paragraph that the draft prints, as `wordLines` gives it of a Word file. */
export function draftLines(document: Document): DraftLine[] {
  const lines: DraftLine[] = [];
  let at: Place | undefined;
  walk([...document.cover, ...document.children], (node) => {
    if ("at" in node && node.at) at = node.at;
    for (const text of linesOf(node, document)) lines.push({ text, at });
  });
  return lines;
}
