// Reads on past a bad value, so that one pass finds a bad CRC too. Only the end of the bits stops it.
import { bitsToCode } from "../../bits/bit-string.ts";
import type { Checksum, Part, Repeat, Scalar } from "../fields/field.ts";
import type { FieldSpan } from "../model.ts";
import { Refusal } from "../refusal.ts";
import { breaches } from "../rule.ts";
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
import { chooseVariant, innerVariant, leastWidth, type Plan, takesValue, type Values } from "./plan.ts";

interface Problem {
  readonly message: string;
  readonly start: number;
  /** A bad CRC explains the other problems, so it is told first. */
  readonly crc?: boolean;
}

/** Received bits, and what has been read of them. */
export interface Tape {
  readonly bits: string;
  position: number;
  readonly spans: FieldSpan[];
  readonly problems: Problem[];
}

export function take(tape: Tape, width: number, what: string): string {
  const left = tape.bits.length - tape.position;
  if (width > left) {
    throw new Refusal(
      `The bits end too soon: ${what} needs ${width} from bit ${tape.position} on, and ${left} ${left === 1 ? "is" : "are"} left.`,
    );
  }
  tape.position += width;
  return tape.bits.slice(tape.position - width, tape.position);
}

function readScalar(part: Scalar, slot: Slot, frame: Frame, tape: Tape): unknown {
  const start = tape.position;
  const code = bitsToCode(take(tape, part.width, slotText(slot)), frame.plan.order);
  const { value, problem } = part.fromCode(code, holds(part.arbitraryWhen, frame));
  if (problem) tape.problems.push({ message: `${slotText(slot)} ${problem}.`, start });
  tape.spans.push(spanOf(slot, frame.plan, start, part, value));
  return value;
}

function readChecksum(part: Checksum, slot: Slot, frame: Frame, tape: Tape): undefined {
  const start = tape.position;
  tape.spans.push(
    spanOf(slot, frame.plan, start, part, crcValue(take(tape, part.width, slotText(slot)), part, frame.plan)),
  );
}

function readRepeat(part: Repeat, slot: Slot, frame: Frame, tape: Tape): unknown[] {
  const count = countOf(part.count, frame) ?? 0;
  const left = tape.bits.length - tape.position;
  if (!Number.isInteger(count) || count < 0 || count * leastWidth(part.item, frame.variant.setting) > left) {
    throw new Refusal(`${slotText(slot)} cannot have ${count} entries: ${left} bits are left.`);
  }
  return Array.from({ length: count }, (_, index) => readPart(part.item, itemSlot(slot, index), frame, tape));
}

function readPart(part: Part, slot: Slot, frame: Frame, tape: Tape): unknown {
  switch (part.form) {
    case "scalar":
      return readScalar(part, slot, frame, tape);
    case "checksum":
      return readChecksum(part, slot, frame, tape);
    case "repeat":
      return readRepeat(part, slot, frame, tape);
    case "optional":
      return holds(part.when, frame) ? readPart(part.item, slot, frame, tape) : undefined;
    case "nested":
      return readFields(newFrame(part.plan, innerVariant(part.plan, frame.variant.setting)), slot, tape, "");
  }
}

function readFields(frame: Frame, slot: Slot, tape: Tape, before: string): Values {
  const { plan, variant, values, codes, sent } = frame;
  const [begin, problemsBefore] = [tape.position, tape.problems.length];
  const checksums: [key: string, part: Checksum, start: number][] = [];
  for (const [key, part] of variant.parts) {
    const start = tape.position;
    const value = readPart(part, fieldSlot(slot, key, part), frame, tape);
    const bits = tape.bits.slice(start, tape.position);
    sent.set(key, bits);
    if (part.form === "scalar") codes.set(key, bitsToCode(bits, plan.order));
    if (part.form === "checksum") checksums.push([key, part, start]);
    if (takesValue(part) && value !== undefined) values[key] = value;
  }
  for (const [key, part, start] of checksums) {
    const expected = expectedCrc(key, part, frame, before);
    if (expected === sent.get(key)) continue;
    const message = `Bad CRC: ${slotText(fieldSlot(slot, key, part))} is ${sent.get(key)}, but the bits that it covers give ${expected}.`;
    tape.problems.push({ message, start, crc: true });
  }
  if (tape.problems.length > problemsBefore) return values;
  for (const message of breaches(plan.rules, { ...variant.setting, ...values }, slot.path))
    tape.problems.push({ message, start: begin });
  return values;
}

/** Reads one layout from the tape's position. `before` is what precedes it in its block, for a CRC to cover. */
export function readLayout(plan: Plan, tape: Tape, parameters: Readonly<Values>, before: string): Values {
  const variant = chooseVariant(plan, parameters);
  if (typeof variant === "string") throw new Refusal(variant);
  return { ...variant.setting, ...readFields(newFrame(plan, variant), topSlot(plan), tape, before) };
}
