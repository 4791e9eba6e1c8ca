// What the comments of layouts.h say of a type and of a field.
import { testText } from "../../define/descriptor/expression-text.ts";
import { fixedWidth } from "../../define/descriptor/extent.ts";
import { sizeText } from "../../define/descriptor/field-path.ts";
import { whenPresent } from "../../define/descriptor/kinds.ts";
import { lineOf } from "../../define/descriptor/number-line.ts";
import type { FieldDescriptor, NumberField } from "../../define/descriptor/types.ts";
import { fieldCitation } from "../citations.ts";
import type { Specification } from "../model.ts";
import type { Slot, Struct } from "./model.ts";
import { heldOf, holdsValue } from "./numbers.ts";

export function structTitle({ layout: { descriptor }, variant }: Struct, { plain }: Specification): string {
  const title = plain(descriptor.title);
  if (variant === undefined) return `The context of ${title}`;
  const setting = Object.entries(descriptor.variants[variant]?.setting ?? {}).map(([key, value]) => `${key} ${value}`);
  return setting.length > 0 ? `${title}, for ${setting.join(", ")}` : title;
}

function numberFacts(field: NumberField, { plain }: Specification): string[] {
  const { scale, offset, low, high, unit, labels, fixed } = field;
  const held = heldOf(field);
  const [least, most] = [BigInt(low) + held.offset, BigInt(high) + held.offset];
  if (fixed) return [`Always ${lineOf(field).toValue(BigInt(low))}.`];
  const sum = `this${scale === undefined ? "" : ` * ${scale}`}${offset === 0 ? "" : ` ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`}`;
  const measure = unit ? `, in ${plain(unit)}` : "";
  return [
    holdsValue(field) ? (unit ? `In ${plain(unit)}.` : "") : `The value is ${sum}${measure}.`,
    least > held.codes[0] || most < held.codes[1] || held.offset !== 0n ? `From ${least} to ${most}.` : "",
    ...labels.map(({ steps, text }) => `${BigInt(steps) + held.offset}: ${plain(text)}.`),
  ];
}

function factsOf(field: FieldDescriptor, specification: Specification): string[] {
  if (field.kind === "optional") return [`Sent if ${testText(field.when)}.`, ...factsOf(field.item, specification)];
  if (field.kind === "trailing")
    return ["Sent only with all trailing fields before it.", ...factsOf(field.item, specification)];
  if (field.kind === "repeat" || field.kind === "sized") return factsOf(field.item, specification);
  if (field.kind === "flag") {
    const meanings = [
      ["True", field.ifSet],
      ["False", field.ifClear],
    ];
    return meanings.map(([state, text]) => (text ? `${state}: ${specification.plain(text)}.` : ""));
  }
  if (field.kind === "length" || field.kind === "count")
    return field.number.kind === "varint" ? ["The number of octets in which it is sent, or 0 for the fewest."] : [];
  return "low" in field ? numberFacts(field, specification) : [];
}

/** A heading with the citation, and then what an implementer must know. */
export function slotParagraphs(
  { key, name, field, isStored }: Slot,
  { layout }: Struct,
  specification: Specification,
): string[] {
  const [width, cited] = [fixedWidth(whenPresent(field)), fieldCitation(layout.citation, key)];
  const heading = `${specification.plain(name)}${width ? `, ${sizeText(width)}` : ""}${cited && `: ${cited}`}`;
  const text = field.text ?? whenPresent(field).text;
  const facts = [
    text && specification.plain(text),
    ...factsOf(field, specification),
    !isStored && "Set by the encoder.",
  ];
  return [
    heading,
    facts
      .filter(Boolean)
      .join(" ")
      .replace(/\.\.(?= |$)/g, "."),
  ];
}
