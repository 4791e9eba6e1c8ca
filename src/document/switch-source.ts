// A source tree with some changes decided. Digests and proofs read this, so the spelling of a marker never counts.
import { figureContent } from "./bit-rows.ts";
import { everyBranch } from "./branches.ts";
import { needLines, typedCodeLine } from "./code-lines.ts";
import type { Cids } from "./nodes.ts";
import type { Marker, SourceTable } from "./source-nodes.ts";
import { hasMarkedColumns, keepColumns } from "./table-columns.ts";
import { eachSourceBranch, markersOf, type SourceNode, walkSource } from "./walk-source.ts";

/** Whether a change is on. Undefined leaves it undecided, and its markers stay. */
export type ChangeState = (cids: Cids) => boolean | undefined;

/** The undecided markers, or undefined if a decided one takes the marked thing out. */
function undecided(markers: readonly Marker[], state: ChangeState): Marker[] | undefined {
  const kept: Marker[] = [];
  for (const marker of markers) {
    const on = state(marker.cids);
    if (on === undefined) kept.push(marker);
    else if (on !== (marker.kind === "ins")) return undefined;
  }
  return kept;
}

function switchColumns(table: SourceTable, state: ChangeState): void {
  Object.assign(
    table,
    keepColumns(table, ({ markers = [] }) => undecided(markers, state) !== undefined),
  );
  for (const column of table.columns) {
    if (column.markers) column.markers = undecided(column.markers, state);
    if (column.markers?.length === 0) delete column.markers;
  }
}

/** Code and bit figures go back to their plain form once no marker is left in them. */
function simplify(node: SourceNode): void {
  if (node.type === "code" && node.lines) {
    node.value = node.lines.map(typedCodeLine).join("\n");
    if (!needLines(node.lines, node.value)) delete node.lines;
  } else if (node.type === "bitFigure" && node.rows) {
    const { rows } = node;
    delete node.rows;
    Object.assign(node, figureContent(rows));
  }
}

/** What stands in the place of a node, which is changed in place. */
function switchNode(node: SourceNode, state: ChangeState): SourceNode[] {
  const markers = undecided(markersOf(node), state);
  if (!markers) return [];
  const switchAll = (nodes: SourceNode[]): void => {
    for (const child of nodes.splice(0)) for (const standing of switchNode(child, state)) nodes.push(standing);
  };
  if (node.type === "table" && hasMarkedColumns(node)) switchColumns(node, state);
  eachSourceBranch(node, everyBranch(switchAll));
  simplify(node);
  if (node.type === "change" || node.type === "blockChange") return markers.length > 0 ? [node] : node.children;
  if ("markers" in node) node.markers = markers;
  return [node];
}

function holdsMarker(root: SourceNode): boolean {
  let found = false;
  walkSource([root], (node) => {
    found ||= markersOf(node).length > 0;
    return !found;
  });
  return found;
}

/** The given nodes stay as they are: those that hold a marker are copied. */
export function switchSource<Node extends SourceNode>(nodes: readonly Node[], state: ChangeState): Node[] {
  // A change holds nodes of its own level: inlines in a line, and blocks among blocks.
  return nodes.flatMap((node) => (holdsMarker(node) ? (switchNode(structuredClone(node), state) as Node[]) : node));
}
