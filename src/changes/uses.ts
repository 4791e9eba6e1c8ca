// Where an edition prints and quotes its definitions.

import type { Edition, Use } from "../edition/model.ts";
import { addTo } from "../support/collections.ts";
import { memoize } from "../support/memoize.ts";
import { numbersOf } from "./numbers.ts";

/** Names one way in which the text shows a definition: `table status` or `value status.bits`. */
export function useKey({ view, id, path }: Pick<Use, "view" | "id" | "path">): string {
  return `${view} ${path ?? id}`;
}

/** Both by the id of the definition. */
interface Uses {
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  /** The definitions in whose text it is quoted or printed. */
  readonly hosts: ReadonlyMap<string, readonly string[]>;
}

function groupUses(edition: Edition): Uses {
  const uses = new Map<string, Use[]>();
  const hosts = new Map<string, string[]>();
  let host = "";
  for (const use of numbersOf(edition).uses) {
    addTo(uses, use.id, use);
    if (edition.project.modules.sources.has(use.at?.file ?? "")) addTo(hosts, use.id, host);
    else host = use.id;
  }
  return { uses, hosts };
}

const usesByEdition = new WeakMap<Edition, Uses>();

export function surveyOf(edition: Edition): Uses {
  return memoize(usesByEdition, edition, () => groupUses(edition));
}
