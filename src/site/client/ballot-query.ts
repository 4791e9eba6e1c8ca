// The comments that the parameters of the ballot page's address select, in the order that they ask for.

import { type CommentFilter, commentTest } from "../../project/ledger/filter.ts";
import { addTo } from "../../support/collections.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { type BallotRow, COLUMNS, type ColumnKey, NONE } from "../common/ballot-table.ts";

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

/** The same names and lists as the flags of `comments list` take. */
function filterOf(query: URLSearchParams): CommentFilter {
  const named = (typed: string): string => (typed.trim() === NONE ? "" : typed.trim());
  const one = (key: string): string | undefined => {
    const typed = query.get(key)?.trim();
    return typed ? named(typed) : undefined;
  };
  const list = (key: string): string[] | undefined => {
    const items = query
      .getAll(key)
      .flatMap((typed) => typed.split(","))
      .filter((item) => item.trim());
    return items.length > 0 ? items.map(named) : undefined;
  };
  return {
    status: list("status")?.map((status) => status.toLowerCase()),
    clause: list("clause"),
    assignee: one("assignee"),
    category: one("category"),
    draft: one("draft"),
    text: one("text"),
  };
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

export function selectRows(
  rows: readonly BallotRow[],
  query: URLSearchParams,
  searched: (row: BallotRow) => string,
): BallotRow[] {
  return sorted(rows.filter(commentTest(filterOf(query), searched)), orderOf(query));
}
