import { toHex } from "../bits/octets.ts";
import type { Json, Stream } from "../define/model.ts";

export type Damage = (bits: string) => string;

/** As `decode` takes them: in hex where they are whole octets. */
export function receivedAs({ order }: Stream, bits: string): Record<string, Json> {
  return bits.length % 8 === 0 && bits !== "" ? { hex: toHex(bits, order) } : { bits };
}

export const flipped = (bits: string, at: number): string =>
  `${bits.slice(0, at)}${bits[at] === "1" ? 0 : 1}${bits.slice(at + 1)}`;

export const WRONG_LENGTHS: Readonly<Record<string, Damage>> = {
  "one octet short": (bits) => bits.slice(0, -8),
  "cut in half": (bits) => bits.slice(0, 8 * Math.floor(bits.length / 16)),
  "one octet too long": (bits) => `${bits}11111111`,
};
