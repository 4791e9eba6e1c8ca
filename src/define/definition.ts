// What all authoring functions share. Nothing checks an author's types when a project loads, so these do.
import { meantOption, USAGE } from "./guidance.ts";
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
export function assert(condition: unknown, message: () => string): asserts condition {
  if (!condition) throw new Error(message());
}

type TypeName = "string" | "number" | "bigint" | "boolean" | "function" | "list" | "record";

/** The types that each option may have; a name that ends in `!` is of an option that must be given. */
export type OptionTypes = Readonly<Record<string, TypeName | readonly TypeName[] | "any">>;

function typeName(value: unknown): string {
  if (Array.isArray(value)) return "list";
  return isRecord(value) ? "record" : typeof value;
}

function optionFault(key: string, value: unknown, types: OptionTypes): string | undefined {
  const wanted = Object.hasOwn(types, key) ? types[key] : types[`${key}!`];
  if (!wanted) {
    const known = Object.keys(types).map((name) => name.replace("!", ""));
    const meant = meantOption(key, known);
    return ` has no option "${key}".${meant ? ` Did you mean "${meant}"?` : ""} Its options are ${known.join(", ")}.`;
  }
  if (value === undefined || wanted === "any") return undefined;
  const names: readonly string[] = typeof wanted === "string" ? [wanted] : wanted;
  if (names.includes(typeName(value))) return undefined;
  return `: ${key} must be a ${names.join(" or a ")}, not ${quoted(value)}.`;
}

/** What is wrong, as the rest of a sentence that starts with the owner's name. */
function optionsFault(options: unknown, types: OptionTypes): string | undefined {
  if (!isRecord(options)) return ` takes its options in braces, not ${quoted(options)}.`;
  for (const key of Object.keys(options)) {
    const fault = optionFault(key, options[key], types);
    if (fault) return fault;
  }
  for (const key in types) {
    if (key.endsWith("!") && options[key.slice(0, -1)] === undefined) return ` needs "${key.slice(0, -1)}".`;
  }
  return undefined;
}

/** `usage` ends the message about a mistake. */
export function checkOptions(owner: string, options: unknown, types: OptionTypes, usage?: string): void {
  const fault = optionsFault(options, types);
  assert(fault === undefined, () => `${owner}${fault}${usage ? ` For example: ${usage}` : ""}`);
}

export function checkId(kind: string, id: unknown): void {
  assert(
    typeof id === "string" && /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u.test(id),
    () => `The id of a ${kind} is made of letters, digits, "-" and "_"; ${quoted(id)} is not.`,
  );
}

/** Checks the options of a definition, which has an id and a title, and returns its name for messages. */
export function checkDefinition(
  kind: keyof typeof USAGE,
  options: { readonly id: string },
  types: OptionTypes,
): string {
  assert(options?.id !== undefined, () => `${kind}() takes one record, with an id. For example: ${USAGE[kind]}`);
  checkId(kind, options.id);
  const owner = `The ${kind} "${options.id}"`;
  const title: OptionTypes = "title" in types ? {} : { "title!": "string" };
  checkOptions(owner, options, { id: "string", ...title, ...types }, USAGE[kind]);
  return owner;
}

export function firstRepeated<Item>(items: readonly Item[]): Item | undefined {
  const seen = new Set<Item>();
  return items.find((item) => seen.size === seen.add(item).size);
}
