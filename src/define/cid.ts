import { normalMarkerCid } from "./cid-form.ts";
import { assert, checkOptions } from "./definition.ts";
import type { AnyField } from "./fields/field.ts";
import { type Flat, quoted } from "./json.ts";

type Cids = number | string | readonly (number | string)[];

type Whole = string | number | bigint | boolean | null | undefined | readonly unknown[] | AnyField | Callable;
type Callable = (...values: never[]) => unknown;

/** One record for both sides, since a union would double with every spread. */
type Merged<Was, Now> = Flat<
  { [Key in keyof Was & keyof Now]: Was[Key] | Now[Key] } & Partial<Omit<Was, keyof Now> & Omit<Now, keyof Was>>
>;

type Either<Was, Now> = [Extract<Was | Now, Whole>] extends [never] ? Merged<Was, Now> : Was | Now;

type OrNothing<Value> = Value extends readonly (infer Item)[]
  ? readonly Item[]
  : Value extends string
    ? Value | ""
    : Value | undefined;

/**
 * `now` while the change is on, `was` while it is off. A side that is left out is nothing of the other side's kind:
 * `[]` for a list, `""` for a string and otherwise `undefined`, which spreads into a record as no keys.
 */
export interface Cid {
  <const Was, const Now>(cids: Cids, sides: { was: Was; now: Now }): Either<Was, Now>;
  <const Now>(cids: Cids, sides: { now: Now }): OrNothing<Now>;
  <const Was>(cids: Cids, sides: { was: Was }): OrNothing<Was>;
}

function nothingLike(other: unknown): unknown {
  if (Array.isArray(other)) return [];
  return typeof other === "string" ? "" : undefined;
}

function normalCids(cids: Cids): string[] {
  const written = Array.isArray(cids) ? cids : [cids];
  assert(written.length > 0, () => "cid() needs at least one CID.");
  return written.map((one) => {
    const cid = typeof one === "string" || typeof one === "number" ? normalMarkerCid(one) : undefined;
    assert(cid, () => `${quoted(one)} is not a CID. Write one as 145 or "I-12", and several as [145, 146].`);
    return cid;
  });
}

export function cidFunction(isOn: (cids: string[]) => boolean): Cid {
  const cid = (cids: Cids, sides: { was?: unknown; now?: unknown }): unknown => {
    checkOptions("cid()", sides, { was: "any", now: "any" });
    assert("was" in sides || "now" in sides, () => 'cid() needs "was", "now" or both.');
    const [side, other] = isOn(normalCids(cids)) ? (["now", "was"] as const) : (["was", "now"] as const);
    return side in sides ? sides[side] : nothingLike(sides[other]);
  };
  return cid as Cid;
}
