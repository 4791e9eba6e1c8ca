import { assert, firstRepeated } from "../definition.ts";
import { isRecord, own, quoted, quotedList, toJson } from "../json.ts";
import { checkField, type Field, type Given } from "./field.ts";
import { CODE_OPTIONS, type CodeOptions, SCALAR_OPTIONS, type ScalarOptions, scalarField } from "./scalar.ts";

type PresenceOf<Keys> = "default" extends Keys ? "defaulted" : "required";

export interface FlagOptions extends ScalarOptions {
  /** Ends the line "Set to 1 if …". Markdown. */
  readonly ifSet?: string;
  /** Ends the line "Set to 0 if …", in place of "Set to 0 otherwise". */
  readonly ifClear?: string;
  readonly default?: boolean;
}

const FLAG_OPTIONS = { ...SCALAR_OPTIONS, ifSet: "string", ifClear: "string", default: "boolean" } as const;

/** One bit, sent as 1 for `true`. */
export function flag<Keys extends keyof FlagOptions = never>(
  given?: Given<FlagOptions, Keys>,
): Field<boolean, boolean, PresenceOf<Keys>> {
  const options: FlagOptions = given ?? {};
  checkField("flag", 1, options, FLAG_OPTIONS);
  const { ifSet, ifClear } = options;
  return scalarField(options, { kind: "flag", width: 1, ifSet, ifClear, stated: toJson(options) });
}

export interface ChoiceOptions<Name extends string | number> extends CodeOptions {
  /** How each choice prints, in Markdown. Default: as it is written. */
  readonly labels?: { readonly [Key in Name]?: string };
  readonly default?: Name;
}

const CHOICE_OPTIONS = { ...CODE_OPTIONS, labels: "record", default: ["string", "number"] } as const;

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
  String(Number(name)) === name && Number.isFinite(Number(name)) ? Number(name) : name;

type ChoiceValue<Name, Keys> = "keep" extends Keys ? Name | { readonly reserved: number } : Name;

/** One of several named values, each with its code. The other codes print as reserved. */
export function choice<Name extends string | number, Keys extends keyof ChoiceOptions<string> = never>(
  width: number,
  codes: { readonly [Key in Name]?: number },
  given?: Given<ChoiceOptions<NoInfer<Name>>, Keys>,
): Field<ChoiceValue<Name, Keys>, ChoiceValue<Name, Keys>, PresenceOf<Keys>> {
  const options: ChoiceOptions<string | number> = given ?? {};
  checkField("choice", width, options, CHOICE_OPTIONS);
  assert(!options.keep || width <= 53, () => `choice(${width}): a choice that keeps reserved codes may have 53 bits.`);
  const entries = checkedChoices(width, codes);
  const named = Object.fromEntries(entries);
  const labels = options.labels ?? {};
  const stray = Object.keys(labels).find((name) => !Object.hasOwn(named, name));
  assert(stray === undefined, () => `choice(): there is a label for "${stray}", but no such choice.`);
  return scalarField(options, {
    kind: "choice",
    width,
    choices: entries.map(([name, code]) => ({ value: valueNamed(name), code, label: own(labels, name) || name })),
    stated: toJson({ width, choices: named, ...options }),
  });
}
