import { assert, checkOptions } from "../definition.ts";
import { type OctetsValue, octetsIn } from "../descriptor/octet-forms.ts";
import type { OctetsField } from "../descriptor/types.ts";
import { toJson } from "../json.ts";
import { amountFrom, QUANTITY, type Quantity } from "./expressions.ts";
import {
  type AnyField,
  type Bounds,
  checkBounds,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  type Given,
  isCount,
  wording,
} from "./field.ts";

export interface AddressOptions extends FieldOptions {
  readonly default?: string;
}

/** `min` and `max` are in octets. */
export interface OctetsOptions extends AddressOptions, Bounds {
  /** In octets. Without it, the field takes the rest of its region. */
  readonly length?: Quantity;
}

const ADDRESS_OPTIONS = { ...FIELD_OPTIONS, default: "string" } as const;
const OCTETS_OPTIONS = { ...ADDRESS_OPTIONS, length: QUANTITY, min: "number", max: "number" } as const;

type Octets<Keys, Output = string> = Field<
  OctetsValue | Uint8Array,
  Output,
  "default" extends Keys ? "defaulted" : "required"
>;

function octetsField<Made extends AnyField>(kind: string, form: OctetsField["form"], options: OctetsOptions): Made {
  checkBounds(kind, options);
  const { length, min = 0, max } = options;
  assert(typeof length !== "number" || isCount(length), () => `${kind}(): ${length} is no number of octets.`);
  const [least, most = Infinity] = typeof length === "number" ? [length, length] : [min, max];
  assert(least >= min && most <= (max ?? most), () => `${kind}(): a length of ${length} lies outside min and max.`);
  if (options.default !== undefined) {
    const given = octetsIn(form, options.default);
    assert(typeof given !== "string", () => `${kind}(): the default ${given}.`);
    assert(given.length >= least && given.length <= most, () => `${kind}(): the default has the wrong length.`);
  }
  const stated = toJson({ form, ...options });
  const field: OctetsField = { kind: "octets", ...wording(options), form, min, max, default: options.default, stated };
  return fieldOf({
    kind: "octets",
    isItem: true,
    build: (around) => (length === undefined ? field : { ...field, length: amountFrom(length, around) }),
  });
}

function anyLength<Made extends AnyField>(kind: string, form: "hex" | "text", first: unknown, second: unknown): Made {
  const options = (typeof first === "number" ? second : first) ?? {};
  checkOptions(`${kind}()`, options, OCTETS_OPTIONS, `${kind}(6, { name: "X" }), or ${kind}({ max: 32 })`);
  return octetsField(kind, form, typeof first === "number" ? { length: first, ...options } : options);
}

/** So many octets, or all up to the end of the region. The value is hex: `"a1 05"`. */
export function octets<Keys extends keyof OctetsOptions = never>(
  length?: number | Given<OctetsOptions, Keys>,
  options?: Given<OctetsOptions, Keys>,
): Octets<Keys> {
  return anyLength("octets", "hex", length, options);
}

/** Octets whose value is a string if they are UTF-8, and otherwise `{ hex }`. */
export function text<Keys extends keyof OctetsOptions = never>(
  length?: number | Given<OctetsOptions, Keys>,
  options?: Given<OctetsOptions, Keys>,
): Octets<Keys, OctetsValue> {
  return anyLength("text", "text", length, options);
}

type Address = <Keys extends keyof AddressOptions = never>(options?: Given<AddressOptions, Keys>) => Octets<Keys>;

function address(kind: string, form: OctetsField["form"], length: number): Address {
  return (options) => {
    checkOptions(`${kind}()`, options ?? {}, ADDRESS_OPTIONS);
    return octetsField(kind, form, { ...options, length });
  };
}

/** `"02:00:5e:10:00:01"`. */
export const macAddress: Address = address("macAddress", "mac", 6);

/** `"192.0.2.1"`. */
export const ipv4Address: Address = address("ipv4Address", "ipv4", 4);

/** `"2001:db8::1"`. */
export const ipv6Address: Address = address("ipv6Address", "ipv6", 16);

/** The end of an extensible layout. Octets that a later amendment has added are kept, as hex. */
export function extension(options: FieldOptions = {}): Field<OctetsValue | Uint8Array, string, "optional"> {
  checkOptions("extension()", options, FIELD_OPTIONS);
  const field = { kind: "extension", ...wording(options, "Extension"), stated: toJson(options) } as const;
  return fieldOf({ kind: "extension", isItem: false, build: () => field });
}
