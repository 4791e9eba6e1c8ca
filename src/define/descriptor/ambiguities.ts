// What makes a format ambiguous or impossible, although it encodes and decodes somehow.
import { sumOf } from "../../support/collections.ts";
import type { Test } from "./expression.ts";
import { testText } from "./expression-text.ts";
import { extentOf, fixedWidth, mostOf } from "./extent.ts";
import { sentBits, sizeText } from "./field-path.ts";
import { fieldsIn, variantOf, whenPresent } from "./kinds.ts";
import { lengthCapacity, regionsOf } from "./regions.ts";
import { canHold } from "./satisfiable.ts";
import type { Alternative, FieldDescriptor, LayoutDescriptor, Member, OneOfField, Variant } from "./types.ts";

export interface Ambiguity {
  /** Of the member at fault. */
  readonly key: string;
  readonly message: string;
}

/** The bits that an alternative's identifiers fix, by position. */
function fixedBits({ probes }: Alternative): Map<number, string> {
  const identifiers = probes.filter(({ name }) => name !== undefined);
  return new Map(
    identifiers.flatMap((probe) =>
      [...sentBits(BigInt(probe.low), probe, probe.order)].map((bit, index) => [probe.start + index, bit]),
    ),
  );
}

/** One that fixes all the bits of another and more is a special case of it, and goes first. */
function rivals(field: OneOfField, members: readonly Member[]): string[] {
  const all = field.precedence
    .map((index) => field.alternatives[index] as Alternative)
    .filter(({ key }) => key !== field.otherwise)
    .map((alternative) => ({ ...alternative, bits: fixedBits(alternative) }));
  return all.flatMap((first, index) =>
    all.slice(index + 1).flatMap((second) => {
      const shared = [...second.bits].filter(([at]) => first.bits.has(at));
      if (shared.some(([at, bit]) => first.bits.get(at) !== bit)) return [];
      if (shared.length === second.bits.size && first.bits.size > second.bits.size) return [];
      const tests = [first.when, second.when].filter((when) => when !== undefined);
      if (canHold(tests, members) !== true) return [];
      const codes = first.probes.flatMap(({ name, low }) => (name === undefined ? [] : `${name} ${low}`));
      const when = [...codes, ...(first.when ? [testText(first.when)] : [])].join(" and ");
      return `The alternatives "${first.key}" and "${second.key}" both fit (${when}), so a receiver cannot tell which is meant.`;
    }),
  );
}

function faultsOf(key: string, field: FieldDescriptor, members: readonly Member[]): string[] {
  const never = (name: string, when: Test | undefined): string[] =>
    when && canHold([when], members) === false
      ? [`"${name}" can never be present: it never happens that ${testText(when)}.`]
      : [];
  if (field.kind === "optional") return never(key, field.when);
  if (field.kind === "oneOf")
    return [...rivals(field, members), ...field.alternatives.flatMap((one) => never(one.key, one.when))];
  if (field.kind !== "repeat" && field.kind !== "list") return [];
  const most = field.kind === "list" ? field.max : field.count.op === "constant" ? field.count.value : undefined;
  const runsOn = extentOf(field.item).open && fixedWidth(field.item) === undefined && (most ?? 2) > 1;
  return runsOn
    ? [`Each entry of "${key}" takes all the room, so nothing says where the next begins. Give the entry a length().`]
    : [];
}

/** With each bound that the author has stated. What has none counts as short as it can be. */
function longest(field: FieldDescriptor): number {
  if (field.kind === "layout") return sumOf(variantOf(field).members, (member) => longest(member.field));
  if (field.kind === "oneOf") return Math.max(...field.alternatives.map((one) => longest(one.field)));
  if (field.kind === "list") return (field.max ?? field.min) * longest(field.item);
  if (field.kind === "repeat") return field.count.op === "constant" ? field.count.value * longest(field.item) : 0;
  if (field.kind === "optional" || field.kind === "trailing") return longest(field.item);
  const { least, most = least } = extentOf(field);
  return field.kind === "octets" ? most : least;
}

function lengthFaults({ members }: Variant): Ambiguity[] {
  return regionsOf(members).flatMap(({ key, length, from, to }) => {
    const covered = members.slice(from, to + 1).map(({ field }) => field);
    const [needed, capacity] = [sumOf(covered, longest), lengthCapacity(length)];
    if (needed > capacity)
      return {
        key,
        message: `The length "${key}" can announce ${sizeText(capacity)}, but what it covers may have ${sizeText(needed)}.`,
      };
    const isRagged = needed % length.unit !== 0 && covered.every((field) => fixedWidth(field) !== undefined);
    const message = `The length "${key}" counts in units of ${sizeText(length.unit)}, but what it covers has ${sizeText(needed)}.`;
    return isRagged ? { key, message } : [];
  });
}

const conditionOf = (field: FieldDescriptor): Test[] => (field.kind === "optional" ? [field.when] : []);

/** A trailing field that has an end of its own leaves the rest of the room to those after it. */
function mayFollow(open: FieldDescriptor, later: FieldDescriptor, members: readonly Member[]): boolean {
  if (later.kind === "padding" || fixedWidth(later) !== undefined) return true;
  if (open.kind === "list" && mostOf(extentOf(later)) < open.needs) return true;
  if (open.kind === "trailing" && !extentOf(open.item).open)
    return extentOf(later).open || (later.kind === "optional" && later.when.op === "present");
  return canHold([...conditionOf(open), ...conditionOf(later)], members) === false;
}

function roomFaults({ members }: Variant, known: readonly Member[]): Ambiguity[] {
  const regions = regionsOf(members);
  return members.flatMap(({ key, field, region }, index) => {
    if (!extentOf(field).open || (fixedWidth(whenPresent(field)) !== undefined && field.kind !== "trailing")) return [];
    const last = regions.find((one) => one.key === region)?.to ?? members.length;
    const later = members.slice(index + 1, last + 1).find((other) => !mayFollow(field, other.field, known));
    if (!later) return [];
    const cause = extentOf(later.field).open
      ? `"${key}" and "${later.key}" are both open-ended in one region`
      : `"${key}" is open-ended, and "${later.key}" after it has no fixed width`;
    return { key: later.key, message: `${cause}, so nothing says where the first ends. Give it a length().` };
  });
}

/** Of the layout's own members. A layout inside it has its own. */
export function ambiguitiesOf({ context, variants }: LayoutDescriptor): Ambiguity[] {
  return variants.flatMap((variant) => {
    const members = [...context, ...variant.members];
    const own = variant.members.flatMap(({ key, field }) =>
      fieldsIn(field).flatMap((inner) => faultsOf(key, inner, members).map((message) => ({ key, message }))),
    );
    return [...own, ...lengthFaults(variant), ...roomFaults(variant, members)];
  });
}
