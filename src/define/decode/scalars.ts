import { bitsToCode } from "../../bits/bit-string.ts";
import { type CheckField, shownCheck } from "../descriptor/checks.ts";
import { bareValue, holds } from "../descriptor/expression.ts";
import { extentOf } from "../descriptor/extent.ts";
import { type FieldPath, pathText, sentCode, shownScalar } from "../descriptor/field-path.ts";
import { fromCode } from "../descriptor/scalars.ts";
import type { CountField, LengthField, PaddingField, ScalarField, VarintField } from "../descriptor/types.ts";
import { varintContinues, varintValue } from "../descriptor/varint.ts";
import { addSpan, note, type Reading, type Room, stop, take } from "./tape.ts";

export function readScalar(field: ScalarField, at: FieldPath, room: Room, { tape, layout, known }: Reading): unknown {
  const [start, { order }] = [tape.position, layout.descriptor];
  const code = sentCode(take(tape, field.width, at, room), field, order);
  const { value, problem } = fromCode(
    field,
    code,
    field.arbitraryWhen !== undefined && holds(field.arbitraryWhen, known),
  );
  if (problem) note(tape, start, `${pathText(at)} ${problem}.`);
  if (tape.spans) addSpan(tape, at, field.width, shownScalar(field, value, code, order));
  return value;
}

export function readVarint({ form }: VarintField, at: FieldPath, room: Room, { tape, layout }: Reading): unknown {
  const [start, { order }] = [tape.position, layout.descriptor];
  const octets: number[] = [];
  while (varintContinues(form, octets)) octets.push(Number(bitsToCode(take(tape, 8, at, room), order)));
  const value = varintValue(form, octets) ?? stop(tape, start, `${pathText(at)} holds more than 64 bits.`);
  addSpan(tape, at, 8 * octets.length, { value, order });
  return value;
}

/** Its span has the code, as that is what a reader of an example finds in the bits. */
export function readComputed(
  { number }: LengthField | CountField,
  at: FieldPath,
  room: Room,
  reading: Reading,
): unknown {
  if (number.kind === "varint") return readVarint(number, at, room, reading);
  return Number(bareValue(readScalar({ ...number, offset: 0 }, at, room, reading))) + number.offset;
}

export function readPadding(
  { boundary, fill, keep }: PaddingField,
  at: FieldPath,
  room: Room,
  reading: Reading,
): unknown {
  const { tape, begin, layout } = reading;
  const start = tape.position;
  const bits = take(tape, (boundary - ((start - begin) % boundary)) % boundary, at, room);
  if (bits) addSpan(tape, at, bits.length, { value: bits, order: layout.descriptor.order });
  if (!bits.includes(String(1 - fill))) return undefined;
  if (!keep) note(tape, start, `${pathText(at)} must be all ${fill}s.`);
  return bits;
}

/** It is compared once the whole layout is read. */
export function readCheck(field: CheckField, at: FieldPath, room: Room, { tape, layout }: Reading): undefined {
  const bits = take(tape, extentOf(field).least, at, room);
  addSpan(tape, at, bits.length, shownCheck(field, bits, layout.descriptor.order));
}
