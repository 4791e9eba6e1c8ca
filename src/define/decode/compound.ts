import { alternativeAt, probedCode } from "../descriptor/alternatives.ts";
import { amountOf, holds, referencesIn, valueAt } from "../descriptor/expression.ts";
import { extentOf } from "../descriptor/extent.ts";
import { boundsProblem, entryPath, type FieldPath, memberPath, pathText, sizeText } from "../descriptor/field-path.ts";
import type {
  ListField,
  OneOfField,
  OptionalField,
  RepeatField,
  SizedField,
  TrailingField,
} from "../descriptor/types.ts";
import { quoted } from "../json.ts";
import { note, type Reading, type Room, roomLeft, roomText, stop } from "./tape.ts";

/** Random octets can have a problem in each entry. */
const MOST_PROBLEMS = 1000;

export function readRepeat({ item, count }: RepeatField, at: FieldPath, room: Room, reading: Reading): unknown[] {
  const { tape, known } = reading;
  const [length, left] = [amountOf(count, known), roomLeft(tape, room)];
  if (!Number.isInteger(length) || length < 0 || length * extentOf(item).least > left) {
    const cause = tape.namesOffsets ? roomText(left, room) : `${left} bits are left`;
    stop(tape, tape.position, `${pathText(at)} cannot have ${length} entries: ${cause}.`);
  }
  return Array.from({ length }, (_, index) => reading.read(item, entryPath(at, index), room, reading));
}

export function readList(field: ListField, at: FieldPath, room: Room, reading: Reading): unknown[] {
  const { tape } = reading;
  const start = tape.position;
  const entries: unknown[] = [];
  while (roomLeft(tape, room) >= field.needs) {
    if (tape.problems.length > MOST_PROBLEMS) stop(tape, tape.position, `${pathText(at)} is read no further.`);
    entries.push(reading.read(field.item, entryPath(at, entries.length), room, reading));
  }
  const problem = boundsProblem(entries.length, field, "entries");
  if (problem) note(tape, start, `${pathText(at)} ${problem}.`);
  return entries;
}

export function readOptional({ item, when }: OptionalField, at: FieldPath, room: Room, reading: Reading): unknown {
  return holds(when, reading.known) ? reading.read(item, at, room, reading) : undefined;
}

export function readTrailing({ item }: TrailingField, at: FieldPath, room: Room, reading: Reading): unknown {
  return roomLeft(reading.tape, room) > 0 ? reading.read(item, at, room, reading) : undefined;
}

export function readSized({ item, octets }: SizedField, at: FieldPath, room: Room, reading: Reading): unknown {
  const { tape, known } = reading;
  const [start, count, left] = [tape.position, amountOf(octets, known), roomLeft(tape, room)];
  if (!Number.isInteger(count) || count < 0 || 8 * count > left)
    stop(tape, start, `${pathText(at)} cannot have ${count} octets: ${roomText(left, room)}.`);
  const end = start + 8 * count;
  const value = reading.read(item, at, { end, by: `the size of ${at.path}` }, reading);
  if (tape.position < end)
    note(
      tape,
      start,
      `${pathText(at)} has ${sizeText(end - start)}, but its fields take ${sizeText(tape.position - start)}.`,
    );
  tape.position = end;
  return value;
}

/** The fields that choose among the alternatives, each with what it holds. */
function selectors({ alternatives }: OneOfField, room: Room, { tape, known }: Reading): string[] {
  const found = alternatives.flatMap(({ when, probes }) => [
    ...(when ? referencesIn(when) : []).map((field) => `${field.join(".")} ${quoted(valueAt(field, known))}`),
    ...probes.slice(0, 1).flatMap((probe) => {
      const code = probedCode(probe, tape.bits, tape.position, room.end);
      return probe.name === undefined || code === undefined ? [] : `${probe.name} ${code}`;
    }),
  ]);
  return [...new Set(found)];
}

export function readOneOf(field: OneOfField, at: FieldPath, room: Room, reading: Reading): unknown {
  const { tape, known } = reading;
  const chosen = alternativeAt(field, known, tape.bits, tape.position, room.end);
  if (chosen) return { [chosen.key]: reading.read(chosen.field, memberPath(at, chosen), room, reading) };
  const found = selectors(field, room, reading).join(", ");
  const cause = found ? ` for ${found}` : `: ${roomText(roomLeft(tape, room), room)}`;
  return stop(tape, tape.position, `${pathText(at)} has no alternative${cause}.`);
}
