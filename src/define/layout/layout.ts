import { type Bits, type BitsPart, bits as joined, type Received, streamOf } from "../bits.ts";
import { decoded, inspected, type Opener } from "../codec/reception.ts";
import { type QuickDecoder, quickDecoder } from "../compile/quick-decoder.ts";
import { checkOptions, register } from "../definition.ts";
import type { Values } from "../descriptor/expression.ts";
import { format1Content } from "../descriptor/stated.ts";
import { encodeLayout } from "../encode/encode.ts";
import { BUILDER, type Field } from "../fields/field.ts";
import { layoutBuilder } from "../fields/nested.ts";
import { type Flat, isRecord, present, toJson } from "../json.ts";
import type { LayoutDefinition, Run } from "../model.ts";
import { under } from "../refusal.ts";
import { type Rules, rulesOf } from "../rule.ts";
import { Shapes } from "../shapes/shapes.ts";
import { recordLookups } from "../table/lookup.ts";
import { describeLayout, fieldMoves } from "./describe.ts";
import { checkLayoutOptions, checkPrintable, type LayoutOptions } from "./options.ts";
import type { FieldInputs, FieldOutputs, Fields, Parameters, SettingOf } from "./values.ts";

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
  /** Beside octets, the parameters and the context are `given`. */
  readonly decode: (received: (Received & Chosen) | Uint8Array, given?: Chosen) => Flat<Output & Chosen>;
}

function untypedLayout(options: LayoutOptions<Fields, Parameters, Fields>): Layout<Values, Values> {
  const owner = checkLayoutOptions(options);
  const rules = rulesOf(owner, options.rules as Rules<Values> | undefined);
  const linked = describeLayout(owner, options, rules);
  const { descriptor } = linked;
  checkPrintable(owner, options, descriptor);
  const { id, title, order, parameters, context } = descriptor;
  const { moves } = options;
  const reading =
    (given: unknown) =>
    (received: unknown, open: Opener): Values => {
      const reader = open(received, { order }, [...Object.keys(parameters), ...context.map(({ key }) => key)]);
      const beside = received instanceof Uint8Array ? given : received;
      return reader.read(made, { parameters: isRecord(beside) ? beside : {} });
    };
  let quick: QuickDecoder | undefined;
  const decode = (received: unknown, given?: unknown): Values => {
    quick ??= quickDecoder(linked);
    return quick(received, given) ?? decoded(received, reading(given));
  };
  const made: Layout<Values, Values> = register(
    Object.assign(new Shapes(descriptor), {
      [BUILDER]: layoutBuilder(linked),
      kind: "layout" as const,
      id,
      title,
      figureTitle: options.figureTitle ?? title,
      figureForm: options.figureForm ?? "bits",
      tableForm: options.tableForm ?? "fields",
      numbering: options.numbering ?? "ascending",
      order,
      parameters,
      symbols: options.symbols,
      rules,
      notes: present(options.notes).filter(Boolean),
      ...(moves && { moveReport: () => fieldMoves(descriptor, moves) }),
      content: () => format1Content(descriptor),
      encode(input: unknown, more: EncodeOptions = {}): Bits {
        checkOptions("encode()", more, { label: "string", after: "any" });
        const before = more.after === undefined ? "" : joined(more.after).bits;
        return under([more.label], () => encodeLayout(linked, input, before, more.label));
      },
      decode,
      run(input: unknown): Run {
        const { result, lookups } = recordLookups(() => encodeLayout(linked, input, "", undefined));
        return { output: toJson(result), streams: [streamOf(result, "")], lookups, stages: [] };
      },
      decodeJson: (received: unknown, given?: unknown) => toJson(decode(received, given)),
      inspect: (received: unknown, given?: unknown) => inspected(received, reading(given)),
    }),
  );
  return made;
}

type None = Record<never, never>;

/** Fields in transmission order: an encoder, a decoder, a field table and a bit figure. It can be a field of another. */
export function layout<Of extends Fields, const With extends Parameters = None, Context extends Fields = None>(
  options: LayoutOptions<Of, With, Context>,
): Layout<FieldInputs<Of>, FieldOutputs<Of>, SettingOf<With> & FieldInputs<Context>> {
  return untypedLayout(options as never) as never;
}
