import type { SourceBlock, SourceTable } from "../../document/source-nodes.ts";
import { tableGrid } from "../../document/table-grid.ts";
import { walkSource } from "../../document/walk-source.ts";
import { atLevel, cellStyle, listStyles, roleStyle, type StyleKey, styleNames } from "../../write/docx/style-names.ts";

interface Place {
  readonly style: StyleKey;
  /** How many lists lie around here. */
  readonly depth: number;
  readonly inCell?: boolean;
  /** The innermost table around here. */
  readonly table?: SourceTable;
  readonly inNote?: boolean;
}

/** Is told the name of the style that the Word writer gives a block which names none. */
type Visit = (node: SourceBlock, slot: string, place: Place) => void;

function tableSlots(table: SourceTable, visit: Visit): void {
  for (const { row, slots } of tableGrid(table).rows) {
    for (const { cell, column, covered } of slots) {
      const style = row.header ? "CellHeading" : cellStyle(table.columns[column]?.align);
      if (cell && !covered) slotsIn(cell.children, { style, depth: 0, inCell: true, table }, visit);
    }
  }
}

function blockSlots(node: SourceBlock, place: Place, visit: Visit): void {
  const own = (style: StyleKey): void => visit(node, atLevel(style, place.depth), place);
  switch (node.type) {
    case "paragraph": {
      const role = place.inNote ? "note" : node.role;
      own(role ? roleStyle(role, place) : place.style);
      walkSource(node.children, (inner) => {
        if (inner.type === "footnote") slotsIn(inner.children, { style: "FootnoteText", depth: 0 }, visit);
        return inner.type !== "footnote";
      });
      return;
    }
    case "heading":
      visit(
        node,
        node.annex !== undefined && node.depth === 1 ? styleNames.AnnexHeading : `heading ${node.depth}`,
        place,
      );
      return;
    case "list": {
      const { marked, plain } = listStyles(node.marker, place);
      const inner = { ...place, depth: place.depth + 1, inNote: false };
      for (const { children } of node.children) {
        const lead = children[0]?.type === "paragraph" ? 1 : 0;
        slotsIn(children.slice(0, lead), { ...inner, style: marked }, visit);
        slotsIn(children.slice(lead), { ...inner, style: plain }, visit);
      }
      return;
    }
    case "table":
      visit(node, styleNames.TableCaption, place);
      tableSlots(node, visit);
      return;
    case "figure":
      visit(node, styleNames.FigureCaption, place);
      slotsIn(node.children, { ...place, style: "Figure" }, visit);
      return;
    case "embed":
      visit(node, node.view === "table" ? styleNames.TableCaption : styleNames.FigureCaption, place);
      return;
    case "code":
      own("SourceCode");
      return;
    case "blockquote":
      slotsIn(node.children, { ...place, style: "Quote" }, visit);
      return;
    case "note":
      slotsIn(node.children, { ...place, inNote: true }, visit);
      return;
    case "blockChange":
      slotsIn(node.children, place, visit);
      return;
  }
}

function slotsIn(nodes: readonly SourceBlock[], place: Place, visit: Visit): void {
  for (const node of nodes) blockSlots(node, place, visit);
}

export const eachSlot = (nodes: readonly SourceBlock[], visit: Visit): void =>
  slotsIn(nodes, { style: "BodyText", depth: 0 }, visit);
