// One layout's protocol: its fields, and a function for each variant.
import { constantOf } from "../../define/descriptor/predicate.ts";
import { type Region, regionsOf } from "../../define/descriptor/regions.ts";
import type { LayoutDescriptor, PlacedMember, Variant } from "../../define/descriptor/types.ts";
import { boundariesOf, coveredSpans, regionAround, regionsClosedAt, regionsOpenedAt } from "../boundaries.ts";
import { fieldCitation, layoutCitation } from "../citations.ts";
import { Namespace, snakeCase } from "../identifiers.ts";
import { type Lines, paragraphs } from "../lines.ts";
import type { GeneratedLayout, Specification } from "../model.ts";
import { dissect, type Scope } from "./dissect-field.ts";
import { condition } from "./expressions.ts";
import { ProtocolFields } from "./fields.ts";
import { block, comment, indexed, literal, table, tableKey, words } from "./syntax.ts";

/** Lua counts from 1. */
const startOf = (index: number): string => `starts[${index + 1}]`;

const stopOf = (key: string | undefined): string => (key === undefined ? "stop" : indexed("stops", key));

function members({ members: all }: Variant, { citation }: GeneratedLayout, scope: Scope): Lines {
  const regions = regionsOf(all);
  const boundaries = new Set(boundariesOf(all, regions));
  const mark = (index: number): Lines => boundaries.has(index) && `${startOf(index)} = bits.position`;
  const name = ({ at }: Region): string => words(scope.plain((all[at] as PlacedMember).name));
  const announced = ({ key, length, from }: Region): string =>
    `${startOf(from)} + ${length.unit} * amount(${indexed("v", key)})`;
  const open = (region: Region): string =>
    `${stopOf(region.key)} = bits:region(tree, ${name(region)}, ${announced(region)}, ${stopOf(regionAround(regions, region)?.key)})`;
  const close = (region: Region): string =>
    region.at < region.to
      ? `bits:reach(tree, ${name(region)}, ${stopOf(region.key)})`
      : `bits:compare_length(tree, ${name(region)}, ${announced(region)}, ${region.at > region.to ? startOf(region.to + 1) : "bits.position"})`;
  const one = ({ key, name: printed, field, region, leaves }: PlacedMember): Lines => {
    const stop = leaves === 0 ? stopOf(region) : `${stopOf(region)} - ${leaves}`;
    const naming = { keys: [key], name: scope.plain(printed), citation: fieldCitation(citation, key) };
    const lines = dissect(field, { scope, naming, stop, store: (value) => `${indexed("v", key)} = ${value}` });
    return leaves === 0 ? lines : block(`bits:recovering(${stop}, function()`, lines, "end)");
  };
  return [
    boundaries.size > 0 && (regions.length > 0 ? "local starts, stops = {}, {}" : "local starts = {}"),
    all.map((member, index) => [
      mark(index),
      regionsOpenedAt(regions, index).map(open),
      one(member),
      regionsClosedAt(regions, index).map(close),
    ]),
    mark(all.length),
  ];
}

function checks({ members: all }: Variant): Lines {
  return all.map(({ key, field }, index) => {
    if (field.kind !== "crc" && field.kind !== "checksum") return [];
    const operands = [indexed("v", key), ...coveredSpans(field, index, all).flat().map(startOf)].join(", ");
    if (field.kind === "crc") return `bits:compare_crc(${operands})`;
    return `bits:compare_checksum(${operands}, ${field.pseudoHeader === undefined ? '""' : indexed("v", field.pseudoHeader)})`;
  });
}

function variantFunction(variant: Variant, index: number, layout: GeneratedLayout, scope: Scope): Lines {
  const setting = Object.entries(variant.setting).map(([key, value]) => `${key} ${value}`);
  const context = layout.descriptor.context.map(({ key }) => `${tableKey(key)} = ${indexed("context", key)}`);
  const rules = layout.rules.flatMap((rule) => {
    const predicate = "predicates" in rule ? rule.predicates[index] : undefined;
    if (!predicate || constantOf(predicate) === true) return [];
    return [
      block(
        `if not (${condition(predicate, scope.members)}) then`,
        `bits:note(tree, "broken_rule", ${words(`${rule.text} (rule ${rule.id})`)})`,
      ),
    ];
  });
  return [
    setting.length > 0 && comment(`With ${setting.join(" and ")}`),
    block(`layout.variants[${index + 1}] = function(bits, tree, stop${context.length > 0 ? ", context" : ""})`, [
      `local v = ${table(context)}`,
      rules.length > 0 && "local faults = bits.faults",
      members(variant, layout, scope),
      checks(variant),
      rules.length > 0 && block("if bits.faults == faults then", rules),
      "return v",
    ]),
  ];
}

/** Used alone, a layout takes its parameters from its preferences. */
function exporting({ parameters, variants, context }: LayoutDescriptor): Lines {
  const names = new Namespace();
  const choices = Object.entries(parameters).map(([key, { values }]) => {
    const taken = variants.map(({ setting }) => String(values.indexOf(setting[key] as string | number) + 1));
    const listed = table(values.map((value) => literal(String(value))));
    return `{ key = "${names.claim(snakeCase(key))}", values = ${listed}, by_variant = ${table(taken)} }`;
  });
  const needs = context.map(({ key }) => key).join(", ");
  return `export(layout, ${table(choices)}${needs ? `, ${words(needs)}` : ""})`;
}

export function protocolSource(
  layout: GeneratedLayout,
  names: ReadonlyMap<LayoutDescriptor, string>,
  { plain }: Specification,
): Lines {
  const { descriptor, rules, isExported } = layout;
  const { title, order, variants, context } = descriptor;
  const fields = new ProtocolFields(plain);
  const tableOf = (nested: LayoutDescriptor): string => `layouts.${names.get(nested)}`;
  const functions = variants.map((variant, index) =>
    variantFunction(variant, index, layout, { fields, members: [...context, ...variant.members], plain, tableOf }),
  );
  const head = [
    `local layout, f = protocol("${names.get(descriptor)}", ${words(plain(title))}, "${order}"), {}`,
    fields.declarations,
  ];
  return [
    comment(plain(title)),
    comment(layoutCitation(layout)),
    rules.map(
      (rule) => "obstacle" in rule && comment(`Not checked, as it ${rule.obstacle}: ${rule.text} (rule ${rule.id})`),
    ),
    block("do", paragraphs([head, ...functions, ["register(layout)", isExported && exporting(descriptor)]])),
  ];
}
