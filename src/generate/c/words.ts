// Numbers that follow each other are taken from the input as one word, after one check of the room.
import { isScalar } from "../../define/descriptor/kinds.ts";
import { regionsOf } from "../../define/descriptor/regions.ts";
import { boundariesOf, regionsClosedAt, regionsOpenedAt } from "../boundaries.ts";
import type { Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import type { Slot } from "./model.ts";
import { block, stringLiteral, wholeLiteral } from "./syntax.ts";

/** What `dw_take` gets with one load, wherever in an octet it starts. */
const WORD_BITS = 56;

interface Part {
  readonly key: string;
  readonly start: number;
  readonly width: number;
}

function numberWidth({ field, leaves }: Slot): number | undefined {
  const number = "number" in field ? field.number : field;
  return isScalar(number) && leaves === 0 ? number.width : undefined;
}

/** A word ends wherever the position is needed, or the room changes. */
function wordAt(slots: readonly Slot[], first: number): Part[] {
  const regions = regionsOf(slots);
  const boundaries = boundariesOf(slots, regions);
  const isBreak = (index: number): boolean =>
    boundaries.includes(index) ||
    regionsOpenedAt(regions, index).length + regionsClosedAt(regions, index - 1).length > 0;
  const parts: Part[] = [];
  let start = 0;
  for (const slot of slots.slice(first)) {
    const width = numberWidth(slot);
    if (width === undefined || start + width > WORD_BITS || (start > 0 && isBreak(first + parts.length))) break;
    parts.push({ key: slot.key, start, width });
    start += width;
  }
  return parts;
}

/** Gives, for each member in turn, the statements that take a word if one starts there, and the member's code in it. */
export function wordsIn(slots: readonly Slot[], body: Body): (index: number, end: string) => [Lines, code?: string] {
  let codes: string[] = [];
  return (index, end) => {
    if (codes.length > 0) return [[], codes.shift()];
    const parts = wordAt(slots, index);
    if (parts.length < 2) return [[]];
    const [word, total] = [body.variable("word"), parts.reduce((sum, { width }) => sum + width, 0)];
    codes = parts.map(({ start, width }) => {
      const shift = body.bitOrder === "lsb-first" ? start : total - start - width;
      return `(${word}${shift > 0 ? ` >> ${shift}` : ""} & ${wholeLiteral(2n ** BigInt(width) - 1n)})`;
    });
    const needs = parts.map(({ key, start, width }) => `DW_NEED(in, ${end}, ${start + width}, ${stringLiteral(key)});`);
    const taking = [
      block(`if (in->position + ${total} > ${end})`, needs),
      `const uint64_t ${word} = dw_take(in, ${total}, ${body.order});`,
    ];
    return [taking, codes.shift()];
  };
}
