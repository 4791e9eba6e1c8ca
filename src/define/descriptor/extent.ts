// The least and the greatest width of a field.
import type { Amount } from "./expression.ts";
import { byKind, variantOf } from "./kinds.ts";
import type { Extent, FieldDescriptor } from "./types.ts";
import { VARINT_OCTETS } from "./varint.ts";

const exactly = (width: number): Extent => ({ least: width, most: width, open: false });
const ownWidth = ({ width }: { width: number }): Extent => exactly(width);

export const mostOf = ({ most }: Extent): number => most ?? Infinity;

export function extent(least: number, most: number, open: boolean): Extent {
  return Number.isFinite(most) ? { least, most, open } : { least, open };
}

function times(item: Extent, least: number, most: number, open: boolean): Extent {
  return extent(least * item.least, most === 0 ? 0 : most * mostOf(item), open);
}

function counted(item: Extent, count: Amount, least = 0, most = Infinity): Extent {
  return count.op === "constant"
    ? times(item, count.value, count.value, item.open)
    : times(item, least, most, item.open);
}

function eitherOf(extents: readonly Extent[]): Extent {
  const isOpen = extents.some(({ open }) => open);
  return extent(Math.min(...extents.map(({ least }) => least)), Math.max(...extents.map(mostOf)), isOpen);
}

const OCTET = exactly(8);

export const extentOf: (field: FieldDescriptor) => Extent = byKind<[], Extent>({
  uint: ownWidth,
  int: ownWidth,
  flag: ownWidth,
  choice: ownWidth,
  reserved: ownWidth,
  tail: ownWidth,
  crc: ownWidth,
  checksum: () => exactly(16),
  varint: ({ form }) => times(OCTET, 1, VARINT_OCTETS[form], false),
  octets: ({ length, min, max = Infinity }) =>
    length ? counted(OCTET, length, min, max) : times(OCTET, min, max, true),
  extension: () => extent(0, Infinity, true),
  length: ({ number }) => extentOf(number),
  count: ({ number }) => extentOf(number),
  padding: ({ boundary }) => extent(0, boundary - 1, false),
  layout: variantOf,
  repeat: ({ item, count }) => counted(extentOf(item), count),
  list: ({ item, min, max = Infinity }) => times(extentOf(item), min, max, true),
  optional: ({ item }) => eitherOf([exactly(0), extentOf(item)]),
  trailing: ({ item }) => extent(0, mostOf(extentOf(item)), true),
  sized: ({ item, octets }) => counted(OCTET, octets, Math.ceil(extentOf(item).least / 8), mostOf(extentOf(item)) / 8),
  oneOf: ({ alternatives }) => eitherOf(alternatives.map(({ field }) => extentOf(field))),
});

/** Undefined where it depends on the value. */
export function fixedWidth(field: FieldDescriptor): number | undefined {
  const { least, most } = extentOf(field);
  return least === most ? least : undefined;
}
