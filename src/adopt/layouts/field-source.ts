// One field of a layout, as TypeScript.
import { escapeMarkdown } from "../../document/dialect/escape.ts";
import { stringifySource } from "../../document/dialect/stringify.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { Names, slugWords } from "../outline/ids.ts";
import { literal, object, property, stacked } from "../typescript.ts";
import { camelCase, type FieldSpec, PARAMETER } from "./fields.ts";
import type { Values } from "./values.ts";

const DEFAULT_NAMES = { uint: undefined, octets: undefined, length: "Length", reserved: "Reserved", tail: "Tail" };
const MOST_CHOICE_WORDS = 6;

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

/** A choice is named after its meaning; a number's labels stand under their codes. */
function namedValues({ meanings, isClosed }: Values): { key: string; code: number; label: string }[] {
  const names = new Names("");
  return meanings.map(({ code, meaning }) => {
    const words = slugWords(meaning).slice(0, MOST_CHOICE_WORDS);
    const name = camelCase(/^[a-z]/.test(words[0] ?? "") ? words : ["value", ...words]);
    return { key: isClosed ? names.take(name) : String(code), code, label: literal(escapeMarkdown(meaning)) };
  });
}

const constructorOf = ({ kind, values }: FieldSpec): string => (values?.isClosed ? "choice" : kind);

/** What a field's source calls. */
export const importsOf = (field: FieldSpec): string[] => [
  constructorOf(field),
  ...(field.repeats ? ["list"] : []),
  ...(field.optionalFrom ? ["trailing"] : []),
];

export const commentsOn = ({ doubt }: FieldSpec): string[] => (doubt ? [`// This ${doubt}.`] : []);

/** `settings` are the values of the parameter, as code. */
export function fieldCall(field: FieldSpec, settings: readonly string[]): string {
  const { key, kind, widths, name, text, fill, fixed, describe, values, most, repeats, optionalFrom } = field;
  const shown = inlineSource(name);
  const named = values ? namedValues(values) : [];
  const labels = named.map((one) => `${one.key}: ${one.label}`);
  const options = [
    shown !== DEFAULT_NAMES[kind] && property("name", literal(shown)),
    fill === 1 && "fill: 1",
    fixed !== undefined && `fixed: 0b${fixed}`,
    kind === "octets" && optionalFrom !== undefined && "min: 1",
    most !== undefined && `max: ${most}`,
    labels.length > 0 && property("labels", object(labels, 16)),
    text.length > 0 && property("text", textSource(text)),
    !describe && "describe: false",
  ].filter((option) => option !== false);
  const present = settings.flatMap((value, index) => (widths[index] ? { value, width: widths[index] } : []));
  const varies = present.some(({ width }) => width !== present[0]?.width);
  const width = varies
    ? `{ ${present.map((one) => `${one.value}: ${one.width}`).join(", ")} }[${PARAMETER}]`
    : widths.find(Boolean);
  const condition =
    present.length < settings.length
      ? `${present.map(({ value }) => `${PARAMETER} === ${value}`).join(" || ")} ? `
      : "";
  const codes = named.map((one) => `${one.key}: ${one.code}`);
  const first = [...(kind === "octets" ? [] : [width]), ...(values?.isClosed ? [object(codes, key.length + 18)] : [])];
  const start = `${condition}${constructorOf(field)}(${first.join(", ")}`;
  const rest =
    options.length > 0 ? (first.length > 0 ? ", " : "") + object(options, key.length + start.length + 10) : "";
  const call = `${start}${rest})`;
  return condition ? `${call} : undefined` : repeats ? `list(${call}, { min: 1 })` : call;
}
