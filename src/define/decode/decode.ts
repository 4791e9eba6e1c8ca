// The decoder that explains. It reads on past a bad value, so that one pass finds a bad CRC too.
import type { Values } from "../descriptor/expression.ts";
import { type FieldPath, topPath } from "../descriptor/field-path.ts";
import { byKind } from "../descriptor/kinds.ts";
import { contextIn, nestedScope, type Scope } from "../descriptor/scope.ts";
import { readList, readOneOf, readOptional, readRepeat, readSized, readTrailing } from "./compound.ts";
import { readMembers } from "./members.ts";
import { readExtension, readOctets } from "./octets.ts";
import { readCheck, readComputed, readPadding, readScalar, readVarint } from "./scalars.ts";
import type { Reading, Room, Tape } from "./tape.ts";

const read: Reading["read"] = byKind<[at: FieldPath, room: Room, reading: Reading], unknown>({
  uint: readScalar,
  int: readScalar,
  flag: readScalar,
  choice: readScalar,
  reserved: readScalar,
  tail: readScalar,
  varint: readVarint,
  padding: readPadding,
  octets: readOctets,
  extension: readExtension,
  count: readComputed,
  length: readComputed,
  crc: readCheck,
  checksum: readCheck,
  layout: (field, at, room, outer) => readMembers(at, room, readingIn(nestedScope(field, outer), outer.tape), ""),
  repeat: readRepeat,
  list: readList,
  optional: readOptional,
  trailing: readTrailing,
  sized: readSized,
  oneOf: readOneOf,
});

function readingIn({ layout, variant, known }: Scope, tape: Tape): Reading {
  return { layout, variant, known, tape, begin: tape.position, read };
}

/** Reads one layout from the tape's position. `before` is what precedes it in its block, for a CRC to cover. */
export function readLayout(scope: Scope, tape: Tape, before: string): Values {
  const { descriptor } = scope.layout;
  const values = readMembers(topPath(descriptor), { end: tape.bits.length }, readingIn(scope, tape), before);
  return { ...scope.variant.setting, ...contextIn(descriptor, scope.known), ...values };
}
