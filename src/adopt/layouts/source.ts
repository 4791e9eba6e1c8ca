import { escapeMarkdown } from "../../document/dialect/escape.ts";
import { stringifySource } from "../../document/dialect/stringify.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { Names, slugWords } from "../outline/ids.ts";
import { literal, object, property, stacked } from "../typescript.ts";
import { camelCase, type FieldSpec, PARAMETER } from "./fields.ts";
import type { LayoutSpec } from "./spec.ts";

const DEFAULT_NAMES = { uint: undefined, reserved: "Reserved", tail: "Tail" };

export const inlineSource = (children: SourceInline[]): string =>
  stringifySource([{ type: "paragraph", children }])
    .trim()
    .replace(/\\\n/g, "<br>");

/** A definition's text is read as blocks only if it has a line end. */
export function textSource(blocks: readonly SourceBlock[]): string {
  const source = stringifySource(blocks).trimEnd();
  const isBlock = !source.includes("\n") && !(blocks[0]?.type === "paragraph" && !blocks[0].role);
  const paragraphs = (isBlock ? `${source}\n` : source).split("\n\n").map(literal);
  return paragraphs.length > 1 ? `${stacked("[", paragraphs, "]")}.join("\\n\\n")` : paragraphs.join();
}

/** Headings such as `2 kHz` and `4 kHz` are numbers with a unit. */
function parameterOf(variants: readonly string[]): { values: string[]; unit?: string } {
  const parts = variants.map((variant) => /^([1-9]\d*)(?: (\S+))?$/.exec(variant));
  const unit = parts[0]?.[2];
  const areNumbers = parts.every((found) => found && found[2] === unit);
  return areNumbers
    ? { values: parts.map((found) => found?.[1] ?? ""), unit }
    : { values: variants.map((variant) => literal(escapeMarkdown(variant))) };
}

/** `values` are those of the parameter, as code. */
function fieldSource(
  { key, kind, widths, name, text, fill, fixed, describe, doubt }: FieldSpec,
  values: readonly string[],
): string[] {
  const shown = inlineSource(name);
  const options = [
    shown !== DEFAULT_NAMES[kind] && property("name", literal(shown)),
    fill === 1 && "fill: 1",
    fixed !== undefined && `fixed: 0b${fixed}`,
    text.length > 0 && property("text", textSource(text)),
    !describe && "describe: false",
  ].filter((option) => option !== false);
  const present = values.flatMap((value, index) => (widths[index] ? { value, width: widths[index] } : []));
  const varies = present.some(({ width }) => width !== present[0]?.width);
  const width = varies
    ? `{ ${present.map((one) => `${one.value}: ${one.width}`).join(", ")} }[${PARAMETER}]`
    : widths.find(Boolean);
  const condition =
    present.length < values.length ? `${present.map(({ value }) => `${PARAMETER} === ${value}`).join(" || ")} ? ` : "";
  const start = `${key}: ${condition}${kind}(${width}`;
  const call = options.length > 0 ? `${start}, ${object(options, start.length + 8)})` : `${start})`;
  return [...(doubt ? [`// This ${doubt}.`] : []), condition ? `${call} : undefined` : call];
}

function fieldsSource({ fields, variants }: LayoutSpec): string[] {
  const { values, unit } = parameterOf(variants);
  const lines = fields.flatMap((field) => fieldSource(field, values));
  if (values.length === 0) return [stacked("fields: {", lines, "}")];
  const parameter = `{ values: [${values.join(", ")}]${unit ? `, unit: ${literal(unit)}` : ""} }`;
  return [`parameters: { ${PARAMETER}: ${parameter} }`, stacked(`fields: ({ ${PARAMETER} }) => ({`, lines, "})")];
}

function layoutSource(layout: LayoutSpec, names: Names): string {
  const { id, title, figureTitle, figureForm, order, symbols, notes, repeated } = layout;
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
    symbols
      ? `symbols: { bits: ${symbols.bits}, name: ${literal(symbols.name)}${symbols.restart ? ", restart: true" : ""} }`
      : "",
    ...fieldsSource(layout),
    notes.length > 0 ? stacked("notes: [", notes.map(textSource), "]") : "",
  ];
  const remark = repeated
    ? "// The clause still has a table or figure of its own for these fields: change both together.\n"
    : "";
  return `${remark}export const ${names.take(name)} = layout(${stacked("{", properties.filter(Boolean), "}")});\n`;
}

/** The text of a file under `definitions/`. */
export function definitionsSource(layouts: readonly LayoutSpec[]): string {
  const imports = [...new Set(["layout", ...layouts.flatMap(({ fields }) => fields.map(({ kind }) => kind))])].sort();
  const names = new Names("");
  return [
    `import { ${imports.join(", ")} } from "draftwright";\n`,
    ...layouts.map((layout) => layoutSource(layout, names)),
  ].join("\n");
}
