import { codeToBits } from "../../bits/bit-string.ts";
import { Bits, checkLength } from "../bits.ts";
import type { Checksum, Optional, Part, Repeat, Scalar } from "../fields/field.ts";
import { isRecord, joinPath, own, quoted } from "../json.ts";
import type { FieldSpan } from "../model.ts";
import { Refusal, refuseAll } from "../refusal.ts";
import { breaches } from "../rule.ts";
import { termsOf } from "./condition.ts";
import {
  countOf,
  crcValue,
  expectedCrc,
  type Frame,
  fieldSlot,
  holds,
  itemSlot,
  newFrame,
  type Slot,
  slotText,
  spanOf,
  topSlot,
} from "./frame.ts";
import { chooseVariant, innerVariant, leastWidth, type Plan, takesValue, type Variant } from "./plan.ts";

interface Output {
  readonly spans: FieldSpan[];
  readonly problems: string[];
  length: number;
}

interface Written {
  readonly bits: string;
  /** As a decoder would give it. */
  readonly value?: unknown;
  readonly code?: bigint;
}

function refused(out: Output, slot: Slot, problem: string): Written {
  out.problems.push(`${slotText(slot)} ${problem}.`);
  return { bits: "" };
}

function addSpan(out: Output, slot: Slot, plan: Plan, part: Scalar | Checksum, value: unknown): void {
  out.spans.push(spanOf(slot, plan, out.length, part, value));
  out.length += part.width;
  checkLength(out.length);
}

function writeScalar(part: Scalar, input: unknown, slot: Slot, frame: Frame, out: Output): Written {
  const given = input === undefined ? part.default : input;
  if (given === undefined && part.fixed === undefined) return refused(out, slot, "is missing");
  const coded = part.fixed === undefined ? part.toCode(given, holds(part.arbitraryWhen, frame)) : { code: part.fixed };
  if ("problem" in coded) return refused(out, slot, coded.problem);
  const { value } = part.fromCode(coded.code, true);
  addSpan(out, slot, frame.plan, part, value);
  return { bits: codeToBits(coded.code, part.width, frame.plan.order), value, code: coded.code };
}

function writeRepeat(part: Repeat, input: unknown, slot: Slot, frame: Frame, out: Output): Written {
  if (!Array.isArray(input))
    return refused(out, slot, input === undefined ? "is missing" : `must be a list, not ${quoted(input)}`);
  const count = countOf(part.count, frame) ?? input.length;
  if (count !== input.length) {
    const why = typeof part.count === "string" ? `, as ${part.count} says` : "";
    return refused(out, slot, `must have ${count} ${count === 1 ? "entry" : "entries"}${why}, not ${input.length}`);
  }
  checkLength(out.length + count * leastWidth(part.item, frame.variant.setting));
  const items = Array.from(input, (item, index) => writePart(part.item, item, itemSlot(slot, index), frame, out));
  return { bits: items.map(({ bits }) => bits).join(""), value: items.map(({ value }) => value) };
}

function writeOptional(part: Optional, input: unknown, slot: Slot, frame: Frame, out: Output): Written {
  if (holds(part.when, frame)) return writePart(part.item, input, slot, frame, out);
  const { key, values } = termsOf(part.when);
  if (input === undefined || !frame.codes.has(key)) return { bits: "" };
  return refused(out, slot, `is sent only if ${key} is ${values.map(quoted).join(" or ")}`);
}

function writePart(part: Part, input: unknown, slot: Slot, frame: Frame, out: Output): Written {
  switch (part.form) {
    case "scalar":
      return writeScalar(part, input, slot, frame, out);
    case "repeat":
      return writeRepeat(part, input, slot, frame, out);
    case "optional":
      return writeOptional(part, input, slot, frame, out);
    case "nested":
      return writeFields(
        newFrame(part.plan, innerVariant(part.plan, frame.variant.setting)),
        input === undefined ? {} : input,
        slot,
        out,
        "",
      );
    case "checksum":
      // Its bits follow once all that it may cover is written.
      addSpan(out, slot, frame.plan, part, 0);
      return { bits: "" };
  }
}

function unknownKeys(input: object, { parts, setting }: Variant, slot: Slot): string[] {
  const isKnown = (key: string): boolean => {
    const part = parts.get(key);
    return part ? takesValue(part) : Object.hasOwn(setting, key) && slot.path === "";
  };
  const strays = Object.entries(input).filter(([key, value]) => value !== undefined && !isKnown(key));
  return strays.map(([key]) => {
    const path = joinPath(slot.path, key);
    if (parts.has(key)) return `${path} is set by the encoder: leave it out.`;
    return `There is no field "${path}". The fields are ${[...Object.keys(setting), ...parts.keys()].filter(isKnown).join(", ")}.`;
  });
}

function writeFields(frame: Frame, input: unknown, slot: Slot, out: Output, before: string): Written {
  if (!isRecord(input)) return refused(out, slot, `must be an object of field values, not ${quoted(input)}`);
  const { plan, variant, values, codes, sent } = frame;
  const problemsBefore = out.problems.length;
  const checksums: [key: string, part: Checksum, span: number][] = [];
  for (const problem of unknownKeys(input, variant, slot)) out.problems.push(problem);
  for (const [key, part] of variant.parts) {
    if (part.form === "checksum") checksums.push([key, part, out.spans.length]);
    const wanted = takesValue(part);
    const { bits, value, code } = writePart(
      part,
      wanted ? own(input, key) : undefined,
      fieldSlot(slot, key, part),
      frame,
      out,
    );
    sent.set(key, bits);
    if (code !== undefined) codes.set(key, code);
    if (wanted && value !== undefined) values[key] = value;
  }
  if (out.problems.length > problemsBefore) return { bits: "" };
  for (const problem of breaches(plan.rules, { ...variant.setting, ...values }, slot.path)) out.problems.push(problem);
  for (const [key, part, index] of checksums) {
    const bits = expectedCrc(key, part, frame, before);
    sent.set(key, bits);
    out.spans[index] = spanOf(
      fieldSlot(slot, key, part),
      plan,
      out.spans[index]?.start ?? 0,
      part,
      crcValue(bits, part, plan),
    );
  }
  return { bits: [...sent.values()].join(""), value: values };
}

/** `before` is what precedes the layout in its block, for a CRC to cover. */
export function encodeLayout(plan: Plan, input: unknown, before: string, label: string | undefined): Bits {
  if (!isRecord(input)) throw new Refusal(`"${plan.id}" takes an object of field values, not ${quoted(input)}.`);
  const variant = chooseVariant(plan, input);
  if (typeof variant === "string") throw new Refusal(variant);
  const out: Output = { spans: [], problems: [], length: 0 };
  const { bits } = writeFields(newFrame(plan, variant), input, topSlot(plan), out, before);
  refuseAll(out.problems);
  return new Bits(bits, plan.order, out.spans, label);
}
