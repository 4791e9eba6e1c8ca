// What a change says, for the vote on it.
import { typedCodeLine } from "../../document/code-lines.ts";
import type { Marker, SourceCell } from "../../document/source-nodes.ts";
import { switchSource } from "../../document/switch-source.ts";
import { markerStands, markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { IsOn } from "../../project/modules/evaluation.ts";
import { CodeContent } from "./code/content.ts";
import { joinedContent, lineContent, partsOf } from "./content.ts";
import { stringContent } from "./definitions.ts";
import type { Change, MarkedText } from "./model.ts";
import type { ParsedSources } from "./parsed-sources.ts";

/** A move is known by this many letters and digits before its destination. */
const PLACE_LENGTH = 40;

/** Copies of one typed marker, such as a column's in each of its cells, are equal in this. */
export const isSameMarker = (a: Marker, b: Marker): boolean =>
  a.kind === b.kind &&
  a.move === b.move &&
  a.at.line === b.at.line &&
  a.at.column === b.at.column &&
  a.at.file === b.at.file;

function markedContent({ marker, node, picture }: MarkedText, state: IsOn): string {
  const reading = { state, picture };
  const content = (nodes: readonly SourceNode[]): string => joinedContent(partsOf(nodes, reading));
  // Without their spans, which a later column widens.
  const cellsContent = (cells: readonly SourceCell[]): string =>
    JSON.stringify(switchSource(cells, state).map((cell) => content(cell.children)));
  switch (node.type) {
    case "change":
      return lineContent(node.children, reading);
    case "tableRow":
      return cellsContent(node.children);
    case "table": {
      const rows = node.children.filter((row) => markersOf(row).every((own) => markerStands(own, state)));
      const cells = rows.flatMap((row) =>
        row.children.filter((cell) => markersOf(cell).some((own) => isSameMarker(own, marker))),
      );
      return `column${cellsContent(cells.map((cell) => ({ ...cell, markers: [] })))}`;
    }
    case "paragraph":
      return `line${typedCodeLine(node)}`;
    default:
      return "children" in node ? content(node.children) : "";
  }
}

function wordsBefore({ node: destination, blocksSoFar }: MarkedText, isOn: IsOn): string {
  let words = "";
  for (const block of blocksSoFar().reverse()) {
    let [own, isReached] = ["", false];
    walkSource([block], (node) => {
      isReached ||= node === destination;
      if (isReached || !markersOf(node).every((marker) => markerStands(marker, isOn))) return false;
      if (node.type === "embed") own += node.id;
      else if (node.type === "text" || node.type === "math") own += node.value;
      // Code and bit figures change their form when they get a marker, so only the figure that holds it is read.
      return (
        node.type !== "code" && (node.type !== "bitFigure" || node.rows?.some((row) => row === destination) === true)
      );
    });
    words = own.replace(/[^\p{L}\p{N}]/gu, "") + words;
    if (words.length >= PLACE_LENGTH) break;
  }
  return words.slice(-PLACE_LENGTH);
}

/** Code counts with the constants that it names. A function that it calls may be tidied up without a new vote. */
export function changeContent(change: Change, isOn: IsOn, sources: ParsedSources): string {
  if ("marker" in change) {
    const { kind, quote } = change.marker;
    return (quote ? `move after ${wordsBefore(change, isOn)} ` : kind) + markedContent(change, isOn);
  }
  const code = new CodeContent({ isOn, text: (value) => stringContent(value, isOn, sources), followsCode: false });
  return JSON.stringify([change.was, change.now].map((side) => code.of(side, change.scope)));
}
