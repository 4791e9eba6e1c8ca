import { errorAt } from "../../../document/findings.ts";
import type { Table } from "../../../document/nodes.ts";
import { type Slot, tableGrid } from "../../table-grid.ts";
import { cellPoints, emOf } from "../text-width.ts";
import { caption } from "./captions.ts";
import { cellMargin, columnWidths, sum } from "./column-widths.ts";
import { closedFlowXml, type Piece, tableEnd } from "./flow.ts";
import { within } from "./revisions.ts";
import { bordersXml, cellMarginsXml, cellXml, heavyRule, mostColumns, rowXml, tableXml } from "./table-xml.ts";
import type { Scope, Writer } from "./writer.ts";

const alignedStyles = { left: "CellBody", center: "CellCenter", right: "CellRight" } as const;

/** Word cuts off a row that may not split and is taller than the page, so only a short one is kept whole. */
const longestWholeRow = 3000;

function cell({ cell, colSpan, rowSpan, covered }: Slot, look: string, scope: Scope, writer: Writer): string {
  const across = colSpan > 1 ? `<w:gridSpan w:val="${colSpan}"/>` : "";
  const down = covered ? "<w:vMerge/>" : rowSpan > 1 ? '<w:vMerge w:val="restart"/>' : "";
  const pieces = cell && !covered ? writer.blocks(cell.children, scope) : [];
  return cellXml(across + down + look, closedFlowXml(pieces, scope, writer));
}

function headerLook({ rowSpan }: Slot, rowsLeft: number): string {
  const rule = rowSpan >= rowsLeft ? `<w:tcBorders>${bordersXml(["bottom"], heavyRule)}</w:tcBorders>` : "";
  return `${rule}<w:vAlign w:val="center"/>`;
}

function tableBody(node: Table, outer: Scope, writer: Writer): string {
  const { style } = writer.document;
  const grid = tableGrid(node);
  if (grid.columns > mostColumns) {
    const message = `This table has ${grid.columns} columns, and Word allows ${mostColumns}. Split it.`;
    writer.findings.push(errorAt("table-columns", message, writer.at));
  }
  const { widths, margin } = columnWidths(grid, node.columns, outer.width, emOf(style.fonts.body, cellPoints(style)));
  const scopes = widths.map(
    (width, column): Scope => ({
      style: alignedStyles[node.columns[column]?.align ?? "left"],
      width: width - 2 * margin,
      revision: outer.revision,
      inCell: true,
      inFootnote: outer.inFootnote ?? false,
    }),
  );
  const headerRows = Math.max(
    0,
    node.children.findIndex((row) => !row.header),
  );
  const rows = grid.rows.map(({ row, slots }, index) => {
    writer.at = row.at ?? writer.at;
    let cells = "";
    for (const slot of slots) {
      let scope = within(scopes[slot.column] ?? outer, row.tracked);
      if (row.header) scope = { ...scope, style: "CellHeading" };
      if (slot.colSpan > 1)
        scope = { ...scope, width: sum(widths.slice(slot.column, slot.column + slot.colSpan)) - 2 * margin };
      cells += cell(slot, index < headerRows ? headerLook(slot, headerRows - index) : "", scope, writer);
    }
    const whole = row.header || cells.length < longestWholeRow ? "<w:cantSplit/>" : "";
    const repeated = row.header && (index < headerRows || node.children.every((other) => other.header));
    return rowXml(whole + (repeated ? "<w:tblHeader/>" : ""), cells, outer.revision ?? row.tracked, writer);
  });
  const look = `<w:tblLook w:val="${headerRows > 0 ? "0620" : "0600"}"/>`;
  return tableXml(
    "DraftTable",
    (margin === cellMargin ? "" : cellMarginsXml(margin)) + look,
    widths,
    rows.join(""),
    writer,
  );
}

export function table(node: Table, scope: Scope, writer: Writer): Piece[] {
  const title = caption(node, scope, writer);
  return [...title, node.children.length > 0 ? tableBody(node, scope, writer) : "", tableEnd(scope)];
}
