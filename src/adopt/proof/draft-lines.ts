import type { Place } from "../../document/findings.ts";
import { headingLabel, numberLabel } from "../../document/labels.ts";
import type { Document, Inline, List } from "../../document/nodes.ts";
import { type TreeNode, walk } from "../../document/walk.ts";
import { formatCount } from "../../office/docx/number-formats.ts";

export interface DraftLine {
  readonly text: string;
  readonly at?: Place;
}

function textOf(nodes: readonly Inline[]): string {
  let text = "";
  walk(nodes, (node) => {
    if (node.type === "text" || node.type === "inlineCode") text += node.value;
    else if (node.type !== "footnote" && !("children" in node)) text += " ";
    return node.type !== "footnote";
  });
  return text;
}

const itemLabels = ({ marker, start = 1, children }: List): string[] =>
  marker === "dash"
    ? []
    : children.map((_, index) => formatCount(start + index, marker === "letter" ? "lowerLetter" : "decimal"));

function linesOf(node: TreeNode, { style }: Document): string[] {
  switch (node.type) {
    case "paragraph":
      return [textOf(node.children)];
    case "heading":
      return [`${headingLabel(node, style)} ${textOf(node.children)}`];
    case "table":
    case "figure":
      return node.caption
        ? [`${numberLabel(node.type, node.caption.number, style)} ${textOf(node.caption.children)}`]
        : [];
    case "bitFigure":
      // The unit stands before each band, and any box may begin one.
      return node.boxes.flatMap((box) => [
        node.unit,
        `${textOf(box.first)} ${textOf(box.last)}`,
        textOf(box.name),
        textOf(box.width),
      ]);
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
