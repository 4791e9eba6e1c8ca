// The comments that the parameters of the ballot page's address select, in the order that they ask for.

import { folded, isWithinClause } from "../../project/ledger/matching.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { type BallotRow, COLUMNS, type ColumnKey, NONE } from "../common/ballot-table.ts";

const EXACT_KEYS = ["status", "assignee", "category", "draft"] as const;

/** Comments are sorted by their first words. */
const SORTED_LENGTH = 40;

interface Order {
  readonly key: ColumnKey;
  readonly descending: boolean;
}

const isColumn = (key: string): key is ColumnKey => Object.hasOwn(COLUMNS, key);

/** `sort=clause`, or `sort=-clause` for the last first. */
export function orderOf(query: URLSearchParams): Order {
  const typed = query.get("sort") ?? "";
  const key = typed.replace(/^-/, "");
  return { key: isColumn(key) ? key : "cid", descending: typed.startsWith("-") };
}

const words = new WeakMap<BallotRow, string>();

/** Folded once, as that is most of the cost of a search. */
export function wordsOf(row: BallotRow): string {
  return memoize(words, row, () => [row.comment, row.proposed, row.resolution, row.commenter].map(folded).join("\n"));
}

function textTest(typed: string): (row: BallotRow) => boolean {
  const text = folded(typed.replace(/^\s*"(.*)"\s*$/, "$1"));
  const cid = text.replace(/^(#|cid) ?/, "");
  return (row) => text === "" || row.cid.toLowerCase() === cid || wordsOf(row).includes(text);
}

/** `rows` are in the order of their CIDs, which stays among equals. */
function sorted(rows: BallotRow[], { key, descending }: Order): BallotRow[] {
  if (key === "cid") return descending ? rows.reverse() : rows;
  const groups = new Map<string, BallotRow[]>();
  for (const row of rows) addTo(groups, row[key].slice(0, SORTED_LENGTH), row);
  const values = [...groups.keys()].sort(
    (a, b) => Number(a === "") - Number(b === "") || (descending ? -1 : 1) * naturalOrder(a, b),
  );
  return values.flatMap((value) => groups.get(value) ?? []);
}

export function selectRows(rows: readonly BallotRow[], query: URLSearchParams): BallotRow[] {
  const clause = query.get("clause")?.trim();
  const tests = [
    ...EXACT_KEYS.flatMap((key) => {
      const wanted = query.get(key);
      return wanted ? [(row: BallotRow): boolean => (row[key] || NONE) === wanted] : [];
    }),
    (row: BallotRow): boolean => !clause || (clause === NONE ? row.clause === "" : isWithinClause(row.clause, clause)),
    textTest(query.get("text") ?? ""),
  ];
  return sorted(
    rows.filter((row) => tests.every((test) => test(row))),
    orderOf(query),
  );
}
