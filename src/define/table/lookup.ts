import { assert } from "../definition.ts";
import { isRecord, quoted } from "../json.ts";
import type { Run } from "../model.ts";
import { Refusal } from "../refusal.ts";

type Lookup = Run["lookups"][number];

/** Set only while one synchronous encoder runs, so no edition can see another's. */
let recording: Map<string, Lookup> | undefined;

export function recordLookups<Result>(run: () => Result): { result: Result; lookups: Lookup[] } {
  const outer = recording;
  const found = new Map<string, Lookup>();
  recording = found;
  try {
    return { result: run(), lookups: [...found.values()] };
  } finally {
    recording = outer;
    for (const [key, lookup] of found) outer?.set(key, lookup);
  }
}

/** Some of a row's values, compared in depth, or a test of the row. */
export type Match<Row> = Partial<Row> | ((row: Row) => boolean);

/** Equal for equal data, whatever the order of its keys. */
function identity(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identity).join()}]`;
  if (!isRecord(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${identity(value[key])}`)
    .join()}}`;
}

export const matchText = (match: unknown): string =>
  typeof match === "function" ? "for this value" : `with ${quoted(match)}`;

/** Gives the places of the rows that match. Each set of keys gets an index when it is first asked for. */
export function matcher<Row extends object>(id: string, rows: () => readonly Row[]): (match: Match<Row>) => number[] {
  const indexes = new Map<string, Map<string, number[]>>();
  return (match) => {
    if (typeof match === "function") return rows().flatMap((row, place) => (match(row) ? [place] : []));
    const keys = Object.keys(match).sort() as (keyof Row)[];
    const keyOf = (row: Partial<Row>): string => identity(keys.map((key) => row[key]));
    let index = indexes.get(keys.join());
    if (!index) {
      const stray = keys.find((key) => rows().length > 0 && !rows().some((row) => key in row));
      assert(stray === undefined, () => `No row of the table "${id}" has the key "${String(stray)}".`);
      index = new Map();
      // Two rows are enough to prove a lookup ambiguous.
      for (const [place, row] of rows().entries())
        index.set(keyOf(row), [...(index.get(keyOf(row)) ?? []), place].slice(0, 2));
      indexes.set(keys.join(), index);
    }
    return index.get(keyOf(match)) ?? [];
  };
}

/** Finds the one row that matches. */
export function finder<Row extends object>(
  id: string,
  rows: () => readonly Row[],
): (match: Match<Row>) => Row | undefined {
  const matches = matcher(id, rows);
  return (match) => {
    const [row, second] = matches(match);
    if (row === undefined) return undefined;
    if (second !== undefined)
      throw new Refusal(
        `The table "${id}" has more than one row ${matchText(match)}: rows ${row + 1} and ${second + 1}.`,
      );
    recording?.set(`${id} ${row}`, { table: id, row });
    return rows()[row];
  };
}
