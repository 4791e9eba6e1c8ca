// What each handler of the encoder is given.
import { checkLength } from "../bits.ts";
import { type Amount, amountOf, referencesIn, type Test } from "../descriptor/expression.ts";
import { amountText } from "../descriptor/expression-text.ts";
import { type FieldPath, pathText, type Shown, spanOf } from "../descriptor/field-path.ts";
import type { Scope } from "../descriptor/scope.ts";
import type { FieldDescriptor } from "../descriptor/types.ts";
import type { FieldSpan } from "../model.ts";

export interface Output {
  readonly spans: FieldSpan[];
  readonly problems: string[];
  length: number;
}

export interface Written {
  readonly bits: string;
  /** As a decoder would give it. */
  readonly value?: unknown;
  /** What later fields read of it, where that is not its value. */
  readonly known?: unknown;
}

/** The encoder within one layout. */
export interface Writer extends Scope {
  readonly out: Output;
  readonly input: Readonly<Record<string, unknown>>;
  /** The output's length at the layout's start. */
  readonly begin: number;
  /** The keys of the fields that were refused. What depends on them is not blamed too. */
  readonly failed: Set<string>;
  write(field: FieldDescriptor, input: unknown, at: FieldPath, writer: Writer): Written;
}

export const NOTHING: Written = { bits: "" };

export function refused({ problems }: Output, at: FieldPath, problem: string): Written {
  problems.push(`${pathText(at)} ${problem}.`);
  return NOTHING;
}

export function addSpan(out: Output, at: FieldPath, width: number, shown: Shown): void {
  out.spans.push(spanOf(at, out.length, width, shown));
  out.length += width;
  checkLength(out.length);
}

export const isSettled = (expression: Test | Amount, { failed }: Writer): boolean =>
  failed.size === 0 || referencesIn(expression).every(([key]) => !failed.has(key as string));

/** What is wrong with this number of things, as the end of a sentence. */
export function amountProblem(
  amount: Amount,
  given: number,
  [one, many]: readonly string[],
  writer: Writer,
): string | undefined {
  const wanted = isSettled(amount, writer) ? amountOf(amount, writer.known) : given;
  if (wanted === given) return undefined;
  const why = amount.op === "constant" ? "" : `, as ${amountText(amount)} says`;
  return `must have ${wanted} ${wanted === 1 ? one : many}${why}, not ${given}`;
}
