// The descriptors of fields that hold no other field. All widths are in bits.
import type { Json } from "../json.ts";
import type { Amount, Test, Whole } from "./expression.ts";

export type ByteOrder = "little-endian" | "big-endian";

export interface Described<Kind extends string> {
  readonly kind: Kind;
  /** Markdown, like `text`. */
  readonly name?: string;
  readonly text?: string;
  /** `false` leaves the computed lines out of the description. */
  readonly describe?: boolean;
  /** The author's arguments, with no default filled in. Only digests read them. */
  readonly stated: Json;
}

/** A number of fixed width, its code, which is sent in its layout's bit order. */
interface Coded<Kind extends string> extends Described<Kind> {
  readonly width: number;
  /** Only where it is not the layout's own: the code's octets then change places. */
  readonly byteOrder?: ByteOrder;
  /** While this holds, no code is reserved. */
  readonly arbitraryWhen?: Test;
  /** Reserved codes pass in both directions. */
  readonly keep?: true;
  readonly default?: Json;
}

/** value = steps × scale + offset. The code is the steps, for an `int` in two's complement. */
export interface NumberField extends Coded<"uint" | "int"> {
  readonly offset: number;
  /** Default: 1. */
  readonly scale?: number;
  readonly round?: true;
  readonly unit?: string;
  /** The steps of `min` and `max`. */
  readonly low: Whole;
  readonly high: Whole;
  /** Steps that have a label are legal outside `low` and `high` too. */
  readonly labels: readonly { readonly steps: Whole; readonly text: string }[];
  /** Its steps are always `low`, and it has no key among the values. */
  readonly fixed?: true;
  /** It tells the layout from the other alternatives of a `oneOf`. */
  readonly identifies?: true;
}

export interface FlagField extends Coded<"flag"> {
  readonly ifSet?: string;
  readonly ifClear?: string;
}

/** With `keep`, the value of another code is `{ reserved: code }`. */
export interface ChoiceField extends Coded<"choice"> {
  /** By rising code. */
  readonly choices: readonly { readonly value: string | number; readonly code: number; readonly label: string }[];
}

/** It has no value. With `keep` it has its code, unless that is the fill. */
export interface FillerField extends Coded<"reserved" | "tail"> {
  readonly fill: 0 | 1;
}

export type ScalarField = NumberField | FlagField | ChoiceField | FillerField;

/** Its value is a number, or `{ value, octets }` where it takes more octets than it needs. */
export interface VarintField extends Described<"varint"> {
  /** RFC 9000's, up to 62 bits; or seven bits an octet, the lowest first, up to 64 bits. */
  readonly form: "quic" | "leb128";
}

/** Its value is a string. Text that is not UTF-8 is `{ hex }`. */
export interface OctetsField extends Described<"octets"> {
  readonly form: "hex" | "text" | "mac" | "ipv4" | "ipv6";
  /** In octets, like `min` and `max`. Without it, the field takes all the room. */
  readonly length?: Amount;
  readonly min: number;
  readonly max?: number;
  readonly default?: Json;
}

/** The octets that a later amendment may add. It takes all the room, and has a value (hex) only if there is any. */
export type ExtensionField = Described<"extension">;

/** A number that the encoder computes. It has no value, but for `{ octets }` where a varint is longer than needed. */
interface Computed<Kind extends string> extends Described<Kind> {
  /** A `uint`, with the offset and the bounds, or a varint. */
  readonly number: NumberField | VarintField;
}

/** The size of a region: the members `from` to `to`. Regions lie within or beside each other. */
export interface LengthField extends Computed<"length"> {
  readonly from: string;
  readonly to: string;
  /** The bits in one unit. */
  readonly unit: number;
}

export interface CountField extends Computed<"count"> {
  /** The key of the first later `repeat` whose count this is. */
  readonly of: string;
}

/** Up to the next multiple of `boundary` from its layout's start. With `keep`, bits other than the fill are its value. */
export interface PaddingField extends Described<"padding"> {
  readonly boundary: number;
  readonly fill: 0 | 1;
  readonly keep?: true;
}

export interface CrcField extends Described<"crc"> {
  /** Of what is sent: the first bits of the register. */
  readonly width: number;
  /** As in `CrcModel`. */
  readonly model: {
    readonly width: number;
    readonly poly: Whole;
    readonly init: Whole;
    readonly xorOut: Whole;
    readonly reflected: boolean;
  };
  /** The keys of the members that it covers. Default: all bits before it. */
  readonly over?: readonly string[];
}

/** RFC 1071's, over the members `from` to `to`, with itself as 0. It has 16 bits, and is sent high octet first. */
export interface ChecksumField extends Described<"checksum"> {
  readonly from: string;
  readonly to: string;
  /** The key of an octet string in the context, which is summed first. */
  readonly pseudoHeader?: string;
}

export type LeafField =
  | ScalarField
  | VarintField
  | OctetsField
  | ExtensionField
  | LengthField
  | CountField
  | PaddingField
  | CrcField
  | ChecksumField;
