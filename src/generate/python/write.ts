// The method that encodes a layout. Lengths, CRCs and checksums hold their place until what they cover is written.
import { type Region, regionsOf } from "../../define/descriptor/regions.ts";
import type { Member, PlacedMember } from "../../define/descriptor/types.ts";
import { boundariesOf, regionsClosedAt } from "../boundaries.ts";
import type { Lines } from "../lines.ts";
import { expectedCheck } from "./checks.ts";
import type { Module, Shape } from "./module.ts";
import { refusalIf, Scope } from "./scope.ts";
import { block, plus } from "./syntax.ts";
import { type Place, write, writeAmount } from "./write-field.ts";

const placeOf = (member: Member, scope: Scope): Place => ({
  scope,
  member,
  label: scope.label(member),
  value: scope.attribute(member),
});

function fillLength({ key, length, at, from, to }: Region, scope: Scope): Lines {
  const place = placeOf(scope.member(key), scope);
  const covered = `${at > to ? scope.boundary(to + 1) : "bits.position"} - ${scope.boundary(from)}`;
  const filled = writeAmount(
    length.number,
    `rt.units(${covered}, ${length.unit}, ${place.label})`,
    place,
    scope.boundary(at),
  );
  if (length.number.kind !== "varint") return filled;
  const moved = Array.from({ length: to - at }, (_, index) => scope.boundary(at + 1 + index) ?? []).flat();
  const before = scope.local("before");
  return [
    `${before} = bits.position`,
    filled,
    "# The varint may have outgrown its place.",
    moved.map((boundary) => `${boundary} += bits.position - ${before}`),
  ];
}

/** Each trailing member that others follow in its region, with the boundary at which that ends. */
function trailingMembers(members: readonly PlacedMember[], regions: readonly Region[]) {
  return members.flatMap((member, index) => {
    const stop = (regions.find(({ key }) => key === member.region)?.to ?? members.length - 1) + 1;
    return member.field.kind === "trailing" && stop > index + 1 ? { member, index, stop } : [];
  });
}

export function writeMethod(shape: Shape, module: Module, ruleCheck: string | undefined): Lines {
  const { members } = shape.variant;
  const regions = regionsOf(members);
  const trailing = trailingMembers(members, regions);
  const scope = new Scope(module, shape, true, [
    ...boundariesOf(members, regions),
    ...regions.map(({ at }) => at),
    ...trailing.flatMap(({ index, stop }) => [index, index + 1, stop]),
  ]);
  return block(
    `def _write(${["self", "bits: Writer", ...scope.contextParameters()].join(", ")}) -> ${shape.name}`,
    members.map((member, index) => [
      scope.mark(index),
      write(member.field, placeOf(member, scope)),
      regionsClosedAt(regions, index).map((region) => fillLength(region, scope)),
    ]),
    scope.mark(members.length),
    trailing.map(({ member, index, stop }) => {
      const [start, next] = [scope.boundary(index) as string, scope.boundary(index + 1)];
      const isSkipped = `${next} == ${start} and ${scope.boundary(stop)} != ${plus(start, member.leaves)}`;
      return refusalIf(isSkipped, scope.label(member), '"is missing, and the later fields cannot be sent without it"');
    }),
    members.map((member, index) => {
      const { field } = member;
      if (field.kind !== "crc" && field.kind !== "checksum") return [];
      const width = field.kind === "crc" ? field.width : 16;
      return `bits.put(${expectedCheck(field, index, scope)}, ${width}, ${scope.label(member)}, at=${scope.boundary(index)})`;
    }),
    `return self${ruleCheck ? `.${ruleCheck}` : ""}`,
  );
}
