// The one row of a field that holds no other.
import { fixedWidth } from "../descriptor/extent.ts";
import { indexOfKey } from "../descriptor/kinds.ts";
import type {
  ChecksumField,
  CountField,
  CrcField,
  ExtensionField,
  LengthField,
  OctetsField,
  PaddingField,
  ScalarField,
  VarintField,
} from "../descriptor/types.ts";
import type { Fact, FieldShape } from "../model.ts";
import { amountWords, conditionFact } from "./expressions.ts";
import { fact } from "./facts.ts";
import { memberName, type Placing, rowOf } from "./placing.ts";
import { scalarShape } from "./scalars.ts";

export function scalarRow(field: ScalarField, at: Placing): FieldShape {
  const { width, arbitraryWhen, byteOrder, keep } = field;
  const { coding, facts, ...more } = scalarShape(field);
  const lines = [
    ...facts,
    ...(byteOrder ? [fact(byteOrder === "big-endian" ? "bigEndian" : "littleEndian")] : []),
    ...(arbitraryWhen ? [conditionFact("arbitrary", arbitraryWhen, at.members)] : []),
  ];
  const value = { ...coding, default: field.default, keep, byteOrder };
  return {
    ...rowOf(field, at, { value, order: width > 1 ? at.layout.order : undefined, arbitraryWhen }, lines),
    ...more,
  };
}

export function varintRow(field: VarintField, at: Placing): FieldShape {
  const { kind, form } = field;
  return rowOf(field, at, { kind, form, order: at.layout.order }, [
    fact(form === "quic" ? "quicVarint" : "leb128Varint"),
  ]);
}

export function octetsRow(field: OctetsField, at: Placing): FieldShape {
  const { kind, length, min, max } = field;
  const facts =
    length && length.op !== "constant" ? [fact("octetsGivenBy", { amount: amountWords(length, at.members) })] : [];
  const counted = fixedWidth(field) === undefined ? { length, min, max } : {};
  return rowOf(field, at, { kind, ...counted, default: field.default, order: at.layout.order }, facts);
}

export function extensionRow(field: ExtensionField, at: Placing): FieldShape {
  return rowOf(field, at, { kind: field.kind }, [fact("extensible")]);
}

export function paddingRow(field: PaddingField, at: Placing): FieldShape {
  const { kind, boundary, fill, keep } = field;
  return rowOf(field, at, { kind, boundary, fill, keep }, [fact("paddedTo", { fill, bits: boundary })]);
}

/** The usual ends are not named by their keys, so that a field which is added or renamed there recodes nothing. */
function coverage({ from, to }: LengthField | ChecksumField, at: Placing): { coding: string[]; words: Fact } {
  const { members, layout, member } = at;
  const usual = new Map([
    [members[layout.context.length]?.key, "the first"],
    [members[indexOfKey(members, member) + 1]?.key, "the next"],
  ]);
  const coding = [usual.get(from) ?? from, to === members.at(-1)?.key ? "the last" : to];
  const [first, last] = [memberName(from, at), memberName(to, at)];
  if (coding.join() === "the next,the last") return { coding, words: fact("followingFields") };
  return { coding, words: fact(from === to ? "oneField" : "fieldRange", { first, last }) };
}

function computedRow(field: LengthField | CountField, at: Placing, coding: object, first: Fact): FieldShape {
  const { number, kind } = field;
  const inner = number.kind === "varint" ? varintRow(number, at) : scalarRow(number, at);
  return rowOf(field, at, { kind, ...coding, number: inner.coding }, [first, ...inner.facts]);
}

export function lengthRow(field: LengthField, at: Placing): FieldShape {
  const [{ unit }, { coding, words }] = [field, coverage(field, at)];
  const wording = unit === 8 ? "lengthInOctets" : unit === 1 ? "lengthInBits" : "lengthInUnits";
  return computedRow(field, at, { unit, covers: coding }, fact(wording, { fields: words, bits: unit }));
}

export function countRow(field: CountField, at: Placing): FieldShape {
  return computedRow(field, at, {}, fact("countOf", { name: memberName(field.of, at) }));
}

export function crcRow(field: CrcField, at: Placing): FieldShape {
  const { kind, model, over } = field;
  const facts = over ? [fact("crcOver", { names: over.map((key) => memberName(key, at)).join(", ") })] : [];
  return rowOf(field, at, { kind, ...model, over, order: model.reflected ? at.layout.order : undefined }, facts);
}

export function checksumRow(field: ChecksumField, at: Placing): FieldShape {
  const [{ kind, pseudoHeader }, { coding, words }] = [field, coverage(field, at)];
  const line = fact(pseudoHeader ? "checksumWithPseudoHeader" : "checksumOver", { fields: words });
  return rowOf(field, at, { kind, covers: coding, pseudoHeader: pseudoHeader !== undefined }, [line]);
}
