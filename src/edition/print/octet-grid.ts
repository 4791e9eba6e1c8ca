// A layout drawn with a row for each octet, under the numbers of its bits.

import type { HouseStyle } from "../../define/house-style.ts";
import { isRecord } from "../../define/json.ts";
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

/** A field as a grid draws it. The last may have no `width`. */
export interface GridField {
  readonly name: string;
  readonly width?: number | undefined;
  readonly optional?: boolean | undefined;
  /** In octets: the most that it has, or else the size of each entry of a list. */
  readonly most?: number | undefined;
  readonly entry?: number | undefined;
}

/** The rows of a last field that begins at an octet. Octets that need not be sent are starred. */
function openRows({ name, optional, most, entry }: GridField, first: number, { formats }: HouseStyle): OctetRow[] {
  const whole = (text: string, places: (number | string)[], starred = optional): OctetRow => ({
    boxes: [{ name: text, bits: 8 }],
    labels: [...new Set(places)].map((n) => fillFormat(formats.octet, { n }) + (starred ? "*" : "")),
  });
  if (!entry) return [whole(name, [first, most ? first + most - 1 : "n"])];
  const ends = [first, first + entry - 1];
  const inEntryK = (place: number): string =>
    `${entry > 1 ? entry : ""}k${place > entry ? "+" : ""}${place - entry || ""}`;
  return [whole(`${name} 1`, ends), whole("…", []), whole(`${name} k`, ends.map(inEntryK), true)];
}

export function octetRows(fields: readonly GridField[], style: HouseStyle): OctetRow[] {
  const { formats, wording } = style;
  const rows: OctetRow[] = [];
  let start = 0;
  for (const field of fields) {
    const { name, width, optional } = field;
    if (width === undefined) return [...rows, ...openRows(field, start / 8 + 1, style)];
    for (let left = width; left > 0; ) {
      const used = start % 8;
      const taken = used === 0 && left >= 8 ? left - (left % 8) : Math.min(left, 8 - used);
      const octets = new Set([start, start + taken - 1].map((bit) => Math.floor(bit / 8) + 1));
      const labels = [...octets].map((n) => fillFormat(formats.octet, { n }) + (optional ? "*" : ""));
      if (used === 0) rows.push({ boxes: [], labels });
      const shown = left < width ? fillFormat(wording.continued, { name }) : name;
      rows.at(-1)?.boxes.push({ name: shown, bits: Math.min(taken, 8) });
      start += taken;
      left -= taken;
    }
  }
  return rows;
}

const partOf = (coding: unknown, key: string): unknown => (isRecord(coding) ? coding[key] : undefined);

/** Undefined for a field that a grid cannot show. `all` has the fields inside others too. */
function gridFields(field: FieldShape, all: readonly FieldShape[]): GridField[] | undefined {
  const { key, name, kind, width, widthIfPresent, coding } = field;
  if (width !== undefined) return [{ name, width }];
  const optional = kind === "trailing";
  if (widthIfPresent !== undefined) {
    const inner = all.filter(({ within }) => within === key);
    if (widthIfPresent % 8 !== 0) return undefined;
    return (inner.length > 0 ? inner : [{ name, width: widthIfPresent }]).map((one) => ({ ...one, optional }));
  }
  const own = optional ? partOf(coding, "item") : coding;
  const [most, entry] = [partOf(own, "max"), Number(partOf(own, "itemWidth")) / 8];
  if (partOf(own, "kind") === "octets") return [{ name, optional, most: typeof most === "number" ? most : undefined }];
  return (kind === "list" || kind === "repeat") && Number.isInteger(entry) && entry > 0
    ? [{ name, entry, optional: partOf(own, "min") === 0 }]
    : undefined;
}

function drawnFields({ id, order, variants }: LayoutDefinition, fields: readonly FieldShape[]): GridField[] {
  const cannot = `The layout "${id}" cannot be drawn as an octet grid`;
  if (order !== "msb-first") throw new Error(`${cannot}, which shows the highest bit first. Its order is ${order}.`);
  const drawn = fields.flatMap((field) => {
    const own = gridFields(field, variants.find((variant) => variant.fields.includes(field))?.fields ?? []);
    if (own && (field === fields.at(-1) || own.every(({ width }) => width !== undefined))) return own;
    throw new Error(`${cannot}: the field "${field.key}" has no fixed width.`);
  });
  const required = drawn.filter(({ optional }) => !optional);
  const bits = sumOf(required, ({ width = 0 }) => width);
  if (bits % 8 !== 0) throw new Error(`${cannot}: its ${bits} bits do not fill whole octets.`);
  return drawn;
}

/** The numbers of the bits and the octets stand outside the boxes. */
const unboxed = (cell: SourceCell): SourceCell => ({ ...cell, rules: [] });

export function octetGrid(
  layout: LayoutDefinition,
  fields: readonly FieldShape[],
  context: PrintContext,
): SourceTable[] {
  const digits = [...(layout.figureForm === "grid-8-1" ? "87654321" : "76543210")];
  const rows = octetRows(drawnFields(layout, fields), context.style).map(({ boxes, labels }) =>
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
