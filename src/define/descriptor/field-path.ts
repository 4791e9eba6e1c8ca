// Where a field stands in a value, for messages and for the record of which field has which bits.
import { type BitOrder, bitsToCode, codeToBits, octetsSwapped } from "../../bits/bit-string.ts";
import { joinPath, toJson } from "../json.ts";
import type { FieldSpan } from "../model.ts";
import { bareValue, type Whole, wholeOf } from "./expression.ts";
import { meaningOf } from "./scalars.ts";
import type { ByteOrder, LayoutDescriptor, Member, ScalarField } from "./types.ts";

export interface FieldPath {
  /** The outermost layout, and the `FieldShape.key` in it. */
  readonly layout: LayoutDescriptor;
  readonly key: string;
  /** The key with the indexes of list entries. */
  readonly path: string;
  readonly name: string;
  /** The indexes of the lists around it, to follow its name. */
  readonly suffix: string;
}

export const topPath = (layout: LayoutDescriptor): FieldPath => ({ layout, key: "", path: "", name: "", suffix: "" });

export function memberPath({ layout, key, path, suffix }: FieldPath, member: Member): FieldPath {
  return { layout, key: joinPath(key, member.key), path: joinPath(path, member.key), name: member.name, suffix };
}

export function entryPath(list: FieldPath, index: number): FieldPath {
  return { ...list, path: joinPath(list.path, index), suffix: `${list.suffix} [${index}]` };
}

export function pathText({ key, path, name }: FieldPath): string {
  return name.toLowerCase() === key.slice(key.lastIndexOf(".") + 1).toLowerCase() ? path : `${path} (${name})`;
}

/** What a span says beyond its place. */
export interface Shown {
  readonly value: unknown;
  readonly order: BitOrder;
  readonly meaning?: string;
  readonly sent?: Whole;
}

export function spanOf(at: FieldPath, start: number, width: number, { value, order, meaning, sent }: Shown): FieldSpan {
  const span: { -readonly [Key in keyof FieldSpan]: FieldSpan[Key] } = {
    start,
    width,
    layout: at.layout.id,
    order,
    field: at.key,
    name: at.name + at.suffix,
    value: toJson(bareValue(value)),
    group: [],
  };
  if (at.layout.isFrame) span.path = at.path;
  if (meaning !== undefined) span.meaning = meaning;
  if (sent !== undefined) span.sent = sent;
  return span;
}

export function shownScalar(field: ScalarField, value: unknown, code: bigint, order: BitOrder): Shown {
  const isKeptCode = field.kind === "choice" && field.keep && typeof value === "object";
  const isShifted = "offset" in field && field.offset !== 0 && field.scale === undefined;
  const sent = isShifted ? wholeOf(field.kind === "int" ? BigInt.asIntN(field.width, code) : code) : undefined;
  return { value: isKeptCode ? Number(code) : value, order, meaning: meaningOf(field, value), sent };
}

interface CodeForm {
  readonly width: number;
  readonly byteOrder?: ByteOrder;
}

export function sentBits(code: bigint, { width, byteOrder }: CodeForm, order: BitOrder): string {
  const bits = codeToBits(code, width, order);
  return byteOrder ? octetsSwapped(bits) : bits;
}

export const sentCode = (bits: string, { byteOrder }: CodeForm, order: BitOrder): bigint =>
  bitsToCode(byteOrder ? octetsSwapped(bits) : bits, order);

export const sizeText = (bits: number): string =>
  bits % 8 === 0 ? `${bits / 8} ${bits === 8 ? "octet" : "octets"}` : `${bits} ${bits === 1 ? "bit" : "bits"}`;

/** What is wrong with this number of octets or entries, as the end of a sentence. */
export function boundsProblem(
  count: number,
  { min, max }: { min: number; max?: number },
  things: string,
): string | undefined {
  if (count >= min && count <= (max ?? count)) return undefined;
  return `must have ${max === undefined ? `${min} or more` : `${min} to ${max}`} ${things}, not ${count}`;
}
