import { octetsToBits } from "../../bits/octets.ts";
import { boundsProblem, type FieldPath } from "../descriptor/field-path.ts";
import { OCTET_FORMS, octetsIn } from "../descriptor/octet-forms.ts";
import type { ExtensionField, OctetsField } from "../descriptor/types.ts";
import { addSpan, amountProblem, NOTHING, refused, type Writer, type Written } from "./writer.ts";

function written(octets: Uint8Array, form: OctetsField["form"], at: FieldPath, { out, layout }: Writer): Written {
  const [value, { order }] = [OCTET_FORMS[form].show(octets, 0, octets.length), layout.descriptor];
  addSpan(out, at, 8 * octets.length, { value, order });
  return { bits: octetsToBits(octets, order), value };
}

export function writeOctets(field: OctetsField, input: unknown, at: FieldPath, writer: Writer): Written {
  const given = input === undefined ? field.default : input;
  const octets = given === undefined ? "is missing" : octetsIn(field.form, given);
  if (typeof octets === "string") return refused(writer.out, at, octets);
  const problem =
    (field.length && amountProblem(field.length, octets.length, ["octet", "octets"], writer)) ??
    boundsProblem(octets.length, field, "octets");
  return problem ? refused(writer.out, at, problem) : written(octets, field.form, at, writer);
}

export function writeExtension(_: ExtensionField, input: unknown, at: FieldPath, writer: Writer): Written {
  const octets = octetsIn("hex", input === undefined ? "" : input);
  if (typeof octets === "string") return refused(writer.out, at, octets);
  return octets.length === 0 ? NOTHING : written(octets, "hex", at, writer);
}
