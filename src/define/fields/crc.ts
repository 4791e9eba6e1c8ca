import { assert, checkOptions } from "../definition.ts";
import { type Whole, wholeOf } from "../descriptor/expression.ts";
import { memberAt } from "../descriptor/kinds.ts";
import type { CrcField } from "../descriptor/types.ts";
import { quoted, toJson } from "../json.ts";
import { COVERAGE_OPTIONS, type Coverage, coveredKeys } from "./computed.ts";
import {
  type ComputedField,
  checkField,
  FIELD_OPTIONS,
  type FieldOptions,
  fieldOf,
  MAX_FIELD_BITS,
  wording,
} from "./field.ts";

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
  const { width = bits, reflected = false, over } = options;
  assert(
    Number.isInteger(width) && width >= bits && width <= MAX_FIELD_BITS,
    () => `crc(${bits}): width must be from ${bits} to ${MAX_FIELD_BITS}, not ${width}.`,
  );
  assert(over?.length !== 0, () => "crc(): over names no field.");
  const word = (option: "poly" | "init" | "xorOut"): Whole => {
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
    return wholeOf(BigInt(value));
  };
  const model = { width, poly: word("poly"), init: word("init"), xorOut: word("xorOut"), reflected };
  const stated = toJson({ bits, ...options });
  const field: CrcField = { kind: "crc", ...wording(options, "CRC"), width: bits, model, over, stated };
  return fieldOf({ kind: "crc", isItem: false, build: () => field });
}

export interface ChecksumOptions extends FieldOptions, Coverage {
  /** The key of an octet string in the layout's context, which is summed with the fields. */
  readonly pseudoHeader?: string;
}

/** The 16-bit checksum of IPv4, TCP and their kin. By default it covers the whole layout. */
export function internetChecksum(options: ChecksumOptions = {}): ComputedField {
  checkOptions("internetChecksum()", options, { ...FIELD_OPTIONS, ...COVERAGE_OPTIONS, pseudoHeader: "string" });
  const { pseudoHeader } = options;
  return fieldOf({
    kind: "checksum",
    isItem: false,
    build(around) {
      const isGiven = (key: string): boolean =>
        memberAt([key], around.earlier)?.field.kind === "octets" && !around.keys.includes(key);
      assert(
        pseudoHeader === undefined || isGiven(pseudoHeader),
        () =>
          `${around.owner} needs its pseudo-header in the layout's context: context: { ${pseudoHeader}: octets() }.`,
      );
      const covered = coveredKeys(options, 0, around);
      return { kind: "checksum", ...wording(options, "Checksum"), ...covered, pseudoHeader, stated: toJson(options) };
    },
  });
}
