import { addTo, uniqueBy } from "../../support/collections.ts";
import { folded } from "../../support/fold.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import type { Entry, Status } from "./comment.ts";
import { valueMatches } from "./filter.ts";
import { peopleAmong } from "./matching.ts";

export type Tally = Readonly<Record<Status | "total" | "approved", number>>;

export interface CommentProgress {
  readonly all: Tally;
  readonly clauses: readonly (Tally & { readonly name: string })[];
  readonly assignees: readonly (Tally & { readonly name: string })[];
}

function tally(entries: readonly Entry[]): Tally {
  const counts = { total: entries.length, open: 0, accepted: 0, revised: 0, rejected: 0, approved: 0 };
  for (const { status, motion, editedIn } of entries) {
    counts[status]++;
    if (status !== "open" && (motion ?? editedIn) !== undefined) counts.approved++;
  }
  return counts;
}

/** Each name counts the comments that a filter by it lists, so a comment of two people counts for both. */
function tallies(
  entries: readonly Entry[],
  key: "clause" | "assignee",
  namesIn: (value: string) => string[],
): CommentProgress["clauses"] {
  const byValue = new Map<string, Entry[]>();
  for (const entry of entries) addTo(byValue, entry[key] ?? "", entry);
  const names = uniqueBy([...byValue.keys()].flatMap((value) => (value === "" ? "" : namesIn(value))).sort(), folded);
  return names.sort(naturalOrder).map((name) => {
    const listed = [...byValue].flatMap(([value, group]) => (valueMatches(key, value, name) ? group : []));
    return { name, ...tally(listed) };
  });
}

/** Clauses are counted at the first level at which they differ: `27.3.1` and `27.3.2` where all are in `27.3`. */
export function progressOf(entries: readonly Entry[]): CommentProgress {
  const paths = entries.flatMap(({ clause }) => (clause ? [clause.split(".")] : []));
  const [first = []] = paths;
  const shared = first.findIndex((part, level) => paths.some((path) => path[level] !== part));
  const depth = (shared < 0 ? first.length : shared) + 1;
  return {
    all: tally(entries),
    clauses: tallies(entries, "clause", (clause) => [clause.split(".").slice(0, depth).join(".")]),
    assignees: tallies(entries, "assignee", peopleAmong(entries)),
  };
}
