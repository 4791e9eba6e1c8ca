// The C types of a specification, with their names.
import type { BitOrder } from "../../bits/bit-string.ts";
import type { ChoiceField, FieldDescriptor, OneOfField, PlacedMember } from "../../define/descriptor/types.ts";
import type { GeneratedLayout } from "../model.ts";

/** A member of a layout, and what its struct holds of it. */
export interface Slot extends PlacedMember {
  /** Its name in C. */
  readonly id: string;
  /** False for what only the encoder sets. */
  readonly isStored: boolean;
  /** The name of the flag that says whether it is there. */
  readonly flag?: string;
}

/** A layout under one setting of its parameters, or the context of a layout. */
export interface Struct {
  readonly kind: "struct";
  readonly name: string;
  readonly layout: GeneratedLayout;
  readonly order: BitOrder;
  /** Undefined for a context. */
  readonly variant?: number;
  readonly slots: readonly Slot[];
  readonly context?: Struct;
}

/** An earlier field that the items of a list depend on. The list has a copy, so that it outlives its holder. */
export interface Captured extends Pick<Slot, "key" | "id" | "flag"> {
  readonly field: FieldDescriptor;
}

export interface List {
  readonly kind: "list";
  readonly name: string;
  readonly order: BitOrder;
  readonly item: FieldDescriptor;
  readonly captured: readonly Captured[];
}

export interface Union {
  readonly kind: "union";
  readonly name: string;
  readonly field: OneOfField;
  /** By the index of the alternative. */
  readonly members: readonly { readonly id: string; readonly tag: string }[];
}

/** The codes of a choice. */
export interface Constants {
  readonly kind: "constants";
  /** Of the table that `main` has for them. */
  readonly name: string;
  readonly field: ChoiceField;
  /** By the index of the choice. */
  readonly names: readonly string[];
}

export interface Wide {
  readonly kind: "wide";
  readonly name: string;
  readonly octets: number;
}

export type Declared = Struct | List | Union | Constants | Wide;

export const orderName = (order: BitOrder): string => (order === "lsb-first" ? "DW_LSB_FIRST" : "DW_MSB_FIRST");
