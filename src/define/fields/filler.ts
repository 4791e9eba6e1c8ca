import { assert } from "../definition.ts";
import { quoted } from "../json.ts";
import { fact } from "./facts.ts";
import {
  checkField,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  SCALAR_OPTIONS,
  type ScalarOptions,
  scalarField,
} from "./field.ts";

export type ComputedField = Field<never, never, "computed">;

export interface ReservedOptions extends ScalarOptions {
  /** The value of each bit. Default: 0. */
  readonly fill?: 0 | 1;
}

const RESERVED_OPTIONS = { ...SCALAR_OPTIONS, fill: "number" } as const;

function filler(kind: "reserved" | "tail", name: string, width: number, options: ReservedOptions): ComputedField {
  const { fill = 0 } = options;
  assert(fill === 0 || fill === 1, () => `${kind}(): fill is the value of each bit, 0 or 1, not ${quoted(fill)}.`);
  const fixed = fill === 1 ? (1n << BigInt(width)) - 1n : 0n;
  const shown = fill === 1 && width > 1 ? "all 1s" : fill;
  return scalarField(options, {
    form: "scalar",
    kind,
    name,
    width,
    fixed,
    stated: { width, ...options },
    toCode: () => ({ code: fixed }),
    fromCode: (code, arbitrary) => ({
      value: width > 53 ? code : Number(code),
      problem: arbitrary || code === fixed ? undefined : `must be ${width > 1 ? `all ${fill}s` : fill}`,
    }),
    facts: () => [fact(kind === "tail" ? "setTo" : "reserved", { code: shown })],
    coding: () => ({ kind, fill }),
  });
}

/** Bits that carry nothing. A decoder reports any other value than their fill. */
export function reserved(width: number, options: ReservedOptions = {}): ComputedField {
  checkField("reserved", width, options, RESERVED_OPTIONS);
  return filler("reserved", "Reserved", width, options);
}

/** Zeros that end a block. */
export function tail(width: number, options: FieldOptions = {}): ComputedField {
  checkField("tail", width, options, FIELD_OPTIONS);
  return filler("tail", "Tail", width, options);
}
