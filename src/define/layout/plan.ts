// A layout's fields under each setting of its parameters, checked once so that encoder and decoder need not.
import type { BitOrder } from "../../bits/bit-string.ts";
import { assert } from "../definition.ts";
import { isField, PART, type Part } from "../fields/field.ts";
import { isRecord, own, quoted, quotedList } from "../json.ts";
import type { Parameter } from "../model.ts";
import type { Rule } from "../rule.ts";
import { checkCondition } from "./condition.ts";

export type Setting = Readonly<Record<string, string | number>>;
export type Values = Record<string, unknown>;

export interface Variant {
  readonly setting: Setting;
  readonly parts: ReadonlyMap<string, Part>;
}

export interface Plan {
  readonly id: string;
  readonly order: BitOrder;
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly variants: readonly Variant[];
  readonly rules: readonly Rule<Values>[];
  /** 1, and 1 more for each layout inside another. */
  readonly depth: number;
}

const MAX_DEPTH = 32;

/** The field or layout inside any repeats and options. */
function innermost(part: Part): Part {
  return part.form === "repeat" || part.form === "optional" ? innermost(part.item) : part;
}

export function takesValue(part: Part): boolean {
  const inner = innermost(part);
  return inner.form === "nested" || (inner.form === "scalar" && inner.fixed === undefined);
}

function matching(plan: Plan, values: Readonly<Values>): Variant | undefined {
  const keys = Object.keys(plan.parameters);
  return plan.variants.find(({ setting }) => keys.every((key) => setting[key] === own(values, key)));
}

/** The variant that these values choose, or what is wrong with them. */
export function chooseVariant(plan: Plan, values: Readonly<Values>): Variant | string {
  const variant = matching(plan, values);
  if (variant) return variant;
  const problems = Object.entries(plan.parameters).map(([key, parameter]) => {
    const value = own(values, key);
    if (parameter.values.some((known) => known === value)) return "";
    const known = `one of ${quotedList(parameter.values)}`;
    return value === undefined ? `${key} is missing: give ${known}.` : `${key} must be ${known}, not ${quoted(value)}.`;
  });
  return problems.filter(Boolean).join(" ");
}

/** A layout inside another takes the outer one's parameters. */
export function innerVariant(plan: Plan, setting: Setting): Variant {
  const variant = matching(plan, setting);
  assert(
    variant,
    () =>
      `A layout that holds "${plan.id}" needs its parameters too, with the same values: ${Object.keys(plan.parameters).join(", ")}.`,
  );
  return variant;
}

export function leastWidth(part: Part, setting: Setting): number {
  if (part.form === "optional") return 0;
  if (part.form === "repeat") return typeof part.count === "number" ? part.count * leastWidth(part.item, setting) : 0;
  if (part.form !== "nested") return part.width;
  return [...innerVariant(part.plan, setting).parts.values()].reduce(
    (sum, inner) => sum + leastWidth(inner, setting),
    0,
  );
}

function checkPart(owner: string, part: Part, earlier: ReadonlyMap<string, Part>, setting: Setting): void {
  if (part.form === "scalar" && part.arbitraryWhen) checkCondition(owner, part.arbitraryWhen, earlier);
  if (part.form === "nested") innerVariant(part.plan, setting);
  if (part.form === "optional") checkCondition(owner, part.when, earlier);
  if (part.form === "repeat") {
    const counter = typeof part.count === "string" ? earlier.get(part.count) : undefined;
    assert(
      typeof part.count === "number" || counter?.kind === "uint",
      () => `${owner} is counted by "${part.count}", which is no earlier uint field.`,
    );
    assert(leastWidth(part.item, setting) > 0, () => `${owner} repeats something that can have no bits.`);
  }
  if ("item" in part) checkPart(owner, part.item, earlier, setting);
}

function checkCoverage(owner: string, parts: ReadonlyMap<string, Part>): void {
  const unknown = new Set([...parts].filter(([, part]) => part.form === "checksum").map(([key]) => key));
  for (const [key, part] of parts) {
    if (part.form !== "checksum") continue;
    for (const covered of part.over ?? []) {
      assert(parts.has(covered), () => `${owner}: the CRC "${key}" covers "${covered}", which is no field of it.`);
      assert(
        !unknown.has(covered),
        () => `${owner}: the CRC "${key}" cannot cover itself or a later CRC ("${covered}").`,
      );
    }
    unknown.delete(key);
  }
}

function partsOf(owner: string, fields: unknown, setting: Setting): Map<string, Part> {
  assert(isRecord(fields), () => `${owner} needs its fields as a record, in transmission order.`);
  const parts = new Map<string, Part>();
  for (const [key, field] of Object.entries(fields)) {
    if (field === undefined) continue;
    const name = `${owner}: the field "${key}"`;
    assert(
      !/^\d+$/.test(key),
      () => `${name} needs a key that is no number, as JavaScript moves such keys to the front.`,
    );
    assert(
      /^[^.\s]+$/.test(key) && key !== "__proto__",
      () => `${name} needs another key, with no dot or space in it.`,
    );
    assert(!Object.hasOwn(setting, key), () => `${name} has the key of a parameter.`);
    assert(isField(field), () => `${name} must be made by uint(), flag() or their like, or be a layout.`);
    checkPart(name, field[PART], parts, setting);
    parts.set(key, field[PART]);
  }
  checkCoverage(owner, parts);
  return parts;
}

export function variantsOf(
  owner: string,
  parameters: Plan["parameters"],
  fields: (setting: Setting) => unknown,
): Variant[] {
  let settings: Setting[] = [{}];
  for (const [key, { values }] of Object.entries(parameters)) {
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [key]: value })));
  }
  return settings.map((setting) => ({ setting, parts: partsOf(owner, fields(setting), setting) }));
}

export function depthOf(owner: string, variants: readonly Variant[]): number {
  const inner = variants.flatMap(({ parts }) => [...parts.values()].map(innermost));
  const depth = 1 + inner.reduce((most, part) => Math.max(most, part.form === "nested" ? part.plan.depth : 0), 0);
  assert(depth <= MAX_DEPTH, () => `${owner}: layouts may be nested ${MAX_DEPTH} deep; this is level ${depth}.`);
  return depth;
}
