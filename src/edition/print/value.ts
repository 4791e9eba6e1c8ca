// `:value[id.path]`: a number or a few words of a definition, quoted in prose.
import type { HouseStyle } from "../../define/house-style.ts";
import { isRecord, own } from "../../define/json.ts";
import type { Definition, ExampleDefinition, FieldShape, LayoutDefinition, LayoutVariant } from "../../define/model.ts";
import { computedNumberText, withUnit } from "../../define/numbers.ts";
import { didYouMean } from "../../support/suggest.ts";
import { edgeNames, positionText } from "./positions.ts";

type Tree = Record<string, unknown>;
type IsWanted = (field: FieldShape) => boolean;

function fieldValues(layout: LayoutDefinition, field: FieldShape, style: HouseStyle): Tree {
  const [first, last] = edgeNames(field, layout, style);
  const place = first ? { position: positionText(field, layout, style), first, last: last || first } : {};
  return {
    octets: typeof field.octets === "number" ? field.octets : undefined,
    value: field.fixed,
    ...field.choices,
    name: field.name,
    bits: field.width,
    ...place,
    min: field.range?.[0],
    max: field.range?.[1],
  };
}

function variantValues(
  layout: LayoutDefinition,
  { fields, width }: LayoutVariant,
  style: HouseStyle,
  isWanted: IsWanted,
): Tree {
  const tree: Tree = {};
  for (const field of fields.filter(isWanted))
    Object.assign(branch(tree, field.key.split(".")), fieldValues(layout, field, style));
  const totals = width === undefined ? {} : { bits: width, ...(width % 8 === 0 ? { octets: width / 8 } : {}) };
  // `fields` reaches a field that is itself called "bits" or "title".
  return { ...tree, fields: tree, title: layout.title, ...totals };
}

function branch(tree: Tree, [key, ...rest]: readonly string[]): Tree {
  if (key === undefined) return tree;
  const next: Tree = { ...(isRecord(own(tree, key)) ? (own(tree, key) as Tree) : {}) };
  tree[key] = next;
  return branch(next, rest);
}

/** What all the trees agree on. */
function common([first, ...others]: readonly unknown[]): unknown {
  if (!isRecord(first)) return others.every((other) => other === first) ? first : undefined;
  return Object.fromEntries(
    Object.keys(first).map((key) => [
      key,
      common([first, ...others].map((tree) => (isRecord(tree) ? tree[key] : undefined))),
    ]),
  );
}

/** With parameters, their values lead the path, unless the answer is the same for all. */
function layoutValues(layout: LayoutDefinition, style: HouseStyle, isWanted: IsWanted): unknown {
  const trees = layout.variants.map((variant) => variantValues(layout, variant, style, isWanted));
  if (trees.length === 1 && Object.keys(layout.parameters).length === 0) return trees[0];
  const all = common(trees) as Tree;
  for (const [index, { parameters }] of layout.variants.entries()) {
    Object.assign(branch(all, Object.values(parameters).map(String)), trees[index]);
  }
  return all;
}

const stepInto = (value: unknown, key: string): unknown =>
  typeof value === "object" && value !== null ? own(value as Tree, key) : undefined;

/** Only those of the fields that the path names, unless it leads to no value: the message then lists them all. */
function valuesFor(layout: LayoutDefinition, path: readonly string[], style: HouseStyle): unknown {
  const few = layoutValues(layout, style, ({ key }) => path.includes(key.slice(key.lastIndexOf(".") + 1)));
  return quotedText(path.reduce(stepInto, few)) === undefined ? layoutValues(layout, style, () => true) : few;
}

function exampleValues({ of, input, title }: ExampleDefinition, [first]: readonly string[]): unknown {
  if (first === "input" || first === "title") return { input, title };
  const { output } = of.run(input);
  return { ...(isRecord(output) ? output : {}), output, input, title };
}

function valuesOf(definition: Definition, path: readonly string[], style: HouseStyle): unknown {
  switch (definition.kind) {
    case "constant":
      return definition.value;
    case "layout":
      return valuesFor(definition, path, style);
    case "table":
      return { title: definition.title, rows: definition.rows };
    case "example":
      return exampleValues(definition, path);
    case "rule":
      return definition.text;
    default:
      return { title: definition.title };
  }
}

const keysOf = (value: unknown): string[] =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [key]))
    : [];

function quotedText(value: unknown): string | undefined {
  if (typeof value === "number" || typeof value === "bigint")
    return Number.isNaN(value) ? undefined : computedNumberText(value);
  if (typeof value === "string" || typeof value === "boolean") return String(value);
  const items = Array.isArray(value) && !value.some(Array.isArray) ? value.map(quotedText) : [undefined];
  return items.includes(undefined) ? undefined : items.join(", ");
}

/** What can be written in place of a path that failed at this value. */
function offer(value: unknown, path: string): string {
  const keys = keysOf(value);
  if (keys.length > 0) return ` It has ${keys.slice(0, 24).join(", ")}.`;
  return quotedText(value) === undefined ? "" : ` Write :value[${path}].`;
}

/** Markdown. */
export function printValue(definition: Definition, path: readonly string[], style: HouseStyle): string {
  let value = valuesOf(definition, path, style);
  let reached = definition.id;
  for (const key of path) {
    const next = stepInto(value, key);
    if (next === undefined)
      throw new Error(`"${reached}" has no value "${key}".${didYouMean(key, keysOf(value))}${offer(value, reached)}`);
    [value, reached] = [next, `${reached}.${key}`];
  }
  const text = quotedText(value);
  if (text === undefined) throw new Error(`"${reached}" is no single value to print.${offer(value, reached)}`);
  const measured = definition.kind === "constant" && typeof value !== "string" && path.at(-1) !== "length";
  return measured ? withUnit(text, definition.unit) : text;
}
