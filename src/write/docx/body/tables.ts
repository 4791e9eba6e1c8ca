import { errorAt } from "../../../document/findings.ts";
import type { Table, TableRow } from "../../../document/nodes.ts";
import { type Grid, type Slot, tableGrid } from "../../../document/table-grid.ts";
import { cellStyle, styleNames, tableGapName } from "../style-names.ts";
import { caption } from "./captions.ts";
import { fillXml, type Ruling, rulingOf } from "./cell-looks.ts";
import { cellMargin, columnWidths, statedWidths, sum } from "./column-widths.ts";
import { closedFlowXml, tableEnd } from "./flow.ts";
import { cellMark, moveEdges, within } from "./revisions.ts";
import { namedStyle } from "./styles.ts";
import {
  bordersXml,
  cellMarginsXml,
  cellWidthXml,
  cellXml,
  heavyRule,
  mostColumns,
  rowXml,
  tableXml,
  thinLine,
} from "./table-xml.ts";
import type { Piece, Scope, Writer } from "./writer.ts";

/** Word cuts off a row that may not split and is taller than the page, so only a short one is kept whole. */
const longestWholeRow = 3000;
/** A page break leaves at least so many rows on either side. */
const fewestRows = 4;

const headerRule = `<w:tcBorders>${bordersXml(["bottom"], heavyRule)}</w:tcBorders>`;

interface Layout {
  widths: readonly number[];
  /** For the cells of each column. */
  scopes: readonly Scope[];
  headerRows: number;
  rows: number;
  ruling: Ruling | undefined;
  /** Whether the look of the header is ours to give. */
  hasOwnLook: boolean;
}

function cellScope({ column, colSpan }: Slot, row: TableRow, { widths, scopes }: Layout, outer: Scope): Scope {
  const scope = within(scopes[column] ?? outer, row.tracked);
  if (!row.header && colSpan === 1) return scope;
  const width = scope.width + sum(widths.slice(column + 1, column + colSpan));
  return { ...scope, width, style: row.header ? "CellHeading" : scope.style };
}

/** Widths stand in the first row alone, which is enough for a fixed layout and keeps the file small. */
function cellProperties(slot: Slot, index: number, { widths, headerRows, ruling, hasOwnLook }: Layout): string {
  const { column, colSpan, rowSpan, covered } = slot;
  const isOurHeader = hasOwnLook && index < headerRows;
  return (
    (index === 0 ? cellWidthXml(sum(widths.slice(column, column + colSpan))) : "") +
    (colSpan > 1 ? `<w:gridSpan w:val="${colSpan}"/>` : "") +
    (covered ? "<w:vMerge/>" : rowSpan > 1 ? '<w:vMerge w:val="restart"/>' : "") +
    (ruling ? ruling.cell(slot, index) : isOurHeader && rowSpan >= headerRows - index ? headerRule : "") +
    fillXml(slot) +
    (isOurHeader ? '<w:vAlign w:val="center"/>' : "")
  );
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
  // In a form, a row of several paragraphs may well be half a page.
  const isShort =
    cells.length < longestWholeRow && (layout.hasOwnLook || row.children.every(({ children }) => children.length < 3));
  const whole = row.header || isShort ? "<w:cantSplit/>" : "";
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
  const style = namedStyle(node.style, "table", writer) ?? writer.styles.forSlot(styleNames.DraftTable);
  const { widths, margin } = node.width
    ? statedWidths(grid, node.columns, (outer.width * node.width) / 100)
    : columnWidths(grid, node.columns, outer.width, writer.ems.cell);
  const scopes = widths.map(
    (width, column): Scope => ({
      style: cellStyle(node.columns[column]?.align),
      width: Math.max(1, width - 2 * margin),
      revision: outer.revision,
      inCell: true,
      cells: node.cells,
      keepNext: false,
      inFootnote: outer.inFootnote ?? false,
    }),
  );
  const firstBodyRow = node.children.findIndex((row) => !row.header);
  const layout = {
    widths,
    scopes,
    rows: grid.rows.length,
    ruling: rulingOf(node, grid, style?.line ?? thinLine),
    hasOwnLook: !style,
    headerRows: firstBodyRow < 0 ? grid.rows.length : firstBodyRow,
  };
  let rows = "";
  for (const [index, row] of grid.rows.entries()) rows += tableRow(row, index, layout, outer, writer);
  // The look tells a table style, and other programs, whether the first row is a header.
  const look = `<w:tblLook w:val="${layout.headerRows > 0 ? (style ? "0420" : "0620") : "0600"}"/>`;
  return tableXml(
    style ?? "DraftTable",
    (style || margin === cellMargin ? "" : cellMarginsXml(margin)) + look,
    widths,
    rows,
    writer,
    layout.ruling?.borders,
  );
}

export function table(node: Table, scope: Scope, writer: Writer): Piece[] {
  const body = (): string => (node.children.length > 0 ? tableBody(node, scope, writer) : "");
  if (node.caption && writer.document.style.captions.table === "below")
    return [body(), ...caption(node, scope, writer)];
  const gap = scope.inCell || scope.style === "Figure" ? undefined : writer.styles.forSlot(tableGapName);
  return [...caption(node, scope, writer), body(), { ...tableEnd(scope), ...(gap && { style: gap }) }];
}
