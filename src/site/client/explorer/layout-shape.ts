// The form of a layout, from its descriptor.
import { amountOf, bareValue, holds, type Values as Known } from "../../../define/descriptor/expression.ts";
import { byKind, isScalar, takesValue, variantOf, whenPresent } from "../../../define/descriptor/kinds.ts";
import { chooseVariant } from "../../../define/descriptor/linked.ts";
import { lineOf } from "../../../define/descriptor/number-line.ts";
import { OCTET_FORMS } from "../../../define/descriptor/octet-forms.ts";
import { fixedCode, fromCode, specialSteps, stepBounds, toCode } from "../../../define/descriptor/scalars.ts";
import { contextIn } from "../../../define/descriptor/scope.ts";
import type {
  FieldDescriptor,
  LayoutDescriptor,
  Member as LayoutMember,
  ListField,
  NumberField,
  OctetsField,
  OneOfField,
  RepeatField,
} from "../../../define/descriptor/types.ts";
import { fitted, itemsOf, type Member, type Shape, type Values } from "../../../define/form/shape.ts";
import { isRecord, own, toJson } from "../../../define/json.ts";
import type { Json } from "../../../define/model.ts";
import { withUnit } from "../../../define/numbers.ts";

type Given = Json | undefined;

/** A count that is typed makes no more items than this. */
const MOST_ITEMS = 10_000;

function numberShape(field: NumberField): Shape {
  const { default: initial, scale = 1, unit } = field;
  const steps = field.keep ? stepBounds(field) : [BigInt(field.low), BigInt(field.high), ...specialSteps(field)];
  const values = steps.map((one) => toJson(lineOf(field).toValue(one)));
  // A number of more than 53 bits is a string.
  if (!values.every((value) => typeof value === "number")) return { kind: "text", initial: initial ?? values[0] };
  return { kind: "number", initial, min: Math.min(...values), max: Math.max(...values), step: scale, unit };
}

/** What has no control of its own, as text that is not UTF-8 or a reserved code that is kept, is typed as JSON. */
const AS_JSON: Shape = { kind: "json", initial: 0 };
const AS_TEXT: Shape = { kind: "text" };

function octetsShape({ form, length, min, default: initial }: OctetsField, known: Known, value: Given): Shape {
  if (isRecord(value)) return AS_JSON;
  const zeros = new Uint8Array(Math.min(Math.max(length ? amountOf(length, known) || 0 : 0, min), MOST_ITEMS));
  const plainest = form === "text" ? "x".repeat(zeros.length) : OCTET_FORMS[form].show(zeros, 0, zeros.length);
  return { kind: "text", initial: initial ?? plainest };
}

function listShape({ item }: RepeatField | ListField, known: Known, value: Given): Shape & { kind: "list" } {
  return { kind: "list", item: (index) => shapeOf(item, known, itemsOf(value)[index]) };
}

/** A count that the encoder computes follows its list, to which the reader can add. */
function repeatShape(field: RepeatField, known: Known, value: Given): Shape {
  const { count } = field;
  const isComputed = count.op === "value" && own(known, computedKey(count.field.join("."))) === true;
  const length = amountOf(count, known);
  const isUsable = count.op === "constant" || (!isComputed && length >= 0 && length <= MOST_ITEMS);
  return { ...listShape(field, known, value), length: isUsable ? length : undefined };
}

/** Marks a computed count among the known values. No field's key has a space. */
const computedKey = (key: string): string => `computed ${key}`;

/** Until one alternative is chosen, each can be added. */
function oneOfShape({ alternatives, otherwise }: OneOfField, known: Known): Shape {
  const possible = alternatives.filter(({ when }) => !when || holds(when, known));
  const decided = possible.find(({ key, probes }) => key !== otherwise && probes.length === 0);
  const offered = decided ? possible.filter((one) => one === decided || one.probes.length > 0) : possible;
  const members = (values: Values): Member[] => {
    const chosen = offered.find(({ key }) => own(values, key) !== undefined);
    const optional = offered.length > 1;
    return (chosen ? [chosen] : offered).map(({ key, name, field }) => ({
      key,
      label: name,
      shape: shapeOf(field, known, own(values, key)),
      optional,
    }));
  };
  return { kind: "group", members };
}

const ofItem = ({ item }: { item: FieldDescriptor }, known: Known, value: Given): Shape => shapeOf(item, known, value);

const shapeOf: (field: FieldDescriptor, known: Known, value: Given) => Shape = byKind<[Known, Given], Shape>({
  uint: numberShape,
  int: numberShape,
  flag: (field) => ({ kind: "flag", initial: field.default }),
  choice: (field, _, value) =>
    isRecord(value) ? AS_JSON : { kind: "choice", initial: field.default, options: field.choices },
  reserved: ({ width }) => (width > 53 ? AS_TEXT : { kind: "number", min: 0, max: 2 ** width - 1, step: 1 }),
  tail: () => AS_JSON,
  varint: () => AS_JSON,
  padding: () => AS_TEXT,
  octets: octetsShape,
  extension: () => AS_TEXT,
  count: () => AS_JSON,
  length: () => AS_JSON,
  crc: () => AS_JSON,
  checksum: () => AS_JSON,
  layout: (field, known) => ({
    kind: "group",
    members: (values) => formMembers(variantOf(field).members, values, contextIn(field.layout, known)),
  }),
  repeat: repeatShape,
  list: listShape,
  optional: ofItem,
  trailing: ofItem,
  sized: ofItem,
  oneOf: oneOfShape,
});

/** These have a value only where they differ from what the encoder would send. */
const KEPT_KINDS: readonly FieldDescriptor["kind"][] = ["reserved", "padding", "extension", "count", "length"];

/** What later fields read of one, as the encoder would have it. */
function knownValue(field: FieldDescriptor, value: Given, known: Known): unknown {
  if (field.kind === "varint")
    return /^\d+$/.test(String(bareValue(value))) ? BigInt(String(bareValue(value))) : undefined;
  if (field.kind === "layout") {
    const inner = contextIn(field.layout, known);
    formMembers(variantOf(field).members, isRecord(value) ? value : {}, inner);
    return inner;
  }
  if (!isScalar(field)) return undefined;
  const fixed = fixedCode(field);
  const coded = fixed === undefined ? toCode(field, value, true) : { code: fixed };
  return "code" in coded ? fromCode(field, coded.code, true).value : undefined;
}

/** Adds to `known` as it goes. */
function formMembers(members: readonly LayoutMember[], values: Values, known: Known): Member[] {
  return members.flatMap(({ key, name, field }): Member[] => {
    const mayEnd = field.kind === "trailing" || (field.kind === "optional" && field.when.op === "present");
    if (field.kind === "optional" && !mayEnd && !holds(field.when, known)) return [];
    const [sent, given] = [whenPresent(field), own(values, key)];
    const shape = shapeOf(field, known, given);
    if (sent.kind === "count") {
      known[key] = itemsOf(own(values, sent.of)).length;
      known[computedKey(key)] = true;
    } else if (!mayEnd || given !== undefined) {
      known[key] = knownValue(sent, isScalar(sent) ? fitted(shape, given) : given, known);
    }
    return takesValue(field) ? [{ key, label: name, shape, optional: mayEnd || KEPT_KINDS.includes(sent.kind) }] : [];
  });
}

function parameterMembers({ parameters }: LayoutDescriptor): Member[] {
  return Object.entries(parameters).map(([key, { values, unit }]): Member => {
    const options = values.map((value) => ({ value, label: withUnit(String(value), unit) }));
    return { key, label: key, shape: { kind: "choice", options } };
  });
}

/** What a layout depends on without its being sent: its parameters and its context. */
export function besideShape(layout: LayoutDescriptor): Shape {
  return {
    kind: "group",
    members: (values) => [...parameterMembers(layout), ...formMembers(layout.context, values, {})],
  };
}

export function layoutShape(layout: LayoutDescriptor): Shape {
  const parameters = parameterMembers(layout);
  const members = (values: Values): Member[] => {
    const variant = chooseVariant(layout, Object(fitted({ kind: "group", members: () => parameters }, values)));
    const fields = typeof variant === "string" ? [] : variant.members;
    return [...parameters, ...formMembers([...layout.context, ...fields], values, {})];
  };
  return { kind: "group", members };
}
