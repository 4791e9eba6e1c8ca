// A pipe table whose cells are to get lists, notes or tables is first typed as a list of rows, which prints the same.
import { openingFence } from "../../document/dialect/marker-syntax.ts";
import { hanging } from "../../document/dialect/markup.ts";
import { fenced } from "../../document/dialect/stringify/containers.ts";
import { rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceTable } from "../../document/source-nodes.ts";
import { applySplices, lineStart, type Splice } from "../../edit/splices.ts";
import type { Texts } from "../../edit/text.ts";
import { addTo } from "../../support/collections.ts";
import type { Edit } from "../edits.ts";
import type { PrintedRow } from "../printed/units.ts";
import type { Survey } from "./context.ts";
import type { Source } from "./sources.ts";
import { indentAt, indented } from "./typist.ts";

/** What begins a list, a heading, a quotation, a rule or a note at the start of a line, but not of a cell. */
const BLOCK_START = /^(?:[-*+](?=\s|$)|#+(?=\s|$)|>|-{3,}$|(?:\d+[.)]|[a-z]+\))(?=\s|$)|NOTE(?: \d+)?[—–:-]|Table:)/;

function asListCell(typed: string): string {
  const unescaped = typed.replace(/(`+|\$).*?\1/g, (literal) => literal.replaceAll("\\|", "|"));
  return unescaped.replace(BLOCK_START, (start) =>
    /^\W/.test(start) ? `\\${start}` : `${start.slice(0, -1)}&#${start.charCodeAt(start.length - 1)};`,
  );
}

/** A fence must be longer than those inside it. */
function longerFences(table: SourceTable, { text }: Source, { sources }: Survey): Splice[] {
  const splices: Splice[] = [];
  for (let outer = sources.parentOf(table); outer; outer = sources.parentOf(outer)) {
    const fence = outer.range && openingFence(text, outer.range);
    if (fence && outer.range)
      splices.push(...[fence.start, outer.range.end].map((at) => ({ start: at, end: at, text: ":" })));
  }
  return splices;
}

function asList(table: SourceTable, { text }: Source): Splice[] {
  const [first, last] = [table.children[0], table.children.at(-1)];
  if (!first || !last) return [];
  const range = {
    start: rangeOf(first).start,
    end: Math.max(rangeOf(last).end, text.startsWith(":", rangeOf(table).start) ? 0 : rangeOf(table).end),
  };
  const rows = table.children.map(({ squares = [], range: row }) => {
    const typed = squares.map((square, index) => {
      const markers = index === 0 && row ? text.slice(row.start, square.start).replace(/^\|?\s*/, "") : "";
      return hanging("-", (markers + asListCell(sliceOf(text, square))).trim());
    });
    return hanging("-", typed.join("\n"));
  });
  const head = text.slice(rangeOf(table).start, lineStart(text, range.start));
  const align =
    table.columns.some((column) => column.align) && !/\balign=/.test(head)
      ? `align="${table.columns.map((column) => column.align ?? "-").join(" ")}"`
      : "";
  const indent = indentAt(text, range.start);
  const body = head.includes(":::") ? rows.join("\n\n") : fenced(`table${align && `{${align}}`}`, rows.join("\n\n"));
  return [{ ...range, text: indented(body, indent) }];
}

function rowsAround(edit: Edit, { matching }: Survey): PrintedRow[] {
  const tables = edit.kind === "columns" ? edit.rows : edit.kind === "rows" ? edit.units : [];
  const own = edit.flow.filter(
    (unit) => unit.type === "row" && tables.some((other) => other.type === "row" && other.table === unit.table),
  );
  return [...own, ...(edit.within ? [edit.within.row] : [])].flatMap(
    (unit) => (unit.type === "row" && matching.rowOf(unit)) || [],
  );
}

/** The clause files with the pipe tables around these edits typed as lists. */
export function withListTables(edits: readonly Edit[], survey: Survey): Texts {
  const { sources } = survey;
  const tables = new Map<SourceTable, Source>();
  for (const row of edits.flatMap((edit) => rowsAround(edit, survey))) {
    const { node } = sources.provenance(row.table);
    if (node.type === "table" && "type" in row.node && sources.isInPipes({ parents: [row.node] }))
      tables.set(node, sources.clauseOf(row));
  }
  const splices = new Map<Source, Splice[]>();
  for (const [table, source] of tables)
    for (const splice of [...asList(table, source), ...longerFences(table, source, survey)])
      addTo(splices, source, splice);
  return new Map([...splices].map(([{ file, text }, list]) => [file, applySplices(text, list)]));
}
