// The tables of a frame: its fields in octets, the order of its body, and the identifiers of its elements.
import { fieldsIn, innerFields, variantOf } from "../../define/descriptor/kinds.ts";
import type { Alternative, FieldDescriptor, OneOfField, Probe } from "../../define/descriptor/types.ts";
import type { FieldShape, LayoutDefinition, LayoutVariant } from "../../define/model.ts";
import { factText, markdownCell, type PrintContext, plainCell, row } from "./cells.ts";
import { type Body, description, descriptionLines, nameCell, printedFields } from "./field-cells.ts";
import { octetsText } from "./positions.ts";

/** Undefined if a field is no whole number of octets. */
export function octetsBody(variant: LayoutVariant, context: PrintContext): Body | undefined {
  const { style } = context;
  const rows = printedFields(variant).map((field) => {
    const octets = octetsText(field, style);
    if (octets === undefined) return undefined;
    const cells = [nameCell(field, context), markdownCell(octets, context, { holds: "total" })];
    return row([...cells, description(descriptionLines(field, context), context)], field.key);
  });
  const columns: Body["columns"] = [
    { heading: style.labels.field, width: 27 },
    { heading: style.labels.octetWidth, align: "center", width: 14 },
    { heading: style.labels.description, width: 59 },
  ];
  return rows.every((one) => one !== undefined) ? { columns, rows } : undefined;
}

/** A fallback has no place in the order, and the identifiers have a table of their own. */
export function orderBody(variant: LayoutVariant, context: PrintContext): Body {
  const { labels } = context.style;
  const fields = printedFields(variant);
  const holders = new Set(fields.map(({ within }) => within));
  const isListed = ({ key, kind, isFallback }: FieldShape): boolean =>
    !holders.has(key) && !isFallback && kind !== "extension";
  const rows = fields.filter(isListed).map((field, index) => {
    const facts = field.facts.filter(({ wording }) => wording !== "identifiedBy");
    const cells = [
      plainCell(String(index + 1), { position: true, holds: "position" }),
      markdownCell(field.name, context, { holds: "name" }),
      description(descriptionLines({ ...field, facts }, context), context),
    ];
    return row(cells, field.key);
  });
  const columns: Body["columns"] = [
    { heading: labels.order, align: "center", width: 10 },
    { heading: labels.information, width: 35 },
    { heading: labels.notes, width: 55 },
  ];
  return { columns, rows };
}

const identifiersOf = ({ probes }: Alternative): Probe[] => probes.filter(({ name }) => name !== undefined);

function byIdentifiers(a: Alternative, b: Alternative): number {
  const [left, right] = [identifiersOf(a), identifiersOf(b)];
  // What has none, as the fallback, comes last.
  if (left.length === 0 || right.length === 0) return right.length - left.length;
  const differences = left.map(({ low }, index) => low - (right[index]?.low ?? low));
  return differences.find((difference) => difference !== 0) ?? left.length - right.length;
}

const codeText = ({ width, low }: Probe): string =>
  width >= 24
    ? `0x${low
        .toString(16)
        .toUpperCase()
        .padStart(Math.ceil(width / 4), "0")}`
    : String(low);

/** Whether it ends in an extension, at any depth. The entries of a list are extensible on their own account. */
function isExtensible(field: FieldDescriptor | undefined): boolean {
  if (field?.kind === "layout") return isExtensible(variantOf(field).members.at(-1)?.field);
  if (!field || field.kind === "list" || field.kind === "repeat") return false;
  return field.kind === "extension" || innerFields(field).some(isExtensible);
}

function firstOneOf({ id, descriptor }: LayoutDefinition): { key: string; field: OneOfField } {
  for (const member of descriptor.variants[0]?.members ?? []) {
    const field = fieldsIn(member.field).find((inner) => inner.kind === "oneOf");
    if (field) return { key: member.key, field };
  }
  throw new Error(`The layout "${id}" has no oneOf() whose identifiers its table could list.`);
}

export function identifiersBody(layout: LayoutDefinition, variant: LayoutVariant, context: PrintContext): Body {
  const { style } = context;
  const { labels } = style;
  const { key, field } = firstOneOf(layout);
  const names = [
    ...new Set(
      field.alternatives
        .toSorted(byIdentifiers)
        .flatMap(identifiersOf)
        .map(({ name }) => String(name)),
    ),
  ];
  const shapes = new Map(variant.fields.map((shape) => [shape.key, shape]));
  const notesOf = (alternative: Alternative): string[] => {
    const { text, facts } = shapes.get(`${key}.${alternative.key}`) as FieldShape;
    return [text, ...facts.filter(({ wording }) => wording === "usedIf").map((fact) => factText(fact, style))].filter(
      Boolean,
    );
  };
  const hasNotes = field.alternatives.some((alternative) => notesOf(alternative).length > 0);
  const rows = field.alternatives.toSorted(byIdentifiers).map((alternative) => {
    const codes = names.map((name, index) => {
      const probe = alternative.probes.find((one) => one.name === name);
      const other = alternative.key === field.otherwise && index === 0 ? labels.otherValues : labels.notApplicable;
      return plainCell(probe ? codeText(probe) : other, { holds: "bits" });
    });
    const cells = [
      markdownCell(alternative.name, context, { holds: "name" }),
      ...codes,
      plainCell(isExtensible(alternative.field) ? labels.yes : labels.no, { holds: "bits" }),
      ...(hasNotes ? [description(notesOf(alternative), context)] : []),
    ];
    return row(cells, `${key}.${alternative.key}`);
  });
  const columns: Body["columns"] = [
    { heading: labels.element, width: 40 },
    ...[...names, labels.extensible].map((heading) => ({ heading, align: "center" as const, width: 17 })),
    ...(hasNotes ? [{ heading: labels.notes, width: 40 }] : []),
  ];
  return { columns, rows };
}
