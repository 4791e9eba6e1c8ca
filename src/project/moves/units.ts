// A unit is one thing that a move can take: a block, a sentence, an item or a row.
import { changeKey } from "../../document/changes.ts";
import type { Place } from "../../document/findings.ts";
import type { Marker } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { FlowBlock } from "./flow.ts";
import { sentencesIn } from "./sentences.ts";

export type MoveScope = "block" | "sentence" | "item" | "row";

export interface Unit {
  readonly nodes: readonly SourceNode[];
  /** The paragraph, list, table or bit figure that holds it. A block has none. */
  readonly parent?: SourceNode;
  /** The markers around the parent. */
  readonly outside: readonly Marker[];
  /** The markers that decide whether it stands, within its parent. */
  readonly markers: readonly Marker[];
  /** The outermost blocks that hold its start and its end. */
  readonly first: FlowBlock;
  readonly last: FlowBlock;
  readonly at?: Place;
}

/** The items of a list, or the rows of a table or of a bit figure. */
export function membersOf(parent: SourceNode | undefined): SourceNode[] {
  if (parent?.type === "bitFigure") return parent.rows ?? [];
  return parent?.type === "list" || parent?.type === "table" ? parent.children : [];
}

export const isDestination = (node: SourceNode): boolean => markersOf(node).some(({ quote }) => quote);

const placeOf = (node: SourceNode): Place | undefined => ("at" in node ? node.at : undefined);

function unitsInside(block: FlowBlock, scope: MoveScope): Unit[] {
  const units: Unit[] = [];
  let at = placeOf(block.node);
  const visit = (parent: SourceNode, outside: readonly Marker[]): boolean => {
    at = placeOf(parent) ?? at;
    const shared = { parent, outside, first: block, last: block };
    if (scope === "sentence" && parent.type === "paragraph") {
      for (const { nodes, around } of sentencesIn(parent.children, block.file.source))
        units.push({ ...shared, nodes, markers: around, at });
    } else if (scope === (parent.type === "list" ? "item" : "row")) {
      for (const node of membersOf(parent))
        if (!isDestination(node)) units.push({ ...shared, nodes: [node], markers: markersOf(node), at: placeOf(node) });
    }
    return parent.type !== "code";
  };
  walkSource([block.node], visit, block.around);
  return units;
}

const switchOf = (unit: Unit | undefined): string | undefined => {
  const marker = unit?.markers.at(-1);
  return marker && `${marker.kind} ${changeKey(marker.cids)}`;
};

/** One unit that a change replaces whole with one other is the same unit, and moves with it. */
function joinReplaced(units: readonly Unit[]): Unit[] {
  const joined: Unit[] = [];
  for (const [index, unit] of units.entries()) {
    const [old, own] = [units[index - 1], switchOf(unit)];
    const replaces = own?.startsWith("ins") && switchOf(old) === own.replace("ins", "del");
    const isPair = replaces && switchOf(units[index - 2]) !== switchOf(old) && switchOf(units[index + 1]) !== own;
    if (!old || !isPair || old.parent !== unit.parent || unit.first.index > old.last.index + 1) joined.push(unit);
    else joined.splice(-1, 1, { ...old, nodes: [...old.nodes, ...unit.nodes], last: unit.last });
  }
  return joined;
}

/** In reading order. */
export function unitsIn(blocks: readonly FlowBlock[], scope: MoveScope): Unit[] {
  const whole = (block: FlowBlock): Unit => {
    const { node, around } = block;
    return { nodes: [node], outside: [], markers: around, first: block, last: block, at: node.at };
  };
  return joinReplaced(
    blocks.flatMap((block) => {
      if (isDestination(block.node)) return [];
      return scope === "block" ? whole(block) : unitsInside(block, scope);
    }),
  );
}
