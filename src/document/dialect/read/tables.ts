import type { ListItem, Node, Paragraph, PhrasingContent, RootContent, Table, TableRow } from "mdast";
import type { ContainerDirective } from "mdast-util-directive";
import type { CellLook, Column } from "../../nodes.ts";
import { rangeOf, spanOf } from "../../range.ts";
import type { Marker, SourceTable } from "../../source-nodes.ts";
import { type Attributes, attributesOf, idOf, isBlank, labelOf, splitAttributes, splitLook } from "./attributes.ts";
import { type Context, fail, linesOf } from "./context.ts";
import { readLine } from "./inline.ts";
import { leadingMarkers } from "./leading-markers.ts";
import { unmarked } from "./lists.ts";
import { CELL_ATTRIBUTES, cellLookOf, PARAGRAPH_ATTRIBUTES, styleOf, TABLE_ATTRIBUTES, tableLookOf } from "./looks.ts";
import { insideChanges } from "./markers.ts";
import { cellRange, rangedAs } from "./ranges.ts";
import { type GridCell, type GridRow, rowsOf } from "./table-grid.ts";

const ATTRIBUTES = ["id", "header", "widths", "align", ...TABLE_ATTRIBUTES];
const CELL_AND_PARAGRAPH = [...PARAGRAPH_ATTRIBUTES, ...CELL_ATTRIBUTES];
const ALIGNMENTS = ["left", "center", "right"] as const;

function mergeSign(nodes: readonly PhrasingContent[]): GridCell | undefined {
  const last = nodes.at(-1);
  if (last?.type !== "span" || last.kind !== "merge" || !nodes.slice(0, -1).every(isBlank)) return undefined;
  return last.value === "<<" ? "<<" : "^^";
}

function pipeRow(node: TableRow, isFirst: boolean, outer: Context): GridRow {
  const { markers, rest } = leadingMarkers(node.children[0]?.children ?? [], "row", outer);
  const context = insideChanges(markers.length, node, outer);
  const columnMarkers: Marker[][] = [];
  const looks: CellLook[] = [];
  const cells = node.children.map((cell, index): GridCell => {
    const typed = index === 0 ? rest : cell.children;
    const column = isFirst ? leadingMarkers(typed, "column", context) : undefined;
    if (column) columnMarkers.push(column.markers);
    const nodes = column?.rest ?? typed;
    const sign = mergeSign(nodes);
    if (sign) return sign;
    const [line, braces] = splitLook(nodes);
    const attributes = attributesOf(braces, CELL_AND_PARAGRAPH, context);
    if (braces) looks[index] = cellLookOf(attributes, braces, context);
    const children = readLine(line, context);
    // Its row has the place.
    const range = context.ranges && spanOf(children.map(rangeOf));
    return children.length > 0
      ? [{ type: "paragraph", ...(braces && styleOf(attributes)), children, ...(range && { range }) }]
      : [];
  });
  return {
    node,
    markers,
    columnMarkers,
    cells,
    looks,
    ranges: context.ranges ? node.children.map((cell) => cellRange(cell, context)) : [],
  };
}

function itemsIn(blocks: readonly RootContent[], context: Context): ListItem[] {
  return blocks.flatMap((child) => {
    if (child.type === "list") return child.children;
    if (child.type === "rawBlock" && child.kind === "comment") return [];
    fail(
      context,
      "table",
      'A :::table holds one pipe table, or a list of rows, each a list of cells: "- - first cell", then "  - next cell".',
      child,
    );
    return [];
  });
}

function listRow(node: ListItem, isFirst: boolean, outer: Context): GridRow {
  const items = itemsIn(node.children, outer);
  const { markers, blocks } = items[0] ? unmarked(items[0], "row", outer) : { markers: [], blocks: [] };
  const context = insideChanges(markers.length, node, outer);
  const columnMarkers: Marker[][] = [];
  const looks = items.map((): CellLook => ({}));
  const cells = items.map((item, index): GridCell => {
    const children = index === 0 ? blocks : item.children;
    const column = isFirst ? unmarked({ children }, "column", context) : undefined;
    if (column) columnMarkers.push(column.markers);
    const content = column?.blocks ?? children;
    const [only] = content;
    const sign = content.length === 1 && only?.type === "paragraph" ? mergeSign(only.children) : undefined;
    return sign ?? context.readBlocks(content, { ...context, cellLook: looks[index] });
  });
  return {
    node,
    markers,
    columnMarkers,
    cells,
    looks,
    ranges: context.ranges ? items.map((item) => rangeOf(rangedAs(context, item))) : [],
  };
}

function columnsOf(stated: Column[], attributes: Attributes, node: Node, context: Context): Column[] {
  const perColumn = (key: string, isValid: (word: string) => boolean, expected: string): string[] => {
    const words = attributes
      .get(key)
      ?.trim()
      .split(/[\s,]+/);
    if (!words || (words.length === stated.length && words.every(isValid))) return words ?? [];
    fail(context, "table", `"${key}" needs ${expected} for each of the ${stated.length} columns.`, node);
    return [];
  };
  const widths = perColumn(
    "widths",
    (word) => word === "-" || (/^[\d.]+$/.test(word) && Number(word) > 0),
    "a positive number",
  );
  const aligns = perColumn("align", (word) => /^(?:left|center|right|-)$/.test(word), 'left, center, right or "-"');
  return stated.map((column, index) => {
    const align = ALIGNMENTS.find((name) => name === aligns[index]);
    const width = Number(widths[index]);
    return { ...column, ...(align ? { align } : {}), ...(width ? { width } : {}) };
  });
}

function headerCount(attributes: Attributes, rows: number, node: Node, context: Context): number {
  const written = attributes.get("header");
  if (written === undefined) return 1;
  if (/^\d+$/.test(written) && Number(written) <= rows) return Number(written);
  fail(context, "table", `"header" is a number of rows, from 0 to ${rows}, not "${written}".`, node);
  return 1;
}

function gridOf(node: Table | ContainerDirective, context: Context): { grid: GridRow[]; stated: Column[] } {
  const inner: Context = { ...context, inside: "table", inPipeTable: node.type === "table" };
  if (node.type === "table") {
    const stated = (node.align ?? []).map((align) => (align ? { align } : {}));
    return { grid: node.children.map((row, index) => pipeRow(row, index === 0, inner)), stated };
  }
  const blocks = node.children.slice(labelOf(node) ? 1 : 0);
  if (blocks.length === 1 && blocks[0]?.type === "table") return gridOf(blocks[0], context);
  const grid = itemsIn(blocks, inner).map((row, index) => listRow(row, index === 0, inner));
  const width = grid.reduce((most, row) => Math.max(most, row.cells.length), 0);
  if (width === 0) fail(context, "table", "This table has no cells.", node);
  return { grid, stated: Array.from({ length: width }, () => ({})) };
}

/** `caption` is the paragraph "Table: …" before the table. */
export function readTable(
  node: Table | ContainerDirective,
  caption: Paragraph | undefined,
  context: Context,
): SourceTable {
  const [title, braces] = splitAttributes(caption?.children ?? []);
  const label = node.type === "table" ? undefined : labelOf(node);
  const words = label ? readLine(label.children, context) : readLine(title, context, "Table:".length);
  if (label && caption) fail(context, "table", "This table has two captions. Remove one.", caption);
  const attributes = new Map([
    ...attributesOf(braces, ATTRIBUTES, context),
    ...attributesOf(node, ATTRIBUTES, context),
  ]);
  const { grid, stated } = gridOf(node, context);
  const first = caption ?? node;
  return {
    type: "table",
    ...idOf(attributes),
    ...tableLookOf(attributes, first, context),
    ...(words.length > 0 || attributes.has("id") ? { caption: words } : {}),
    columns: columnsOf(stated, attributes, first, context).map((column, index) => {
      const markers = grid[0]?.columnMarkers[index];
      return markers?.length ? { ...column, markers } : column;
    }),
    children: rowsOf(grid, stated.length, headerCount(attributes, grid.length, first, context), context),
    at: { ...linesOf(node, context), line: linesOf(first, context).line },
    ...rangedAs(context, first, node),
  };
}
