export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A key's own value: what a user calls `constructor` is never the one that all objects inherit. */
export function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Big integers become decimal strings; functions and undefined values are left out. */
export function toJson(value: unknown): Json {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return null;
  if ("toJSON" in value && typeof value.toJSON === "function") return toJson(value.toJSON());
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (item) => toJson(item));
  // Each field of each layout passes here, and a loop is several times quicker than `Object.fromEntries`.
  let record: Record<string, Json> = {};
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    if (item === undefined || typeof item === "function") continue;
    // Assigning to this key would set the prototype.
    if (key === "__proto__") record = { ...record, [key]: toJson(item) };
    else record[key] = toJson(item);
  }
  return record;
}

/** A value as a message quotes it. */
export function quoted(value: unknown): string {
  if (typeof value === "function") return "a function";
  const plain = value === undefined || typeof value === "number" || typeof value === "bigint";
  const text = plain ? String(value) : JSON.stringify(toJson(value));
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export const quotedList = (values: readonly unknown[]): string => values.map(quoted).join(", ");

export const joinPath = (path: string, key: string | number): string => (path ? `${path}.${key}` : String(key));

/** Without the items that a one-sided `cid()` left out. */
export function present<Item>(items: readonly (Item | undefined)[] = []): Item[] {
  return items.filter((item) => item !== undefined);
}

export type DeepReadonly<Value> = Value extends object
  ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
  : Value;

export type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};
