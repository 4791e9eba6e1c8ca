// Values that depend on the fields of a frame. Any other value in a predicate is known, and is itself.
import type { Reference } from "../../define/descriptor/expression.ts";
import { type FieldKind, takesValue, variantOf, whenPresent } from "../../define/descriptor/kinds.ts";
import { ALWAYS, constantOf, junction, type Predicate, type Term } from "../../define/descriptor/predicate.ts";
import type { FieldDescriptor, Member } from "../../define/descriptor/types.ts";

/** The predicate does something that has no expression. The message ends "…, as it". */
export class NotLiftable extends Error {}

export abstract class Unknown {}

/** These have no value while they hold what the encoder would send anyway, which no expression can ask. */
const OFTEN_LEFT_OUT: readonly FieldKind[] = ["reserved", "padding", "extension", "length", "count"];

/** The value of a field, which is undefined unless `isThere` holds. */
export class FieldValue extends Unknown {
  readonly path: Reference;
  readonly field: FieldDescriptor;
  readonly #isThere: Predicate;

  constructor(path: Reference, field: FieldDescriptor, holderIsThere: Predicate = ALWAYS) {
    super();
    this.path = path;
    this.field = whenPresent(field);
    this.#isThere = this.field === field ? holderIsThere : { op: "present", field: path };
  }

  get isThere(): Predicate {
    if (OFTEN_LEFT_OUT.includes(this.field.kind))
      throw new NotLiftable(`reads "${this.path.join(".")}", which the encoder fills in`);
    return this.#isThere;
  }

  /** Undefined where it is no list of a fixed length. */
  get items(): FieldValue[] | undefined {
    const { field, path, isThere } = this;
    if (field.kind !== "repeat" || field.count.op !== "constant") return undefined;
    return Array.from(
      { length: field.count.value },
      (_, index) => new FieldValue([...path, String(index)], field.item, isThere),
    );
  }

  member(key: string): unknown {
    const { field, path, isThere, items } = this;
    if (field.kind === "layout") return fieldValues(variantOf(field).members, this)[key];
    if (items && /^\d+$/.test(key)) return items[Number(key)];
    if (key === "length" && (field.kind === "repeat" || field.kind === "list"))
      return whenThere(isThere, new Whole({ op: "items", field: path }, 2 ** 32));
    throw new NotLiftable(`looks inside "${path.join(".")}"`);
  }
}

export function fieldValues(members: readonly Member[], holder?: FieldValue): Record<string, FieldValue> {
  const valued = members.filter(({ field }) => takesValue(field));
  return Object.fromEntries(
    valued.map(({ key, field }) => [key, new FieldValue([...(holder?.path ?? []), key], field, holder?.isThere)]),
  );
}

/** A whole number whose size is at most `bound`. Unless `isNumber` holds it is NaN, and equals nothing. */
export class Whole extends Unknown {
  readonly term: Term;
  readonly bound: number;
  readonly isNumber: Predicate;

  constructor(term: Term, bound: number, ...needs: Predicate[]) {
    super();
    if (!Number.isSafeInteger(bound)) throw new NotLiftable("computes with numbers of more than 53 bits");
    [this.term, this.bound, this.isNumber] = [term, bound, junction("all", needs)];
  }
}

/** Something of which only the truth is known. */
export class Truth extends Unknown {
  readonly holds: Predicate;

  constructor(holds: Predicate) {
    super();
    this.holds = holds;
  }
}

/** `test ? then : otherwise` */
export class Either extends Unknown {
  readonly test: Predicate;
  readonly sides: readonly [then: unknown, otherwise: unknown];

  constructor(test: Predicate, sides: readonly [unknown, unknown]) {
    super();
    [this.test, this.sides] = [test, sides];
  }
}

/** What `holder?.…` gives: undefined unless the holder is there. */
export const whenThere = (isThere: Predicate, value: unknown): unknown =>
  constantOf(isThere) ? value : new Either(isThere, [value, undefined]);
