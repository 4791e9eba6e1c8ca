import type { BitBox, BitFigure, Column, Table } from "../../../document/nodes.ts";
import { type Grid, type Slot, tableGrid } from "../../../document/table-grid.ts";
import { sumOf } from "../../../support/collections.ts";
import { attributes, type Content, type Html, html } from "../escape.ts";
import { trackedInlines } from "./inlines.ts";
import { inside, type State } from "./state.ts";

function cell(slot: Slot, isHeader: boolean, columns: readonly Column[], state: State): Content {
  const { column, colSpan, rowSpan, covered } = slot;
  if (covered) return undefined;
  const blocks = slot.cell?.children ?? [];
  const [only] = blocks;
  const isPlain = blocks.length === 1 && only?.type === "paragraph" && !only.role;
  const content = isPlain ? trackedInlines(only.children, inside(only, state)) : state.blocks(blocks, state);
  const tag = isHeader && content.markup !== "" ? "th" : "td";
  const align = colSpan === 1 && !isHeader && columns[column]?.align;
  const classes = [align, slot.cell?.tracked?.kind].filter(Boolean).join(" ") || false;
  const own = attributes({ colspan: colSpan > 1 && colSpan, rowspan: rowSpan > 1 && rowSpan, class: classes });
  return html`<${tag}${own}>${content}</${tag}>`;
}

function rows(lines: Grid["rows"], columns: readonly Column[], outer: State): Html[] {
  return lines.map(({ row, slots }) => {
    const state = inside(row, outer);
    const cells = slots.map((slot) => cell(slot, row.header ?? false, columns, state));
    return html`<tr${attributes({ class: row.tracked?.move ? "moved" : row.tracked?.kind })}>${cells}</tr>`;
  });
}

function columnWidths(columns: readonly Column[]): Content {
  const total = sumOf(columns, ({ width }) => width ?? Number.NaN);
  const shares = columns.map(({ width = 0 }) => html`<col style="width:${((100 * width) / total).toFixed(1)}%">`);
  return total > 0 && html`<colgroup>${shares}</colgroup>`;
}

/** A cell cannot span from the head into the body, so such a table has no head. */
function headLength(lines: Grid["rows"]): number {
  const firstOfBody = lines.findIndex(({ row }) => !row.header);
  return firstOfBody < 0 || lines[firstOfBody]?.slots.some(({ covered }) => covered) ? 0 : firstOfBody;
}

export function grid(node: Table, state: State): Content {
  const lines = tableGrid(node).rows;
  const split = headLength(lines);
  const head = split > 0 && html`<thead>${rows(lines.slice(0, split), node.columns, state)}</thead>`;
  const body = html`<tbody>${rows(lines.slice(split), node.columns, state)}</tbody>`;
  return (
    lines.length > 0 &&
    html`<div class="scroll" tabindex="0"><table>${columnWidths(node.columns)}${head}${body}</table></div>`
  );
}

/** The boxes wrap like words, so the figure fits any screen. */
export function bitFigure({ boxes, unit }: BitFigure, state: State): Html {
  const box = ({ first, last, name, width, tracked }: BitBox): Html => html`
    <li${attributes({ class: tracked?.kind })}>
      <span class="edges">
        <span>${trackedInlines(first, state)}</span>${last.length > 0 && html` <span>${trackedInlines(last, state)}</span>`}
      </span>
      <span class="box"><span>${trackedInlines(name, state)}</span></span>
      <span class="width" data-unit="${unit}">${trackedInlines(width, state)}</span>
    </li>`;
  return html`<ol class="bit-figure">${boxes.map(box)}</ol>`;
}
