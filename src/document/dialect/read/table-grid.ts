import type { Node } from "mdast";
import { counted } from "../../../support/counted.ts";
import type { CellLook } from "../../nodes.ts";
import type { Range } from "../../range.ts";
import type { Marker, SourceBlock, SourceCell, SourceRow } from "../../source-nodes.ts";
import { type Context, fail, linesOf, warn } from "./context.ts";
import { isMove, refuseTextBesideMove } from "./leading-markers.ts";
import { rangedAs } from "./ranges.ts";

/** A cell's blocks, or the sign that merges it into the cell to its left or above it. */
export type GridCell = SourceBlock[] | "<<" | "^^";

export interface GridRow {
  node: Node;
  markers: Marker[];
  /** Of each cell of the first row. The other rows have none. */
  columnMarkers: Marker[][];
  cells: GridCell[];
  looks: (CellLook | undefined)[];
  /** Of the cells that are typed, if ranges are asked for: the words between two pipes, or a list item. */
  ranges: Range[];
}

interface Area {
  cell: SourceCell;
  top: number;
  left: number;
  squares: number;
}

function fitted({ node, markers, cells }: GridRow, width: number, context: Context): GridCell[] {
  if (isMove(markers)) {
    if (cells.some((cell) => cell.length > 0)) refuseTextBesideMove("row", node, context);
    return Array.from({ length: width }, () => []);
  }
  if (cells.length === width) return cells;
  const counts = `This row has ${counted(cells.length, "cell")} and the table has ${counted(width, "column")}`;
  if (cells.length > width) fail(context, "table", `${counts}. Write a "|" inside a cell as \\|.`, node);
  else warn(context, "table", `${counts}, so it is filled up with empty cells.`, node);
  return Array.from({ length: width }, (_, index) => cells[index] ?? []);
}

const switchesOf = (markers: readonly Marker[]): string => markers.map(({ kind, cids }) => `${kind} ${cids}`).join();

/** A cell comes and goes with its columns, if they all have the same markers. */
function markCells(areas: readonly Area[], first: GridRow, context: Context): void {
  const unused = new Set(first.columnMarkers.filter((markers) => markers.length > 0).map(switchesOf));
  for (const { cell, left } of areas) {
    const [markers = [], ...others] = first.columnMarkers.slice(left, left + (cell.colSpan ?? 1));
    if (markers.length === 0 || others.some((other) => switchesOf(other) !== switchesOf(markers))) continue;
    cell.markers = markers;
    unused.delete(switchesOf(markers));
  }
  if (unused.size > 0) fail(context, "marker", "A marked column needs a cell of its own in some row.", first.node);
}

function checkArea({ cell, top, squares }: Area, grid: readonly GridRow[], headers: number, context: Context): void {
  const { colSpan = 1, rowSpan = 1 } = cell;
  const rows = grid.slice(top, top + rowSpan);
  const [first] = rows;
  if (!first) return;
  if (squares !== colSpan * rowSpan) fail(context, "table", "Merged cells must form a rectangle.", first.node);
  if (top < headers && top + rowSpan > headers) {
    fail(
      context,
      "table",
      `A merged cell reaches from the header into the body. Add header=${top + rowSpan} to the caption's braces.`,
      first.node,
    );
  }
  if (rows.some((row) => switchesOf(row.markers) !== switchesOf(first.markers))) {
    fail(
      context,
      "table",
      "Rows that share a merged cell need the same row markers. Or replace the whole table.",
      first.node,
    );
  }
}

/** Turns the merge signs into spans. */
export function rowsOf(grid: readonly GridRow[], width: number, headers: number, context: Context): SourceRow[] {
  const merged = new Set<Area>();
  const marked = grid[0]?.columnMarkers.some((markers) => markers.length > 0) ? new Set<Area>() : undefined;
  let above: Area[] = [];
  const rows = grid.map((row, top): SourceRow => {
    const areas: Area[] = [];
    const children: SourceCell[] = [];
    fitted(row, width, context).forEach((content, left) => {
      const isSign = typeof content === "string";
      const neighbour = content === "<<" ? areas[left - 1] : above[left];
      const area = isSign ? neighbour : undefined;
      if (area) {
        if (left > area.left) area.cell.colSpan = Math.max(area.cell.colSpan ?? 1, left - area.left + 1);
        if (top > area.top) area.cell.rowSpan = top - area.top + 1;
        area.squares++;
        merged.add(area);
        areas.push(area);
        return;
      }
      if (isSign)
        fail(context, "table", `"${content}" has no cell to merge into. To print it, write \\${content}.`, row.node);
      const cell: SourceCell = { type: "tableCell", ...row.looks[left], children: isSign ? [] : content };
      if (row.ranges[left]) cell.range = row.ranges[left];
      children.push(cell);
      areas.push({ cell, top, left, squares: 1 });
    });
    above = areas;
    if (marked) for (const area of areas) marked.add(area);
    const read: SourceRow = {
      type: "tableRow",
      children,
      at: linesOf(row.node, context),
      ...rangedAs(context, row.node),
    };
    if (context.ranges) read.squares = row.ranges;
    if (top < headers) read.header = true;
    if (row.markers.length > 0) read.markers = row.markers;
    return read;
  });
  for (const area of merged) checkArea(area, grid, headers, context);
  if (marked && grid[0]) markCells([...marked], grid[0], context);
  return rows;
}
