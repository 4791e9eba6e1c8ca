// Works on the author's zod schemas through their own methods, so that a project with no codec never loads zod.
import type { ZodObject, ZodType } from "zod";
import { once } from "../../support/memoize.ts";
import { isRecord, quoted } from "../json.ts";
import { refuseAll } from "../refusal.ts";

export function isSchema(value: unknown): value is ZodType {
  return isRecord(value) && "_zod" in value && "safeParse" in value && "clone" in value;
}

const strictCopies = new WeakMap<ZodType, ZodType>();

function strictMember(key: string, member: unknown): unknown {
  if (isSchema(member)) return strict(member);
  if (Array.isArray(member)) return member.map((item) => (isSchema(item) ? strict(item) : item));
  if (key === "getter" && typeof member === "function") return () => strict(member());
  if (key !== "shape" || !isRecord(member)) return member;
  // Getters, since a schema may hold itself.
  const lazy = Object.keys(member).map((name) => [
    name,
    { enumerable: true, get: once(() => strictMember("", member[name])) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(lazy));
}

/** The schema with every object in it refusing unknown keys, which zod would drop in silence. */
function strict(schema: ZodType): ZodType {
  const known = strictCopies.get(schema);
  if (known) return known;
  const { def } = schema;
  const members = Object.entries(def).filter(
    ([key]) => key !== "defaultValue" && key !== "checks" && !key.startsWith("_"),
  );
  const changed = Object.fromEntries(members.map(([key, member]) => [key, strictMember(key, member)]));
  const kept = Object.entries(Object.getOwnPropertyDescriptors(def)).filter(
    ([key]) => !(key in changed) && !key.startsWith("_"),
  );
  const copy = schema.clone(Object.defineProperties(changed, Object.fromEntries(kept)) as never);
  const result = def.type === "object" && !changed.catchall ? (copy as ZodObject).strict() : copy;
  strictCopies.set(schema, result);
  return result;
}

export function parseStrictly<Schema extends ZodType>(schema: Schema, input: unknown): Schema["_zod"]["output"] {
  const result = strict(schema).safeParse(input, { reportInput: true });
  const problems = (result.error?.issues ?? []).map(({ path, message, code, input: given }) => {
    const place = path.map(String).join(".");
    if (given === undefined && code !== "custom" && place) return `${place} is missing.`;
    const shown = typeof given === "object" || code === "custom" ? "" : ` (given ${quoted(given)})`;
    return `${place ? `${place}: ` : ""}${message.replace(/\.$/, "")}${shown}.`;
  });
  refuseAll(problems);
  return result.data;
}
