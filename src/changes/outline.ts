// Where the clause files hold each marker and each definition, found in one walk for all CIDs.
import { changeKey } from "../document/changes.ts";
import type { Marker, SourceBlock, SourceHeading } from "../document/source-nodes.ts";
import { markerStands, markersOf, type SourceNode, walkSource } from "../document/walk-source.ts";
import type { Edition } from "../edition/model.ts";
import { memoize } from "../support/memoize.ts";

export interface Outline {
  /** The outermost blocks of all clause files, in order, each with the id of the heading before it. */
  readonly blocks: readonly { readonly block: SourceBlock; readonly clause: string | undefined }[];
  /** By `changeKey`: the indexes of the blocks that hold its markers, and the ids of their clauses. */
  readonly marked: ReadonlyMap<string, ReadonlySet<number>>;
  readonly clauses: ReadonlyMap<string, ReadonlySet<string>>;
  /** By the id of a definition: the indexes of the blocks that print or quote it. */
  readonly showing: ReadonlyMap<string, ReadonlySet<number>>;
  /** By id, whether the edition has them or not. */
  readonly headings: ReadonlyMap<string, { readonly heading: SourceHeading; readonly index: number }>;
}

function add<Value>(sets: Map<string, Set<Value>>, key: string, value: Value | undefined): void {
  if (value !== undefined) memoize(sets, key, () => new Set<Value>()).add(value);
}

const opensClause = (node: SourceNode | undefined): boolean =>
  node?.type === "heading" || (node?.type === "blockChange" && opensClause(node.children[0]));

export function outlineOf({ project, selection }: Edition): Outline {
  const [marked, showing] = [new Map<string, Set<number>>(), new Map<string, Set<number>>()];
  const clauses = new Map<string, Set<string>>();
  const headings = new Map<string, { heading: SourceHeading; index: number }>();
  let count = 0;
  let current: string | undefined;
  /** A heading that is switched off still heads the rest of its marker. */
  let hidden: { id: string; marker: Marker } | undefined;

  /** The place of moved text at which this edition does not print it. */
  const isVacated = (marker: Marker): boolean => Boolean(marker.move) && !markerStands(marker, selection.isOn);

  function enter(heading: SourceHeading, around: readonly Marker[]): void {
    const { id = "" } = heading;
    const marker = around.findLast((outer) => !markerStands(outer, selection.isOn));
    // A heading that a move takes is here twice, and counts where the edition prints it.
    if (!marker || !headings.has(id)) headings.set(id, { heading, index: count++ });
    hidden = marker && { id, marker };
    if (!marker) current = id;
    for (const { cids } of around) add(clauses, changeKey(cids), id);
  }

  const sources = project.clauses.flatMap((file) => file.blocks);
  const blocks = sources.map((block, index) => {
    const clause = current;
    walkSource([block], (node, around) => {
      if (node.type === "heading") enter(node, around);
      else if (node.type === "embed") add(showing, node.id, index);
      else if (node.type === "value") add(showing, node.path.split(".")[0] ?? "", index);
      for (const { cids } of markersOf(node)) {
        add(marked, changeKey(cids), index);
        if (!opensClause(node) && !around.some(isVacated))
          add(clauses, changeKey(cids), hidden && around.includes(hidden.marker) ? hidden.id : current);
      }
    });
    return { block, clause };
  });
  return { blocks, marked, clauses, showing, headings };
}
