// How a decoder recognises an alternative before it reads it.
import { assert } from "../definition.ts";
import { fixedWidth } from "../descriptor/extent.ts";
import { indexOfKey, variantOf } from "../descriptor/kinds.ts";
import { MAX_NUMBER_BITS } from "../descriptor/number-line.ts";
import { fixedCode } from "../descriptor/scalars.ts";
import type { FieldDescriptor, NestedField, NumberField, Probe } from "../descriptor/types.ts";

type IsIdentifier = (field: NumberField, start: number) => boolean;

/** The start of each member from the layout's, as far as that is known. */
function startsIn(nested: NestedField, first: number): number[] {
  const starts = [first];
  for (const { field } of variantOf(nested).members) {
    const width = fixedWidth(field);
    if (width === undefined) break;
    starts.push((starts.at(-1) as number) + width);
  }
  return starts;
}

/** An identifier counts only if the lengths that cover it reach that far: beyond them lies the next element. */
function lengthProbes(nested: NestedField, starts: readonly number[], index: number, end: number): Probe[] {
  const { members } = variantOf(nested);
  return members.slice(0, index).flatMap(({ field }, at): Probe[] => {
    if (field.kind !== "length" || field.number.kind === "varint") return [];
    const from = indexOfKey(members, field.from);
    if (from > index || indexOfKey(members, field.to) < index) return [];
    const { width, byteOrder, offset } = field.number;
    const low = Math.max(0, Math.ceil((end - (starts[from] as number)) / field.unit) - offset);
    return [{ start: starts[at] as number, width, order: nested.layout.order, byteOrder, low, high: 2 ** width - 1 }];
  });
}

function probesIn(nested: NestedField, first: number, isIdentifier: IsIdentifier): Probe[] {
  const starts = startsIn(nested, first);
  return variantOf(nested).members.flatMap(({ key, name, field }, index): Probe[] => {
    const start = starts[index];
    assert(
      start !== undefined || !(field.kind === "uint" && field.identifies),
      () =>
        `The identifier "${key}" of "${nested.layout.id}" follows a field of varying width, so oneOf() cannot find it.`,
    );
    if (start === undefined) return [];
    const own: Probe[] = field.kind === "layout" ? probesIn(field, start, isIdentifier) : [];
    if (field.kind === "uint" && isIdentifier(field, start)) {
      const [{ width, byteOrder }, code] = [field, Number(fixedCode(field))];
      own.push({ start, width, order: nested.layout.order, byteOrder, low: code, high: code, name });
    }
    const end = Math.max(...own.map((probe) => probe.start + probe.width));
    return own.length === 0 ? [] : [...lengthProbes(nested, starts, index, end), ...own];
  });
}

/** Those of its identifiers. Failing these, if `needed`, those of the fixed numbers with which it starts. */
export function probesOf(field: FieldDescriptor, needed: boolean): Probe[] {
  if (field.kind !== "layout") return [];
  const probes = probesIn(field, 0, ({ identifies }) => identifies === true);
  if (probes.length > 0 || !needed) return probes;
  let next = 0;
  return probesIn(field, 0, ({ fixed, width }, start) => {
    const leads = fixed === true && start === next && width <= MAX_NUMBER_BITS;
    if (leads) next += width;
    return leads;
  });
}
