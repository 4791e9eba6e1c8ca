// Where an edition prints and quotes its definitions.

import type { Draft, Use } from "../edition/model.ts";
import { addTo } from "../support/collections.ts";

/** Names one way in which the text shows a definition: `table status` or `value status.bits`. */
export function useKey({ view, id, path }: Pick<Use, "view" | "id" | "path">): string {
  return `${view} ${path ?? id}`;
}

/** Both by the id of the definition. */
export interface Uses {
  readonly byId: ReadonlyMap<string, readonly Use[]>;
  /** The definitions in whose text it is quoted or printed. */
  readonly hosts: ReadonlyMap<string, readonly string[]>;
}

export function groupUses(draft: Draft): Uses {
  const byId = new Map<string, Use[]>();
  const hosts = new Map<string, string[]>();
  let host = "";
  for (const use of draft.uses) {
    addTo(byId, use.id, use);
    if (use.at && draft.edition.project.modules.sources.has(use.at.file)) addTo(hosts, use.id, host);
    else host = use.id;
  }
  return { byId, hosts };
}
