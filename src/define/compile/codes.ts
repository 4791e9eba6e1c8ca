// The code that takes a number from the octets.
import type { BitOrder } from "../../bits/bit-string.ts";
import { octetsToBits } from "../../bits/octets.ts";
import { sentCode } from "../descriptor/field-path.ts";
import { MAX_NUMBER_BITS } from "../descriptor/number-line.ts";
import type { ByteOrder } from "../descriptor/types.ts";
import type { Source } from "./source.ts";

interface CodeForm {
  readonly width: number;
  readonly order: BitOrder;
  readonly byteOrder?: ByteOrder;
}

export function bitsBetween(octets: Uint8Array, start: number, end: number, order: BitOrder): string {
  return octetsToBits(octets.subarray(start >> 3, (end + 7) >> 3), order).slice(start & 7, (start & 7) + end - start);
}

/** For any position and any order. */
function bitByBit(
  { width, order, byteOrder }: CodeForm,
  inputOrder: BitOrder,
): (octets: Uint8Array, start: number) => number {
  const flip = inputOrder === "lsb-first" ? 0 : 7;
  const fromHighest = Array.from({ length: width }, (_, rank) => {
    const sent = order === "lsb-first" ? width - 1 - rank : rank;
    return byteOrder ? width - 8 - (sent & ~7) + (sent & 7) : sent;
  });
  return (octets, start) => {
    let code = 0;
    for (const sent of fromHighest)
      code = 2 * code + (((octets[(start + sent) >> 3] as number) >> (((start + sent) & 7) ^ flip)) & 1);
    return code;
  };
}

const SCRATCH = new DataView(new ArrayBuffer(8));

function joinedHalves(high: number, low: number): bigint {
  SCRATCH.setUint32(0, high);
  SCRATCH.setUint32(4, low);
  return SCRATCH.getBigUint64(0);
}

/** The sum of each octet's share. `start` is from the start of octet `o`. */
function fromOctets(start: number, { width, order, byteOrder }: CodeForm): string {
  const terms: string[] = [];
  for (let done = 0; done < width; ) {
    const [octet, used] = [(start + done) >> 3, (start + done) & 7];
    const taken = Math.min(8 - used, width - done);
    const [shift, own] = order === "lsb-first" ? [used, done] : [8 - used - taken, width - done - taken];
    const weight = byteOrder ? width - 8 - own : own;
    const share = taken === 8 ? `b[o + ${octet}]` : `((b[o + ${octet}] >> ${shift}) & ${2 ** taken - 1})`;
    terms.push(weight === 0 ? share : weight + taken <= 30 ? `(${share} << ${weight})` : `${share} * ${2 ** weight}`);
    done += taken;
  }
  return `(${terms.join(width <= 30 ? " | " : " + ")})`;
}

/** An expression for the code that lies so many bits after the position: a number, or above 53 bits a `bigint`. */
export function codeAt(after: number, form: CodeForm, source: Source): string {
  const { program, bitsFromOctet } = source;
  const { width, order, byteOrder } = form;
  const position = `${source.position} + ${after}`;
  const start = bitsFromOctet === undefined || order !== program.order ? undefined : bitsFromOctet + after;
  if (width <= MAX_NUMBER_BITS) {
    const isDirect = start !== undefined && (!byteOrder || start % 8 === 0);
    return isDirect ? fromOctets(start, form) : `${program.constant(bitByBit(form, program.order))}(b, ${position})`;
  }
  if (width === 64 && start !== undefined && !byteOrder) {
    const halves = [start, start + 32].map((half) => fromOctets(half, { width: 32, order }));
    return `${program.constant(joinedHalves)}(${order === "lsb-first" ? halves.reverse() : halves})`;
  }
  const wide = (octets: Uint8Array, at: number): bigint =>
    sentCode(bitsBetween(octets, at, at + width, program.order), form, order);
  return `${program.constant(wide)}(b, ${position})`;
}

/** Reads a field of the layout's own order, and gives the variable that holds its code. */
export function takeCode({ width, byteOrder }: Omit<CodeForm, "order">, end: string, source: Source): string {
  source.requireRoom(width, end);
  const code = source.variable(codeAt(0, { width, byteOrder, order: source.layout.descriptor.order }, source));
  source.skip(width);
  return code;
}

/** Whether the layout's octets are the input's own, from the position on. */
export const isAligned = ({ phase, layout, program }: Source): boolean =>
  phase === 0 && layout.descriptor.order === program.order;
