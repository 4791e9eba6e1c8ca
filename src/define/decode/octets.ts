import { bitsToOctets } from "../../bits/octets.ts";
import { amountOf } from "../descriptor/expression.ts";
import { boundsProblem, type FieldPath, pathText } from "../descriptor/field-path.ts";
import { OCTET_FORMS } from "../descriptor/octet-forms.ts";
import type { ExtensionField, OctetsField } from "../descriptor/types.ts";
import { addSpan, note, type Reading, type Room, roomLeft, stop, take } from "./tape.ts";

function taken(
  count: number,
  form: OctetsField["form"],
  at: FieldPath,
  room: Room,
  { tape, layout }: Reading,
): unknown {
  const { order } = layout.descriptor;
  const value = OCTET_FORMS[form].show(bitsToOctets(take(tape, 8 * count, at, room), order), 0, count);
  addSpan(tape, at, 8 * count, { value, order });
  return value;
}

export function readOctets(field: OctetsField, at: FieldPath, room: Room, reading: Reading): unknown {
  const { tape, known } = reading;
  const start = tape.position;
  const count = field.length ? amountOf(field.length, known) : Math.floor(roomLeft(tape, room) / 8);
  if (!Number.isInteger(count) || count < 0) stop(tape, start, `${pathText(at)} cannot have ${count} octets.`);
  const value = taken(count, field.form, at, room, reading);
  const problem = boundsProblem(count, field, "octets");
  if (problem) note(tape, start, `${pathText(at)} ${problem}.`);
  return value;
}

export function readExtension(_: ExtensionField, at: FieldPath, room: Room, reading: Reading): unknown {
  const count = Math.floor(roomLeft(reading.tape, room) / 8);
  return count === 0 ? undefined : taken(count, "hex", at, room, reading);
}
