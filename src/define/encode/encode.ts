// The encoder. It goes on after a bad value, so that one refusal names every problem.
import { Bits } from "../bits.ts";
import type { Values } from "../descriptor/expression.ts";
import { type FieldPath, memberPath, topPath } from "../descriptor/field-path.ts";
import { byKind } from "../descriptor/kinds.ts";
import { chooseVariant, type LinkedLayout } from "../descriptor/linked.ts";
import { nestedScope, type Scope } from "../descriptor/scope.ts";
import type { NestedField } from "../descriptor/types.ts";
import { isRecord, own, quoted } from "../json.ts";
import { Refusal, refuseAll } from "../refusal.ts";
import { writeEntries, writeOneOf, writeOptional, writeSized, writeTrailing } from "./compound.ts";
import { holdPlace, writeCount } from "./computed.ts";
import { writeMembers } from "./members.ts";
import { writeExtension, writeOctets } from "./octets.ts";
import { writePadding, writeScalar, writeVarint } from "./scalars.ts";
import { type Output, refused, type Writer, type Written } from "./writer.ts";

const write = byKind<[input: unknown, at: FieldPath, writer: Writer], Written>({
  uint: writeScalar,
  int: writeScalar,
  flag: writeScalar,
  choice: writeScalar,
  reserved: writeScalar,
  tail: writeScalar,
  varint: writeVarint,
  padding: writePadding,
  octets: writeOctets,
  extension: writeExtension,
  count: writeCount,
  length: holdPlace,
  crc: holdPlace,
  checksum: holdPlace,
  layout: writeNested,
  repeat: writeEntries,
  list: writeEntries,
  optional: writeOptional,
  trailing: writeTrailing,
  sized: writeSized,
  oneOf: writeOneOf,
});

function writerIn({ layout, variant, known }: Scope, input: Writer["input"], out: Output): Writer {
  return { layout, variant, known, out, input, begin: out.length, failed: new Set(), write };
}

function writeNested(field: NestedField, given: unknown, at: FieldPath, outer: Writer): Written {
  const input = given === undefined ? {} : given;
  if (!isRecord(input)) return refused(outer.out, at, `must be an object of field values, not ${quoted(input)}`);
  const writer = writerIn(nestedScope(field, outer), input, outer.out);
  for (const { key } of field.layout.context) if (outer.failed.has(key)) writer.failed.add(key);
  return writeMembers(at, writer, "");
}

const newOutput = (): Output => ({ spans: [], problems: [], length: 0 });

/** The scope of an outermost layout, from what stands beside its values: its parameters and its context. */
export function outermostScope(layout: LinkedLayout, given: Readonly<Values>): Scope {
  const { descriptor } = layout;
  const variant = chooseVariant(descriptor, given);
  if (typeof variant === "string") throw new Refusal(variant);
  const scope: Scope = { layout, variant, known: {} };
  if (descriptor.context.length === 0) return scope;
  const writer = writerIn(scope, given, newOutput());
  for (const member of descriptor.context)
    scope.known[member.key] = write(
      member.field,
      own(given, member.key),
      memberPath(topPath(descriptor), member),
      writer,
    ).value;
  refuseAll(writer.out.problems);
  return scope;
}

/** `before` is what precedes the layout in its block, for a CRC to cover. */
export function encodeLayout(layout: LinkedLayout, input: unknown, before: string, label: string | undefined): Bits {
  const { descriptor } = layout;
  if (!isRecord(input)) throw new Refusal(`"${descriptor.id}" takes an object of field values, not ${quoted(input)}.`);
  const out = newOutput();
  const { bits } = writeMembers(topPath(descriptor), writerIn(outermostScope(layout, input), input, out), before);
  refuseAll(out.problems);
  return new Bits(bits, descriptor.order, out.spans, label);
}
