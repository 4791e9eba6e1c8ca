// From an author's options to the descriptor.

import type { BitOrder } from "../../bits/bit-string.ts";
import { assert } from "../definition.ts";
import type { Values } from "../descriptor/expression.ts";
import { type FieldKind, fieldsIn, takesValue } from "../descriptor/kinds.ts";
import type { LinkedLayout } from "../descriptor/linked.ts";
import type { LayoutDescriptor, Member, Setting } from "../descriptor/types.ts";
import { isRecord, quoted, toJson } from "../json.ts";
import type { FigureForm, MoveReport, TableForm } from "../model.ts";
import { type Moves, moveReport, withMoves } from "../moves.ts";
import type { Rule } from "../rule.ts";
import { membersOf, placeMembers } from "./members.ts";

const MAX_DEPTH = 32;

const HEADER_KINDS: readonly FieldKind[] = [
  ...(["uint", "int", "flag", "choice", "reserved", "tail", "crc"] as const),
  ...(["layout", "repeat", "optional"] as const),
];

interface Options {
  readonly id: string;
  readonly title: string;
  readonly order?: BitOrder;
  readonly parameters?: LayoutDescriptor["parameters"];
  readonly figureForm?: FigureForm;
  readonly tableForm?: TableForm;
  readonly context?: unknown;
  readonly moves?: Moves<string>;
  readonly fields: unknown;
  readonly rules?: unknown;
}

function settingsOf(parameters: LayoutDescriptor["parameters"]): Setting[] {
  let settings: Setting[] = [{}];
  for (const [key, { values }] of Object.entries(parameters)) {
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [key]: value })));
  }
  return settings;
}

function checkContext(owner: string, context: readonly Member[], parameters: object): void {
  for (const { key, field } of context) {
    assert(takesValue(field), () => `${owner}: "${key}" has no value, so it cannot stand in the context.`);
    assert(
      key !== "bits" && key !== "hex" && !Object.hasOwn(parameters, key),
      () =>
        `${owner}: "${key}" in the context needs another key, as it stands beside "bits", "hex" and the parameters.`,
    );
  }
}

function inMovedOrder(owner: string, fields: unknown, moves: Moves<string> | undefined): unknown {
  if (!moves || !isRecord(fields)) return fields;
  const keys = withMoves(owner, Object.keys(fields), moves, (key) => {
    assert(typeof key === "string", () => `${owner}: a move names a field by its key, not by ${quoted(key)}.`);
    return Object.hasOwn(fields, key) ? key : undefined;
  });
  return Object.fromEntries(keys.map((key) => [key, fields[key]]));
}

/** A field counts as there if any variant has it. */
export function fieldMoves({ variants }: LayoutDescriptor, moves: Moves<string>): MoveReport {
  const keys = [...new Set(variants.flatMap(({ members }) => members.map(({ key }) => key)))];
  return moveReport(keys, moves, (key) => (keys.includes(key) ? undefined : `field ${quoted(key)}`));
}

export function describeLayout(owner: string, options: Options, rules: readonly Rule<Values>[]): LinkedLayout {
  const { id, title, order = "lsb-first", parameters = {}, fields } = options;
  const boxes = options.tableForm === "order" ? "alone" : options.figureForm === "octets" ? "with-rows" : undefined;
  const nested = new Map<LayoutDescriptor, LinkedLayout>();
  const link = (layout: LinkedLayout): void => void nested.set(layout.descriptor, layout);
  const context = membersOf(options.context ?? {}, { owner, earlier: [], setting: {}, order, boxes, link });
  checkContext(owner, context, parameters);
  const variants = settingsOf(parameters).map((setting) => {
    const given = inMovedOrder(owner, typeof fields === "function" ? fields(setting) : fields, options.moves);
    return placeMembers(owner, membersOf(given, { owner, earlier: context, setting, order, boxes, link }), setting);
  });
  const inner = [...nested.keys()];
  const depth = 1 + inner.reduce((most, layout) => Math.max(most, layout.depth), 0);
  assert(depth <= MAX_DEPTH, () => `${owner}: layouts may be nested ${MAX_DEPTH} deep; this is level ${depth}.`);
  const needsFrames = ({ field }: Member): boolean => fieldsIn(field).some(({ kind }) => !HEADER_KINDS.includes(kind));
  const descriptor: LayoutDescriptor = {
    id,
    title,
    order,
    parameters,
    context,
    variants,
    rules: rules.map((rule) => ({ id: rule.id, text: rule.text })),
    depth,
    isFrame: inner.some(({ isFrame }) => isFrame) || variants.some(({ members }) => members.some(needsFrames)),
    stated: toJson({
      ...options,
      id: undefined,
      context: undefined,
      moves: undefined,
      // In its place among the keys, for `stated.ts` to fill.
      fields: null,
      rules: options.rules && rules.map((rule) => [rule.id, rule.text]),
    }),
  };
  return { descriptor, rules, nested };
}
