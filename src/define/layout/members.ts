// A layout's fields under one setting, checked once so that encoder and decoder need not.
import { sumOf } from "../../support/collections.ts";
import { assert } from "../definition.ts";
import { extent, extentOf, fixedWidth, mostOf } from "../descriptor/extent.ts";
import { indexOfKey } from "../descriptor/kinds.ts";
import { lengthCapacity, type Region, regionsOf } from "../descriptor/regions.ts";
import type { Extent, FieldDescriptor, Member, PlacedMember, Variant } from "../descriptor/types.ts";
import { builderOf, checkKey, type Surroundings } from "../fields/field.ts";
import { isRecord } from "../json.ts";

type LayoutSurroundings = Pick<Surroundings, "owner" | "earlier" | "setting" | "order" | "boxes" | "link">;

export function membersOf(fields: unknown, layout: LayoutSurroundings): Member[] {
  const { setting, order, boxes, link } = layout;
  assert(isRecord(fields), () => `${layout.owner} needs its fields as a record, in transmission order.`);
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined);
  const earlier = [...layout.earlier];
  const countedBy = (counter: string): string | undefined =>
    keys.find((key) => builderOf(fields[key])?.counter === counter);
  for (const key of keys) {
    const owner = `${layout.owner}: the field "${key}"`;
    checkKey(owner, key);
    assert(!Object.hasOwn(setting, key), () => `${owner} has the key of a parameter.`);
    assert(indexOfKey(layout.earlier, key) < 0, () => `${owner} has a key of the context.`);
    const builder = builderOf(fields[key]);
    assert(builder, () => `${owner} must be made by uint(), flag() or their like, or be a layout.`);
    assert(builder.kind !== "alternative", () => `${owner} is an alternative(), which stands only in a oneOf().`);
    const field = builder.build({ owner, key, keys, earlier, setting, order, boxes, link, countedBy });
    earlier.push({ key, name: field.name ?? key, field });
  }
  return earlier.slice(layout.earlier.length);
}

/** CRCs and checksums are computed in the order in which they stand. */
function checkCoverage(owner: string, members: readonly Member[]): void {
  const isLater = (index: number, other: number): boolean =>
    other >= index && ["crc", "checksum"].includes(members[other]?.field.kind ?? "");
  for (const [index, { key, field }] of members.entries()) {
    if (field.kind === "checksum") {
      const covered = members.slice(0, indexOfKey(members, field.to) + 1);
      const later = covered.find((_, at) => at >= indexOfKey(members, field.from) && isLater(index + 1, at));
      assert(!later, () => `${owner}: the checksum "${key}" cannot cover a later CRC or checksum ("${later?.key}").`);
    }
    for (const covered of (field.kind === "crc" && field.over) || []) {
      const at = indexOfKey(members, covered);
      assert(at >= 0, () => `${owner}: the CRC "${key}" covers "${covered}", which is no field of it.`);
      assert(
        !isLater(index, at),
        () => `${owner}: the CRC "${key}" cannot cover itself or a later CRC ("${covered}").`,
      );
    }
  }
}

/** A count must be there exactly when its list is, or decoding would lose it. */
function checkCounts(owner: string, members: readonly Member[]): void {
  for (const { key, field } of members) {
    const count = "item" in field ? field.item : field;
    if (count.kind !== "count") continue;
    const list = members[indexOfKey(members, count.of)]?.field;
    const wanted =
      field.kind === "trailing" ? { op: "present", field: [key] } : "when" in field ? field.when : undefined;
    const agree =
      list?.kind === "optional"
        ? JSON.stringify(list.when) === JSON.stringify(wanted)
        : list?.kind === "repeat" && field.kind !== "trailing";
    assert(agree, () => `${owner}: the count "${key}" and its list "${count.of}" must be optional or trailing alike.`);
  }
}

function checkRegions(owner: string, members: readonly Member[], regions: readonly Region[]): void {
  for (const { key, length, at, from, to } of regions) {
    const crossing = regions.find((other) => from < other.from && other.from <= to && to < other.to);
    assert(
      !crossing,
      () => `${owner}: the lengths "${key}" and "${crossing?.key}" overlap, and neither holds the other.`,
    );
    if (length.number.kind !== "varint") continue;
    // Its own width is known only once all that it covers is.
    const waits = members.slice(at + 1, to + 1).some(({ field }) => field.kind === "padding");
    const covers = regions.some((other) => other.from <= at && at <= other.to && other.to < to);
    assert(
      from > at && !waits && !covers,
      () => `${owner}: the varint "${key}" can only be the length of later fields, with no padding among them.`,
    );
  }
}

/** Entries of fixed width end where no whole one is left, if what may follow them is always shorter than one. */
function leavingRemainder(field: FieldDescriptor, following: readonly Extent[]): FieldDescriptor {
  if (field.kind !== "list") return field;
  const [width, slack] = [fixedWidth(field.item), sumOf(following, (one) => mostOf(one) - one.least)];
  return width !== undefined && slack > 0 && slack < width ? { ...field, needs: width } : field;
}

export function placeMembers(owner: string, members: readonly Member[], setting: Variant["setting"]): Variant {
  checkCoverage(owner, members);
  checkCounts(owner, members);
  const regions = regionsOf(members);
  checkRegions(owner, members, regions);
  const extents = members.map(({ field }) => extentOf(field));
  let open = false;
  const placed = members.map(({ key, name, field }, index): PlacedMember => {
    const region = regions.find(({ at, from, to }) => at < index && from <= index && index <= to);
    const isOpen = extents[index]?.open === true;
    open ||= isOpen && !region;
    const following = isOpen ? extents.slice(index + 1, region ? region.to + 1 : undefined) : [];
    return {
      key,
      name,
      field: leavingRemainder(field, following),
      region: region?.key,
      leaves: sumOf(following, ({ least }) => least),
    };
  });
  const mostWith = ({ length, from, to }: Region): number =>
    lengthCapacity(length) + sumOf(extents.toSpliced(from, to - from + 1), mostOf);
  const most = Math.min(sumOf(extents, mostOf), ...regions.map(mostWith));
  const least = sumOf(extents, (one) => one.least);
  return { setting, members: placed, ...extent(least, Math.max(least, most), open) };
}
