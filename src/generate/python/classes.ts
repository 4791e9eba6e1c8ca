// One dataclass for each variant of a layout.
import { takesValue, whenPresent } from "../../define/descriptor/kinds.ts";
import { constantOf } from "../../define/descriptor/predicate.ts";
import type { Member, Variant } from "../../define/descriptor/types.ts";
import { layoutCitation } from "../citations.ts";
import { Namespace, pascalCase, snakeCase } from "../identifiers.ts";
import { flatLines, type Lines, paragraphs } from "../lines.ts";
import type { GeneratedLayout } from "../model.ts";
import { negated } from "./expressions.ts";
import { type Module, nameIn, type Shape } from "./module.ts";
import { readMethod } from "./read.ts";
import { RESERVED, refusalIf, Scope } from "./scope.ts";
import { block, comment, docstring, literal } from "./syntax.ts";
import { attributeName, citedName, declareTypes, defaultOf, isComputed, typeOf } from "./types.ts";
import { writeMethod } from "./write.ts";

function addShape(wanted: string, parts: Pick<Shape, "layout" | "variant" | "context">, module: Module): Shape {
  const namespace = new Namespace(RESERVED);
  const names = new Map(
    [...parts.variant.members, ...parts.context].map(({ key, field }) => [
      key,
      namespace.claim(snakeCase(key), { stem: "field_", suffixes: isComputed(field) ? ["_octets"] : [] }),
    ]),
  );
  const shape = {
    ...parts,
    name: module.names.claim(wanted, { stem: "Layout" }),
    order: parts.layout.descriptor.order,
    names,
  };
  module.shapes.set(parts.variant, shape);
  return shape;
}

export function variantShapes(layout: GeneratedLayout, module: Module): Shape[] {
  const { id, variants, context } = layout.descriptor;
  return variants.map((variant) => {
    const words = [id, ...Object.entries(variant.setting).flat()];
    return addShape(words.map((word) => pascalCase(String(word))).join(""), { layout, variant, context }, module);
  });
}

/** The context as a layout of its own, by which `main.py` checks it as it checks values. */
export function contextShape(layout: GeneratedLayout, module: Module): Shape {
  const { id, context } = layout.descriptor;
  const variant: Variant = {
    setting: {},
    members: context.map((member) => ({ ...member, leaves: 0 })),
    least: 0,
    open: true,
  };
  return addShape(`_${pascalCase(id)}Context`, { layout: { ...layout, rules: [] }, variant, context: [] }, module);
}

function attribute(member: Member, shape: Shape, module: Module): Lines {
  const { key, field } = member;
  const { plain } = module.specification;
  const sent = whenPresent(field);
  const [about, text] = [citedName(member, shape, module), plain(field.text ?? sent.text ?? "")];
  if (!takesValue(field)) return comment(`Set by the encoder: ${about}`);
  const given = defaultOf(field, module);
  const initial = given?.endsWith("()") ? `dataclasses.field(default_factory=${given.slice(0, -2)})` : given;
  const type = isComputed(field) ? "int | None" : typeOf(field, module);
  const meanings =
    "labels" in sent ? sent.labels.map(({ steps, text: label }) => `Sent as ${steps}: ${plain(label)}`) : [];
  const notes = [
    about,
    text,
    "unit" in sent && typeof sent.unit === "string" ? `Unit: ${plain(sent.unit)}` : "",
    ...meanings,
  ];
  return [
    notes.map((note) => comment(note, "#:")),
    `${attributeName(nameIn(shape, key), field)}: ${type}${initial ? ` = ${initial}` : ""}`,
  ];
}

function ruleChecks(scope: Scope): Lines {
  const { layout, variant } = scope.shape;
  const { id, variants } = layout.descriptor;
  return layout.rules.map((rule) => {
    const predicate = "predicates" in rule ? rule.predicates[variants.indexOf(variant)] : undefined;
    if (!predicate || constantOf(predicate) === true) return [];
    return refusalIf(negated(predicate, scope), literal(id), literal(`breaks the rule ${rule.id}: ${rule.text}`));
  });
}

function description({ layout, variant }: Shape, { specification }: Module): Lines {
  const { descriptor, rules } = layout;
  const setting = Object.entries(variant.setting).map(([key, value]) => `, with ${key} ${value}`);
  return docstring([
    specification.plain(descriptor.title) + setting.join(""),
    layoutCitation(layout),
    ...rules.flatMap((rule) =>
      "obstacle" in rule ? `Not checked, as it ${rule.obstacle}: ${rule.text} (rule ${rule.id})` : [],
    ),
  ]);
}

export function classSource(shape: Shape, module: Module): Lines {
  declareTypes(shape, module);
  const { name, order, variant, context } = shape;
  const scope = new Scope(module, shape, true);
  const parameters = scope
    .contextParameters()
    .map((parameter) => `, ${parameter}`)
    .join("");
  const passed = context.map(({ key }) => nameIn(shape, key));
  const rules = flatLines(ruleChecks(scope));
  const ruleCheck = rules.length > 0 ? `_checked(${passed.join(", ")})` : undefined;
  const stream = `msb_first=${order === "msb-first" ? "True" : "False"}`;
  const decoder = [
    "@staticmethod",
    block(
      `def decode(received: bytes${parameters}) -> ${name}`,
      `bits = Reader(received, ${stream})`,
      `return bits.finish(${name}._read(${["bits", "bits.end", ...passed].join(", ")}), ${literal(shape.layout.descriptor.id)})`,
    ),
  ];
  const isContext = name.startsWith("_");
  const contextValues = variant.members.map((member) => (takesValue(member.field) ? scope.attribute(member) : "None"));
  const body = paragraphs([
    isContext
      ? docstring([`What "${shape.layout.descriptor.id}" reads but does not send.`])
      : description(shape, module),
    variant.members.map((member) => attribute(member, shape, module)),
    isContext ? block("def _arguments(self) -> list[object]", `return [${contextValues.join(", ")}]`) : decoder,
    !isContext &&
      block(
        `def encode(self${parameters}) -> Bits`,
        `bits = Writer(${stream})`,
        `self._write(${["bits", ...passed].join(", ")})`,
        "return bits.finish()",
      ),
    !isContext && readMethod(shape, module, ruleCheck),
    writeMethod(shape, module, ruleCheck),
    ruleCheck && block(`def _checked(self${parameters}) -> ${name}`, rules, "return self"),
  ]);
  return ["@dataclasses.dataclass(slots=True, kw_only=True)", block(`class ${name}`, body)];
}
