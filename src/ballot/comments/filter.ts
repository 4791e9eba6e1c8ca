import { addTo } from "../../document/collections.ts";
import { refuse } from "../../document/findings.ts";
import { naturalOrder } from "../../document/natural-order.ts";
import type { Entry, Status } from "../../project/ledger/comment.ts";
import { badValueMessage } from "../../project/ledger/keys.ts";
import { leadingStatus } from "./status-words.ts";

/** A comment must pass every filter that is given. */
export interface CommentFilter {
  /** Any of these. */
  readonly status?: readonly string[];
  /** Any of these, or a subclause of one. */
  readonly clause?: readonly string[];
  /** Words of the name; empty for the comments that nobody has. */
  readonly assignee?: string;
  /** In the comment, the proposed change or the resolution. */
  readonly text?: string;
  readonly draft?: string;
}

export type Tally = Readonly<Record<Status | "total" | "approved", number>>;

export interface CommentProgress {
  readonly all: Tally;
  readonly clauses: readonly (Tally & { readonly name: string })[];
  readonly assignees: readonly (Tally & { readonly name: string })[];
}

const folded = (text = ""): string => text.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
const spacedWords = (text = ""): string =>
  ` ${folded(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;

/** The status that a user typed, in any of its spellings. */
export function typedStatus(typed: string): Status {
  const lead = leadingStatus(typed);
  return lead?.rest === "" ? lead.status : refuse("unknown-status", badValueMessage("status", typed));
}

function isWithin(clause: string | undefined, wanted: string): boolean {
  const [own, outer] = [folded(clause), folded(wanted).replace(/\.$/, "")];
  return own.startsWith(outer) && !/^[\da-z]/.test(own.slice(outer.length));
}

export function filterComments<Item extends Entry>(entries: Iterable<Item>, filter: CommentFilter): Item[] {
  const { clause, assignee, text, draft } = filter;
  const statuses = filter.status?.map(typedStatus);
  const mentions = ({ comment, proposed, resolution }: Entry): boolean =>
    [comment, proposed, resolution].some((prose) => folded(prose).includes(folded(text)));
  const isAssigned = (entry: Entry): boolean =>
    assignee === "" ? entry.assignee === undefined : spacedWords(entry.assignee).includes(spacedWords(assignee));
  return [...entries].filter(
    (entry) =>
      (!statuses || statuses.includes(entry.status)) &&
      (!clause || clause.some((wanted) => isWithin(entry.clause, wanted))) &&
      (assignee === undefined || isAssigned(entry)) &&
      (draft === undefined || folded(entry.draft) === folded(draft)) &&
      (text === undefined || mentions(entry)),
  );
}

function tally(entries: readonly Entry[]): Tally {
  const counts = { total: entries.length, open: 0, accepted: 0, revised: 0, rejected: 0, approved: 0 };
  for (const { status, motion, editedIn } of entries) {
    counts[status]++;
    if (status !== "open" && (motion ?? editedIn) !== undefined) counts.approved++;
  }
  return counts;
}

function tallies(entries: readonly Entry[], nameOf: (entry: Entry) => string): CommentProgress["clauses"] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) addTo(groups, nameOf(entry), entry);
  return [...groups].sort(([a], [b]) => naturalOrder(a, b)).map(([name, group]) => ({ name, ...tally(group) }));
}

/** Clauses are counted at the first level at which they differ: `27.3.1` and `27.3.2` where all are in `27.3`. */
export function progressOf(entries: readonly Entry[]): CommentProgress {
  const paths = entries.flatMap(({ clause }) => (clause ? [clause.split(".")] : []));
  const [first = []] = paths;
  const shared = first.findIndex((part, level) => paths.some((path) => path[level] !== part));
  const depth = (shared < 0 ? first.length : shared) + 1;
  return {
    all: tally(entries),
    clauses: tallies(entries, ({ clause = "" }) => clause.split(".").slice(0, depth).join(".")),
    assignees: tallies(entries, ({ assignee = "" }) => assignee),
  };
}
