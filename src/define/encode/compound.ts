import { checkLength } from "../bits.ts";
import { alternativeAt } from "../descriptor/alternatives.ts";
import { holds } from "../descriptor/expression.ts";
import { testText } from "../descriptor/expression-text.ts";
import { extentOf } from "../descriptor/extent.ts";
import { boundsProblem, entryPath, type FieldPath, memberPath } from "../descriptor/field-path.ts";
import type {
  ListField,
  OneOfField,
  OptionalField,
  RepeatField,
  SizedField,
  TrailingField,
} from "../descriptor/types.ts";
import { isRecord, own, quoted } from "../json.ts";
import { amountProblem, isSettled, NOTHING, refused, type Writer, type Written } from "./writer.ts";

export function writeEntries(field: RepeatField | ListField, input: unknown, at: FieldPath, writer: Writer): Written {
  const { out } = writer;
  if (!Array.isArray(input))
    return refused(out, at, input === undefined ? "is missing" : `must be a list, not ${quoted(input)}`);
  const problem =
    field.kind === "repeat"
      ? amountProblem(field.count, input.length, ["entry", "entries"], writer)
      : boundsProblem(input.length, field, "entries");
  if (problem) return refused(out, at, problem);
  checkLength(out.length + input.length * extentOf(field.item).least);
  const entries = Array.from(input, (entry, index) => writer.write(field.item, entry, entryPath(at, index), writer));
  return { bits: entries.map(({ bits }) => bits).join(""), value: entries.map(({ value }) => value) };
}

export function writeOptional({ item, when }: OptionalField, input: unknown, at: FieldPath, writer: Writer): Written {
  if (holds(when, writer.known)) return writer.write(item, input, at, writer);
  if (input === undefined) return NOTHING;
  // Its count, which is there when it is given, is silent about a value that is no list.
  if (when.op === "present") return writer.write(item, input, at, writer);
  return isSettled(when, writer) ? refused(writer.out, at, `is sent only if ${testText(when)}`) : NOTHING;
}

export function writeTrailing({ item }: TrailingField, input: unknown, at: FieldPath, writer: Writer): Written {
  const given = item.kind === "count" ? own(writer.input, item.of) : input;
  return given === undefined ? NOTHING : writer.write(item, input, at, writer);
}

export function writeSized({ item, octets }: SizedField, input: unknown, at: FieldPath, writer: Writer): Written {
  const problemsBefore = writer.out.problems.length;
  const written = writer.write(item, input, at, writer);
  if (writer.out.problems.length > problemsBefore) return written;
  const problem = amountProblem(octets, written.bits.length / 8, ["octet", "octets"], writer);
  return problem ? refused(writer.out, at, problem) : written;
}

export function writeOneOf(field: OneOfField, input: unknown, at: FieldPath, writer: Writer): Written {
  const { out, known } = writer;
  if (input === undefined) return refused(out, at, "is missing");
  const [[key, given] = [], second] = Object.entries(isRecord(input) ? input : {}).filter(
    ([, one]) => one !== undefined,
  );
  const chosen = second ? undefined : field.alternatives.find((alternative) => alternative.key === key);
  if (!chosen) {
    const keys = field.alternatives.map((alternative) => alternative.key).join(", ");
    return refused(out, at, `must be an object with one of the keys ${keys}, not ${quoted(input)}`);
  }
  const inner = memberPath(at, chosen);
  const isDecided = field.alternatives.every(({ when }) => !when || isSettled(when, writer));
  if (isDecided && chosen.when && !holds(chosen.when, known))
    return refused(out, inner, `is sent only if ${testText(chosen.when)}`);
  const problemsBefore = out.problems.length;
  const { bits, value } = writer.write(chosen.field, given, inner, writer);
  const read =
    isDecided && out.problems.length === problemsBefore ? alternativeAt(field, known, bits, 0, bits.length) : chosen;
  if (read && read !== chosen) return refused(out, inner, `would be read as "${read.key}": give it under that key`);
  return { bits, value: { [chosen.key]: value } };
}
