// A layout drawn in rows of 32 bits, as RFCs draw headers.
import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import { fillFormat } from "../../document/house-style.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { markdownCell, type PrintContext, plainCell, row } from "./cells.ts";
import { isMirrored, widthText } from "./positions.ts";

const WORD = 32;

/** From the left edge of its row. */
interface Box {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** A field of several words gets one row. One of varying width takes the rest of its row, and the next starts a new one. */
function wordRows(fields: readonly FieldShape[], { style }: PrintContext): Box[][] {
  const rows: Box[][] = [];
  let used = 0;
  for (const field of fields) {
    const { name, width } = field;
    const isPlain = width !== undefined && width <= WORD;
    const text = isPlain ? name : fillFormat(style.wording.nameWithWidth, { name, width: widthText(field, style) });
    const whole = width ?? WORD - used;
    for (let left = whole; left > 0; ) {
      const taken = used === 0 && left >= WORD ? left - (left % WORD) : Math.min(left, WORD - used);
      const shown = left < whole ? fillFormat(style.wording.continued, { name }) : text;
      if (used === 0) rows.push([]);
      rows.at(-1)?.push({ text: shown, from: used, to: used + Math.min(taken, WORD) });
      used = (used + taken) % WORD;
      left -= taken;
    }
  }
  if (used > 0) rows.at(-1)?.push({ text: "", from: used, to: WORD });
  return rows;
}

const mirrored = (boxes: readonly Box[]): Box[] =>
  boxes.map(({ text, from, to }) => ({ text, from: WORD - to, to: WORD - from })).reverse();

/** A column for each run of bits that no field divides: 32 columns would leave no room for their numbers. */
export function wordGrid(
  layout: LayoutDefinition,
  fields: readonly FieldShape[],
  context: PrintContext,
): SourceBlock[] {
  const rows = wordRows(fields, context).map((boxes) => (isMirrored(layout) ? mirrored(boxes) : boxes));
  const edges = [...new Set([0, 8, 16, 24, WORD, ...rows.flat().map(({ to }) => to)])].sort((a, b) => a - b);
  const columns = edges.slice(1).map((to, index) => ({ from: edges[index] as number, to }));
  const heading = ({ from, to }: Omit<Box, "text">): string => {
    const descends = layout.numbering === "descending";
    const [first, last] = descends ? [WORD - 1 - from, WORD - to] : [from, to - 1];
    if (first === last) return String(first);
    return descends ? fillFormat(context.style.formats.descendingBits, { first, last }) : `${first}–${last}`;
  };
  const cells = (boxes: readonly Box[]) =>
    boxes.map(({ text, from, to }) =>
      markdownCell(text, context, { colSpan: edges.indexOf(to) - edges.indexOf(from), holds: "name" }),
    );
  const head = row(columns.map((column) => plainCell(heading(column), { position: true, holds: "position" })));
  return [
    {
      type: "table",
      // A single bit needs more than its share for its name.
      columns: columns.map(({ from, to }) => ({ align: "center", width: Math.max(to - from, 2) })),
      children: [{ ...head, header: true }, ...rows.map((boxes) => row(cells(boxes)))],
    },
  ];
}
