import type { Entry } from "../../../project/ledger/comment.ts";
import { addTo } from "../../../support/collections.ts";
import type { CommentRow, NumberedRow } from "../read/row.ts";
import { textKey } from "../same-text.ts";

type Written = CommentRow["entry"];
type Identity = (entry: Written) => string;

const wording: Identity = ({ commenter, comment }) => `${textKey(commenter)}\n${textKey(comment)}`;
const placed: Identity = (entry) =>
  [wording(entry), entry.clause, entry.page, entry.line, textKey(entry.proposed)].join("\n");
const whole: Identity = (entry) => placed(entry) + JSON.stringify(Object.entries(entry.extra ?? {}).sort());

/** As far as both cite one. Excel makes 9.1 of the clause 9.10. */
const citeSamePlace = (ours: Written, theirs: Written): boolean =>
  (["clause", "page", "line"] as const).every((key) => {
    const [a, b] = [ours[key], theirs[key]];
    return a === undefined || b === undefined || a === b || String(Number(a)) === b;
  });

export const hasCid = (row: CommentRow): row is NumberedRow => row.entry.cid !== undefined;

/** Pairs rows with known comments, each once. One voter often makes the same comment on several pages. */
function pair(
  rows: readonly CommentRow[],
  known: readonly Entry[],
  identities: readonly Identity[],
  found: Map<CommentRow, string>,
  fits: (ours: Written, theirs: Written) => boolean = () => true,
): void {
  for (const identity of identities) {
    const [taken, waiting] = [new Set(found.values()), rows.filter((row) => !found.has(row))];
    if (waiting.length === 0) return;
    const free = new Map<string, Entry[]>();
    for (const entry of known.toReversed()) if (!taken.has(entry.cid)) addTo(free, identity(entry), entry);
    for (const row of waiting) {
      const { draft } = row.entry;
      const candidates = free.get(identity(row.entry)) ?? [];
      // The same words on another draft are a comment made again.
      const index = candidates.findLastIndex(
        (entry) => (!draft || !entry.draft || entry.draft === draft) && fits(entry, row.entry),
      );
      const [match] = index < 0 ? [] : candidates.splice(index, 1);
      if (match) found.set(row, match.cid);
    }
  }
}

/** The CIDs under which a project has the rows that bring none, found by their words and never by their order. */
export function recognise(rows: readonly CommentRow[], known: readonly Entry[]): Map<CommentRow, string> {
  const found = new Map<CommentRow, string>();
  pair(rows, known, [whole, placed], found);
  const loose = new Map(found);
  pair(rows, known, [wording], loose, citeSamePlace);
  const moved = new Map(loose);
  pair(rows, known, [wording], moved);
  // "Typo." on another page is another comment, unless other comments show that the file is known and was corrected.
  const wordings = new Set([...moved.keys()].map(({ entry }) => wording(entry)));
  if (wordings.size > 1 && moved.size * 2 > rows.length) return moved;
  const isKnownFile = loose.size * 2 > rows.length;
  // Forms name no commenter, so their words alone prove little.
  return new Map([...loose].filter(([row]) => isKnownFile || found.has(row) || row.entry.commenter));
}

function nextFree(cids: readonly (string | undefined)[]): number {
  return cids.reduce((most, cid = "") => (/^\d{1,15}$/.test(cid) ? Math.max(most, Number(cid)) : most), 0) + 1;
}

/**
 * Gives each row without a CID the one that it got in an earlier import, or else the next from `first`. A number that
 * another comment has is given all the same: that is a conflict, for the merge to list.
 */
export function numberRows(
  rows: readonly CommentRow[],
  known: readonly Entry[],
  first?: number,
): { rows: NumberedRow[]; given: string[] } {
  const unnumbered = rows.filter((row) => !hasCid(row));
  const isInRange = ({ cid }: Entry): boolean =>
    first === undefined || (Number(cid) >= first && Number(cid) < first + unnumbered.length);
  const found = recognise(unnumbered, known.filter(isInRange));
  // Outside the range, only a row that is the same in every column is the same comment.
  if (first !== undefined) pair(unnumbered, known, [whole], found);
  const taken = new Set([...found.values(), ...rows.map(({ entry }) => entry.cid)]);
  const given: string[] = [];
  let next = first ?? nextFree([...taken, ...known.map(({ cid }) => cid)]);
  function give(): string {
    while (taken.has(String(next))) next++;
    given.push(String(next));
    return String(next++);
  }
  const numbered = rows.map((row) =>
    hasCid(row) ? row : { ...row, entry: { ...row.entry, cid: found.get(row) ?? give() } },
  );
  return { rows: numbered, given };
}
