import { type BitOrder, reordered } from "./bit-string.ts";

/** Runs of eight bits; the last may be shorter. */
export function octetsOf(bits: string): string[] {
  return bits.match(/.{1,8}/g) ?? [];
}

const binaryOctets = (order: BitOrder): string[] =>
  Array.from({ length: 256 }, (_, octet) => reordered(octet.toString(2).padStart(8, "0"), order));

const BINARY = { "lsb-first": binaryOctets("lsb-first"), "msb-first": binaryOctets("msb-first") };

export function octetsToBits(octets: Uint8Array, order: BitOrder): string {
  return Array.from(octets, (octet) => BINARY[order][octet]).join("");
}

/** The last octet is filled with zeros. */
export function bitsToOctets(bits: string, order: BitOrder): Uint8Array {
  const octets = new Uint8Array(Math.ceil(bits.length / 8));
  const flip = order === "lsb-first" ? 0 : 7;
  for (let at = 0; at < bits.length; at++)
    (octets[at >> 3] as number) |= (bits.charCodeAt(at) & 1) << ((at & 7) ^ flip);
  return octets;
}

const HEX = Array.from({ length: 256 }, (_, octet) => octet.toString(16).padStart(2, "0"));
const SPACED_HEX = HEX.map((digits) => ` ${digits}`);
const COLON_HEX = HEX.map((digits) => `:${digits}`);
const HIGH = Uint8Array.from(HEX, (digits) => digits.charCodeAt(0));
const LOW = Uint8Array.from(HEX, (digits) => digits.charCodeAt(1));
const ASCII = new TextDecoder();

/** Beyond this many octets, filling a buffer beats joining strings. */
const FEW_OCTETS = 256;

function longHex(octets: Uint8Array, separator: number): string {
  const text = new Uint8Array(3 * octets.length - 1).fill(separator);
  for (let at = 0; at < octets.length; at++) {
    text[3 * at] = HIGH[octets[at] as number] as number;
    text[3 * at + 1] = LOW[octets[at] as number] as number;
  }
  return ASCII.decode(text);
}

/** Lower-case digits, two for each octet. */
export function hexOf(octets: Uint8Array, start = 0, end = octets.length, separator: " " | ":" = " "): string {
  if (start >= end) return "";
  const gap = separator.charCodeAt(0);
  if (end - start > FEW_OCTETS) return longHex(octets.subarray(start, end), gap);
  const high = (at: number): number => HIGH[octets[at] as number] as number;
  const low = (at: number): number => LOW[octets[at] as number] as number;
  let hex = HEX[octets[start] as number] as string;
  let at = start + 1;
  // Joining strings is the cost, so five octets are joined at once: the rest of a MAC address.
  for (; at + 5 <= end; at += 5) {
    // biome-ignore format: one octet a line
    hex += String.fromCharCode(
      gap, high(at), low(at),
      gap, high(at + 1), low(at + 1),
      gap, high(at + 2), low(at + 2),
      gap, high(at + 3), low(at + 3),
      gap, high(at + 4), low(at + 4),
    );
  }
  const led = separator === " " ? SPACED_HEX : COLON_HEX;
  for (; at < end; at++) hex += led[octets[at] as number];
  return hex;
}

/** Lower-case octets in transmission order, the last one filled with zeros. */
export const toHex = (bits: string, order: BitOrder): string => hexOf(bitsToOctets(bits, order));

const digitValue = (code: number): number => (code & 15) + (code > 0x39 ? 9 : 0);

/** Of a C array or string, the octets alone. */
function withoutC(pasted: string): string {
  if (!/[{\\/]/.test(pasted)) return pasted;
  const code = pasted.replace(/\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs, " ");
  const [open, close] = [code.indexOf("{"), code.lastIndexOf("}")];
  return (open >= 0 && close > open ? code.slice(open + 1, close) : code).replace(/"?\\x|";?/g, " ");
}

/** Takes octets as people paste them: in either case, with or without `0x`, spaces, colons, commas or dashes, or as C. */
export function parseOctets(pasted: string): Uint8Array {
  const hex = withoutC(pasted);
  const octets = new Uint8Array(hex.length >> 1);
  let length = 0;
  for (const [word] of hex.matchAll(/[^\s:,_-]+/g)) {
    const digits = word.replace(/^0x(?=.)/i, word.length === 3 ? "0" : "");
    const stray = /[^0-9a-f]/iu.exec(digits)?.[0];
    if (stray !== undefined) throw new SyntaxError(`"${stray}" is not a hexadecimal digit.`);
    if (digits.length % 2 === 1) {
      throw new SyntaxError(
        `Each octet needs two hexadecimal digits, and "${word.slice(0, 40)}" has ${digits.length}.`,
      );
    }
    for (let at = 0; at < digits.length; at += 2)
      octets[length++] = 16 * digitValue(digits.charCodeAt(at)) + digitValue(digits.charCodeAt(at + 1));
  }
  return octets.subarray(0, length);
}

export const parseHex = (hex: string, order: BitOrder): string => octetsToBits(parseOctets(hex), order);

/** Spaces and underscores may part the bits. */
export function parseBits(written: string): string {
  const bits = written.replace(/[\s_]+/g, "");
  const stray = /[^01]/u.exec(bits)?.[0];
  if (stray !== undefined) throw new SyntaxError(`"${stray}" is not a bit: write 0 and 1.`);
  return bits;
}
