// The method that decodes a layout: its members in turn, each within the room that the lengths leave it.
import { isScalar, takesValue } from "../../define/descriptor/kinds.ts";
import { type Region, regionsOf } from "../../define/descriptor/regions.ts";
import type { PlacedMember } from "../../define/descriptor/types.ts";
import { boundariesOf, regionAround, regionsClosedAt, regionsOpenedAt } from "../boundaries.ts";
import type { Lines } from "../lines.ts";
import { expectedCheck } from "./checks.ts";
import { type Module, nameIn, type Shape } from "./module.ts";
import { readInto } from "./read-field.ts";
import { refusalIf, Scope } from "./scope.ts";
import { block, bracketed, hexLiteral, plus } from "./syntax.ts";
import { attributeName, isComputed } from "./types.ts";

/** Scalars that share octets are taken as one word. This gives the width of the one at `first`, and each one's code. */
function wordAt(
  first: number,
  isBreak: (index: number) => boolean,
  { variant, order }: Shape,
): { width: number; codes: string[] } {
  const parts: [start: number, width: number][] = [];
  let width = 0;
  for (const { field } of variant.members.slice(first)) {
    if (!isScalar(field) || (width > 0 && (width % 8 === 0 || isBreak(first + parts.length)))) break;
    parts.push([width, field.width]);
    width += field.width;
  }
  const codes = parts.map(([start, own]) => {
    const shift = order === "lsb-first" ? start : width - start - own;
    return `word${shift === 0 ? "" : ` >> ${shift}`} & ${hexLiteral((1n << BigInt(own)) - 1n)}`;
  });
  return { width, codes: codes.length > 1 ? codes : [] };
}

function readMembers(scope: Scope, regions: readonly Region[]): Lines {
  const { shape } = scope;
  const ends = new Map(regions.map(({ key }) => [key, scope.local(`${nameIn(shape, key)}_end`)]));
  const endOf = (key: string | undefined): string => (key && ends.get(key)) || "end";
  const size = ({ key, length }: Region): string => `${length.unit} * ${nameIn(shape, key)}`;
  const label = ({ key }: Region): string => scope.label(scope.member(key));
  const open = (region: Region): Lines => [
    `${endOf(region.key)} = ${scope.boundary(region.from)} + ${size(region)}`,
    refusalIf(
      `${endOf(region.key)} > ${endOf(regionAround(regions, region)?.key)}`,
      label(region),
      '"announces more than is left"',
    ),
  ];
  const close = (region: Region): Lines => {
    const { key, at, from, to } = region;
    const stop = at > to ? scope.boundary(to + 1) : "bits.position";
    const isWrong = at < to ? `${stop} != ${endOf(key)}` : `${stop} - ${scope.boundary(from)} != ${size(region)}`;
    return refusalIf(isWrong, label(region), '"is not the size of the fields that it covers"');
  };
  const isBreak = (index: number): boolean =>
    scope.boundary(index) !== undefined || regionsClosedAt(regions, index - 1).length > 0;
  let codes: string[] = [];
  return shape.variant.members.map((member, index) => {
    const place = {
      scope,
      label: scope.label(member),
      variable: nameIn(shape, member.key),
      end: plus(endOf(member.region), -member.leaves),
    };
    const word = codes.length === 0 ? wordAt(index, isBreak, shape) : undefined;
    codes = word?.codes ?? codes;
    return [
      scope.mark(index),
      regionsOpenedAt(regions, index).map(open),
      word && codes.length > 0 && `word = bits.take(${word.width}, ${place.end}, ${place.label})`,
      readInto(member.field, { ...place, code: codes.shift() }),
      regionsClosedAt(regions, index).map(close),
    ];
  });
}

function compareCheck(member: PlacedMember, index: number, scope: Scope): Lines {
  const { field, key } = member;
  if (field.kind !== "crc" && field.kind !== "checksum") return [];
  const isWrong = `${nameIn(scope.shape, key)} != ${expectedCheck(field, index, scope)}`;
  return refusalIf(
    isWrong,
    scope.label(member),
    `"is not the ${field.kind === "crc" ? "CRC" : "checksum"} of what it covers"`,
  );
}

/** `ruleCheck` is the call of the method that checks the rules, if there is one. */
export function readMethod(shape: Shape, module: Module, ruleCheck: string | undefined): Lines {
  const { members } = shape.variant;
  const regions = regionsOf(members);
  const scope = new Scope(module, shape, false, boundariesOf(members, regions));
  const values = members
    .filter(({ field }) => takesValue(field))
    .map(({ key, field }) => {
      const name = nameIn(shape, key);
      return `${attributeName(name, field)}=${isComputed(field) ? `rt.stated_octets(${name})` : name}`;
    });
  const parameters = ["bits: Reader", "end: int", ...scope.contextParameters()];
  return [
    "@staticmethod",
    block(
      `def _read(${parameters.join(", ")}) -> ${shape.name}`,
      readMembers(scope, regions),
      scope.mark(members.length),
      members.map((member, index) => compareCheck(member, index, scope)),
      bracketed(`return ${shape.name}(`, values, ruleCheck ? `).${ruleCheck}` : ")"),
    ),
  ];
}
