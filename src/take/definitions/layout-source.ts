// Finds a layout's fields in its source, and edits one.
import type { CallExpression, Node } from "oxc-parser";
import { property } from "../../adopt/typescript.ts";
import type { LayoutDefinition } from "../../define/model.ts";
import { sliceOf } from "../../document/range.ts";
import { bare, isNamed, keyOf, literalOf, objectOf, propertyOf } from "../../project/modules/syntax.ts";
import { cannotPlace } from "../place/placement.ts";
import type { Code, Codes, Member } from "./code.ts";
import type { Widths } from "./field-changes.ts";
import { resizeCopy } from "./shared-fields.ts";

/** The record of fields that holds a key: the layout's own, or for `a.b` that of the layout nested as `a`. */
export interface Fields {
  readonly id: string;
  readonly code: Code;
  readonly record: Node | undefined;
  /** What `fields` names its parameters. */
  readonly parameters: readonly string[];
}

export interface FieldSource extends Fields {
  readonly key: string;
  readonly member: Member;
}

const WRAPPERS = ["optional", "trailing"];

export function fieldsOf(id: string, codes: Codes): Fields {
  const { code, options } = codes.of(id);
  const fields = code.valueOf(code.member(options, "fields"));
  if (fields?.type !== "ArrowFunctionExpression") return { id, code, record: objectOf(fields), parameters: [] };
  const [pattern] = fields.params;
  const parameters =
    pattern?.type === "ObjectPattern"
      ? pattern.properties.flatMap((one) => (one.type === "Property" && one.shorthand && keyOf(one)) || [])
      : [];
  const last = fields.body.type === "BlockStatement" ? fields.body.body.at(-1) : undefined;
  return {
    id,
    code,
    record: objectOf(last?.type === "ReturnStatement" ? (last.argument ?? undefined) : fields.body),
    parameters,
  };
}

export const byHand = ({ code }: Fields, what: string): never =>
  cannotPlace(`Code computes ${what}. Edit ${code.file}.`);

/** Undefined if code makes the field, as a shared record or a loop does. */
export function findField(path: string, fields: Fields, codes: Codes): FieldSource | undefined {
  const [key = "", ...rest] = path.split(".");
  const { code, record } = fields;
  const member = code.member(record, key);
  if (!member || rest.length === 0) return member && { ...fields, key, member };
  const value = code.valueOf(member);
  const [inner] = value?.type === "CallExpression" ? value.arguments : [value];
  const call = inner?.type === "Identifier" ? code.value(code.constant(inner.name)) : undefined;
  const id = call?.type === "CallExpression" ? literalOf(propertyOf(objectOf(call.arguments[0]), "id")) : undefined;
  const isKnown = typeof id === "string" && codes.placing.matching.draft.edition.definitions.get(id);
  return isKnown ? findField(rest.join("."), fieldsOf(id, codes), codes) : undefined;
}

/** The call that gives the field its kind, inside those that only say when it is present. */
export function callOf({ code, member }: FieldSource, toEdit = false): CallExpression | undefined {
  let call = code.valueOf(member, toEdit);
  while (call?.type === "CallExpression" && WRAPPERS.some((name) => isNamed((call as CallExpression).callee, name)))
    call = code.value(call.arguments[0], toEdit);
  return call?.type === "CallExpression" ? call : undefined;
}

/** Whether the call can take the option as it stands, as it does not have it yet. */
export function lacksOption(field: FieldSource, name: string): boolean {
  const { code, member } = field;
  const call = callOf(field);
  const states = (node: Node | undefined): boolean =>
    node !== undefined && new RegExp(String.raw`\b${name}\s*[:,}]|\.\.\.`).test(sliceOf(code.text, node));
  const last = call?.arguments.at(-1);
  return (
    call !== undefined &&
    !states(code.valueOf(member)) &&
    (!last || objectOf(last) !== undefined || literalOf(code.value(last)) !== undefined)
  );
}

export function addOptions(field: FieldSource, options: readonly string[]): void {
  const { code } = field;
  const call = callOf(field, true) ?? byHand(field, "this field");
  const last = call.arguments.at(-1);
  const object = objectOf(last);
  const [first] = code.members(object);
  const end = last?.end ?? call.end - 1;
  if (first) code.insert(options.join(", "), "before", first);
  else code.replace(object ?? { start: end, end }, `${last && !object ? ", " : ""}{ ${options.join(", ")} }`);
}

/** A number, or one for each setting of the layout's parameter. */
export function widthSource(widths: readonly number[], layout: LayoutDefinition, fields: Fields): string {
  if (new Set(widths).size === 1) return String(widths[0]);
  const [name = "", other] = Object.keys(layout.parameters);
  if (other || !fields.parameters.includes(name)) byHand(fields, "the width in each variant");
  const entries = layout.variants.map(({ parameters: { [name]: value } }, index) =>
    typeof value === "number" ? `${value}: ${widths[index]}` : property(String(value), String(widths[index])),
  );
  return `{ ${entries.join(", ")} }[${name}]`;
}

/** `old` has its width in each variant. Returns whether a flag has become a number. */
export function resize(
  field: FieldSource,
  old: readonly number[],
  changed: Widths,
  layout: LayoutDefinition,
  codes: Codes,
): boolean {
  const { code } = field;
  const widths = old.map((bits, index) => changed.get(index) ?? bits);
  if (widths.every((bits, index) => bits === old[index])) return false;
  if (widths.some((bits, index) => (bits === 0) !== (old[index] === 0)))
    cannotPlace(`A field cannot get or lose its last bit. Delete its row, or edit ${code.file}.`);
  if (resizeCopy(field, Math.max(...old), widthSource(widths, layout, field), codes)) return false;
  const call = callOf(field, true) ?? byHand(field, "this width");
  if (isNamed(call.callee, "flag")) {
    const kept = code.members(call.arguments[0]).flatMap((one) => {
      const [key, value] = [keyOf(one.node), literalText(code, one)];
      return key === "default"
        ? `default: ${Number(value === "true")}`
        : key === "ifSet" || key === "ifClear"
          ? []
          : sliceOf(code.text, one.node);
    });
    code.replace(
      call,
      `${code.callee("uint")}(${widthSource(widths, layout, field)}${kept.length > 0 ? `, { ${kept.join(", ")} }` : ""})`,
    );
    return true;
  }
  const size = code.value(call.arguments[0], true);
  const stated = literalOf(size);
  const isByVariant = size?.type === "MemberExpression" && objectOf(bare(size.object)) !== undefined;
  // The argument of a field of octets counts those.
  const scale = typeof stated === "number" ? Math.max(...old) / stated : 1;
  if (!size || !(isByVariant || typeof stated === "number") || (scale !== 1 && scale !== 8))
    return byHand(field, "this width");
  if (widths.some((bits) => bits % scale !== 0)) cannotPlace("This field holds whole octets.");
  code.replace(
    size,
    widthSource(
      widths.map((bits) => bits / scale),
      layout,
      field,
    ),
  );
  return false;
}

export function literalText(code: Code, member: Member): string {
  const value = code.valueOf(member);
  return value ? sliceOf(code.text, value) : "";
}
