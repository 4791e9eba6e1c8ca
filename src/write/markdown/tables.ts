import { pipeTable } from "../../document/dialect/markup.ts";
import type { BitBox, BitFigure, Column, Table, TableCell, TableRow } from "../../document/nodes.ts";
import { tableGrid } from "../../document/table-grid.ts";
import { escapeText } from "./escape.ts";
import { trackedInlines } from "./inlines.ts";
import { element, inside, type State, tagged } from "./state.ts";
import { caption } from "./titles.ts";

const BOXES_IN_A_BAND = 10;

function fitsPipes({ children }: Table): boolean {
  const isPlain = ({ colSpan = 1, rowSpan = 1, children: blocks }: TableCell): boolean =>
    colSpan === 1 && rowSpan === 1 && blocks.every((block) => block.type === "paragraph");
  return children.every((row, index) => !!row.header === (index === 0) && row.children.every(isPlain));
}

function withPipes({ children, columns }: Table, state: State): string {
  const length = children.reduce((most, row) => Math.max(most, row.children.length), columns.length || 1);
  const rows = children.map((row) => pipeRow(row, state));
  return pipeTable(
    rows,
    Array.from({ length }, (_, index) => columns[index] ?? {}),
  );
}

function pipeRow(row: TableRow, outer: State): string[] {
  const state = inside(row, outer);
  return row.children.map((cell) =>
    cell.children
      .map((block) => (block.type === "paragraph" ? trackedInlines(block.children, inside(block, state)) : ""))
      .join("<br>"),
  );
}

function htmlTable(node: Table, outer: State): string {
  const rows = tableGrid(node).rows.map(({ row, slots }) => {
    const state = inside(row, outer);
    const cells = slots.map(({ cell, column, colSpan, rowSpan, covered }) => {
      if (covered) return "";
      const align = colSpan === 1 && node.columns[column]?.align;
      const spans = (colSpan > 1 ? ` colspan="${colSpan}"` : "") + (rowSpan > 1 ? ` rowspan="${rowSpan}"` : "");
      const content = state.blocks(cell?.children ?? [], state);
      return element(row.header ? "th" : "td", spans + (align ? ` align="${align}"` : ""), content);
    });
    return `<tr>${cells.join("")}</tr>`;
  });
  return `<table>\n${rows.join("\n")}\n</table>`;
}

export function table(node: Table, state: State): string {
  const title = caption(node, state);
  if (node.children.length === 0) return title;
  const body = fitsPipes(node) ? withPipes(node, state) : htmlTable(node, state);
  return title ? `${title}\n\n${body}` : body;
}

/** The dash goes or comes with the last bit, where a box shrinks to one bit or grows from it. */
function range({ first, last }: BitBox, state: State): string {
  const [from, to] = [trackedInlines(first, state), trackedInlines(last, state)];
  if (!from || !to) return from + to;
  const whole = (["ins", "del"] as const).find((kind) =>
    last.every((node) => node.type === "tracked" && node.kind === kind),
  );
  return from + tagged(whole ?? state.tracked, "–") + to;
}

function band(boxes: readonly BitBox[], unit: string, state: State): string {
  const rows = [
    ["", ...boxes.map((box) => range(box, state))],
    ["", ...boxes.map(({ name }) => trackedInlines(name, state))],
    [escapeText(unit), ...boxes.map(({ width }) => trackedInlines(width, state))],
  ];
  return pipeTable(rows, [{ align: "right" }, ...boxes.map((): Column => ({ align: "center" }))]);
}

export function bitFigure({ boxes, unit }: BitFigure, state: State): string {
  const length = Math.ceil(boxes.length / BOXES_IN_A_BAND);
  const size = Math.ceil(boxes.length / length);
  return Array.from({ length }, (_, index) => band(boxes.slice(index * size, (index + 1) * size), unit, state)).join(
    "\n\n",
  );
}
