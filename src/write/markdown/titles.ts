import { headingLabel, numberLabel } from "../../document/labels.ts";
import type { Figure, Heading, Inline, Numbered, Table } from "../../document/nodes.ts";
import { escapeFragment, escapeHeading, escapeText } from "./escape.ts";
import { inlines, stressed } from "./inlines.ts";
import { anchor, inside, type State, tagged } from "./state.ts";

/** GitHub has six levels, and the document's title takes the first. */
const DEEPEST = 5;

export function numberText({ number, renumbered }: Numbered, labelOf: (number: string) => string): string {
  const label = (value: string): string => value && escapeText(labelOf(value));
  return renumbered ? tagged("del", label(renumbered.from)) + tagged("ins", label(number)) : label(number);
}

function headingText(node: Heading, title: readonly Inline[], state: State): string {
  const label = numberText(node, (number) => headingLabel({ number, annex: node.annex }, state.style));
  return tagged(state.tracked, [label, inlines(title, state)].filter(Boolean).join(" "));
}

export function heading(node: Heading, state: State): string {
  const text = headingText(node, node.children, state);
  if (node.depth > DEEPEST) return anchor(node, state) + stressed("strong", text, { before: ">", after: "" });
  return `${"#".repeat(node.depth + 1)} ${anchor(node, state)}${escapeHeading(text)}`;
}

export function caption(node: Table | Figure, state: State): string {
  if (!node.caption) return "";
  const label = numberText(node.caption, (number) => numberLabel(node.type, number, state.style));
  const text = [label, inlines(node.caption.children, state)]
    .filter(Boolean)
    .join(escapeText(state.style.formats.separator));
  return anchor(node, state) + tagged(state.tracked, stressed("strong", text, { before: ">", after: "" }));
}

function withoutAsides(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (node.type === "tag" || node.type === "footnote") return [];
    return ["children" in node ? { ...node, children: withoutAsides(node.children) } : node];
  });
}

export function contents(headings: readonly Heading[], state: State): string {
  // A list can go only one level deeper at a time, whatever the headings do.
  const open: number[] = [];
  const lines = headings.map((node) => {
    while ((open.at(-1) ?? 0) >= node.depth) open.pop();
    const indent = "  ".repeat(open.push(node.depth) - 1);
    const text = headingText(node, withoutAsides(node.children), { ...inside(node, state), inLink: true });
    return `${indent}- [${text}](#${escapeFragment(state.anchorName(node.id))})`;
  });
  return lines.length > 0 ? `## ${escapeText(state.style.labels.contents)}\n\n${lines.join("\n")}` : "";
}
