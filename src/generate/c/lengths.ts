// Lengths: the room that they leave each member while decoding, and their values while encoding.
import { type Region, regionsOf } from "../../define/descriptor/regions.ts";
import type { Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import type { Marks } from "./checks.ts";
import type { Slot } from "./model.ts";
import { heldOf, isLegal } from "./numbers.ts";
import { varintForm } from "./place.ts";
import { grouped, wholeLiteral } from "./syntax.ts";
import { codeOf } from "./write.ts";

function announced({ key, length }: Region, body: Body): string {
  const [{ value }, unit] = [body.binding(key), BigInt(length.unit)];
  if (heldOf(length).range.some((end) => end * unit > 2n ** 61n || end * unit < -(2n ** 61n)))
    return `dw_count((double)${value} * ${wholeLiteral(unit)})`;
  return unit === 1n ? value : `${wholeLiteral(unit)} * ${value}`;
}

const covered = ({ from, to }: Region, mark: Marks): string => `${mark(to + 1)} - ${mark(from)}`;

/** Gives, for each member in turn, the statements that open its regions and the end of its room. */
export function roomsOf(
  slots: readonly Slot[],
  mark: Marks,
  body: Body,
): (index: number) => [opening: Lines, end: string] {
  const outsideIn = regionsOf(slots).toReversed();
  const ends = new Map<string, string>();
  const compared = new Set<string>();
  return (index) => {
    const opening: Lines[] = [];
    let room = "end";
    for (const region of outsideIn.filter(({ at, from, to }) => index > at && index >= from && index <= to)) {
      const { key, from } = region;
      const end = ends.get(key) ?? body.variable(`${key} end`);
      if (!ends.has(key)) {
        opening.push(`const int64_t ${end} = ${mark(from)} + ${announced(region, body)};`);
        opening.push(body.check(`${end} >= in->position`, key, "announces less than has been read"));
      }
      if (!compared.has(`${end} ${room}`))
        opening.push(body.check(`${end} <= ${room}`, key, "announces more than there is"));
      ends.set(key, end);
      compared.add(`${end} ${room}`);
      room = end;
    }
    return [opening, room];
  };
}

export function compareLength(region: Region, mark: Marks, body: Body): Lines {
  return body.check(
    `${covered(region, mark)} == ${announced(region, body)}`,
    region.key,
    "differs from the size of what it covers",
  );
}

export function storeLength(region: Region, slots: readonly Slot[], mark: Marks, body: Body): Lines {
  const { key, at, to, length } = region;
  const [{ number, unit }, { value }, bits] = [length, body.binding(key), grouped(covered(region, mark))];
  const measuring = [
    unit > 1 &&
      body.check(`${bits} % ${unit} == 0`, key, `counts in units of ${unit} bits, which what it covers does not fill`),
    `${value} = ${unit > 1 ? `${bits} / ${unit}` : covered(region, mark)};`,
  ];
  if (number.kind !== "varint") {
    return [
      measuring,
      body.check(isLegal(value, number, "false", [0n, 2n ** 62n]), key, "cannot announce the size of what it covers"),
      `dw_store(out, ${mark(at)}, ${codeOf(number, value)}, ${number.width}, ${body.order});`,
    ];
  }
  const growth = body.variable(`${key} growth`);
  const call = `dw_store_varint(out, ${mark(at)}, ${varintForm(number)}, ${body.order}, (uint64_t)${value}, value->${slots[at]?.id})`;
  return [
    measuring,
    body.attempt(call, key),
    `const int64_t ${growth} = out->position - ${mark(to + 1)};`,
    Array.from({ length: to + 1 - at }, (_, index) => `${mark(at + 1 + index)} += ${growth};`),
  ];
}

/** A decoder takes a trailing field to be there whenever there is room. */
export function checkTrailing(slots: readonly Slot[], mark: Marks, body: Body): Lines {
  return slots.map(({ key, field, region, leaves }, index) => {
    const last = regionsOf(slots).find((one) => one.key === region)?.to ?? slots.length - 1;
    const isSound = `${mark(index + 1)} > ${mark(index)} || ${mark(last + 1)} - ${mark(index + 1)} == ${leaves}`;
    return (
      field.kind === "trailing" &&
      last > index &&
      body.check(isSound, key, "is missing, and a later field cannot be sent without it")
    );
  });
}
