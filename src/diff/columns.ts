// Two tables with different columns are both widened to the columns of either, and then compared row by row.
import type { Column, Paragraph, Revision, Table, TableCell } from "../document/nodes.ts";
import { tableGrid } from "../document/table-grid.ts";
import { plainText, type TreeNode } from "../document/walk.ts";
import { type Causes, orElse, switchedAmong } from "./causes.ts";
import { type Pairing, pairUp } from "./pairing.ts";

interface Described {
  readonly column: Column;
  readonly heading: string;
  readonly cells: Paragraph;
}

function describe(table: Table): Described[] {
  const { rows } = tableGrid(table);
  return table.columns.map((column, index) => {
    const cellsOf = (header: boolean): TreeNode[] =>
      rows.flatMap(({ row, slots }) =>
        (row.header ?? false) === header
          ? slots.flatMap((slot) => (slot.column === index && slot.colSpan === 1 && !slot.covered && slot.cell) || [])
          : [],
      );
    const value = plainText([...cellsOf(true), ...cellsOf(false)]);
    const cells: Paragraph = { type: "paragraph", children: [{ type: "text", value }], origin: column.origin };
    return { column, heading: plainText(cellsOf(true)), cells };
  });
}

/** The columns of both. One that only one table has is tracked. */
function unite(before: Table, after: Table, causes: Causes): Column[] | undefined {
  const [old, now] = [describe(before), describe(after)];
  const isMarked = ({ column }: Described): boolean => switchedAmong(column.origin, causes).length > 0;
  const isShared = (heading: string): boolean =>
    heading !== "" && [old, now].every((side) => side.some((other) => other.heading === heading && !isMarked(other)));
  const pairing: Pairing<Described> = {
    nodes: ({ cells }) => [cells],
    name: (one) => (isShared(one.heading) && !isMarked(one) ? one.heading : undefined),
    shape: ({ column }) => column.align ?? "",
  };
  const tracked = ({ column }: Described, kind: Revision["kind"]): Column => ({
    ...column,
    tracked: { kind, cids: orElse(switchedAmong(column.origin, causes), causes.otherwise) },
  });
  const columns = pairUp(old, now, pairing, causes).flatMap((step) => {
    if (step.paired && step.before.column.align === step.after.column.align) return step.after.column;
    const [gone, come] = step.paired ? [[step.before], [step.after]] : [step.before, step.after];
    return [...gone.map((one) => tracked(one, "del")), ...come.map((one) => tracked(one, "ins"))];
  });
  return columns.some((column) => !column.tracked) ? columns : undefined;
}

/** The table with an empty cell in each column that it lacks. A cell that spans the whole table still does. */
function widened(table: Table, columns: Column[], lacks: Revision["kind"]): Table {
  const own = columns.flatMap(({ tracked }, index) => (tracked?.kind === lacks ? [] : index));
  const empty = (from: number, to: number): TableCell[] =>
    columns.slice(from, to).map(({ tracked }) => ({ type: "tableCell", tracked, children: [] }));
  const children = tableGrid(table).rows.map(({ row, slots }) => {
    let next = 0;
    const cells = slots.flatMap(({ cell, column, colSpan, covered }) => {
      const spanned = own.slice(column, column + colSpan);
      const isWhole = colSpan > 1 && colSpan === own.length;
      const [start, end] = isWhole ? [0, columns.length] : [Math.min(...spanned), Math.max(...spanned) + 1];
      const gap = empty(next, start);
      next = end;
      if (covered) return gap;
      const [first, ...others] = columns.slice(start, end).map((spans) => spans.tracked);
      const tracked = others.every(Boolean) && first;
      const content: TableCell = cell ?? { type: "tableCell", children: [] };
      return [...gap, { ...content, ...(end - start > 1 && { colSpan: end - start }), ...(tracked && { tracked }) }];
    });
    return { ...row, children: [...cells, ...empty(next, columns.length)] };
  });
  return { ...table, columns, children };
}

const alignments = ({ columns }: Table): string => columns.map(({ align }) => align ?? "-").join();

/** The two tables with the same columns. Undefined if they have none in common. */
export function withSameColumns(before: Table, after: Table, causes: Causes): [Table, Table] | undefined {
  const isMarked = [...before.columns, ...after.columns].some(({ origin }) => switchedAmong(origin, causes).length > 0);
  if (!isMarked && before.columns.length === after.columns.length)
    return alignments(before) === alignments(after) ? [before, after] : undefined;
  const isRegular = (table: Table): boolean => tableGrid(table).columns === table.columns.length;
  const columns = isRegular(before) && isRegular(after) ? unite(before, after, causes) : undefined;
  return columns && [widened(before, columns, "ins"), widened(after, columns, "del")];
}
