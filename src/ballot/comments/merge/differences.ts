import type { Comment, Entry, EntryChange } from "../../../project/ledger/comment.ts";
import { SCALAR_KEYS, type Scalar, type ScalarKey } from "../../../project/ledger/keys.ts";
import { SUBMISSION_PLACEHOLDER } from "../own-layout.ts";
import { sameText } from "../same-text.ts";
import { leadingStatus, ownWordsOf, withoutStatus } from "../status-words.ts";

export interface Difference {
  readonly key: ScalarKey;
  readonly ours: Scalar;
  readonly theirs: Scalar;
  /** The value is somebody's words or decision, so the user must choose a side. */
  readonly conflict: boolean;
}

/** A comment's resolution as it is printed. */
export type Resolver = (comment: Comment) => string | undefined;

/** The number and revision of the comment's submission, or else what its entry says. */
export function printedSubmission(comment: Comment, resolve: Resolver): string | undefined {
  const printed = resolve({ ...comment, resolution: SUBMISSION_PLACEHOLDER });
  return printed === SUBMISSION_PLACEHOLDER ? undefined : printed;
}

const GUARDED: readonly ScalarKey[] = [
  "comment",
  "proposed",
  "status",
  "resolution",
  "motion",
  "editedIn",
  "digest",
  "picked",
];

/** An empty status cell says nothing; "Deferred" does. */
function stated(entry: Entry, key: ScalarKey): Scalar | undefined {
  const isBlank = key === "status" ? entry.status === "open" && !entry.statusAsWritten : entry[key] === "";
  return isBlank ? undefined : entry[key];
}

export function sameResolution(ours: Entry, theirs: Entry, printed: string | undefined): boolean {
  // A group's own status word is cut from the resolution only where it is mapped.
  const ownWords = [ours, theirs].flatMap(({ status, statusAsWritten: words }) =>
    words && status !== "open" && !leadingStatus(words) ? ownWordsOf({ [words]: status }) : [],
  );
  const bare = ({ status }: Entry, text = ""): string => {
    const own = ownWords.length > 0 ? leadingStatus(text, ownWords) : undefined;
    return own?.mapped ? own.rest : withoutStatus(text, status);
  };
  return [ours.resolution, printed].some((text) => sameText(bare(ours, text), bare(theirs, theirs.resolution)));
}

/** Whether both have the same word of a group's own, such as "Done", and only `decided` was read with `--map-status`. */
export function isMappedOnlyIn(decided: Entry, open: Pick<Entry, "status" | "statusAsWritten">): boolean {
  const words = open.statusAsWritten;
  if (words === undefined || open.status !== "open" || decided.status === "open") return false;
  return words === decided.statusAsWritten && (leadingStatus(words)?.status ?? "open") === "open";
}

function agree(key: ScalarKey, ours: Entry, theirs: Entry, printed: string | undefined): boolean {
  if (ours[key] === theirs[key]) return true;
  if (key === "status") return isMappedOnlyIn(ours, theirs) || isMappedOnlyIn(theirs, ours);
  if (key === "resolution") return sameResolution(ours, theirs, printed);
  // Excel makes 9.1 of 9.10.
  if (key === "clause" || key === "draft") return String(Number(ours[key])) === theirs[key];
  return sameText(String(ours[key]), String(theirs[key]));
}

/** `printed` is our resolution as an export has it. */
export function differences(ours: Entry, theirs: Entry, printed: string | undefined): Difference[] {
  return SCALAR_KEYS.flatMap((key) => {
    const [a, b] = [stated(ours, key), stated(theirs, key)];
    if (key === "statusAsWritten" || a === undefined || b === undefined || agree(key, ours, theirs, printed)) return [];
    return { key, ours: a, theirs: b, conflict: GUARDED.includes(key) };
  });
}

/** What `theirs` adds to `ours`, with their value for the keys in `taken`. A blank erases nothing. */
export function mergeChange(ours: Entry, theirs: Entry, taken: readonly ScalarKey[], takeExtra: boolean): EntryChange {
  const isNew = (key: ScalarKey): boolean =>
    (stated(theirs, key) !== undefined && stated(ours, key) === undefined) ||
    (key === "status" && isMappedOnlyIn(theirs, ours));
  const keys = SCALAR_KEYS.filter((key) => key !== "statusAsWritten" && (taken.includes(key) || isNew(key)));
  const change: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, theirs[key]]));
  if (keys.includes("status")) change.statusAsWritten = theirs.statusAsWritten;
  if (taken.includes("motion")) change.digest = theirs.digest;
  const extra = takeExtra ? { ...ours.extra, ...theirs.extra } : { ...theirs.extra, ...ours.extra };
  if (Object.entries(extra).some(([heading, text]) => text !== ours.extra?.[heading])) change.extra = extra;
  return change;
}
