import { once } from "../../support/memoize.ts";
import { assert, checkDefinition, checkOptions, register } from "../definition.ts";
import { USAGE } from "../guidance.ts";
import { isRecord, present, quoted, toJson } from "../json.ts";
import type { MoveReport, TableDefinition } from "../model.ts";
import { type Moves, moveReport, withMoves } from "../moves.ts";
import { computedNumberText, numberText, withoutFloatError } from "../numbers.ts";
import { Refusal } from "../refusal.ts";
import { gridOf, type TableColumn } from "./grid.ts";
import { finder, type Match, matcher, matchText } from "./lookup.ts";

export interface Table<Row> extends TableDefinition {
  readonly rows: readonly Row[];
  /** The one row that matches, or undefined. Two are refused. */
  find(match: Match<Row>): Row | undefined;
  /** The one row that matches. None, or two, are refused. */
  get(match: Match<Row>): Row;
}

export interface TableOptions<Row> {
  readonly id: string;
  readonly title: string;
  /** Rows that a change moves, matched as by `get`: `cid(7, { now: { move: { code: 3 }, before: { code: 1 } } })`. */
  readonly moves?: Moves<Match<NoInfer<Row>>>;
  /** A function is called when the rows are first needed. */
  readonly rows: readonly (Row | undefined)[] | (() => readonly (Row | undefined)[]);
  readonly columns: readonly (TableColumn<NoInfer<Row>> | undefined)[];
  /** Rows with the same key print as one line. */
  readonly groupBy?: (row: NoInfer<Row>) => string | number;
  readonly notes?: readonly (string | undefined)[];
}

const COLUMN = {
  "heading!": ["string", "list"],
  "cell!": ["string", "function"],
  merge: "boolean",
  align: "string",
  width: "number",
} as const;

function checkedRows<Row extends object>(
  owner: string,
  listed: readonly (Row | undefined)[],
  columns: readonly TableColumn<Row>[],
): Row[] {
  assert(Array.isArray(listed), () => `${owner}: rows must be a list.`);
  const rows = present<Row>(listed);
  for (const row of rows)
    assert(isRecord(row), () => `${owner}: each row is a record, as in { code: 1 }; ${quoted(row)} is not.`);
  for (const { cell } of columns) {
    const known = typeof cell === "function" || rows.length === 0 || rows.some((row) => cell in row);
    assert(known, () => `${owner} has a column for "${cell}", which no row has.`);
  }
  return rows;
}

function inMovedOrder<Row extends object>(
  owner: string,
  id: string,
  rows: Row[],
  moves: Moves<Match<Row>>,
): readonly Row[] {
  const matching = matcher(id, () => rows);
  return withMoves(owner, rows, moves, (match) => {
    assert(isRecord(match) || typeof match === "function", () => `${owner}: a move names a row as in { code: 1 }.`);
    const [row, second] = matching(match);
    assert(second === undefined, () => `${owner}: a move finds more than one row ${matchText(match)}.`);
    return row === undefined ? undefined : rows[row];
  });
}

function rowMoves<Row extends object>(id: string, rows: readonly Row[], moves: Moves<Match<Row>>): MoveReport {
  const matching = matcher(id, () => rows);
  const order = rows.map((row) => JSON.stringify(toJson(row)));
  return moveReport(order, moves, (match) => (matching(match).length > 0 ? undefined : `row ${matchText(match)}`));
}

/** A class, as a getter in an object literal makes each table far slower to construct. */
class LazyRows<Row> {
  readonly #rows: () => readonly Row[];

  constructor(rows: () => readonly Row[]) {
    this.#rows = rows;
  }

  get rows(): readonly Row[] {
    return this.#rows();
  }
}

/** Typed rows that print, and that an encoder and a decoder look up by any of their values. */
export function table<Row extends object>(options: TableOptions<Row>): Table<Row> {
  const owner = checkDefinition("table", options, {
    moves: "list",
    "rows!": ["list", "function"],
    "columns!": "list",
    groupBy: "function",
    notes: "list",
  });
  const { id, title, rows: given, groupBy, moves } = options;
  const columns = present(options.columns);
  assert(columns.length > 0, () => `${owner} needs a column.`);
  for (const column of columns) {
    checkOptions(`${owner}: a column`, column, COLUMN, USAGE.table);
    assert(
      [undefined, "left", "center", "right"].includes(column.align),
      () => `${owner}: align is "left", "center" or "right".`,
    );
  }
  const rows = once(() => {
    const listed = checkedRows(owner, typeof given === "function" ? given() : given, columns);
    return moves ? inMovedOrder(owner, id, listed, moves) : listed;
  });
  if (typeof given !== "function") rows();
  let isRounded = false;
  const printNumber = (value: number | bigint): string => {
    isRounded ||= typeof value === "number" && withoutFloatError(value) !== value;
    return computedNumberText(value);
  };
  const grid = once(() => gridOf(owner, columns, rows(), groupBy, printNumber));
  /** Digests of format 1 hold numbers with every digit. */
  const exactGrid = once(() => {
    const printed = grid();
    return isRounded ? gridOf(owner, columns, rows(), groupBy, numberText) : printed;
  });
  const find = finder(id, rows);
  const notes = present(options.notes).filter(Boolean);
  return register(
    Object.assign(new LazyRows(rows), {
      kind: "table" as const,
      id,
      title,
      notes,
      grid,
      ...(moves && { moveReport: () => rowMoves(id, rows(), moves) }),
      content: () =>
        toJson({ title, rows: rows(), head: exactGrid().head, body: exactGrid().body, notes: options.notes && notes }),
      find,
      get(match: Match<Row>): Row {
        const row = find(match);
        if (!row) throw new Refusal(`The table "${id}" has no row ${matchText(match)}.`);
        return row;
      },
    }),
  );
}
