import { assert } from "../definition.ts";
import { quoted } from "../json.ts";
import { checkField, FIELD_OPTIONS, type FieldOptions, MAX_FIELD_BITS, PART } from "./field.ts";
import type { ComputedField } from "./filler.ts";

export interface CrcOptions extends FieldOptions {
  /** Of the register, where only its first bits are sent. Default: the field's. */
  readonly width?: number;
  /** The generator polynomial without its highest term. */
  readonly poly: number | bigint;
  readonly init?: number | bigint;
  readonly xorOut?: number | bigint;
  /** A catalogue's `refin` and `refout`: octets enter LSb first, and the result is a number in the layout's order. */
  readonly reflected?: boolean;
  /** The keys of the fields that it covers. Default: all bits before it. */
  readonly over?: readonly string[];
}

const WORD = ["number", "bigint"] as const;
const OPTIONS = {
  ...FIELD_OPTIONS,
  width: "number",
  "poly!": WORD,
  init: WORD,
  xorOut: WORD,
  reflected: "boolean",
  over: "list",
} as const;

/** A CRC, sent highest coefficient first. */
export function crc(bits: number, options: CrcOptions): ComputedField {
  checkField("crc", bits, options ?? {}, OPTIONS);
  const { name = "CRC", text, describe, width = bits, reflected = false, over } = options;
  assert(
    Number.isInteger(width) && width >= bits && width <= MAX_FIELD_BITS,
    () => `crc(${bits}): width must be from ${bits} to ${MAX_FIELD_BITS}, not ${width}.`,
  );
  assert(over?.length !== 0, () => "crc(): over names no field.");
  const word = (option: "poly" | "init" | "xorOut"): bigint => {
    const value = options[option] ?? 0;
    assert(
      typeof value === "bigint" || Number.isSafeInteger(value),
      () => `crc(): ${option} ${quoted(value)} is not exact. Write it with an n, as in 0x1bn.`,
    );
    const hint = option === "poly" ? " Leave the highest term out." : "";
    assert(
      BigInt.asUintN(width, BigInt(value)) === BigInt(value),
      () => `crc(): ${option} 0x${value.toString(16)} does not fit ${width} bits.${hint}`,
    );
    return BigInt(value);
  };
  const model = { width, poly: word("poly"), init: word("init"), xorOut: word("xorOut"), reflected };
  return {
    [PART]: {
      form: "checksum",
      kind: "crc",
      name,
      text,
      describe,
      width: bits,
      model,
      over,
      stated: { bits, ...options },
    },
  };
}
