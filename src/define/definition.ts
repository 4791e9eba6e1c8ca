// What all authoring functions share. Nothing checks an author's types when a project loads, so these do.
import { isRecord, quoted } from "./json.ts";
import type { Definition } from "./model.ts";

const definitions = new WeakSet<object>();

export function isDefinition(value: unknown): value is Definition {
  return typeof value === "object" && value !== null && definitions.has(value);
}

export function register<Made extends Definition>(definition: Made): Made {
  definitions.add(definition);
  return definition;
}

/** Throws for a mistake of the author's, unless the condition holds. */
export function demand(condition: unknown, message: () => string): asserts condition {
  if (!condition) throw new Error(message());
}

type TypeName = "string" | "number" | "bigint" | "boolean" | "function" | "list" | "record";

/** The types that each option may have; a name that ends in `!` is of an option that must be given. */
export type OptionTypes = Readonly<Record<string, TypeName | readonly TypeName[] | "any">>;

const typeName = (value: unknown): string =>
  Array.isArray(value) ? "list" : isRecord(value) ? "record" : typeof value;

export function checkOptions(owner: string, options: unknown, types: OptionTypes): void {
  demand(isRecord(options), () => `${owner} takes its options in braces, not ${quoted(options)}.`);
  for (const [key, value] of Object.entries(options)) {
    const wanted = Object.hasOwn(types, key) ? types[key] : types[`${key}!`];
    demand(wanted, () => {
      const known = Object.keys(types).join(", ").replaceAll("!", "");
      return `${owner} has no option "${key}". Its options are ${known}.`;
    });
    if (value === undefined || wanted === "any") continue;
    const names: readonly string[] = typeof wanted === "string" ? [wanted] : wanted;
    demand(
      names.includes(typeName(value)),
      () => `${owner}: ${key} must be a ${names.join(" or a ")}, not ${quoted(value)}.`,
    );
  }
  for (const key in types) {
    demand(
      !key.endsWith("!") || options[key.slice(0, -1)] !== undefined,
      () => `${owner} needs "${key.slice(0, -1)}".`,
    );
  }
}

export function checkId(kind: string, id: unknown): void {
  demand(
    typeof id === "string" && /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u.test(id),
    () => `The id of a ${kind} is made of letters, digits, "-" and "_"; ${quoted(id)} is not.`,
  );
}

/** Checks the options of a definition, which has an id and a title, and returns its name for messages. */
export function checkDefinition(kind: string, options: { readonly id: string }, types: OptionTypes): string {
  checkId(kind, options?.id);
  const owner = `The ${kind} "${options.id}"`;
  checkOptions(owner, options, { id: "string", ...("title" in types ? {} : { "title!": "string" }), ...types });
  return owner;
}

export function firstRepeated<Item>(items: readonly Item[]): Item | undefined {
  const seen = new Set<Item>();
  return items.find((item) => seen.size === seen.add(item).size);
}
