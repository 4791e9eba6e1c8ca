import { type BitOrder, codeToBits, reversed } from "./bit-string.ts";
import { octetsOf } from "./octets.ts";

/** The parameters as CRC catalogues give them: `poly` lacks its top term, and `init` is never reflected. */
export interface CrcModel {
  readonly width: number;
  readonly poly: bigint;
  readonly init: bigint;
  readonly xorOut: bigint;
  readonly reflected: boolean;
}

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
  if (!reflected) return codeToBits(BigInt(`0b${remainder(bits, model)}`) ^ xorOut, width, "msb-first");
  const fed = order === "lsb-first" ? bits : octetsOf(bits).map(reversed).join("");
  return codeToBits(BigInt(`0b${reversed(remainder(fed, model))}`) ^ xorOut, width, order);
}
