// What a text says, apart from how it is typed and printed. Stored digests of format 2 are taken of these strings, so
// a change to their form needs a new format.
import { changeKey } from "../../document/changes.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { switchSource } from "../../document/switch-source.ts";
import { eachSourceBranch, markersOf, type SourceNode } from "../../document/walk-source.ts";
import { factsOf } from "./facts.ts";
import type { Part, Reading } from "./model.ts";

export type { Part, Reading };

const [OPEN, INSIDE, CLOSE] = ["\u0001", "\u0002", "\u0003"];

const element = (label: string, inside: string): string => `${OPEN}${label}${INSIDE}${inside}${CLOSE}`;

/** Empty unless the node has markers of undecided changes. */
const markerLabel = (node: SourceNode): string =>
  markersOf(node)
    .map(({ kind, cids }) => ` ${kind} ${changeKey(cids)}`)
    .join("");

const labelOf = (node: SourceNode, reading: Reading): string => node.type + factsOf(node, reading) + markerLabel(node);

export const singleSpaced = (text: string): string =>
  text.replace(/[ \t]{2,}|\t/g, " ").replace(/^ | $| (?=\n)|(?<=\n) /g, "");

export const joinedContent = (parts: readonly Part[]): string => parts.map(({ content }) => content).join(CLOSE);

/** Spaces at the edges of a span move out, as they look the same on either side. */
function spanContent(node: SourceNode, inside: string, reading: Reading): string {
  const words = node.type === "change" ? inside : inside.replace(/^ +| +$/g, "");
  if (words === "") return inside;
  const space = (has: boolean): string => (has && words !== inside ? " " : "");
  return space(inside.startsWith(" ")) + element(labelOf(node, reading), words) + space(inside.endsWith(" "));
}

const inlinesContent = (nodes: readonly SourceInline[], reading: Reading): string =>
  nodes.map((node) => nodeContent(node, reading)).join("");

function nodeContent(node: SourceNode, reading: Reading): string {
  if (node.type === "text") return node.value;
  if (node.type === "break") return "\n";
  const branches: string[] = [];
  let span: string | undefined;
  eachSourceBranch(node, {
    span(nodes) {
      span = inlinesContent(nodes, reading);
    },
    line: (nodes) => branches.push(singleSpaced(inlinesContent(nodes, reading))),
    blocks: (nodes) => branches.push(joinedContent(nodes.flatMap((inner) => nodeParts(inner, reading)))),
  });
  if (span !== undefined) return spanContent(node, span, reading);
  if (node.type === "paragraph" && (!(node.role || node.style) || branches[0] === "")) return branches.join("");
  return element(labelOf(node, reading), branches.join(INSIDE));
}

/** The nodes that are several parts. */
const CONTAINERS = new Set(["list", "listItem", "table", "figure", "note", "blockquote", "blockChange"]);

function nodeParts(node: SourceNode, reading: Reading): Part[] {
  const own = (content: string): Part => ({ content, node, at: "at" in node ? node.at : undefined });
  if (!CONTAINERS.has(node.type)) {
    const content = nodeContent(node, reading);
    return content ? [own(content)] : [];
  }
  // A table starts with a part of its own, with or without a caption.
  const parts = node.type === "table" && !node.caption ? [own("")] : [];
  const line = (nodes: SourceInline[]): number => parts.push(own(singleSpaced(inlinesContent(nodes, reading))));
  const blocks = (nodes: SourceNode[]): void => {
    for (const inner of nodes) for (const part of nodeParts(inner, reading)) parts.push(part);
  };
  eachSourceBranch(node, { line, span: line, blocks });
  if (node.type === "listItem" && parts.length === 0) parts.push(own(""));
  // The first part says what holds them, and the others that it goes on. Two changes in a row read as one.
  const label = labelOf(node, reading);
  return parts.map((part, index) => ({
    ...part,
    content: `${OPEN}${index === 0 || node.type === "blockChange" ? label : ""}${INSIDE}${part.content}`,
  }));
}

export const partsOf = (nodes: readonly SourceNode[], reading: Reading): Part[] =>
  switchSource(nodes, reading.state).flatMap((node) => nodeParts(node, reading));

export const blocksContent = (blocks: readonly SourceBlock[], reading: Reading): string =>
  joinedContent(partsOf(blocks, reading));

export const lineContent = (nodes: readonly SourceInline[], reading: Reading): string =>
  singleSpaced(inlinesContent(switchSource(nodes, reading.state), reading));
