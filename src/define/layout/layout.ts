import type { BitOrder } from "../../bits/bit-string.ts";
import { type Bits, type BitsPart, checkOrder, bits as joined, type Received, streamOf } from "../bits.ts";
import { decoded, inspected, type Opener } from "../codec/reception.ts";
import { assert, checkDefinition, checkOptions, firstRepeated, register } from "../definition.ts";
import { type AnyField, type Field, PART, type Presence, type TypesOf } from "../fields/field.ts";
import { type Flat, isRecord, present, toJson } from "../json.ts";
import {
  FIGURE_FORMS,
  type FigureForm,
  type LayoutDefinition,
  type Parameter,
  type Run,
  type Symbols,
} from "../model.ts";
import { under } from "../refusal.ts";
import { type Rules, rulesOf } from "../rule.ts";
import { recordLookups } from "../table/lookup.ts";
import { encodeLayout } from "./encode.ts";
import { depthOf, type Plan, type Setting, type Values, variantsOf } from "./plan.ts";
import { Shapes, statedFields } from "./shapes.ts";

type Fields = Readonly<Record<string, AnyField | undefined>>;
type Parameters = Readonly<Record<string, Parameter>>;

/** A field that only one side of a change has may be left out. */
type PresenceIn<Some> = TypesOf<Some>["presence"] extends "computed"
  ? "computed"
  : undefined extends Some
    ? "optional"
    : TypesOf<Some>["presence"];

type KeysWith<Of, Wanted extends Presence> = {
  [Key in keyof Of]-?: PresenceIn<Of[Key]> extends Wanted ? Key : never;
}[keyof Of];

type Side<Of, Which extends "input" | "output", Needed extends Presence> = Flat<
  { [Key in KeysWith<Of, Needed>]: TypesOf<Of[Key]>[Which] } & {
    [Key in Exclude<keyof Of, KeysWith<Of, Needed> | KeysWith<Of, "computed">>]?: TypesOf<Of[Key]>[Which];
  }
>;

type FieldInputs<Of> = Side<Of, "input", "required">;
type FieldOutputs<Of> = Side<Of, "output", "required" | "defaulted">;
type SettingOf<Of extends Parameters> = { -readonly [Key in keyof Of]: Of[Key]["values"][number] };

/** What a layout's or a codec's `encode` takes. */
export type InputOf<Of> = Of extends { readonly encode: (input: infer Input) => unknown } ? Input : never;

/** What its `decode` gives. */
export type ValueOf<Of> = Of extends { readonly decode: (received: never) => infer Value } ? Value : never;

export interface EncodeOptions {
  /** Names these bits in example tables, and in a refusal. */
  readonly label?: string;
  /** The bits before this layout in its block. A CRC covers them too; the result does not hold them. */
  readonly after?: BitsPart;
}

export interface Layout<Input, Output, Chosen = unknown> extends LayoutDefinition, Field<Input, Output> {
  /** The number of bits. Asking a layout whose length varies is a mistake. */
  readonly bits: number;
  readonly encode: (input: Flat<Input & Chosen>, options?: EncodeOptions) => Bits;
  readonly decode: (received: Received & Chosen) => Flat<Output & Chosen>;
}

export interface LayoutOptions<Of, With extends Parameters> {
  readonly id: string;
  readonly title: string;
  /** The caption of the bit figure. Default: the title. */
  readonly figureTitle?: string;
  /** Default: `bits`. */
  readonly figureForm?: FigureForm;
  /** Of the bits of each number, and of each octet. Default: LSb first. */
  readonly order?: BitOrder;
  /** What the fields depend on without its being sent. */
  readonly parameters?: With;
  readonly symbols?: Symbols;
  /** In transmission order. */
  readonly fields: Of | ((setting: SettingOf<With>) => Of);
  readonly rules?: Rules<NoInfer<Flat<FieldOutputs<Of> & SettingOf<With>>>>;
  readonly notes?: readonly (string | undefined)[];
}

const OPTIONS = {
  figureTitle: "string",
  figureForm: "string",
  order: "string",
  parameters: "record",
  symbols: "record",
  "fields!": ["record", "function"],
  rules: "function",
  notes: "list",
} as const;

function checkSettings(owner: string, options: LayoutOptions<Fields, Parameters>): void {
  const { order, figureForm = "bits", parameters = {}, symbols } = options;
  checkOrder(owner, order);
  assert(FIGURE_FORMS.includes(figureForm), () => `${owner}: figureForm is one of ${FIGURE_FORMS.join(", ")}.`);
  for (const [key, parameter] of Object.entries(parameters)) {
    const name = `${owner}: the parameter "${key}"`;
    checkOptions(name, parameter, { "values!": "list", unit: "string" });
    assert(
      parameter.values.length > 0 && firstRepeated(parameter.values) === undefined,
      () => `${name} needs values, each once.`,
    );
    assert(
      key !== "bits" && key !== "hex",
      () => `${name} needs another key, as it stands beside "bits" and "hex" in JSON.`,
    );
  }
  if (!symbols) return;
  checkOptions(`${owner}: symbols`, symbols, { "bits!": "number", "name!": "string", restart: "boolean" });
  assert(Number.isInteger(symbols.bits) && symbols.bits > 0, () => `${owner}: a symbol has 1 or more bits.`);
}

function untypedLayout(options: LayoutOptions<Fields, Parameters>): Layout<Values, Values> {
  const owner = checkDefinition("layout", options, OPTIONS);
  checkSettings(owner, options);
  const { id, title, order = "lsb-first", parameters = {}, symbols, fields } = options;
  const all = variantsOf(owner, parameters, (setting: Setting) =>
    typeof fields === "function" ? fields(setting) : fields,
  );
  const rules = rulesOf(owner, options.rules as Rules<Values> | undefined);
  const plan: Plan = { id, order, parameters, variants: all, rules, depth: depthOf(owner, all) };
  const read = (received: unknown, open: Opener): Values => {
    const reader = open(received, { order }, Object.keys(parameters));
    return reader.read(made, { parameters: isRecord(received) ? received : {} });
  };
  const made: Layout<Values, Values> = register(
    Object.assign(new Shapes(plan), {
      [PART]: { form: "nested", kind: "layout", plan, stated: id } as const,
      kind: "layout" as const,
      id,
      title,
      figureTitle: options.figureTitle ?? title,
      figureForm: options.figureForm ?? "bits",
      order,
      parameters,
      symbols,
      rules,
      notes: present(options.notes).filter(Boolean),
      content: () =>
        toJson({
          ...options,
          id: undefined,
          fields: statedFields(plan),
          rules: options.rules && rules.map((one) => [one.id, one.text]),
        }),
      encode(input: unknown, more: EncodeOptions = {}): Bits {
        checkOptions("encode()", more, { label: "string", after: "any" });
        const before = more.after === undefined ? "" : joined(more.after).bits;
        return under([more.label], () => encodeLayout(plan, input, before, more.label));
      },
      decode: (received: unknown) => decoded(received, read),
      run(input: unknown): Run {
        const { result, lookups } = recordLookups(() => encodeLayout(plan, input, "", undefined));
        return { output: toJson(result), streams: [streamOf(result, "")], lookups, stages: [] };
      },
      decodeJson: (received: unknown) => toJson(decoded(received, read)),
      inspect: (received: unknown) => inspected(received, read),
    }),
  );
  return made;
}

/** Fields in transmission order: an encoder, a decoder, a field table and a bit figure. It can be a field of another. */
export function layout<Of extends Fields, const With extends Parameters = Record<never, never>>(
  options: LayoutOptions<Of, With>,
): Layout<FieldInputs<Of>, FieldOutputs<Of>, SettingOf<With>> {
  return untypedLayout(options as never) as never;
}
