// A layout drawn with a row for each octet, under the numbers of its bits.

import type { HouseStyle } from "../../define/house-style.ts";
import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import { fillFormat } from "../../document/house-style.ts";
import type { SourceCell, SourceTable } from "../../document/source-nodes.ts";
import { sumOf } from "../../support/collections.ts";
import { markdownCell, type PrintContext, plainCell, row } from "./cells.ts";

export interface OctetRow {
  readonly boxes: { readonly name: string; readonly bits: number }[];
  /** Of its octet, or of the first and the last if one field fills several. */
  readonly labels: readonly string[];
}

export function octetRows(
  fields: readonly Pick<FieldShape, "name" | "width">[],
  { formats, wording }: HouseStyle,
): OctetRow[] {
  const rows: OctetRow[] = [];
  let start = 0;
  for (const { name, width = 0 } of fields) {
    for (let left = width; left > 0; ) {
      const used = start % 8;
      const taken = used === 0 && left >= 8 ? left - (left % 8) : Math.min(left, 8 - used);
      const octets = new Set([start, start + taken - 1].map((bit) => Math.floor(bit / 8) + 1));
      if (used === 0) rows.push({ boxes: [], labels: [...octets].map((n) => fillFormat(formats.octet, { n })) });
      const shown = left < width ? fillFormat(wording.continued, { name }) : name;
      rows.at(-1)?.boxes.push({ name: shown, bits: Math.min(taken, 8) });
      start += taken;
      left -= taken;
    }
  }
  return rows;
}

/** The numbers of the bits and the octets stand outside the boxes. */
const unboxed = (cell: SourceCell): SourceCell => ({ ...cell, rules: [] });

function checkDrawable({ id, order }: LayoutDefinition, fields: readonly FieldShape[]): void {
  const cannot = `The layout "${id}" cannot be drawn as an octet grid`;
  if (order !== "msb-first") throw new Error(`${cannot}, which shows the highest bit first. Its order is ${order}.`);
  const varying = fields.find(({ width }) => width === undefined);
  if (varying) throw new Error(`${cannot}: the field "${varying.key}" has no fixed width.`);
  const bits = sumOf(fields, ({ width = 0 }) => width);
  if (bits % 8 !== 0) throw new Error(`${cannot}: its ${bits} bits do not fill whole octets.`);
}

export function octetGrid(
  layout: LayoutDefinition,
  fields: readonly FieldShape[],
  context: PrintContext,
): SourceTable[] {
  checkDrawable(layout, fields);
  const digits = [...(layout.figureForm === "grid-8-1" ? "87654321" : "76543210")];
  const rows = octetRows(fields, context.style).map(({ boxes, labels }) =>
    row([
      ...boxes.map(({ name, bits }) => markdownCell(name, context, { colSpan: bits, holds: "name" })),
      unboxed(plainCell(labels.join("\n"), { position: true, holds: "position" })),
    ]),
  );
  const grid: SourceTable = {
    type: "table",
    columns: [...digits.map(() => ({ align: "center" as const, width: 2 })), { width: 3 }],
    children: [{ ...row([...digits, ""].map((digit) => unboxed(plainCell(digit)))), header: true }, ...rows],
  };
  return [grid];
}
