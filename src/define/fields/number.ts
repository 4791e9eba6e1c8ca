import { assert } from "../definition.ts";
import { own, quoted, toJson } from "../json.ts";
import type { Fact } from "../model.ts";
import { numberText } from "../numbers.ts";
import { fact, phrase, reservedFacts } from "./facts.ts";
import {
  type Coded,
  checkField,
  type Field,
  SCALAR_OPTIONS,
  type Scalar,
  type ScalarOptions,
  scalarField,
} from "./field.ts";
import { integerLine, MAX_NUMBER_BITS, type NumberLine, scaledLine } from "./number-line.ts";
import { amountText, measureFacts } from "./number-words.ts";

type Amount = number | bigint;

export interface NumberOptions extends ScalarOptions {
  /** The least and the greatest value. Codes beyond them print as reserved. */
  readonly min?: Amount;
  readonly max?: Amount;
  /** The value that is sent as 0. */
  readonly offset?: number;
  /** The value of one step. */
  readonly scale?: number;
  /** Whether a value between two steps goes to the nearer one. Otherwise it is refused. */
  readonly round?: boolean;
  readonly unit?: string;
  /** What single values stand for, in Markdown: `{ 0: "unknown" }`. */
  readonly labels?: Readonly<Record<number, string>>;
  readonly default?: Amount;
  /** The one value that the field has. An input leaves it out. */
  readonly fixed?: Amount;
}

type UpTo<Limit, Seen extends number[] = []> = Seen["length"] extends Limit
  ? Seen[number] | Limit
  : UpTo<Limit, [...Seen, Seen["length"]]>;

type IsWide<Width> = number extends Width ? false : [Width] extends [UpTo<53>] ? false : true;

type PresenceOf<Keys> = "fixed" extends Keys ? "computed" : "default" extends Keys ? "defaulted" : "required";

type NumberField<Width, Keys> =
  IsWide<Width> extends true
    ? Field<bigint | string | number, bigint, PresenceOf<Keys>>
    : Field<number, number, PresenceOf<Keys>>;

/** The options, typed so that the compiler learns which of them were given. */
export type Given<Options, Keys extends keyof Options> = Options & { readonly [Key in Keys]?: unknown };

const AMOUNT = ["number", "bigint"] as const;
const OPTIONS = {
  ...SCALAR_OPTIONS,
  ...({ min: AMOUNT, max: AMOUNT, default: AMOUNT, fixed: AMOUNT, offset: "number", scale: "number" } as const),
  ...({ round: "boolean", unit: "string", labels: "record" } as const),
};

function lineOf(kind: string, width: number, { scale, offset = 0, round = false }: NumberOptions): NumberLine {
  const wide = width > MAX_NUMBER_BITS;
  if (scale === undefined && !round && Number.isSafeInteger(offset)) {
    const exact = wide || Number.isSafeInteger(2 ** width - 1 + Math.abs(offset));
    assert(exact, () => `${kind}(${width}) with this offset has values too large to be exact.`);
    return integerLine(BigInt(offset), wide);
  }
  const step = scale ?? 1;
  assert(step > 0 && Number.isFinite(step + offset), () => `${kind}(): scale must be above 0, and offset finite.`);
  assert(!wide, () => `${kind}(): a field with a scale may have ${MAX_NUMBER_BITS} bits; this one has ${width}.`);
  return scaledLine(step, offset, round);
}

function numberPart(kind: "uint" | "int", width: number, options: NumberOptions): Scalar {
  checkField(kind, width, options, OPTIONS);
  const line = lineOf(kind, width, options);
  const least = kind === "int" ? -(1n << BigInt(width - 1)) : 0n;
  const most = least + (1n << BigInt(width)) - 1n;
  const between = (low: bigint, high: bigint): string =>
    `from ${quoted(line.toValue(low))} to ${quoted(line.toValue(high))}`;
  const stated = (option: string, value: Amount): bigint => {
    const steps = line.toSteps(value);
    const fits = typeof steps === "bigint" && steps >= least && steps <= most;
    assert(fits, () => `${kind}(${width}): ${option} ${quoted(value)} is none of the values ${between(least, most)}.`);
    return steps;
  };
  const fixed = options.fixed === undefined ? undefined : stated("fixed", options.fixed);
  const low = fixed ?? (options.min === undefined ? least : stated("min", options.min));
  const high = fixed ?? (options.max === undefined ? most : stated("max", options.max));
  assert(low <= high, () => `${kind}(): min ${options.min} is above max ${options.max}.`);
  const labels = Object.entries(options.labels ?? {}).map(
    ([value, text]) => [stated("the label of", Number(value)), text] as const,
  );
  return {
    form: "scalar",
    kind,
    width,
    stated: { width, ...options },
    fixed: fixed === undefined ? undefined : BigInt.asUintN(width, fixed),
    range: () => [toJson(line.toValue(low)), toJson(line.toValue(high))],
    toCode(value: unknown, arbitrary: boolean): Coded {
      const [from, to] = arbitrary ? [least, most] : [low, high];
      const steps = line.toSteps(value);
      if (typeof steps === "bigint" && steps >= from && steps <= to) return { code: BigInt.asUintN(width, steps) };
      return { problem: `${typeof steps === "string" ? steps : "must be"} ${between(from, to)}, not ${quoted(value)}` };
    },
    fromCode(code: bigint, arbitrary: boolean): ReturnType<Scalar["fromCode"]> {
      const steps = kind === "int" ? BigInt.asIntN(width, code) : code;
      const value = line.toValue(steps);
      if (arbitrary || (steps >= low && steps <= high)) return { value };
      return {
        value,
        problem: fixed === undefined ? `has the reserved value ${steps}` : `must be ${fixed}, not ${steps}`,
      };
    },
    meaning(value: unknown): string | undefined {
      const label = own<string>(options.labels ?? {}, String(value));
      return label ?? (options.unit || options.scale ? amountText(value as Amount, options) : undefined);
    },
    facts(): Fact[] {
      if (fixed !== undefined) return [fact("setTo", { code: numberText(fixed) })];
      const named = labels.map(([steps, text]) => fact("setFor", { code: numberText(steps), text: phrase(text) }));
      const allNamed = BigInt(labels.length) > high - low;
      const coding = allNamed ? [] : [...(kind === "int" ? [fact("signed")] : []), ...measureFacts(options)];
      const reserved = reservedFacts(least, most, [[low, high]]);
      if (options.scale === undefined || reserved.length === 0) return [...coding, ...named, ...reserved];
      const [min = "", max = ""] = [low, high].map((steps) => amountText(line.toValue(steps), options));
      return [...coding, ...named, fact("reservedBeyond", { min, max })];
    },
    coding: () =>
      toJson({
        kind,
        low,
        high,
        offset: options.offset ?? 0,
        scale: options.scale ?? 1,
        round: options.round ?? false,
        default: options.default,
      }),
  };
}

/** An unsigned number. With more than 53 bits its value is a `bigint`, and a decimal string in JSON. */
export function uint<Width extends number, Keys extends keyof NumberOptions = never>(
  width: Width,
  options?: Given<NumberOptions, Keys>,
): NumberField<Width, Keys> {
  return scalarField(options ?? {}, numberPart("uint", width, options ?? {}));
}

/** A two's complement number. */
export function int<Width extends number, Keys extends keyof NumberOptions = never>(
  width: Width,
  options?: Given<NumberOptions, Keys>,
): NumberField<Width, Keys> {
  return scalarField(options ?? {}, numberPart("int", width, options ?? {}));
}
