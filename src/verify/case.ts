import type { CodecDefinition, Json, LayoutDefinition, Runnable } from "../define/model.ts";
import { Refusal } from "../define/refusal.ts";

/** What is verified. */
export type Subject = LayoutDefinition | CodecDefinition;

export type Direction = "encode" | "decode";

/** One line for a program, and what the edition answers to it. */
export interface Case {
  readonly direction: Direction;
  /** What it tries, in words. */
  readonly about: string;
  readonly input: Json;
  readonly expected: { readonly output: Json } | { readonly error: string };
  /** The path of the field that it tries. */
  readonly field?: string;
  /** The values that it is made from, and how a case of the same kind is made from simpler ones. */
  readonly source?: { readonly values: Json; remake(values: Json): Case | undefined };
}

export function expectedOf(runnable: Runnable, direction: Direction, input: Json): Case["expected"] {
  try {
    return { output: direction === "encode" ? runnable.run(input).output : runnable.decodeJson(input) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { error: thrown.message };
    throw thrown;
  }
}

export const isLegal = ({ expected }: Case): boolean => "output" in expected;

/** `inputOf` turns values into the line. It gives undefined for values that make none. */
export function caseFrom(
  runnable: Runnable,
  kind: Pick<Case, "direction" | "about" | "field">,
  values: Json,
  inputOf: (values: Json) => Json | undefined = (same) => same,
): Case | undefined {
  const input = inputOf(values);
  if (input === undefined) return undefined;
  const remake = (simpler: Json): Case | undefined => caseFrom(runnable, kind, simpler, inputOf);
  return { ...kind, input, expected: expectedOf(runnable, kind.direction, input), source: { values, remake } };
}

export interface Cases {
  readonly cases: Case[];
  /** What no case could be made for, such as a value that a rule excludes. */
  readonly unreached: string[];
}
