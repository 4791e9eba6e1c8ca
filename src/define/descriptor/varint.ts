// Variable-length integers, between their values and their octets.
import { isRecord, quoted } from "../json.ts";
import type { VarintField } from "./types.ts";

type Form = VarintField["form"];

export type VarintValue = number | bigint | { readonly value: number | bigint; readonly octets: number };

export const VARINT_OCTETS: Readonly<Record<Form, number>> = { quic: 8, leb128: 10 };
export const VARINT_MAX: Readonly<Record<Form, bigint>> = { quic: 2n ** 62n - 1n, leb128: 2n ** 64n - 1n };

const QUIC_SIZES = [1, 2, 4, 8];

/** The numbers of octets in which a value can be sent, rising. */
function sizesOf(form: Form, value: bigint): number[] {
  if (form === "quic") return QUIC_SIZES.filter((size) => value >> BigInt(8 * size - 2) === 0n);
  const sizes = Array.from({ length: VARINT_OCTETS.leb128 }, (_, index) => index + 1);
  return sizes.filter((size) => value >> BigInt(7 * size) === 0n);
}

function wholeIn(given: unknown): bigint | undefined {
  const isWhole = typeof given === "string" ? /^\d{1,20}$/.test(given) : Number.isSafeInteger(given);
  return isWhole || typeof given === "bigint" ? BigInt(given as string | number | bigint) : undefined;
}

/** The octets of a value, or what is wrong with it. */
export function varintOctets(form: Form, given: unknown): Uint8Array | string {
  const { value: stated, octets, ...others } = isRecord(given) ? given : { value: given, octets: undefined };
  const value = wholeIn(stated);
  if (value === undefined || value < 0n || value > VARINT_MAX[form] || Object.keys(others).length > 0)
    return `must be a whole number from 0 to ${VARINT_MAX[form]}, not ${quoted(given)}`;
  const sizes = sizesOf(form, value);
  const size = octets === undefined ? sizes[0] : sizes.find((one) => one === octets);
  if (size === undefined) return `can have ${sizes.join(", ")} octets for the value ${value}, not ${quoted(octets)}`;
  if (form === "leb128") {
    const group = (index: number): number => Number((value >> BigInt(7 * index)) & 0x7fn);
    return Uint8Array.from({ length: size }, (_, index) => group(index) | (index < size - 1 ? 0x80 : 0));
  }
  const code = value | (BigInt(QUIC_SIZES.indexOf(size)) << BigInt(8 * size - 2));
  return Uint8Array.from({ length: size }, (_, index) => Number((code >> BigInt(8 * (size - 1 - index))) & 0xffn));
}

/** Whether another octet follows these. */
export function varintContinues(form: Form, octets: readonly number[]): boolean {
  const [first, last] = [octets[0], octets.at(-1)];
  if (first === undefined || last === undefined) return true;
  return form === "quic" ? octets.length < 1 << (first >> 6) : last >= 0x80 && octets.length < VARINT_OCTETS.leb128;
}

/** Undefined for octets that hold more than 64 bits. */
export function varintValue(form: Form, octets: readonly number[]): VarintValue | undefined {
  const whole =
    form === "quic"
      ? octets.reduce((sum, octet, index) => (sum << 8n) | BigInt(index === 0 ? octet & 0x3f : octet), 0n)
      : octets.reduceRight((sum, octet) => (sum << 7n) | BigInt(octet & 0x7f), 0n);
  if (whole > VARINT_MAX[form] || (form === "leb128" && Number(octets.at(-1)) >= 0x80)) return undefined;
  const value = whole <= Number.MAX_SAFE_INTEGER ? Number(whole) : whole;
  return sizesOf(form, whole)[0] === octets.length ? value : { value, octets: octets.length };
}
