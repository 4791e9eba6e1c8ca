// What a case needs of some fields, so that a condition holds and the field that it tries is sent.
import type { Reference, Test } from "../../define/descriptor/expression.ts";
import type { LayoutDescriptor } from "../../define/descriptor/types.ts";
import { joinPath } from "../../define/json.ts";
import type { Json } from "../../define/model.ts";
import type { Dice } from "../../support/dice.ts";

export interface Wish {
  readonly value?: Json;
  readonly accepts?: (value: Json) => boolean;
  readonly isAbsent?: boolean;
  /** The number of a list's items, or of a string's octets. */
  readonly length?: number;
}

/** By the field's path among the values. A wish for a part is also one for the presence of all around it. */
export type Wishes = Map<string, Wish>;

/** A layout where it stands among the values. */
export interface Holder {
  readonly layout: LayoutDescriptor;
  readonly path: string;
  readonly outer?: Holder;
}

/** A key of the context names a field of a layout further out. */
export function pathOf(reference: Reference, { layout, path, outer }: Holder): string {
  const isOuter = outer && layout.context.some(({ key }) => key === reference[0]);
  return isOuter ? pathOf(reference, outer) : joinPath(path, reference.join("."));
}

/** Adds wishes by which the test may come out as wanted. The encoder is the judge of whether it does. */
export function wishFor(test: Test, wanted: boolean, holder: Holder, wishes: Wishes, roll: Dice): void {
  if ("test" in test) wishFor(test.test, !wanted, holder, wishes, roll);
  else if ("tests" in test) {
    const needsAll = (test.op === "all") === wanted;
    for (const part of needsAll ? test.tests : [roll.pick(test.tests)]) wishFor(part, wanted, holder, wishes, roll);
  } else {
    const path = pathOf(test.field, holder);
    const earlier = wishes.get(path);
    const own = wishOf(test, wanted, roll);
    const accepts = (value: Json): boolean => [earlier, own].every((wish) => wish?.accepts?.(value) ?? true);
    wishes.set(path, { ...own, ...earlier, accepts });
  }
}

function wishOf(test: Extract<Test, { field: Reference }>, wanted: boolean, roll: Dice): Wish {
  switch (test.op) {
    case "present":
      return { isAbsent: !wanted };
    case "is":
      return wanted ? { value: roll.pick(test.values) } : { accepts: (value) => !test.values.includes(value) };
    case "bit":
      return { accepts: (value) => ((BigInt(String(value)) >> BigInt(test.bit)) & 1n) === BigInt(wanted) };
    case "between": {
      const { min = -Infinity, max = Infinity } = test;
      if (wanted) return { value: roll.pick([min, max].filter(Number.isFinite)) };
      return { accepts: (value) => Number(value) < min || Number(value) > max };
    }
  }
}
