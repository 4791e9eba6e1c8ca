// The statements that take one field's value from JSON. Whether it is legal is the encoder's to say.
import { testText } from "../../define/descriptor/expression-text.ts";
import { takesValue } from "../../define/descriptor/kinds.ts";
import { isWholeLine, MAX_NUMBER_BITS } from "../../define/descriptor/number-line.ts";
import { fillCode } from "../../define/descriptor/scalars.ts";
import type {
  CountField,
  FieldDescriptor,
  LengthField,
  ListField,
  OneOfField,
  RepeatField,
  ScalarField,
} from "../../define/descriptor/types.ts";
import type { Json } from "../../define/json.ts";
import type { Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import { conditionIn } from "./expressions.ts";
import { heldOf } from "./numbers.ts";
import { alternativesAt, type Emitter, eachElement, emitter, type Place } from "./place.ts";
import { arraySize } from "./shapes.ts";
import { addressOf, block, branches, memberOf, realLiteral, stringLiteral, wholeLiteral } from "./syntax.ts";
import { settled } from "./write.ts";

/** `node` is an expression for its JSON, which may be absent. */
export interface Given extends Place {
  readonly node: string;
}

export const memberNode = (key: string): string => `json_get(node, ${stringLiteral(key)})`;

export const formName = (form: string): string => `JSON_${form.toUpperCase()}`;

const orDefault = (node: string, fallback: Json | undefined): string =>
  fallback === undefined ? node : `json_or(${node}, ${stringLiteral(JSON.stringify(fallback))})`;

function parseScalar(field: ScalarField, { node: own, value }: Given, { types }: Body): Lines {
  if (!takesValue(field)) return settled(field, value);
  const [{ width }, { type, codes, octets }] = [field, heldOf(field)];
  const fill = "fill" in field ? (width > MAX_NUMBER_BITS ? String : Number)(fillCode(field)) : undefined;
  const node = orDefault(own, field.default ?? fill);
  if (field.kind === "flag") return `${value} = json_flag(${node});`;
  if (field.kind === "choice") {
    const code = `json_chosen(${node}, ${types.constants(field).name}, ${field.keep ? width : 0})`;
    return octets ? `json_widen(${code}, ${memberOf(value, "octets")}, ${octets});` : `${value} = (${type})${code};`;
  }
  const bounds = codes.map(wholeLiteral).join(", ");
  if ("low" in field && !isWholeLine(field))
    return `${value} = (${type})json_scaled(${node}, ${realLiteral(field.scale ?? 1)}, ${realLiteral(field.offset)}, ${field.round === true}, ${bounds});`;
  if (width <= MAX_NUMBER_BITS) return `${value} = (${type})json_whole(${node}, ${bounds});`;
  const wide = `${node}, ${width}, ${field.kind === "int"}, ${wholeLiteral("low" in field ? field.offset : 0)}`;
  if (octets) return `json_wide(${wide}, ${memberOf(value, "octets")});`;
  return `${value} = ${field.kind === "int" ? `dw_signed(json_long(${wide}), ${width})` : `json_long(${wide})`};`;
}

function parseComputed(field: CountField | LengthField, at: Given): Lines {
  return [
    field.kind === "count" && `${at.value} = dw_clamped(${memberNode(field.of)}->length);`,
    field.number.kind === "varint" && `${at.member?.stored} = json_varint_size(${at.node});`,
  ];
}

function parseEntries(field: RepeatField | ListField, at: Given, body: Body): Lines {
  const [array, entry, size] = [body.variable("array"), body.variable("entry"), arraySize(field)];
  const start = [`json *${array} = ${at.node};`, `json_expect_array(${array});`];
  if (size) {
    return [
      start,
      `if (${array}->length != ${size}) json_refuse(${array}, "must have ${size} entries");`,
      `json *${entry} = ${array}->first;`,
      eachElement(size, at, body, (element) => [
        parse(field.item, { ...element, node: entry }, body),
        `${entry} = ${entry}->next;`,
      ]),
    ];
  }
  const [list, items] = [body.types.list(field), body.variable("items")];
  const [type, [setUp, given]] = [body.types.typeOf(list.item), body.context(`${list.name}_context`, list.captured)];
  return [
    start,
    setUp,
    `${type} *${items} = (${type} *)json_allocate(${array}->length, sizeof *${items});`,
    `${memberOf(at.value, "count")} = ${array}->length;`,
    `${memberOf(at.value, "items")} = ${items};`,
    block(
      `for (json *${entry} = ${array}->first; ${entry}; ${entry} = ${entry}->next)`,
      `${list.name}_parse_item(${entry}, ${given}${items}++);`,
    ),
  ];
}

function parseOneOf(field: OneOfField, at: Given, body: Body): Lines {
  const node = body.variable("chosen");
  const cases = alternativesAt(field, at, body).map(
    ({ key, tag, place, field: inner }) =>
      [
        `json_has_key(${node}, ${stringLiteral(key)})`,
        [`${memberOf(at.value, "kind")} = ${tag};`, parse(inner, { ...place, node }, body)],
      ] as const,
  );
  return [
    `json *${node} = json_only(${at.node});`,
    branches([...cases, ["true", `json_refuse(${node}, "is none of the alternatives");`]]),
  ];
}

function sometimes(item: FieldDescriptor, condition: string, reason: string, at: Given, body: Body): Lines {
  return branches([
    [condition, [`${at.member?.has} = true;`, parse(item, at, body)]],
    [
      "true",
      takesValue(item) &&
        !condition.startsWith("json_is_given") &&
        `json_expect_absent(${at.node}, ${stringLiteral(reason)});`,
    ],
  ]);
}

export const parse: Emitter<Given> = emitter<Given>(parseScalar, {
  varint: (_, { node, value }) => `${value} = json_varint(${node});`,
  length: parseComputed,
  count: parseComputed,
  octets: (field, { node, value }) =>
    `${value} = json_octets(${orDefault(node, field.default)}, ${formName(field.form)});`,
  extension: (_, { node, value }) => `${value} = json_octets(${orDefault(node, "")}, JSON_HEX);`,
  padding: ({ keep }, { node, value }) => keep && `${value} = json_padding(${node});`,
  crc: () => [],
  checksum: () => [],
  layout(field, at, body) {
    const { name, context } = body.types.struct(field);
    const [setUp, given] = body.context(context?.name, context?.slots);
    return [setUp, `${name}_parse(${at.node}, ${given}${addressOf(at.value)});`];
  },
  repeat: parseEntries,
  list: parseEntries,
  optional: ({ item, when }, at, body) =>
    sometimes(item, conditionIn(when, body), `is sent only if ${testText(when)}`, at, body),
  trailing: ({ item }, at, body) => [
    // The size of a count that is not sent is of no account.
    item.kind === "count" && takesValue(item) && `${at.node};`,
    sometimes(item, `json_is_given(${item.kind === "count" ? memberNode(item.of) : at.node})`, "", at, body),
  ],
  sized: ({ item }, at, body) => parse(item, at, body),
  oneOf: parseOneOf,
});
