import { type BitOrder, codeToBits, reversed } from "./bit-string.ts";
import { bitsToOctets, octetsOf } from "./octets.ts";

/** The parameters as CRC catalogues give them: `poly` lacks its top term, and `init` is never reflected. */
export interface CrcModel {
  readonly width: number;
  readonly poly: bigint;
  readonly init: bigint;
  readonly xorOut: bigint;
  readonly reflected: boolean;
}

/** In bits. */
const WORTH_A_TABLE = 2048;

/** The register after these bits, highest coefficient first. */
function remainder(bits: string, { width, poly, init }: CrcModel): string {
  const top = 1n << BigInt(width - 1);
  let register = init;
  for (const bit of bits) {
    const carry = register >= top;
    register = (carry ? register - top : register) << 1n;
    if (carry !== (bit === "1")) register ^= poly;
  }
  return codeToBits(register, width, "msb-first");
}

/**
 * The CRC of these bits, as sent: highest coefficient first. A reflected CRC takes each octet LSb first and is a
 * number sent in the given order, which for LSb first is again highest coefficient first.
 */
export function crcBits(bits: string, model: CrcModel, order: BitOrder): string {
  const { width, xorOut, reflected } = model;
  if (bits.length >= WORTH_A_TABLE && bits.length % 8 === 0 && width <= 32) {
    const code = octetCrc(model, order)(bitsToOctets(bits, order), 0, bits.length / 8);
    return codeToBits(BigInt(code), width, order);
  }
  if (!reflected) return codeToBits(BigInt(`0b${remainder(bits, model)}`) ^ xorOut, width, "msb-first");
  const fed = order === "lsb-first" ? bits : octetsOf(bits).map(reversed).join("");
  return codeToBits(BigInt(`0b${reversed(remainder(fed, model))}`) ^ xorOut, width, order);
}

/** Gives the number that the CRC's bits make when read in the octets' own bit order. */
export type OctetCrc = (octets: Uint8Array, start: number, end: number) => number;

const mirrored = (value: bigint, width: number): number => Number.parseInt(codeToBits(value, width, "lsb-first"), 2);

/** Eight rows of 256 remainders, for a register that shifts down and takes eight octets in one step ("slicing by 8"). */
export function lowFirstTable(polynomial: bigint, width: number): Int32Array {
  const [table, poly] = [new Int32Array(8 * 256), mirrored(polynomial, width)];
  for (let index = 0; index < table.length; index++) {
    let register = index < 256 ? index : (table[index - 256] as number);
    for (let bit = 0; bit < 8; bit++) register = (register >>> 1) ^ (register & 1 ? poly : 0);
    table[index] = register;
  }
  return table;
}

function lowFirstCrc(table: Int32Array, init: number, xorOut: number): OctetCrc {
  const at = (index: number): number => table[index] as number;
  return (octets, start, end) => {
    const octet = (index: number): number => octets[index] as number;
    let [register, next] = [init | 0, start];
    for (; next + 8 <= end; next += 8) {
      register =
        at(1792 + ((register ^ octet(next)) & 255)) ^
        at(1536 + (((register >>> 8) ^ octet(next + 1)) & 255)) ^
        at(1280 + (((register >>> 16) ^ octet(next + 2)) & 255)) ^
        at(1024 + ((register >>> 24) ^ octet(next + 3))) ^
        at(768 + octet(next + 4)) ^
        at(512 + octet(next + 5)) ^
        at(256 + octet(next + 6)) ^
        at(octet(next + 7));
    }
    for (; next < end; next++) register = (register >>> 8) ^ at((register ^ octet(next)) & 255);
    return (register ^ xorOut) >>> 0;
  };
}

/** The register shifts up, and stands at the top of 32 bits. */
function highFirstCrc({ width, poly, init, xorOut }: CrcModel): OctetCrc {
  const shift = 32 - width;
  const table = Int32Array.from({ length: 256 }, (_, octet) => {
    let register = octet << 24;
    for (let bit = 0; bit < 8; bit++) register = (register << 1) ^ (register < 0 ? Number(poly) << shift : 0);
    return register;
  });
  const [first, mask] = [Number(init) << shift, Number(xorOut)];
  return (octets, start, end) => {
    let register = first;
    for (let next = start; next < end; next++)
      register = (register << 8) ^ (table[(register >>> 24) ^ (octets[next] as number)] as number);
    return ((register >>> shift) ^ mask) >>> 0;
  };
}

/** `crcBits` by tables, for whole octets and a register of up to 32 bits. */
export function octetCrc(model: CrcModel, order: BitOrder): OctetCrc {
  const { width, poly, init, xorOut, reflected } = model;
  if (!reflected && order === "msb-first") return highFirstCrc(model);
  return lowFirstCrc(
    lowFirstTable(poly, width),
    mirrored(init, width),
    reflected ? Number(xorOut) : mirrored(xorOut, width),
  );
}
