import { stringifySource } from "../../../document/dialect/stringify.ts";
import type { SourceBlock, SourceInline } from "../../../document/source-nodes.ts";
import { Names, wordsOf } from "../outline/ids.ts";
import { literal, object, property, stacked } from "../typescript.ts";
import { camelCase, type FieldSpec } from "./fields.ts";
import type { LayoutSpec } from "./spec.ts";

const DEFAULT_NAMES = { uint: undefined, reserved: "Reserved", tail: "Tail" };

const inline = (children: SourceInline[]): string =>
  stringifySource([{ type: "paragraph", children }])
    .trim()
    .replace(/\\\n/g, "<br>");

/** A definition's text is read as blocks only if it has a line end. */
function markdown(blocks: readonly SourceBlock[]): string {
  const source = stringifySource(blocks).trimEnd();
  const isBlock = !source.includes("\n") && !(blocks[0]?.type === "paragraph" && !blocks[0].role);
  const paragraphs = (isBlock ? `${source}\n` : source).split("\n\n").map(literal);
  return paragraphs.length > 1 ? `${stacked("[", paragraphs, "]")}.join("\\n\\n")` : paragraphs.join();
}

function fieldSource({ key, kind, width, name, text, fill, describe, doubt }: FieldSpec): string[] {
  const shown = inline(name);
  const options = [
    shown !== DEFAULT_NAMES[kind] && property("name", literal(shown)),
    fill === 1 && "fill: 1",
    text.length > 0 && property("text", markdown(text)),
    !describe && "describe: false",
  ].filter((option) => option !== false);
  const call = `${key}: ${kind}(${width}`;
  return [
    ...(doubt ? [`// This ${doubt}.`] : []),
    options.length > 0 ? `${call}, ${object(options, call.length + 8)})` : `${call})`,
  ];
}

function layoutSource({ id, title, figureTitle, msbFirst, fields, notes, repeated }: LayoutSpec, names: Names): string {
  const words = wordsOf(id);
  // One word alone may be a keyword, or a name that the file imports.
  const name = camelCase(/^\d/.test(id) ? ["layout", ...words] : words.length === 1 ? [...words, "layout"] : words);
  const properties = [
    property("id", literal(id)),
    property("title", literal(inline(title))),
    figureTitle && inline(figureTitle) !== inline(title) ? property("figureTitle", literal(inline(figureTitle))) : "",
    msbFirst ? 'order: "msb-first"' : "",
    stacked("fields: {", fields.flatMap(fieldSource), "}"),
    notes.length > 0 ? stacked("notes: [", notes.map(markdown), "]") : "",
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
