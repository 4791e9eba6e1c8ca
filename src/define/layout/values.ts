// The types of a layout's values, inferred from its fields.
import type { Parameter } from "../descriptor/types.ts";
import type { AnyField, Presence, TypesOf } from "../fields/field.ts";
import type { Flat } from "../json.ts";

export type Fields = Readonly<Record<string, AnyField | undefined>>;
export type Parameters = Readonly<Record<string, Parameter>>;

/** A field that only one side of a change has may be left out. */
type PresenceIn<Some> = TypesOf<Some>["presence"] extends "computed"
  ? "computed"
  : undefined extends Some
    ? "optional"
    : TypesOf<Some>["presence"];

type KeysWith<Of, Wanted extends Presence> = {
  [Key in keyof Of]-?: PresenceIn<Of[Key]> extends Wanted ? Key : never;
}[keyof Of];

type Side<Of, Which extends "input" | "output", Needed extends Presence> = Flat<
  { [Key in KeysWith<Of, Needed>]: TypesOf<Of[Key]>[Which] } & {
    [Key in Exclude<keyof Of, KeysWith<Of, Needed> | KeysWith<Of, "computed">>]?: TypesOf<Of[Key]>[Which];
  }
>;

export type FieldInputs<Of> = Side<Of, "input", "required">;
export type FieldOutputs<Of> = Side<Of, "output", "required" | "defaulted">;
export type SettingOf<Of extends Parameters> = { -readonly [Key in keyof Of]: Of[Key]["values"][number] };
