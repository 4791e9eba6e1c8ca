import { octetsToBits } from "../../bits/octets.ts";
import { holds } from "../descriptor/expression.ts";
import { type FieldPath, sentBits, shownScalar } from "../descriptor/field-path.ts";
import { fixedCode, fromCode, toCode } from "../descriptor/scalars.ts";
import type { PaddingField, ScalarField, VarintField } from "../descriptor/types.ts";
import { varintOctets, varintValue } from "../descriptor/varint.ts";
import { quoted } from "../json.ts";
import { addSpan, refused, type Writer, type Written } from "./writer.ts";

export function writeScalar(field: ScalarField, input: unknown, at: FieldPath, writer: Writer): Written {
  const given = input === undefined ? field.default : input;
  const fixed = fixedCode(field);
  const arbitrary = field.arbitraryWhen !== undefined && holds(field.arbitraryWhen, writer.known);
  const coded =
    given === undefined || (fixed !== undefined && !field.keep) ? undefined : toCode(field, given, arbitrary);
  if (coded && "problem" in coded) return refused(writer.out, at, coded.problem);
  const code = coded?.code ?? fixed;
  if (code === undefined) return refused(writer.out, at, "is missing");
  const { value } = fromCode(field, code, true);
  const { order } = writer.layout.descriptor;
  addSpan(writer.out, at, field.width, shownScalar(field, value, code, order));
  const bits = sentBits(code, field, order);
  return code === fixed ? { bits, known: value } : { bits, value };
}

export function writeVarint({ form }: VarintField, input: unknown, at: FieldPath, { out, layout }: Writer): Written {
  const octets = input === undefined ? "is missing" : varintOctets(form, input);
  if (typeof octets === "string") return refused(out, at, octets);
  const [value, { order }] = [varintValue(form, [...octets]), layout.descriptor];
  addSpan(out, at, 8 * octets.length, { value, order });
  return { bits: octetsToBits(octets, order), value };
}

export function writePadding({ boundary, fill }: PaddingField, input: unknown, at: FieldPath, writer: Writer): Written {
  const { out, begin, layout } = writer;
  const width = (boundary - ((out.length - begin) % boundary)) % boundary;
  const filled = String(fill).repeat(width);
  const bits = input ?? filled;
  if (typeof bits !== "string" || bits.length !== width || /[^01]/.test(bits))
    return refused(out, at, `must be left out, or be ${width} bits such as ${quoted(filled)}, not ${quoted(input)}`);
  if (width > 0) addSpan(out, at, width, { value: bits, order: layout.descriptor.order });
  return bits === filled ? { bits } : { bits, value: bits };
}
