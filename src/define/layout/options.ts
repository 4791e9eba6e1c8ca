import type { BitOrder } from "../../bits/bit-string.ts";
import { checkOrder } from "../bits.ts";
import { assert, checkDefinition, checkOptions, firstRepeated } from "../definition.ts";
import type { LayoutDescriptor } from "../descriptor/types.ts";
import type { Flat } from "../json.ts";
import {
  FIGURE_FORMS,
  type FigureForm,
  NUMBERINGS,
  type Numbering,
  type Symbols,
  TABLE_FORMS,
  type TableForm,
} from "../model.ts";
import type { Moves } from "../moves.ts";
import type { Rules } from "../rule.ts";
import type { FieldOutputs, Fields, Parameters, SettingOf } from "./values.ts";

export interface LayoutOptions<Of, With extends Parameters, Context> {
  readonly id: string;
  readonly title: string;
  /** The caption of the bit figure. Default: the title. */
  readonly figureTitle?: string;
  /** Default: `bits`. */
  readonly figureForm?: FigureForm;
  /** Default: `fields`. */
  readonly tableForm?: TableForm;
  /** Default: `ascending`. */
  readonly numbering?: Numbering;
  /** Of the bits of each number, and of each octet. Default: LSb first. */
  readonly order?: BitOrder;
  /** What the fields depend on without its being sent. */
  readonly parameters?: With;
  /** Fields that it reads but does not send: earlier ones of the layout that holds it, or else part of the input. */
  readonly context?: Context;
  readonly symbols?: Symbols;
  /** Fields that a change moves, by their keys: `cid(7, { now: { move: "b", before: "a" } })`. */
  readonly moves?: Moves<string>;
  /** In transmission order. */
  readonly fields: Of | ((setting: SettingOf<With>) => Of);
  readonly rules?: Rules<NoInfer<Flat<FieldOutputs<Of> & FieldOutputs<Context> & SettingOf<With>>>>;
  readonly notes?: readonly (string | undefined)[];
}

const OPTIONS = {
  figureTitle: "string",
  figureForm: "string",
  tableForm: "string",
  numbering: "string",
  order: "string",
  context: "record",
  parameters: "record",
  symbols: "record",
  moves: "list",
  "fields!": ["record", "function"],
  rules: "function",
  notes: "list",
} as const;

function checkSettings(owner: string, options: LayoutOptions<Fields, Parameters, Fields>): void {
  const {
    order,
    figureForm = "bits",
    tableForm = "fields",
    numbering = "ascending",
    parameters = {},
    symbols,
  } = options;
  checkOrder(owner, order);
  assert(FIGURE_FORMS.includes(figureForm), () => `${owner}: figureForm is one of ${FIGURE_FORMS.join(", ")}.`);
  assert(TABLE_FORMS.includes(tableForm), () => `${owner}: tableForm is one of ${TABLE_FORMS.join(", ")}.`);
  assert(NUMBERINGS.includes(numbering), () => `${owner}: numbering is one of ${NUMBERINGS.join(", ")}.`);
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

/** Returns the layout's name for messages. */
export function checkLayoutOptions(options: LayoutOptions<Fields, Parameters, Fields>): string {
  const owner = checkDefinition("layout", options, OPTIONS);
  checkSettings(owner, options);
  return owner;
}

/** The options of printing that only some fields allow. */
export function checkPrintable(
  owner: string,
  options: LayoutOptions<Fields, Parameters, Fields>,
  { variants }: LayoutDescriptor,
): void {
  const { numbering, symbols, tableForm = "fields" } = options;
  assert(
    tableForm === "fields" || variants.length === 1,
    () => `${owner}: with parameters, tableForm can only be "fields".`,
  );
  if (numbering !== "descending") return;
  const widths = new Set(variants.flatMap(({ least, most }) => [least, most]));
  assert(
    widths.size === 1 && !symbols,
    () => `${owner}: bits can be numbered downwards only with one fixed length and no symbols.`,
  );
}
