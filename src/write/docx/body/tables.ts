import { errorAt } from "../../../document/findings.ts";
import type { Table, TableRow } from "../../../document/nodes.ts";
import { type Grid, type Slot, tableGrid } from "../../../document/table-grid.ts";
import { caption } from "./captions.ts";
import { cellMargin, columnWidths, sum } from "./column-widths.ts";
import { closedFlowXml, tableEnd } from "./flow.ts";
import { cellMark, moveEdges, within } from "./revisions.ts";
import {
  bordersXml,
  cellMarginsXml,
  cellWidthXml,
  cellXml,
  heavyRule,
  mostColumns,
  rowXml,
  tableXml,
} from "./table-xml.ts";
import type { Piece, Scope, Writer } from "./writer.ts";

const alignedStyles = { left: "CellBody", center: "CellCenter", right: "CellRight" } as const;

/** Word cuts off a row that may not split and is taller than the page, so only a short one is kept whole. */
const longestWholeRow = 3000;
/** A page break leaves at least so many rows on either side. */
const fewestRows = 4;

interface Layout {
  widths: readonly number[];
  /** For the cells of each column. */
  scopes: readonly Scope[];
  headerRows: number;
  rows: number;
}

function cellScope({ column, colSpan }: Slot, row: TableRow, { widths, scopes }: Layout, outer: Scope): Scope {
  const scope = within(scopes[column] ?? outer, row.tracked);
  if (!row.header && colSpan === 1) return scope;
  const width = scope.width + sum(widths.slice(column + 1, column + colSpan));
  return { ...scope, width, style: row.header ? "CellHeading" : scope.style };
}

/** Widths stand in the first row alone, which is enough for a fixed layout and keeps the file small. */
function cellProperties(slot: Slot, index: number, { widths, headerRows }: Layout): string {
  const { column, colSpan, rowSpan, covered } = slot;
  return (
    (index === 0 ? cellWidthXml(sum(widths.slice(column, column + colSpan))) : "") +
    (colSpan > 1 ? `<w:gridSpan w:val="${colSpan}"/>` : "") +
    (covered ? "<w:vMerge/>" : rowSpan > 1 ? '<w:vMerge w:val="restart"/>' : "") +
    (index < headerRows ? headerLook(slot, headerRows - index) : "")
  );
}

function headerLook({ rowSpan }: Slot, rowsLeft: number): string {
  const rule = rowSpan >= rowsLeft ? `<w:tcBorders>${bordersXml(["bottom"], heavyRule)}</w:tcBorders>` : "";
  return `${rule}<w:vAlign w:val="center"/>`;
}

/** Rows of several paragraphs are tall enough to stand alone. */
function keepsWithNext(row: TableRow, index: number, { headerRows, rows }: Layout): boolean {
  const nearEnd = index < headerRows + fewestRows - 1 || index >= rows - fewestRows;
  return nearEnd && !row.header && index < rows - 1 && row.children.every(({ children }) => children.length < 2);
}

function tableRow(
  { row, slots }: Grid["rows"][number],
  index: number,
  layout: Layout,
  outer: Scope,
  writer: Writer,
): string {
  writer.at = row.at ?? writer.at;
  const [start, end] = moveEdges(row.tracked, writer);
  let cells = "";
  for (const slot of slots) {
    const scope = cellScope(slot, row, layout, outer);
    const kept = slot.column === 0 && keepsWithNext(row, index, layout) ? { ...scope, keepNext: true } : scope;
    const pieces = slot.cell && !slot.covered ? writer.blocks(slot.cell.children, kept) : [];
    const properties = cellProperties(slot, index, layout) + cellMark(slot.cell?.tracked, writer);
    cells += cellXml(properties, closedFlowXml(pieces, kept, writer));
  }
  const whole = row.header || cells.length < longestWholeRow ? "<w:cantSplit/>" : "";
  const properties = whole + (index < layout.headerRows ? "<w:tblHeader/>" : "");
  return start + rowXml(properties, cells, outer.revision ?? row.tracked, writer) + end;
}

function tableBody(node: Table, outer: Scope, writer: Writer): string {
  const grid = tableGrid(node);
  if (grid.columns > mostColumns) {
    const message = `This table has ${grid.columns} columns, and Word allows ${mostColumns}. Split it.`;
    writer.findings.push(errorAt("table-columns", message, writer.at));
    return "";
  }
  const { widths, margin } = columnWidths(grid, node.columns, outer.width, writer.ems.cell);
  const scopes = widths.map(
    (width, column): Scope => ({
      style: alignedStyles[node.columns[column]?.align ?? "left"],
      width: width - 2 * margin,
      revision: outer.revision,
      inCell: true,
      keepNext: false,
      inFootnote: outer.inFootnote ?? false,
    }),
  );
  const firstBodyRow = node.children.findIndex((row) => !row.header);
  const layout = {
    widths,
    scopes,
    rows: grid.rows.length,
    headerRows: firstBodyRow < 0 ? grid.rows.length : firstBodyRow,
  };
  let rows = "";
  for (const [index, row] of grid.rows.entries()) rows += tableRow(row, index, layout, outer, writer);
  // The look tells a table style, and other programs, whether the first row is a header.
  const look = `<w:tblLook w:val="${layout.headerRows > 0 ? "0620" : "0600"}"/>`;
  return tableXml("DraftTable", (margin === cellMargin ? "" : cellMarginsXml(margin)) + look, widths, rows, writer);
}

export function table(node: Table, scope: Scope, writer: Writer): Piece[] {
  const title = caption(node, scope, writer);
  return [...title, node.children.length > 0 ? tableBody(node, scope, writer) : "", tableEnd(scope)];
}
