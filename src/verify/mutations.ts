// The ways to change one part of a codec's input, as its schema allows or forbids.
import { itemsOf, type Path, partAt, type Shape, valuesOf } from "../define/form/shape.ts";
import { isRecord } from "../define/json.ts";
import type { Json } from "../define/model.ts";
import type { Dice } from "../support/dice.ts";

export interface Mutation {
  readonly path: Path;
  /** Undefined leaves the part out. */
  readonly part: Json | undefined;
  /** The schema lists it among a few, so a legal case should have it. */
  readonly isListed?: boolean;
}

const UNSHAPED: Shape = { kind: "json" };

/** Where the schema has no plain form, as for a union, the value shows one. */
function shapeShownBy(value: Json | undefined): Shape {
  if (Array.isArray(value)) return { kind: "list", item: () => UNSHAPED };
  if (isRecord(value))
    return { kind: "group", members: () => Object.keys(value).map((key) => ({ key, label: key, shape: UNSHAPED })) };
  if (typeof value === "number") return { kind: "number" };
  return { kind: typeof value === "boolean" ? "flag" : typeof value === "string" ? "text" : "json" };
}

export const isBitString = (value: unknown): boolean => typeof value === "string" && /^[01]+$/.test(value);

export const randomBits = (length: number, roll: Dice): string => Array.from({ length }, () => roll.below(2)).join("");

/** Other bits or octets of the same length, one fewer and one more. */
function otherDigits(value: Json | undefined, roll: Dice): Json[] {
  if (typeof value !== "string") return [];
  if (isBitString(value)) return [randomBits(value.length, roll), value.slice(0, -1), `${value}1`];
  if (!/^[\da-f]{2}([ :]?[\da-f]{2})*$/i.test(value)) return [];
  const last = /[ :]?..$/;
  return [
    value.replace(/[\da-f]/gi, () => roll.below(16).toString(16)),
    value.replace(last, ""),
    value.replace(last, "$&$&"),
  ];
}

function replacements(shape: Shape, value: Json | undefined, roll: Dice): Json[] {
  if (shape.kind === "flag") return [value !== true];
  if (shape.kind === "choice") return shape.options.map((option) => option.value);
  if (shape.kind === "text") return otherDigits(value, roll);
  if (shape.kind === "list" && shape.length === undefined)
    return [itemsOf(value).slice(0, -1), [...itemsOf(value), ...itemsOf(value).slice(-1)]];
  if (shape.kind !== "number") return [];
  const { min, max } = shape;
  const near = typeof value === "number" ? [value - 1, value + 1, roll.below(2 * Math.abs(value) + 2)] : [];
  return [0, ...near, ...(min === undefined ? [] : [min, min - 1]), ...(max === undefined ? [] : [max, max + 1])];
}

export function mutations(stated: Shape, value: Json | undefined, path: Path, roll: Dice): Mutation[] {
  const shape = stated.kind === "json" ? shapeShownBy(value) : stated;
  const own = [...new Set(replacements(shape, value, roll))]
    .filter((part) => part !== value)
    .map((part) => ({ path, part, isListed: shape.kind === "choice" }));
  if (shape.kind === "list")
    return [
      ...own,
      ...itemsOf(value).flatMap((item, index) => mutations(shape.item(index), item, [...path, index], roll)),
    ];
  if (shape.kind !== "group" || value === undefined) return own;
  return shape.members(valuesOf(value)).flatMap(({ key, shape: inner, optional }) => {
    const [part, at] = [partAt(value, [key]), [...path, key]];
    return [
      ...(optional && part !== undefined ? [{ path: at, part: undefined }] : []),
      ...mutations(inner, part, at, roll),
    ];
  });
}
