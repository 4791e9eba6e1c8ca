import type { BitOrder } from "../bits/bit-string.ts";
import { bitsToOctets, octetsToBits, parseBits, parseHex, toHex } from "../bits/octets.ts";
import { assert, checkOptions } from "./definition.ts";
import { isRecord, quoted } from "./json.ts";
import type { FieldSpan, Stream } from "./model.ts";
import { Refusal } from "./refusal.ts";

const MAX_ENCODED_BITS = 2 ** 27;

/** Encoded bits that remember the fields that wrote them. */
export class Bits {
  /** `0` and `1`, in transmission order. */
  readonly bits: string;
  readonly order: BitOrder;
  readonly spans: readonly FieldSpan[];
  readonly label: string | undefined;

  constructor(bits: string, order: BitOrder, spans: readonly FieldSpan[], label?: string) {
    this.bits = bits;
    this.order = order;
    this.spans = spans;
    this.label = label;
  }

  get length(): number {
    return this.bits.length;
  }

  get hex(): string {
    return toHex(this.bits, this.order);
  }

  /** The last is filled with zeros. */
  get octets(): Uint8Array {
    return bitsToOctets(this.bits, this.order);
  }

  /** So that `+` and template strings give the bits. */
  toString(): string {
    return this.bits;
  }

  toJSON(): { bits: string; hex: string } {
    return { bits: this.bits, hex: this.hex };
  }
}

export function streamOf({ bits, hex, order, spans, label }: Bits, path: string): Stream {
  return { path, ...(label === undefined ? {} : { label }), order, bits, hex, spans };
}

export function checkLength(length: number): void {
  if (length > MAX_ENCODED_BITS) {
    throw new Refusal(`An encoded value may have ${MAX_ENCODED_BITS} bits; this one has ${length} or more.`);
  }
}

/** The span of bits that no layout wrote. */
export function plainSpan(start: number, bits: string, label = "", group: readonly string[] = []): FieldSpan {
  return { start, width: bits.length, field: label, name: label, value: bits, group };
}

export type BitsPart = Bits | string | undefined | readonly BitsPart[];

export interface BitsOptions {
  /** Names these bits in example tables. The outermost label is the heading of its stream. */
  readonly label?: string;
  /** How the bits form octets. Default: as in the first layout among the parts, or else LSb first. */
  readonly order?: BitOrder;
}

export function checkOrder(owner: string, order: unknown): void {
  const known = order === undefined || order === "lsb-first" || order === "msb-first";
  assert(known, () => `${owner}: order is "lsb-first" or "msb-first", not ${quoted(order)}.`);
}

function leaves(part: BitsPart): (Bits | string)[] {
  if (part === undefined) return [];
  if (typeof part === "string" || part instanceof Bits) return [part];
  assert(Array.isArray(part), () => `bits() joins encoded bits and strings of 0 and 1, not ${quoted(part)}.`);
  return part.flatMap(leaves);
}

/** Joins encoded bits and strings of 0 and 1, in transmission order. */
export function bits(parts: BitsPart, options: BitsOptions = {}): Bits {
  checkOptions("bits()", options, { label: "string", order: "string" });
  checkOrder("bits()", options.order);
  const all = leaves(parts);
  const spans: FieldSpan[] = [];
  let text = "";
  for (const part of all) {
    const start = text.length;
    checkLength(start + part.length);
    if (typeof part === "string") {
      const plain = parseBits(part);
      if (plain) spans.push(plainSpan(start, plain, options.label));
      text += plain;
      continue;
    }
    for (const span of part.spans) {
      const group = part.label === undefined ? span.group : [part.label, ...span.group];
      spans.push({ ...span, start: start + span.start, group });
    }
    text += part.bits;
  }
  const encoded = all.filter((part) => part instanceof Bits);
  const leading = encoded.find((part) => part.spans.some((span) => span.layout)) ?? encoded[0];
  return new Bits(text, options.order ?? leading?.order ?? "lsb-first", spans, options.label);
}

/** What a decoder is given. If both are there, as in an encoder's output, they must agree. */
export type Received = { readonly bits: string; readonly hex?: string } | { readonly hex: string };

function parsed(key: string, written: unknown, parse: (text: string) => string): string | undefined {
  if (written === undefined) return undefined;
  if (typeof written !== "string") throw new Refusal(`"${key}" must be a string in quotes, not ${quoted(written)}.`);
  try {
    return parse(written);
  } catch (error) {
    throw error instanceof SyntaxError ? new Refusal(`${key}: ${error.message}`) : error;
  }
}

/** The bits of `{bits}`, `{hex}` or octets. `otherKeys` may stand beside them. */
export function receivedBits(source: unknown, order: BitOrder, otherKeys: readonly string[] = []): string {
  if (source instanceof Bits) return source.bits;
  if (source instanceof Uint8Array) {
    checkLength(8 * source.length);
    return octetsToBits(source, order);
  }
  const wanted = 'Give the received bits as {"bits": "0110…"} or {"hex": "d0 73 …"}';
  if (!isRecord(source)) throw new Refusal(`${wanted}, not ${quoted(source)}.`);
  const stray = Object.keys(source).find((key) => key !== "bits" && key !== "hex" && !otherKeys.includes(key));
  if (stray !== undefined) throw new Refusal(`Unknown key "${stray}". ${wanted}.`);
  const fromBits = parsed("bits", source.bits, parseBits);
  const fromHex = parsed("hex", source.hex, (hex) => parseHex(hex, order));
  const text = fromBits ?? fromHex;
  if (text === undefined) throw new Refusal(`${wanted}.`);
  checkLength(text.length);
  if (fromBits !== undefined && fromHex !== undefined && toHex(fromBits, order) !== toHex(fromHex, order)) {
    throw new Refusal('"bits" and "hex" disagree. Give one of them.');
  }
  return text;
}
