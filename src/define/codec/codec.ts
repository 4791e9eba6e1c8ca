import type { input as Accepted, output as Parsed, ZodType } from "zod";
import { Bits, type BitsOptions, streamOf } from "../bits.ts";
import { assert, checkDefinition, register } from "../definition.ts";
import { type DeepReadonly, joinPath, toJson } from "../json.ts";
import type { CodecDefinition, Json, Run, Stream } from "../model.ts";
import { Refusal, refuseAll } from "../refusal.ts";
import { breaches, type Rules, rulesOf } from "../rule.ts";
import { recordLookups } from "../table/lookup.ts";
import type { Reader } from "./reader.ts";
import { decoded, inspected, type Opener } from "./reception.ts";
import { isSchema, parseStrictly } from "./schema.ts";

/** Notes a step on the way to the output, for example tables, and returns it. */
export type Stage = <Value>(label: string, value: Value) => Value;

/** Starts to read `{bits}` or `{hex}`. */
export type Open = (source: unknown, options?: BitsOptions) => Reader;

export interface CodecOptions<Input extends ZodType, Output, Received extends ZodType> {
  readonly id: string;
  readonly title?: string;
  /** Unknown keys are refused, at any depth. */
  readonly input: Input;
  /** Checked on each input before `encode`, and on each result of `decode`. */
  readonly rules?: Rules<NoInfer<Parsed<Input>>>;
  /** Returns bits, or any data with bits or numbers in it. */
  readonly encode: (input: Parsed<Input>, stage: Stage) => Output;
  /** What `decode` takes. Default: anything, for `open` to check. */
  readonly received?: Received;
  /** The part of `received` that is not bits, for a receiver of this input. Default: the keys that the two share. */
  readonly known?: (input: Parsed<Input>) => NoInfer<Partial<Accepted<Received>>>;
  /** Returns an input that encodes to the received bits. */
  readonly decode?: (received: Parsed<Received>, open: Open) => NoInfer<DeepReadonly<Accepted<Input>>>;
}

export interface Codec<Input, Output, Received = unknown> extends CodecDefinition {
  readonly encode: (input: DeepReadonly<Input>) => Output;
  readonly decode: (received: DeepReadonly<Received>) => Input;
}

function streamsIn(value: unknown, path: string, found: Stream[]): Stream[] {
  if (value instanceof Bits) found.push(streamOf(value, path));
  else if (typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value))
      if (typeof item === "object") streamsIn(item, joinPath(path, key), found);
  }
  return found;
}

const OPTIONS = {
  title: "string",
  "input!": "any",
  rules: "function",
  "encode!": "function",
  received: "any",
  known: "function",
  decode: "function",
} as const;

/** An encoder, and perhaps a decoder, written as ordinary code over layouts and tables. */
export function codec<Input extends ZodType, Output, Received extends ZodType = ZodType>(
  options: CodecOptions<Input, Output, Received>,
): Codec<Accepted<Input>, Output, Accepted<Received>> {
  const owner = checkDefinition("codec", options, OPTIONS);
  const { id, title = id, input: schema, received: receivedSchema, decode } = options;
  assert(
    isSchema(schema) && isSchema(receivedSchema ?? schema),
    () => `${owner}: input and received are zod schemas, as in z.object({ … }).`,
  );
  const rules = rulesOf(owner, options.rules);
  const accept = (input: unknown): Parsed<Input> => {
    const value = parseStrictly(schema, input) as Parsed<Input>;
    refuseAll(breaches(rules, value));
    return value;
  };
  const read = (received: unknown, open: Opener): Accepted<Input> => {
    if (!decode) throw new Refusal(`${owner} has no decoder.`);
    const value = decode(
      (receivedSchema ? parseStrictly(receivedSchema, received) : received) as Parsed<Received>,
      open,
    );
    accept(value);
    return value as Accepted<Input>;
  };
  return register({
    kind: "codec",
    id,
    title,
    rules,
    decodes: decode !== undefined,
    schemas: { input: schema, received: receivedSchema },
    known(input: unknown): Json | undefined {
      const parsed = schema.safeParse(input);
      return options.known && parsed.success ? toJson(options.known(parsed.data)) : undefined;
    },
    content: () => ({ title, rules: rules.map((one) => [one.id, one.text]) }),
    encode: (input: unknown) => options.encode(accept(input), (_label, value) => value),
    decode: (received: unknown) => decoded(received, read),
    run(input: unknown): Run {
      const stages: Run["stages"][number][] = [];
      const stage: Stage = (label, value) => {
        stages.push({ label, value: value instanceof Bits ? value.bits : toJson(value) });
        return value;
      };
      const { result, lookups } = recordLookups(() => options.encode(accept(input), stage));
      assert(
        result !== undefined && !(result instanceof Promise),
        () => `${owner}: encode must return its result, and cannot be async.`,
      );
      return { output: toJson(result), streams: streamsIn(result, "", []), lookups, stages };
    },
    decodeJson: (received: unknown) => toJson(decoded(received, read)),
    inspect: (received: unknown) => inspected(received, read),
  });
}
