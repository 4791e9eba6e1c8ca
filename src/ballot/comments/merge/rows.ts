import { errorAt, type Finding, placeText, warningAt } from "../../../document/findings.ts";
import type { Comment, Entry, EntryChange } from "../../../project/ledger/comment.ts";
import { contradiction, type Scalar, type ScalarKey } from "../../../project/ledger/keys.ts";
import { excerpt } from "../message-parts.ts";
import type { NumberedRow } from "../read/row.ts";
import { rowFinding, rowText } from "../row-place.ts";
import { type Difference, differences, mergeChange, printedSubmission, type Resolver } from "./differences.ts";

type Preference = "file" | "project";

interface Merge {
  readonly added: Entry[];
  readonly changes: Map<string, EntryChange>;
  readonly unchanged: string[];
  readonly findings: Finding[];
}

/** What belongs to a decision stays with the side whose status wins. */
const DECISION: readonly ScalarKey[] = ["status", "resolution", "motion", "digest", "editedIn", "picked"];
const CONTEXT = 15;

/** Quotes both values, starting just before their first difference. */
function contrast({ key, ours, theirs }: Difference, elsewhere: string): string {
  const [a, b] = [String(ours), String(theirs)];
  let from = 0;
  while (from < a.length && a[from] === b[from]) from++;
  const shown = (value: Scalar): string =>
    from > 2 * CONTEXT ? `…${excerpt(String(value).slice(from - CONTEXT))}` : excerpt(String(value));
  return `"${key}" is "${shown(b)}" here, but "${shown(a)}" ${elsewhere}`;
}

const asText = ({ comment, proposed, status, statusAsWritten, resolution, clause, page, line }: Entry): string =>
  Object.entries({ clause, page, line, comment, proposed, status: statusAsWritten ?? status, resolution })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`))
    .join("\n");

/**
 * One row for each CID. Rows that contradict each other are an error, unless `lenient`: a submission is somebody
 * else's document, so there the first row counts and the other is kept as text.
 */
export function distinctRows(rows: readonly NumberedRow[], lenient: boolean, findings: Finding[]): NumberedRow[] {
  const byCid = new Map<string, NumberedRow>();
  for (const row of rows) {
    const { cid } = row.entry;
    const first = byCid.get(cid);
    if (!first) {
      byCid.set(cid, row);
      continue;
    }
    const clash = differences(first.entry, row.entry, undefined).find(({ conflict }) => conflict);
    const outcome = lenient ? 'The first row counts; this one is kept under "extra".' : "Mend one of the two rows.";
    const message = clash
      ? `${contrast(clash, `in ${rowText(first.at)}`)}. ${outcome}`
      : `it repeats ${rowText(first.at)}.`;
    findings.push(rowFinding(clash && !lenient ? errorAt : warningAt, "duplicate-row", row.at, cid, message));
    const change = clash
      ? { extra: { ...first.entry.extra, [`Also in ${rowText(row.at)}`]: asText(row.entry) } }
      : mergeChange(first.entry, row.entry, [], false);
    byCid.set(cid, { ...first, entry: { ...first.entry, ...change } });
  }
  return [...byCid.values()];
}

function keptChange(ours: Comment, theirs: Entry, found: readonly Difference[]): EntryChange {
  const differs = (wanted: ScalarKey): boolean => found.some(({ key }) => key === wanted);
  if (differs("comment")) return {};
  const undecided = differs("status")
    ? Object.fromEntries([...DECISION, "statusAsWritten" as const].map((key) => [key, ours[key]]))
    : {};
  return mergeChange(ours, { ...theirs, ...undecided }, [], false);
}

function takenChange(ours: Comment, theirs: Entry, found: readonly Difference[]): EntryChange {
  const taken = found.map(({ key }) => key);
  const change = mergeChange(ours, theirs, taken, true);
  // The old motion approved another decision.
  return taken.includes("status") ? { ...change, motion: theirs.motion, digest: theirs.digest } : change;
}

function differenceFinding(
  row: NumberedRow,
  ours: Comment,
  difference: Difference,
  prefer: Preference | undefined,
): Finding {
  const said = contrast(difference, `in ${placeText(ours.at)}`);
  if (difference.conflict && !prefer) return rowFinding(errorAt, "conflict", row.at, ours.cid, `${said}.`);
  const outcome = prefer === "project" ? "The project's value stays." : "The file's value was taken.";
  return rowFinding(warningAt, "changed-value", row.at, ours.cid, `${said}. ${outcome}`);
}

/** `export --into` writes a submission's number and revision, where the ledger has its name or nothing. */
function withOurSubmission(theirs: Entry, ours: Comment, resolve: Resolver): Entry {
  const { submission } = theirs;
  const isPrinted = submission && submission !== ours.submission && submission === printedSubmission(ours, resolve);
  return isPrinted ? { ...theirs, submission: ours.submission } : theirs;
}

export function mergeRows(
  rows: readonly NumberedRow[],
  known: ReadonlyMap<string, Comment>,
  resolve: Resolver,
  prefer?: Preference,
): Merge {
  const merge: Merge = { added: [], changes: new Map(), unchanged: [], findings: [] };
  for (const row of rows) {
    const { at } = row;
    const ours = known.get(row.entry.cid);
    if (!ours) {
      if (row.entry.comment === "")
        merge.findings.push(rowFinding(warningAt, "no-comment", at, row.entry.cid, "there is no comment text."));
      merge.added.push(row.entry);
      continue;
    }
    const entry = withOurSubmission(row.entry, ours, resolve);
    const found = differences(ours, entry, resolve(ours));
    // If it is another comment, its other differences follow from that.
    const another = prefer === "file" ? undefined : found.find(({ key }) => key === "comment");
    for (const difference of another ? [another] : found)
      merge.findings.push(differenceFinding(row, ours, difference, prefer));
    if (!prefer && found.some(({ conflict }) => conflict)) continue;
    const change = (prefer === "project" ? keptChange : takenChange)(ours, entry, found);
    const clash = contradiction({ ...ours, ...change });
    if (clash) merge.findings.push(rowFinding(errorAt, "edited-in", at, ours.cid, `after this import, ${clash}`));
    if (Object.keys(change).length > 0) merge.changes.set(ours.cid, change);
    else merge.unchanged.push(ours.cid);
  }
  return merge;
}
