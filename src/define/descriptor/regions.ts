// The members that each length covers.
import { indexOfKey } from "./kinds.ts";
import type { LengthField, Member } from "./types.ts";

/** By the indexes of members. */
export interface Region {
  readonly key: string;
  readonly length: LengthField;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** An inner region comes before those around it. */
export function regionsOf(members: readonly Member[]): Region[] {
  const regions = members.flatMap(({ key, field }, at) =>
    field.kind === "length"
      ? { key, length: field, at, from: indexOfKey(members, field.from), to: indexOfKey(members, field.to) }
      : [],
  );
  return regions.sort((a, b) => a.to - b.to || b.from - a.from);
}

/** The most bits that a length can announce. */
export function lengthCapacity({ number, unit }: LengthField): number {
  return number.kind === "varint" ? Infinity : (Number(number.high) + number.offset) * unit;
}
