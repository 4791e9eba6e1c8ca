import { inlinesIn } from "../../bit-rows.ts";
import type {
  SourceBitFigure,
  SourceBlock,
  SourceCell,
  SourceInline,
  SourceRow,
  SourceTable,
} from "../../source-nodes.ts";
import { tableGrid } from "../../table-grid.ts";
import { hanging, listOf, pipeTable, SEPARATOR } from "../markup.ts";
import { fenced, markedBlocks } from "./containers.ts";
import { braces, inlines, type Printer, scopeMarkers } from "./inlines.ts";
import { cellAttributes, styleAttributes } from "./looks.ts";

type GridCell = SourceCell | "<<" | "^^";

const EMPTY: SourceCell = { type: "tableCell", children: [] };

/** Every square of the table, with merge signs where a span covers it. */
function gridOf(table: SourceTable): GridCell[][] {
  return tableGrid(table).rows.map(({ slots }) =>
    slots.flatMap(({ cell, colSpan, covered }) =>
      Array.from({ length: colSpan }, (_, across) => (covered ? "^^" : across > 0 ? "<<" : (cell ?? EMPTY))),
    ),
  );
}

const isOneLine = ([first, second]: readonly SourceBlock[]): boolean =>
  !first || (!second && first.type === "paragraph" && !first.role);

const spaced = (...parts: string[]): string => parts.filter(Boolean).join(" ");

function markersAt({ children, columns }: SourceTable, top: number, left: number): string {
  const ofRow = left === 0 ? scopeMarkers(children[top]?.markers, "row") : "";
  return ofRow + (top === 0 ? scopeMarkers(columns[left]?.markers, "column") : "");
}

function pipeRows(node: SourceTable, grid: readonly GridCell[][], printer: Printer): string[][] | undefined {
  if (!grid.every((row) => row.every((cell) => typeof cell === "string" || isOneLine(cell.children)))) return undefined;
  const cited = printer.footnotes.length;
  const cellText = (cell: GridCell): string => {
    if (typeof cell === "string") return cell;
    const [only] = cell.children;
    const text = only?.type === "paragraph" ? inlines(only.children, printer, "rest") : "";
    return spaced(
      text,
      braces(...(text && only?.type === "paragraph" ? styleAttributes(only) : []), ...cellAttributes(cell)),
    );
  };
  const rows = grid.map((row, top) => row.map((cell, left) => spaced(markersAt(node, top, left), cellText(cell))));
  // A pipe table has no way to write a backslash before a pipe in code or LaTeX.
  if (!rows.some((row) => row.some((cell) => cell.includes("\\|")))) return rows;
  printer.footnotes.length = cited;
  return undefined;
}

/** The cell's look follows its words if they are one plain line, and otherwise stands on a line of its own. */
function listCell(markers: string, cell: SourceCell, printer: Printer): string {
  const [text, look] = [markedBlocks(markers, cell.children, printer), braces(...cellAttributes(cell))];
  const last = cell.children.at(-1);
  if (!look || !last || (last.type === "paragraph" && !last.role && !last.style && cell.children.length === 1))
    return spaced(text, look);
  return [text, ...(last.type === "math" ? [SEPARATOR] : []), look].join("\n\n");
}

function listTable(node: SourceTable, grid: readonly GridCell[][], printer: Printer): string {
  const rows = grid.map((row, top) => {
    const cells = row.map((cell, left) => {
      const markers = markersAt(node, top, left);
      return hanging("-", typeof cell === "string" ? spaced(markers, cell) : listCell(markers, cell, printer));
    });
    return hanging("-", listOf(cells));
  });
  return fenced("table", listOf(rows));
}

export function table(node: SourceTable, printer: Printer): string {
  const grid = gridOf(node);
  const columns = (grid[0] ?? []).map((_, index) => node.columns[index] ?? {});
  if (columns.length === 0) return "";
  const title = inlines(node.caption ?? [], printer, "rest");
  const rows = pipeRows(node, grid, printer);
  const firstBody = node.children.findIndex((row) => !row.header);
  const headers = firstBody < 0 ? grid.length : firstBody;
  const perColumn = (name: string, key: "width" | "align"): string | false =>
    columns.some((column) => column[key]) && `${name}="${columns.map((column) => column[key] || "-").join(" ")}"`;
  const attributes = braces(
    node.id && `#${node.id}`,
    headers !== 1 && `header=${headers}`,
    ...styleAttributes(node),
    node.cells && `cells=${node.cells}`,
    node.rules && `rules=${node.rules}`,
    node.width !== undefined && `width=${node.width}`,
    perColumn("widths", "width"),
    !rows && perColumn("align", "align"),
  );
  const body = rows ? pipeTable(rows, columns) : listTable(node, grid, printer);
  return title || attributes ? `${spaced("Table:", title, attributes)}\n\n${body}` : body;
}

export function bitFigure({ unit, boxes, rows = [] }: SourceBitFigure, printer: Printer): string {
  const cell = (content: string | SourceInline[]): string =>
    inlines(typeof content === "string" ? [{ type: "text", value: content }] : content, printer, "rest");
  const marked = (row: SourceRow): string[] =>
    row.children.map((_, left) =>
      spaced(left === 0 ? scopeMarkers(row.markers, "row") : "", cell(inlinesIn(row, left))),
    );
  const plain = [["First", "Last", "Name", unit], ...boxes.map((box) => [box.first, box.last, box.name, box.width])];
  return fenced("bits", pipeTable([...plain.map((row) => row.map(cell)), ...rows.map(marked)], [{}, {}, {}, {}]));
}
