// A layout as plain data, which survives JSON. All widths and positions are in bits.
import type { BitOrder } from "../../bits/bit-string.ts";
import type { Json } from "../json.ts";
import type { Amount, Test } from "./expression.ts";
import type { ByteOrder, Described, LeafField } from "./leaf-types.ts";

export type * from "./leaf-types.ts";

/** Its value is a record. Its context is the earlier members, or the context, of the holder that have the same keys. */
export interface NestedField extends Described<"layout"> {
  readonly layout: LayoutDescriptor;
  /** The index of the variant that the holder's setting chooses. */
  readonly variant: number;
  /** It prints as one box. With `alone` it is one row too; otherwise the rows of its fields stand under that. */
  readonly boxed?: "alone" | "with-rows";
}

/** An item has at least one bit, so no count can outrun the input. */
export interface RepeatField extends Described<"repeat"> {
  readonly item: FieldDescriptor;
  readonly count: Amount;
}

/** Items for as long as there is room. */
export interface ListField extends Described<"list"> {
  readonly item: FieldDescriptor;
  /** The room that starts another item. Less than that is left to the fields after the list, or is padding. */
  readonly needs: number;
  readonly min: number;
  readonly max?: number;
}

export interface OptionalField extends Described<"optional"> {
  readonly item: FieldDescriptor;
  readonly when: Test;
}

/** Present if there is room. Once one is absent, nothing but fields of fixed width may follow in its region. */
export interface TrailingField extends Described<"trailing"> {
  readonly item: FieldDescriptor;
}

/** A region of its own, which the item must fill. */
export interface SizedField extends Described<"sized"> {
  readonly item: FieldDescriptor;
  readonly octets: Amount;
}

/** A look ahead from an alternative's start. It fails where the room ends before it. */
export interface Probe {
  readonly start: number;
  readonly width: number;
  readonly order: BitOrder;
  readonly byteOrder?: ByteOrder;
  /** The codes that pass. */
  readonly low: number;
  readonly high: number;
  /** Of an identifier. The other probes ask whether a length reaches as far as the identifiers. */
  readonly name?: string;
}

/** It is chosen if `when` holds and all its probes pass. */
export interface Alternative extends Member {
  readonly when?: Test;
  readonly probes: readonly Probe[];
}

/** Its value is a record with one key, the alternative's. */
export interface OneOfField extends Described<"oneOf"> {
  /** As the author lists them. */
  readonly alternatives: readonly Alternative[];
  /** Their indexes in the order of trial: more identifiers first, and the fallback last. */
  readonly precedence: readonly number[];
  /** The key of the fallback, which has neither a test nor a probe. */
  readonly otherwise?: string;
}

export type FieldDescriptor =
  LeafField | NestedField | RepeatField | ListField | OptionalField | TrailingField | SizedField | OneOfField;

/** A field under its key. */
export interface Member {
  readonly key: string;
  /** Markdown. */
  readonly name: string;
  readonly field: FieldDescriptor;
}

/** Its room ends where its region does, less `leaves`. */
export interface PlacedMember extends Member {
  /** The key of the innermost earlier length that covers it. Without one, its region is the room of its layout. */
  readonly region?: string;
  /** For an open member, the least width of those that follow it in its region. Otherwise 0. */
  readonly leaves: number;
}

export interface Extent {
  readonly least: number;
  /** Absent if there is no bound. */
  readonly most?: number;
  /** Whether its end depends on the room that it is given. */
  readonly open: boolean;
}

export type Setting = Readonly<Record<string, string | number>>;

/** A layout under one setting of its parameters. */
export interface Variant extends Extent {
  readonly setting: Setting;
  /** In transmission order. */
  readonly members: readonly PlacedMember[];
}

export interface Parameter<Value extends string | number = string | number> {
  readonly values: readonly Value[];
  readonly unit?: string;
}

export interface LayoutDescriptor {
  readonly id: string;
  /** Markdown. */
  readonly title: string;
  readonly order: BitOrder;
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** What it reads but does not send. */
  readonly context: readonly Member[];
  readonly variants: readonly Variant[];
  /** Their predicates are in the definition's `rules`. */
  readonly rules: readonly { readonly id: string; readonly text: string }[];
  /** 1, and 1 more for each layout inside another. */
  readonly depth: number;
  /** Whether it has, at any depth, a field that only frames need. Its faults then name their offset. */
  readonly isFrame: boolean;
  /** The author's options, but for id, fields and context. Only digests read them. */
  readonly stated: Json;
}
