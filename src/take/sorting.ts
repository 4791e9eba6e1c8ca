import type { Cids } from "../document/nodes.ts";
import { addTo } from "../support/collections.ts";
import { once } from "../support/memoize.ts";
import type { Namer } from "./cids.ts";
import type { FileComparison } from "./comparison.ts";
import type { Edit } from "./edits.ts";
import { Converter } from "./place/converter.ts";
import type { Change } from "./place/index.ts";
import type { Refusal } from "./place/placement.ts";
import { hasEdit, readerFor } from "./prove/reader.ts";
import type { Returned } from "./returned.ts";

export interface Sorted {
  readonly changes: Change<Edit>[];
  readonly present: Edit[];
  readonly refusals: Refusal[];
}

/** Sorts the edits into changes, but for those that an earlier proposal holds, and those with no CID to go under. */
export function sortEdits(comparison: FileComparison, returned: Returned, namer: Namer): Sorted {
  const { edits, survey } = comparison;
  const named = new Map<Cids, Edit[]>();
  for (const edit of edits) addTo(named, namer.cidsOf(edit), edit);
  const earlier = new Map(
    [...named].map(([cids, own]) => [
      cids,
      [...new Set(own.map(({ author }) => author))].flatMap((author) => namer.earlier(cids, author)),
    ]),
  );
  const { project } = survey.matching.draft.edition;
  const known = once(() =>
    readerFor(
      comparison,
      project,
      [...returned.shown, ...[...earlier.values()].flat()],
      new Converter(survey.matching, returned, []),
    ),
  );
  const sorted: Sorted = { changes: [], present: [], refusals: [] };
  for (const [cids, own] of named) {
    const present = earlier.get(cids)?.length ? own.filter((edit) => hasEdit(known, edit, survey)) : [];
    const there = new Set(present);
    const content = own.filter((edit) => !there.has(edit));
    const reason = namer.faultOf(cids);
    sorted.present.push(...present);
    if (reason) sorted.refusals.push({ edits: content, reason });
    else sorted.changes.push({ cids: namer.markerCids(cids, present.length > 0), content });
  }
  return sorted;
}
