// What a form must offer for a value, whether a layout or a schema describes it.
import { isRecord, own } from "../json.ts";
import type { Json } from "../model.ts";

export type Values = Readonly<Record<string, Json>>;

export interface Member {
  readonly key: string;
  /** Markdown. */
  readonly label: string;
  readonly shape: Shape;
  /** It may be left out, and nothing stands in for it then. */
  readonly optional?: boolean;
}

export interface NumberShape {
  readonly kind: "number";
  readonly min?: number;
  readonly max?: number;
  readonly step?: number | "any";
  readonly unit?: string;
}

export type Shape = { readonly initial?: Json } & (
  | NumberShape
  | { readonly kind: "flag" }
  | { readonly kind: "text" }
  | { readonly kind: "json" }
  | { readonly kind: "choice"; readonly options: readonly { readonly value: Json; readonly label: string }[] }
  // Which members there are can depend on the values of earlier ones.
  | { readonly kind: "group"; members(values: Values): Member[] }
  // Without a length, the reader adds and removes items.
  | { readonly kind: "list"; item(index: number): Shape; readonly length?: number }
);

export const valuesOf = (value: Json | undefined): Values => (isRecord(value) ? (value as Values) : {});
export const itemsOf = (value: Json | undefined): readonly Json[] => (Array.isArray(value) ? value : []);

function plainest(shape: Shape): Json {
  if (shape.kind === "number") return Math.min(Math.max(0, shape.min ?? 0), shape.max ?? Number.POSITIVE_INFINITY);
  if (shape.kind === "choice") return shape.options[0]?.value ?? null;
  return shape.kind === "flag" ? false : shape.kind === "text" ? "" : null;
}

/** With the members and items that the shape has, and no others. A wrong value stays, for the encoder to refuse. */
export function fitted(shape: Shape, given: Json | undefined): Json {
  const value = given === undefined ? shape.initial : given;
  if (shape.kind === "list") {
    const items = itemsOf(value);
    return Array.from({ length: shape.length ?? items.length }, (_, index) => fitted(shape.item(index), items[index]));
  }
  if (shape.kind !== "group") return value === undefined ? plainest(shape) : value;
  const values = valuesOf(value);
  const present = shape.members(values).filter(({ key, optional }) => !optional || own(values, key) !== undefined);
  return Object.fromEntries(present.map(({ key, shape: inner }) => [key, fitted(inner, own(values, key))]));
}

export type Path = readonly (string | number)[];

/** A copy with one part replaced or, by `undefined`, removed. */
export function withPart(whole: Json | undefined, [step, ...rest]: Path, part: Json | undefined): Json | undefined {
  if (step === undefined) return part;
  if (typeof step === "number") {
    const item = withPart(itemsOf(whole)[step], rest, part);
    return item === undefined ? itemsOf(whole).toSpliced(step, 1) : itemsOf(whole).toSpliced(step, 1, item);
  }
  const entries = Object.entries({ ...valuesOf(whole), [step]: withPart(own(valuesOf(whole), step), rest, part) });
  return Object.fromEntries(entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}

/** `over`, with the members of `under` that it lacks, at any depth. */
export function overlaid(under: Json | undefined, over: Json): Json {
  if (Array.isArray(over)) return over.map((item, index) => overlaid(itemsOf(under)[index], item));
  if (!isRecord(over)) return over;
  const merged = Object.entries(valuesOf(over)).map(([key, value]) => [
    key,
    overlaid(own(valuesOf(under), key), value),
  ]);
  return { ...valuesOf(under), ...Object.fromEntries(merged) };
}

/** Of a path with dots, as streams and spans have it. */
export const stepsOf = (path: string): Path =>
  path === "" ? [] : path.split(".").map((step) => (/^\d+$/.test(step) ? Number(step) : step));

export function partAt(whole: Json | undefined, path: Path): Json | undefined {
  return path.reduce(
    (part, step) => (typeof step === "number" ? itemsOf(part)[step] : own(valuesOf(part), step)),
    whole,
  );
}
