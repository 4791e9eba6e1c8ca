// What encoder and decoder both keep while they go through the fields of one layout.
import { type BitOrder, bitsToCode } from "../../bits/bit-string.ts";
import { crcBits } from "../../bits/crc.ts";
import { assert } from "../definition.ts";
import type { Checksum, Condition, Part, Scalar } from "../fields/field.ts";
import { joinPath, toJson } from "../json.ts";
import type { FieldSpan } from "../model.ts";
import { codesOf, termsOf } from "./condition.ts";
import type { Plan, Values, Variant } from "./plan.ts";

/** Where a field stands. */
export interface Slot {
  /** The id of the outermost layout, and the `FieldShape.key` in it. */
  readonly layout: string;
  readonly key: string;
  /** The key with the indexes of repeats, for messages. */
  readonly path: string;
  readonly name: string;
  /** The numbers of the repeats around it, to follow its name. */
  readonly suffix: string;
}

export const topSlot = ({ id }: Plan): Slot => ({ layout: id, key: "", path: "", name: "", suffix: "" });

export function fieldSlot(outer: Slot, key: string, part: Part): Slot {
  return { ...outer, key: joinPath(outer.key, key), path: joinPath(outer.path, key), name: part.name ?? key };
}

export function itemSlot(list: Slot, index: number): Slot {
  return { ...list, path: joinPath(list.path, index), suffix: `${list.suffix} [${index}]` };
}

export function slotText({ key, path, name }: Slot): string {
  return name.toLowerCase() === key.slice(key.lastIndexOf(".") + 1).toLowerCase() ? path : `${path} (${name})`;
}

export interface Frame {
  readonly plan: Plan;
  readonly variant: Variant;
  /** The values of the fields so far. Conditions and counts read them. */
  readonly values: Values;
  /** The codes of the numbers, flags and choices so far, by key. */
  readonly codes: Map<string, bigint>;
  /** The bits of the fields so far, by key. */
  readonly sent: Map<string, string>;
}

export function newFrame(plan: Plan, variant: Variant): Frame {
  return { plan, variant, values: {}, codes: new Map(), sent: new Map() };
}

export function holds(condition: Condition | undefined, { codes, variant }: Frame): boolean {
  if (condition === undefined) return false;
  const code = codes.get(termsOf(condition).key);
  return code !== undefined && codesOf(condition, variant.parts).includes(code);
}

/** The value of the field that counts a repeat; undefined if it had none. */
export function countOf(count: number | string, { codes, variant }: Frame): number | undefined {
  if (typeof count === "number") return count;
  const [counter, code] = [variant.parts.get(count), codes.get(count)];
  return counter?.form === "scalar" && code !== undefined ? Number(counter.fromCode(code, true).value) : undefined;
}

/** The bits that a CRC must have. `before` is what precedes the layout in its block. */
export function expectedCrc(
  key: string,
  { model, over, width }: Checksum,
  { plan, sent }: Frame,
  before: string,
): string {
  let covered = over ? "" : before;
  for (const [other, bits] of sent) {
    if (!over && other === key) break;
    if (!over || over.includes(other)) covered += bits;
  }
  const whole = !model.reflected || plan.order === "lsb-first" || covered.length % 8 === 0;
  assert(
    whole,
    () => `The reflected CRC "${key}" of "${plan.id}" needs whole octets, but covers ${covered.length} bits.`,
  );
  return crcBits(covered, model, plan.order).slice(0, width);
}

const orderOf = (part: Scalar | Checksum, { order }: Plan): BitOrder =>
  part.form === "checksum" && !part.model.reflected ? "msb-first" : order;

export function crcValue(bits: string, part: Checksum, plan: Plan): number | bigint {
  const code = bitsToCode(bits, orderOf(part, plan));
  return bits.length > 53 ? code : Number(code);
}

export function spanOf(slot: Slot, plan: Plan, start: number, part: Scalar | Checksum, value: unknown): FieldSpan {
  const meaning = part.form === "scalar" ? part.meaning?.(value) : undefined;
  const span = {
    start,
    width: part.width,
    layout: slot.layout,
    order: orderOf(part, plan),
    field: slot.key,
    name: slot.name + slot.suffix,
    value: toJson(value),
    group: [],
  };
  return meaning === undefined ? span : { ...span, meaning };
}
