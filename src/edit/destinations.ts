// The destinations of a project's moves, for the proofs. Two moves of one text are no content that could be compared.
import { changeKey } from "../document/changes.ts";
import type { Cids } from "../document/nodes.ts";
import type { Marker } from "../document/source-nodes.ts";
import { markersIn } from "../document/walk-source.ts";
import type { Project } from "../project/model.ts";
import { addTo, uniqueBy } from "../support/collections.ts";

export interface Destination extends Marker {
  /** The changes whose deletions it stands in. */
  readonly deletedBy: readonly Cids[];
}

/** One list for each text that moves. */
export function destinationsByText({ clauses }: Project): Destination[][] {
  const byText = new Map<string, Destination[]>();
  for (const { marker, around } of clauses.flatMap(({ blocks }) => markersIn(blocks))) {
    if (!marker.quote || !marker.move) continue;
    const deletedBy = around.filter(({ kind, move }) => kind === "del" && move === undefined).map(({ cids }) => cids);
    addTo(byText, marker.move, { ...marker, deletedBy });
  }
  // A marker in moved text is met at both its places.
  return [...byText.values()].map((all) => uniqueBy(all, ({ at }) => `${at.file}:${at.line}:${at.column}`));
}

/** The keys of the changes that move a text which has another move. */
export const contestedChanges = (byText: readonly (readonly Destination[])[]): Set<string> =>
  new Set(byText.flatMap((all) => (all.length > 1 ? all.map(({ cids }) => changeKey(cids)) : [])));
