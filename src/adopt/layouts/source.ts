import { escapeMarkdown } from "../../document/dialect/escape.ts";
import { addTo } from "../../support/collections.ts";
import { Names, slugWords } from "../outline/ids.ts";
import { literal, property, stacked } from "../typescript.ts";
import { commentsOn, fieldCall, importsOf, inlineSource, textSource } from "./field-source.ts";
import { camelCase, type FieldSpec, PARAMETER } from "./fields.ts";
import type { LayoutSpec } from "./spec.ts";

/** Headings such as `2 kHz` and `4 kHz` are numbers with a unit. */
function parameterOf(variants: readonly string[]): { values: string[]; unit?: string } {
  const parts = variants.map((variant) => /^([1-9]\d*)(?: (\S+))?$/.exec(variant));
  const unit = parts[0]?.[2];
  const areNumbers = parts.every((found) => found && found[2] === unit);
  return areNumbers
    ? { values: parts.map((found) => found?.[1] ?? ""), unit }
    : { values: variants.map((variant) => literal(escapeMarkdown(variant))) };
}

const fieldLines = (field: FieldSpec, settings: readonly string[] = []): string[] => [
  ...commentsOn(field),
  `${field.key}: ${fieldCall(field, settings)}`,
];

/** The fields of an optional octet are sent or left off together, and so are a layout of their own. */
function optionalLines({ id, fields }: LayoutSpec): string[] {
  const groups = new Map<number, FieldSpec[]>();
  for (const field of fields) if (field.optionalFrom) addTo(groups, field.optionalFrom, field);
  const keys = new Names("_");
  for (const { key } of fields) keys.take(key);
  return [...groups].flatMap(([octet, members]) => {
    const [only, second] = members;
    if (only && !second && only.kind !== "reserved" && only.kind !== "tail" && !only.fixed)
      return [...commentsOn(only), `${only.key}: trailing(${fieldCall(only, [])})`];
    const lines = members.flatMap((member) => fieldLines(member));
    const properties = [
      property("id", literal(`${id}-octet-${octet}`)),
      property("title", literal(`Octet ${octet}`)),
      property("order", literal("msb-first")),
      stacked("fields: {", lines, "}"),
    ];
    return stacked(`${keys.take(`octet${octet}`)}: trailing(`, [`layout(${stacked("{", properties, "}")})`], ")");
  });
}

function fieldsSource(layout: LayoutSpec): string[] {
  const { values, unit } = parameterOf(layout.variants);
  const required = layout.fields.filter(({ optionalFrom }) => !optionalFrom);
  const lines = [...required.flatMap((field) => fieldLines(field, values)), ...optionalLines(layout)];
  if (values.length === 0) return [stacked("fields: {", lines, "}")];
  const parameter = `{ values: [${values.join(", ")}]${unit ? `, unit: ${literal(unit)}` : ""} }`;
  return [`parameters: { ${PARAMETER}: ${parameter} }`, stacked(`fields: ({ ${PARAMETER} }) => ({`, lines, "})")];
}

function layoutSource(layout: LayoutSpec, names: Names): string {
  const { id, title, figureTitle, figureForm, order, descending, symbols, fields, notes, repeated } = layout;
  const words = slugWords(id);
  // One word alone may be a keyword, or a name that the file imports.
  const name = camelCase(/^\d/.test(id) ? ["layout", ...words] : words.length === 1 ? [...words, "layout"] : words);
  const properties = [
    property("id", literal(id)),
    property("title", literal(inlineSource(title))),
    figureTitle && inlineSource(figureTitle) !== inlineSource(title)
      ? property("figureTitle", literal(inlineSource(figureTitle)))
      : "",
    figureForm ? property("figureForm", literal(figureForm)) : "",
    order === "msb-first" ? property("order", literal(order)) : "",
    descending ? property("numbering", literal("descending")) : "",
    symbols
      ? `symbols: { bits: ${symbols.bits}, name: ${literal(symbols.name)}${symbols.restart ? ", restart: true" : ""} }`
      : "",
    ...fieldsSource(layout),
    notes.length > 0 ? stacked("notes: [", notes.map(textSource), "]") : "",
  ];
  const remark = repeated
    ? "// The clause still has a table or figure of its own for these fields: change both together.\n"
    : fields.some(({ values }) => values)
      ? "// A table in the clause lists these values too: change both together.\n"
      : "";
  return `${remark}export const ${names.take(name)} = layout(${stacked("{", properties.filter(Boolean), "}")});\n`;
}

/** The text of a file under `definitions/`. */
export function definitionsSource(layouts: readonly LayoutSpec[]): string {
  const imports = [...new Set(["layout", ...layouts.flatMap(({ fields }) => fields.flatMap(importsOf))])].sort();
  const names = new Names("");
  return [
    `import { ${imports.join(", ")} } from "draftwright";\n`,
    ...layouts.map((layout) => layoutSource(layout, names)),
  ].join("\n");
}
