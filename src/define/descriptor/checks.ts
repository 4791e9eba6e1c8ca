// The bits that a CRC or a checksum must have.
import { type BitOrder, bitsToCode } from "../../bits/bit-string.ts";
import { type CrcModel, crcBits } from "../../bits/crc.ts";
import { internetChecksumOf, wordSum } from "../../bits/internet-checksum.ts";
import { bitsToOctets, octetsToBits } from "../../bits/octets.ts";
import { assert } from "../definition.ts";
import type { Shown } from "./field-path.ts";
import { indexOfKey } from "./kinds.ts";
import { octetsIn } from "./octet-forms.ts";
import { plainNumber } from "./scalars.ts";
import type { Scope } from "./scope.ts";
import type { ChecksumField, CrcField } from "./types.ts";

export type CheckField = CrcField | ChecksumField;

export function crcModelOf({ model }: CrcField): CrcModel {
  return { ...model, poly: BigInt(model.poly), init: BigInt(model.init), xorOut: BigInt(model.xorOut) };
}

function expectedCrc(
  field: CrcField,
  index: number,
  { layout, variant }: Scope,
  sent: readonly string[],
  before: string,
): string {
  const { over, model, width } = field;
  const { id, order } = layout.descriptor;
  const covered = over
    ? variant.members.map(({ key }, at) => (over.includes(key) ? sent[at] : "")).join("")
    : before + sent.slice(0, index).join("");
  assert(
    !model.reflected || order === "lsb-first" || covered.length % 8 === 0,
    () =>
      `The reflected CRC "${variant.members[index]?.key}" of "${id}" needs whole octets, but covers ${covered.length} bits.`,
  );
  return crcBits(covered, crcModelOf(field), order).slice(0, width);
}

/** The sum of a pseudo-header, given as the value of an octet string. */
export function pseudoHeaderSum(value: unknown): number {
  const octets = octetsIn("hex", value);
  return typeof octets === "string" ? 0 : wordSum(octets);
}

function expectedChecksum(field: ChecksumField, index: number, scope: Scope, sent: readonly string[]): string {
  const [{ members }, { order }] = [scope.variant, scope.layout.descriptor];
  const covered = sent
    .with(index, "0".repeat(16))
    .slice(indexOfKey(members, field.from), indexOfKey(members, field.to) + 1);
  const given = field.pseudoHeader === undefined ? 0 : pseudoHeaderSum(scope.known[field.pseudoHeader]);
  const checksum = internetChecksumOf(given + wordSum(bitsToOctets(covered.join(""), order)));
  return octetsToBits(Uint8Array.of(checksum >> 8, checksum), order);
}

/** `sent` has the bits of each member, and `before` what precedes the layout in its block. */
export function expectedCheck(
  field: CheckField,
  index: number,
  scope: Scope,
  sent: readonly string[],
  before: string,
): string {
  return field.kind === "crc"
    ? expectedCrc(field, index, scope, sent, before)
    : expectedChecksum(field, index, scope, sent);
}

export function shownCheck(field: CheckField, bits: string, layoutOrder: BitOrder): Shown {
  if (field.kind === "checksum")
    return { value: bitsToOctets(bits, layoutOrder).reduce((high, low) => 256 * high + low), order: layoutOrder };
  const order = field.model.reflected ? layoutOrder : "msb-first";
  return { value: plainNumber(bitsToCode(bits, order), bits.length), order };
}
