// Columns of a typed table that come or go.
import { hanging } from "../../document/dialect/markup.ts";
import { type Range, rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceRow, SourceTable } from "../../document/source-nodes.ts";
import { markersIn } from "../../document/walk-source.ts";
import { lineEnd, lineStart, removal, type Splice } from "../../edit/splices.ts";
import type { ColumnsEdit } from "../edits.ts";
import type { Row } from "../word/model.ts";
import { checkMeets, type Placing, placeOf } from "./context.ts";
import { cannotPlace, type Placement } from "./placement.ts";
import { columnStarts, formOf, ruleUnder, sourceRow, type TableForm, typedCell } from "./rows.ts";
import { indentAt, indented } from "./typist.ts";

/** A column of the file's grid, and where it is or goes among those of the source. */
interface Column {
  readonly start: number;
  readonly kind: "ins" | "del";
  readonly index: number;
}

function changedColumns({ rows, cells }: ColumnsEdit): { columns: Column[]; before: number } {
  const kinds = new Map([...cells].map(([cell, kind]) => [cell.source.column, kind]));
  let index = 0;
  const columns = columnStarts(rows[0] as Row).flatMap((start): Column[] => {
    const kind = kinds.get(start);
    if (kind !== "ins") index++;
    return kind ? [{ start, kind, index: kind === "ins" ? index : index - 1 }] : [];
  });
  return { columns, before: index };
}

/** `squares` are the cells of one line, or the items of one row. */
function squareSplice(
  squares: readonly Range[],
  { kind, index }: Column,
  content: string,
  { source: { text }, inPipes }: TableForm,
): Splice {
  const [previous, own, next] = [squares[index - 1], squares[index], squares[index + 1]];
  const between = (offset: number): string =>
    inPipes
      ? (squares[0] && squares[1] && /^ ?\| ?$/.exec(text.slice(squares[0].end, squares[1].start))?.[0]) || " | "
      : `\n${indentAt(text, offset)}`;
  const typed = (offset: number): string =>
    inPipes ? content : indented(hanging("-", content), indentAt(text, offset));
  if (kind === "del" && own)
    return previous ? removal(previous.end, own.end) : removal(own.start, next?.start ?? own.end);
  if (previous)
    return { start: previous.end, end: previous.end, text: between(previous.start) + typed(previous.start) };
  if (!own) return cannotPlace("A row of the draft's table is shorter than the others.");
  return { start: own.start, end: own.start, text: typed(own.start) + between(own.start) };
}

function rangesOf(pattern: RegExp, text: string, { start, end }: Range): Range[] {
  return Array.from(text.slice(start, end).matchAll(pattern), ({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
  }));
}

/** `widths` and `align` have a word for each column. */
function attributeSplices(table: SourceTable, columns: readonly Column[], row: Row, text: string): Splice[] {
  const head = { start: rangeOf(table).start, end: lineStart(text, rangeOf(table.children[0] ?? table).start) };
  return rangesOf(/(?<=\b(?:widths|align)=")[^"]*/g, text, head).map((range) => {
    const words = sliceOf(text, range)
      .trim()
      .split(/[\s,]+/);
    const numbers = words.map(Number).filter((width) => width > 0);
    const total = row.table.widths.reduce((sum, width) => sum + width, 0);
    const widthOf = (start: number): string => {
      const share = (row.table.widths[start] ?? 0) / total || 1 / (words.length + 1);
      return String(Math.max(1, Math.round((numbers.reduce((sum, width) => sum + width, 0) * share) / (1 - share))));
    };
    for (const { kind, index, start } of columns.toReversed()) {
      if (kind === "del") words.splice(index, 1);
      else words.splice(index, 0, numbers.length > 0 ? widthOf(start) : "-");
    }
    return { ...range, text: words.join(" ") };
  });
}

function contentOf(
  row: Row | undefined,
  typed: SourceRow,
  { start }: Column,
  form: TableForm,
  placing: Placing,
): string {
  const cell = row?.cells.find(({ source }) => source.column <= start && start < source.column + source.colSpan);
  if (!row || !cell) return row ? "^^" : "";
  return cell.source.column < start ? "<<" : typedCell(cell, typed.header === true, form, placing);
}

export function placeColumns(edit: ColumnsEdit, placing: Placing): Placement {
  const places = edit.rows.map((row) => ({
    row,
    place: placeOf(row.items.old[0] ?? cannotPlace("The draft has no such row."), placing),
  }));
  const [first] = places;
  if (first?.place.type !== "row") cannotPlace("The draft has no table here.");
  const form = formOf(first.place, placing);
  const { text } = form.source;
  const byTyped = new Map(
    places.flatMap(({ row, place }) => (place.type === "row" ? [[sourceRow(place, placing), row] as const] : [])),
  );
  const table = placing.sources.parentOf(sourceRow(first.place, placing));
  const { columns, before } = changedColumns(edit);
  if (table?.type !== "table" || table.columns.length !== before)
    cannotPlace("The file's table has other columns than the draft's source, apart from those that it changes.");
  const splices = table.children.flatMap((typed) => {
    const squares = typed.squares ?? [];
    const gone = typed.children.filter(({ range }) =>
      columns.some(({ kind, index }) => kind === "del" && squares[index]?.start === range?.start),
    );
    checkMeets(
      markersIn(gone).map(({ marker }) => marker),
      placing,
    );
    if (typed.markers && columns.some(({ index }) => index === 0))
      cannotPlace("The first column cannot change while rows of the table have markers.");
    const rule = form.inPipes ? ruleUnder(typed, text) : undefined;
    const dashes = rule ? rangesOf(/:?-+:?/g, text, { start: rule.start, end: lineEnd(text, rule.start) }) : [];
    return columns.flatMap((column) => [
      squareSplice(
        squares,
        column,
        column.kind === "ins" ? contentOf(byTyped.get(typed), typed, column, form, placing) : "",
        form,
      ),
      ...(rule ? [squareSplice(dashes, column, "---", form)] : []),
    ]);
  });
  return {
    edits: [edit],
    splices: form.typist.finish([...attributeSplices(table, columns, first.row, text), ...splices]),
  };
}
