// Between the value of a number, a flag, a choice or a filler and the code that is sent.
import { isRecord, quoted, quotedList } from "../json.ts";
import { byKind } from "./kinds.ts";
import { lineOf, MAX_NUMBER_BITS } from "./number-line.ts";
import { measuredText } from "./number-words.ts";
import type { ChoiceField, FillerField, NumberField, ScalarField } from "./types.ts";

/** Either a result or what is wrong, as the end of a sentence about the field. */
export type Coded = { readonly code: bigint } | { readonly problem: string };

export interface Valued {
  readonly value: unknown;
  readonly problem?: string;
}

export const plainNumber = (code: bigint, width: number): number | bigint =>
  width > MAX_NUMBER_BITS ? code : Number(code);

/** The least and the greatest steps that the bits can hold. */
export function stepBounds({ kind, width }: Pick<NumberField, "kind" | "width">): [bigint, bigint] {
  const least = kind === "int" ? -(1n << BigInt(width - 1)) : 0n;
  return [least, least + (1n << BigInt(width)) - 1n];
}

/** The labelled steps that lie outside `low` and `high`, rising. */
export function specialSteps({ labels, low, high, fixed }: NumberField): bigint[] {
  const all = fixed ? [] : labels.map(({ steps }) => BigInt(steps));
  return all.filter((steps) => steps < BigInt(low) || steps > BigInt(high)).sort((a, b) => Number(a - b));
}

const isLegal = (field: NumberField, steps: bigint): boolean =>
  (steps >= BigInt(field.low) && steps <= BigInt(field.high)) || specialSteps(field).includes(steps);

export const fillCode = ({ fill, width }: FillerField): bigint => (fill === 1 ? (1n << BigInt(width)) - 1n : 0n);

/** The code of a field that needs no value. */
export function fixedCode(field: ScalarField): bigint | undefined {
  if ("fill" in field) return fillCode(field);
  return "low" in field && field.fixed ? BigInt.asUintN(field.width, BigInt(field.low)) : undefined;
}

function numberCode(field: NumberField, value: unknown, lifted: boolean): Coded {
  const line = lineOf(field);
  const steps = line.toSteps(value);
  const [from, to] = lifted ? stepBounds(field) : [BigInt(field.low), BigInt(field.high)];
  if (typeof steps === "bigint" && (lifted ? steps >= from && steps <= to : isLegal(field, steps)))
    return { code: BigInt.asUintN(field.width, steps) };
  const special = lifted ? [] : specialSteps(field).map((one) => ` or ${quoted(line.toValue(one))}`);
  const range = `from ${quoted(line.toValue(from))} to ${quoted(line.toValue(to))}${special.join("")}`;
  return { problem: `${typeof steps === "string" ? steps : "must be"} ${range}, not ${quoted(value)}` };
}

function choiceCode({ choices, keep, width }: ChoiceField, value: unknown): Coded {
  const isName = typeof value === "string" || typeof value === "number";
  const named = isName && choices.find((choice) => String(choice.value) === String(value));
  if (named) return { code: BigInt(named.code) };
  const code = keep && isRecord(value) && Object.keys(value).length === 1 ? value.reserved : undefined;
  const fits = typeof code === "number" && Number.isSafeInteger(code) && code >= 0 && code < 2 ** width;
  if (fits && choices.every((choice) => choice.code !== code)) return { code: BigInt(code) };
  const names = quotedList(choices.map((choice) => choice.value));
  return { problem: `must be one of ${names}${keep ? ', or {"reserved": another code}' : ""}, not ${quoted(value)}` };
}

function fillerCode(field: FillerField, value: unknown): Coded {
  if (!field.keep) return { code: fillCode(field) };
  const { width } = field;
  return numberCode({ kind: "uint", width, offset: 0, low: 0, high: 0, labels: [], stated: null }, value, true);
}

const encodedBy = byKind<[value: unknown, lifted: boolean], Coded, ScalarField>({
  uint: numberCode,
  int: numberCode,
  flag: (_, value) =>
    typeof value === "boolean" ? { code: BigInt(value) } : { problem: `must be true or false, not ${quoted(value)}` },
  choice: choiceCode,
  reserved: fillerCode,
  tail: fillerCode,
});

function numberValue(field: NumberField, code: bigint, lifted: boolean): Valued {
  const steps = field.kind === "int" ? BigInt.asIntN(field.width, code) : code;
  const value = lineOf(field).toValue(steps);
  if (lifted || isLegal(field, steps)) return { value };
  return { value, problem: field.fixed ? `must be ${field.low}, not ${steps}` : `has the reserved value ${steps}` };
}

function choiceValue({ choices, keep }: ChoiceField, code: bigint): Valued {
  const choice = choices.find((one) => one.code === Number(code));
  if (choice) return { value: choice.value };
  return keep ? { value: { reserved: Number(code) } } : { value: null, problem: `has the reserved value ${code}` };
}

function fillerValue(field: FillerField, code: bigint, lifted: boolean): Valued {
  const { width, fill } = field;
  const value = plainNumber(code, width);
  return lifted || code === fillCode(field)
    ? { value }
    : { value, problem: `must be ${width > 1 ? `all ${fill}s` : fill}` };
}

const decodedBy = byKind<[code: bigint, lifted: boolean], Valued, ScalarField>({
  uint: numberValue,
  int: numberValue,
  flag: (_, code) => ({ value: code === 1n }),
  choice: choiceValue,
  reserved: fillerValue,
  tail: fillerValue,
});

/** While a field is `arbitrary`, none of its codes is reserved. */
export const toCode = (field: ScalarField, value: unknown, arbitrary: boolean): Coded =>
  encodedBy(field, value, arbitrary || field.keep === true);

export const fromCode = (field: ScalarField, code: bigint, arbitrary: boolean): Valued =>
  decodedBy(field, code, arbitrary || field.keep === true);

/** The value as a reader of the draft knows it, in Markdown, where that is more than the value. */
export function meaningOf(field: ScalarField, value: unknown): string | undefined {
  if (field.kind === "choice") return field.choices.find((choice) => choice.value === value)?.label;
  if (field.kind !== "uint" && field.kind !== "int") return undefined;
  const label = field.labels.find(({ steps }) => lineOf(field).toValue(BigInt(steps)) === value);
  return label?.text ?? (field.unit || field.scale ? measuredText(value as number | bigint, field) : undefined);
}
