// The fields of one layout in turn, each within the room that its lengths leave it.
import { expectedCheck, shownCheck } from "../descriptor/checks.ts";
import type { Values } from "../descriptor/expression.ts";
import { type FieldPath, memberPath, pathText } from "../descriptor/field-path.ts";
import { takesValue, whenPresent } from "../descriptor/kinds.ts";
import { fillCode } from "../descriptor/scalars.ts";
import { brokenRules } from "../descriptor/scope.ts";
import type { FieldDescriptor, PlacedMember } from "../descriptor/types.ts";
import { isRecord } from "../json.ts";
import { Refusal } from "../refusal.ts";
import { Lengths } from "./lengths.ts";
import { note, type Reading, type Room } from "./tape.ts";

/** What stands among the values, of what was read. */
function keptValue(member: FieldDescriptor, read: unknown): unknown {
  const field = whenPresent(member);
  if (read === undefined || !takesValue(field)) return undefined;
  if ("number" in field) return isRecord(read) ? { octets: read.octets } : undefined;
  return field.kind === "reserved" && BigInt(read as number | bigint) === fillCode(field) ? undefined : read;
}

/** Goes on behind a field whose end is known in spite of its fault, so that a bad FCS is found and named. */
function readMember(member: PlacedMember, at: FieldPath, { end, by }: Room, reading: Reading): unknown {
  const { tape } = reading;
  const [start, room] = [tape.position, { end: end - member.leaves, by }];
  try {
    return reading.read(member.field, memberPath(at, member), room, reading);
  } catch (error) {
    if (!(error instanceof Refusal) || member.leaves === 0 || room.end < start) throw error;
    tape.problems.push({ message: error.message, start: tape.position });
    tape.position = room.end;
    return undefined;
  }
}

function compareChecks(at: FieldPath, reading: Reading, starts: readonly number[], before: string): void {
  const { tape, variant, layout } = reading;
  let sent: string[] | undefined;
  for (const [index, member] of variant.members.entries()) {
    const { field } = member;
    if (field.kind !== "crc" && field.kind !== "checksum") continue;
    sent ??= variant.members.map((_, other) => tape.bits.slice(starts[other], starts[other + 1]));
    const [found, expected] = [sent[index] as string, expectedCheck(field, index, reading, sent, before)];
    if (found === expected) continue;
    const shown = (bits: string): string =>
      tape.namesOffsets ? `0x${(shownCheck(field, bits, layout.descriptor.order).value as number).toString(16)}` : bits;
    const fault = `Bad ${field.kind === "crc" ? "CRC" : "checksum"}: ${pathText(memberPath(at, member))} is ${shown(found)}`;
    note(tape, starts[index] as number, `${fault}, but the bits that it covers give ${shown(expected)}.`, true);
  }
}

/** `before` is what precedes the layout in its block, for a CRC to cover. */
export function readMembers(at: FieldPath, room: Room, reading: Reading, before: string): Values {
  const { tape, variant, known, begin } = reading;
  const problemsBefore = tape.problems.length;
  const [values, starts]: [Values, number[]] = [{}, [begin]];
  const lengths = new Lengths(reading, at, starts);
  for (const [index, member] of variant.members.entries()) {
    const read = readMember(member, at, lengths.roomOf(index, room), reading);
    known[member.key] = read;
    const value = keptValue(member.field, read);
    if (value !== undefined) values[member.key] = value;
    lengths.close(index);
    starts.push(tape.position);
  }
  compareChecks(at, reading, starts, before);
  if (tape.problems.length > problemsBefore) return values;
  for (const message of brokenRules(reading, values, at.path)) note(tape, begin, message);
  return values;
}
