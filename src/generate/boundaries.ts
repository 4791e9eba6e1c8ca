// The places between members that generated code must remember. Boundary i is the start of member i.
import { indexOfKey, whenPresent } from "../define/descriptor/kinds.ts";
import type { Region } from "../define/descriptor/regions.ts";
import type { ChecksumField, CrcField, Member } from "../define/descriptor/types.ts";

export type Span = readonly [from: number, to: number];

/** What the CRC or checksum at `index` covers, with neighbours joined. */
export function coveredSpans(field: CrcField | ChecksumField, index: number, members: readonly Member[]): Span[] {
  if (field.kind === "checksum") return [[indexOfKey(members, field.from), indexOfKey(members, field.to) + 1]];
  const { over } = field;
  if (!over) return [[0, index]];
  const spans: Span[] = [];
  for (const [at, { key }] of members.entries()) {
    if (!over.includes(key)) continue;
    const last = spans.at(-1);
    if (last?.[1] === at) spans[spans.length - 1] = [last[0], at + 1];
    else spans.push([at, at + 1]);
  }
  return spans;
}

/** Those that a decoder reads later on: for padding, CRCs, checksums and lengths. */
export function boundariesOf(members: readonly Member[], regions: readonly Region[]): number[] {
  return [
    ...members.flatMap(({ field }, index) => {
      if (field.kind === "crc" || field.kind === "checksum")
        return [index, ...coveredSpans(field, index, members).flat()];
      return whenPresent(field).kind === "padding" ? 0 : [];
    }),
    ...regions.flatMap(({ at, from, to }) => (at > to ? [from, to + 1] : from)),
  ];
}

/** The regions whose length first bounds this member, from the outside in. */
export const regionsOpenedAt = (regions: readonly Region[], index: number): Region[] =>
  regions.filter(({ at, from, to }) => Math.max(at + 1, from) === index && index <= to).reverse();

/** The regions whose length and fields are both complete with this member, from the inside out. */
export const regionsClosedAt = (regions: readonly Region[], index: number): Region[] =>
  regions.filter(({ at, to }) => Math.max(at, to) === index);

/** The innermost region that already bounds the start of this one's room. */
export function regionAround(regions: readonly Region[], inner: Region): Region | undefined {
  const first = Math.max(inner.at + 1, inner.from);
  return regions
    .slice(regions.indexOf(inner) + 1)
    .find(({ at, from, to }) => at < first && from <= first && first <= to);
}
