// Counts, lengths, CRCs and checksums. All but counts hold their place until what they cover is written.

import { bareValue } from "../descriptor/expression.ts";
import { extentOf } from "../descriptor/extent.ts";
import { type FieldPath, sizeText } from "../descriptor/field-path.ts";
import type { CountField, FieldDescriptor, LengthField } from "../descriptor/types.ts";
import { isRecord, own, quoted } from "../json.ts";
import { addSpan, NOTHING, refused, type Writer, type Written } from "./writer.ts";

export function holdPlace(field: FieldDescriptor, _: unknown, at: FieldPath, { out, layout }: Writer): Written {
  const width = extentOf(field).least;
  addSpan(out, at, width, { value: 0, order: layout.descriptor.order });
  return { bits: "0".repeat(width) };
}

/** Its span has the code, as that is what a reader of an example finds in the bits. */
function writeComputed(
  { number }: CountField | LengthField,
  amount: number,
  input: unknown,
  at: FieldPath,
  writer: Writer,
): Written {
  if (number.kind !== "varint") {
    const code = amount - number.offset;
    const plain = { ...number, offset: 0 };
    return { bits: writer.write(plain, code, at, writer).bits, known: amount };
  }
  if (input !== undefined && !(isRecord(input) && Object.keys(input).join() === "octets"))
    return refused(writer.out, at, `is set by the encoder: leave it out, or give {"octets": n}, not ${quoted(input)}`);
  const { bits, value } = writer.write(number, { ...input, value: amount }, at, writer);
  return { bits, known: amount, value: value === bareValue(value) ? undefined : { octets: bits.length / 8 } };
}

/** The least and the greatest amount, if this one lies outside them. */
function exceeded({ number }: CountField | LengthField, amount: number): [number, number] | undefined {
  if (number.kind === "varint") return undefined;
  const [least, most] = [Number(number.low) + number.offset, Number(number.high) + number.offset];
  return amount < least || amount > most ? [Math.max(least, 0), most] : undefined;
}

export function writeCount(field: CountField, input: unknown, at: FieldPath, writer: Writer): Written {
  const entries = own(writer.input, field.of);
  // The list itself says what is wrong with it.
  if (!Array.isArray(entries)) return NOTHING;
  const bounds = exceeded(field, entries.length);
  if (bounds)
    return refused(writer.out, at, `can count ${bounds.join(" to ")} entries, but ${field.of} has ${entries.length}`);
  return writeComputed(field, entries.length, input, at, writer);
}

/** `covered` is in bits. */
export function writeLength(
  field: LengthField,
  covered: number,
  input: unknown,
  at: FieldPath,
  writer: Writer,
): Written {
  const { unit } = field;
  const has = `but what it covers has ${sizeText(covered)}`;
  if (covered % unit !== 0) return refused(writer.out, at, `counts in units of ${sizeText(unit)}, ${has}`);
  const bounds = exceeded(field, covered / unit)?.map((units) => sizeText(units * unit));
  if (bounds) return refused(writer.out, at, `can announce ${bounds.join(" to ")}, ${has}`);
  return writeComputed(field, covered / unit, input, at, writer);
}
