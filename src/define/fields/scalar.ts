// What numbers, flags, choices and fillers share.
import { assert } from "../definition.ts";
import { takesValue } from "../descriptor/kinds.ts";
import { toCode } from "../descriptor/scalars.ts";
import type { ByteOrder, ScalarField } from "../descriptor/types.ts";
import { quoted, toJson } from "../json.ts";
import { CONDITION, type Condition, testOf } from "./expressions.ts";
import { type AnyField, FIELD_OPTIONS, type FieldOptions, fieldOf, wording } from "./field.ts";

export interface ScalarOptions extends FieldOptions {
  /** While this holds, no value of the field is reserved. */
  readonly arbitraryWhen?: Condition;
}

export interface CodeOptions extends ScalarOptions {
  /** For a field of whole octets. Default: little-endian in an LSb-first layout, and otherwise big-endian. */
  readonly byteOrder?: ByteOrder;
  /** Reserved codes are accepted and sent again, as a receiver needs for frames of a later amendment. */
  readonly keep?: boolean;
}

export const SCALAR_OPTIONS = { ...FIELD_OPTIONS, arbitraryWhen: CONDITION } as const;
export const CODE_OPTIONS = { ...SCALAR_OPTIONS, byteOrder: "string", keep: "boolean" } as const;

function checkByteOrder({ kind, width }: ScalarField, byteOrder: unknown): void {
  assert(
    byteOrder === "little-endian" || byteOrder === "big-endian",
    () => `${kind}(): byteOrder is "little-endian" or "big-endian", not ${quoted(byteOrder)}.`,
  );
  assert(width % 8 === 0, () => `${kind}(${width}): only a field of whole octets has a byte order.`);
}

/** Completes a scalar with the options that all have, once its default has proved to be one of its values. */
export function scalarField<Made extends AnyField>(
  options: CodeOptions & { default?: unknown },
  own: ScalarField,
): Made {
  const { arbitraryWhen, byteOrder } = options;
  const field: ScalarField = Object.assign(own, wording(options, own.name), {
    keep: options.keep || undefined,
    default: options.default === undefined ? undefined : toJson(options.default),
  });
  if (byteOrder !== undefined) checkByteOrder(field, byteOrder);
  if (options.default !== undefined) {
    const coded = toCode(field, options.default, false);
    if ("problem" in coded) throw new Error(`${field.kind}(): the default ${coded.problem}.`);
  }
  return fieldOf({
    kind: field.kind,
    isItem: takesValue(field) && !("fill" in field),
    build(around) {
      const swapped = byteOrder && field.width > 8 && (byteOrder === "big-endian") === (around.order === "lsb-first");
      if (!swapped && !arbitraryWhen) return field;
      return {
        ...field,
        byteOrder: swapped ? byteOrder : undefined,
        arbitraryWhen: arbitraryWhen ? testOf(arbitraryWhen, around) : undefined,
      };
    },
  });
}
