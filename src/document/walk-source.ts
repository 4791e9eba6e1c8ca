// The one traversal of the source tree.

import { type Branches, everyBranch } from "./branches.ts";
import { extractText, type TextFor } from "./extract-text.ts";
import type { Cids } from "./nodes.ts";
import type { Marker, SourceBlock, SourceCell, SourceInline, SourceItem, SourceRow } from "./source-nodes.ts";

export type SourceNode = SourceBlock | SourceInline | SourceItem | SourceRow | SourceCell;

/** In reading order. A node type that is missing here fails to compile. */
export function eachSourceBranch(node: SourceNode, branches: Branches<SourceNode, SourceInline>): void {
  switch (node.type) {
    case "text":
    case "inlineCode":
    case "inlineMath":
    case "break":
    case "ref":
    case "value":
    case "image":
    case "math":
    case "drawing":
    case "embed":
    case "thematicBreak":
      break;
    case "paragraph":
    case "heading":
      branches.line(node.children);
      break;
    case "tableCell":
    case "tableRow":
    case "list":
    case "listItem":
    case "blockquote":
    case "note":
    case "footnote":
    case "blockChange":
      branches.blocks(node.children);
      break;
    case "emphasis":
    case "strong":
    case "subscript":
    case "superscript":
    case "add":
    case "strike":
    case "link":
    case "change":
      branches.span(node.children);
      break;
    case "table":
      if (node.caption) branches.line(node.caption);
      branches.blocks(node.children);
      break;
    case "figure":
      branches.blocks(node.children);
      branches.line(node.caption);
      break;
    case "code":
      if (node.lines) branches.blocks(node.lines);
      break;
    case "bitFigure":
      if (node.rows) branches.blocks(node.rows);
      for (const box of node.boxes) branches.line(box.name);
      break;
    default:
      node satisfies never;
  }
}

const NO_MARKERS: readonly Marker[] = [];

/** The markers that a node carries itself, outermost first. */
export function markersOf(node: SourceNode): readonly Marker[] {
  if (node.type === "change" || node.type === "blockChange") return [node];
  return ("markers" in node && node.markers) || NO_MARKERS;
}

/** Whether the marked text is part of an edition. */
export const markerStands = ({ kind, cids }: Marker, isOn: (cids: Cids) => boolean): boolean =>
  isOn(cids) === (kind === "ins");

/** Visits every node, switched on or not, with the markers around it. Returning false skips what is inside. */
export function walkSource(
  nodes: readonly SourceNode[],
  visit: (node: SourceNode, around: readonly Marker[]) => unknown,
  around: readonly Marker[] = NO_MARKERS,
): void {
  const visitAll = (list: readonly SourceNode[]): void => {
    for (const node of list) {
      if (visit(node, around) === false || node.type === "text") continue;
      const own = markersOf(node);
      if (own.length === 0) eachSourceBranch(node, branches);
      else
        eachSourceBranch(
          node,
          everyBranch<SourceNode>((inner) => walkSource(inner, visit, [...around, ...own])),
        );
    }
  };
  const branches = everyBranch<SourceNode>(visitAll);
  visitAll(nodes);
}

export interface FoundMarker {
  readonly marker: Marker;
  /** The node that carries it. */
  readonly node: SourceNode;
  /** The markers around it, outermost first. */
  readonly around: readonly Marker[];
}

/** Every marker in these nodes, in reading order. */
export function markersIn(nodes: readonly SourceNode[]): FoundMarker[] {
  const found: FoundMarker[] = [];
  walkSource(nodes, (node, around) => {
    // A column's markers count once, for the table, although each of its cells carries them.
    if (node.type === "tableCell") return;
    const lists = node.type === "table" ? node.columns.map(({ markers = [] }) => markers) : [markersOf(node)];
    for (const own of lists) {
      for (const [index, marker] of own.entries())
        found.push({ marker, node, around: [...around, ...own.slice(0, index)] });
    }
  });
  return found;
}

/** The words alone, as `plainText` gives them. By default with both sides of each change, and no references or values. */
export function sourceText(nodes: readonly SourceNode[], textFor?: TextFor<SourceNode>): string {
  return extractText(nodes, eachSourceBranch, textFor);
}
