import { assert, firstRepeated } from "../definition.ts";
import { isRecord, own, quoted, quotedList, toJson } from "../json.ts";
import type { Fact } from "../model.ts";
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
import type { Given } from "./number.ts";

type PresenceOf<Keys> = "default" extends Keys ? "defaulted" : "required";

export interface FlagOptions extends ScalarOptions {
  /** Ends the line "Set to 1 if …". Markdown. */
  readonly ifSet?: string;
  /** Ends the line "Set to 0 if …", in place of "Set to 0 otherwise". */
  readonly ifClear?: string;
  readonly default?: boolean;
}

const FLAG_OPTIONS = { ...SCALAR_OPTIONS, ifSet: "string", ifClear: "string", default: "boolean" } as const;

function flagFacts({ ifSet, ifClear }: FlagOptions): Fact[] {
  const line = (code: number, text?: string): Fact =>
    text ? fact("setIf", { code, text: phrase(text) }) : fact("setOtherwise", { code });
  if (ifSet) return [line(1, ifSet), line(0, ifClear)];
  return ifClear ? [line(0, ifClear), line(1)] : [];
}

/** One bit, sent as 1 for `true`. */
export function flag<Keys extends keyof FlagOptions = never>(
  given?: Given<FlagOptions, Keys>,
): Field<boolean, boolean, PresenceOf<Keys>> {
  const options: FlagOptions = given ?? {};
  checkField("flag", 1, options, FLAG_OPTIONS);
  return scalarField(options, {
    form: "scalar",
    kind: "flag",
    width: 1,
    stated: options,
    toCode: (value) =>
      typeof value === "boolean" ? { code: BigInt(value) } : { problem: `must be true or false, not ${quoted(value)}` },
    fromCode: (code) => ({ value: code === 1n }),
    facts: () => flagFacts(options),
    coding: () => toJson({ kind: "flag", default: options.default }),
  });
}

export interface ChoiceOptions<Name extends string | number> extends ScalarOptions {
  /** How each choice prints, in Markdown. Default: as it is written. */
  readonly labels?: { readonly [Key in Name]?: string };
  readonly default?: Name;
}

const CHOICE_OPTIONS = { ...SCALAR_OPTIONS, labels: "record", default: ["string", "number"] } as const;

function checkedChoices(width: number, codes: unknown): [string, number][] {
  assert(isRecord(codes), () => "choice() takes its choices and their codes second, as in { off: 0, on: 1 }.");
  const entries = Object.entries(codes).filter((entry): entry is [string, number] => entry[1] !== undefined);
  assert(entries.length > 0, () => "choice() needs at least one choice.");
  for (const [name, code] of entries) {
    const fits = Number.isSafeInteger(code) && code >= 0 && code < 2 ** width;
    assert(
      fits,
      () => `choice(${width}): the code of "${name}" must be from 0 to ${2 ** width - 1}, not ${quoted(code)}.`,
    );
  }
  const shared = firstRepeated(entries.map(([, code]) => code));
  assert(shared === undefined, () => {
    const names = entries.filter(([, code]) => code === shared).map(([name]) => name);
    return `choice(): ${quotedList(names)} share the code ${shared}.`;
  });
  return entries.sort(([, a], [, b]) => a - b);
}

/** A choice whose name is a number, such as a rate, has that number as its value. */
const valueNamed = (name: string): string | number =>
  String(Number(name)) === name && name !== "NaN" ? Number(name) : name;

/** One of several named values, each with its code. The other codes print as reserved. */
export function choice<Name extends string | number, Keys extends keyof ChoiceOptions<string> = never>(
  width: number,
  codes: { readonly [Key in Name]?: number },
  given?: Given<ChoiceOptions<NoInfer<Name>>, Keys>,
): Field<Name, Name, PresenceOf<Keys>> {
  const options: ChoiceOptions<string | number> = given ?? {};
  checkField("choice", width, options, CHOICE_OPTIONS);
  const entries = checkedChoices(width, codes);
  const choices = Object.fromEntries(entries);
  const labels = options.labels ?? {};
  const stray = Object.keys(labels).find((name) => !Object.hasOwn(choices, name));
  assert(stray === undefined, () => `choice(): there is a label for "${stray}", but no such choice.`);
  const label = (name: string): string => own(labels, name) || name;
  return scalarField(options, {
    form: "scalar",
    kind: "choice",
    width,
    choices,
    stated: { width, choices, ...options },
    toCode(value: unknown): Coded {
      const code = typeof value === "string" || typeof value === "number" ? own(choices, String(value)) : undefined;
      if (code !== undefined) return { code: BigInt(code) };
      return {
        problem: `must be one of ${quotedList(entries.map(([name]) => valueNamed(name)))}, not ${quoted(value)}`,
      };
    },
    fromCode(code: bigint): ReturnType<Scalar["fromCode"]> {
      const name = entries.find((entry) => BigInt(entry[1]) === code)?.[0];
      return name === undefined
        ? { value: null, problem: `has the reserved value ${code}` }
        : { value: valueNamed(name) };
    },
    meaning: (value) => (value === null ? undefined : label(String(value))),
    facts: () => [
      ...entries.map(([name, code]) => fact("setFor", { code, text: phrase(label(name)) })),
      ...reservedFacts(
        0n,
        (1n << BigInt(width)) - 1n,
        entries.map(([, code]) => [BigInt(code), BigInt(code)]),
      ),
    ],
    coding: () => toJson({ kind: "choice", choices, default: options.default }),
  });
}
