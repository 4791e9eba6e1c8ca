// commands.c: between JSON and the structs, for `main`.
import { innerFields, takesValue } from "../../define/descriptor/kinds.ts";
import type { FieldDescriptor, Setting } from "../../define/descriptor/types.ts";
import { snakeCase } from "../identifiers.ts";
import { type Lines, paragraphs } from "../lines.ts";
import type { GeneratedLayout } from "../model.ts";
import { Body, bindingIn } from "./body.ts";
import { type Constants, type Declared, type List, orderName, type Struct } from "./model.ts";
import { memberNode, parse } from "./parse.ts";
import { itemSignature, placeOf } from "./place.ts";
import { isUnusual, print, printKey, printObject } from "./print.ts";
import { arraySize, isSometimes } from "./shapes.ts";
import type { Job } from "./source.ts";
import { and, block, branches, stringLiteral, wholeLiteral } from "./syntax.ts";
import type { Types } from "./types.ts";

const definition = (signature: string, body: Lines): Lines => [signature, block("", body)];

function choiceTable({ name, field }: Constants): Lines {
  const rows = field.choices.map(
    ({ value, code }) => `{${stringLiteral(String(value))}, ${typeof value === "number"}, ${wholeLiteral(code)}},`,
  );
  return block(`static const json_choice ${name}[] =`, [rows, "{NULL, false, 0},"], ";");
}

function structFunctions({ name, slots, order, context, variant }: Struct, types: Types): Lines[] {
  const [parsing, printing] = [new Body(types, order, "", context?.slots), new Body(types, order, "")];
  const members = slots.map((slot) => [
    parsing.declare(slot),
    slot.flag && !isSometimes(slot.field) && `value->${slot.flag} = true;`,
    parse(slot.field, { ...placeOf(slot, parsing), node: memberNode(slot.key) }, parsing),
  ]);
  const printed = slots
    .filter(({ isStored }) => isStored)
    .map((slot) => {
      const { field, value, has } = bindingIn("*value", slot);
      const isShown = and(has, isUnusual(field, value));
      return branches([[isShown, [printKey(slot.key), print(field, { value, path: "" }, printing)]]]);
    });
  return [
    parsing.finish(
      `static void ${name}_parse(json *node, ${context ? `const ${context.name} *context, ` : ""}${name} *value)`,
      [
        "json_expect_object(node);",
        `${name}_init(value);`,
        members,
        // A context stands among the members of its layout.
        variant !== undefined && "json_expect_no_more(node);",
      ],
    ),
    printing.finish(`static void ${name}_print(const ${name} *value)`, printed),
  ];
}

function listFunctions(list: List, types: Types): Lines[] {
  const { name, item, order, captured } = list;
  const [parsing, printing] = [new Body(types, order, "", captured), new Body(types, order, "")];
  const [type, at] = [types.typeOf(item), { value: "*value", path: "" }];
  return [
    parsing.finish(
      itemSignature(list, `void ${name}_parse_item`, ["json *node"], `${type} *value`),
      parse(item, { ...at, node: "node" }, parsing),
    ),
    printing.finish(`static void ${name}_print_item(const ${type} *value)`, print(item, at, printing)),
  ];
}

const settingOf = ({ layout, variant }: Struct): Setting =>
  layout.descriptor.variants[variant as number]?.setting as Setting;

function commandsOf(struct: Struct): Lines[] {
  const { name, context, order } = struct;
  const given = context ? "&context, " : "";
  const start = [
    "dw_error error;",
    `${name} *value = (${name} *)json_allocate(1, sizeof *value);`,
    context && [
      `${context.name} context;`,
      "dw_writer scratch = json_scratch_writer(&error);",
      `${context.name}_parse(input, &context);`,
      `if (!${context.name}_write(&scratch, &context)) json_refuse_for(&error);`,
    ],
  ];
  const setting = Object.entries(settingOf(struct)).map(([key, value]) => [
    printKey(key),
    `json_print(${stringLiteral(JSON.stringify(value))});`,
  ]);
  return [
    definition(`static bool ${name}_encode_json(json *input, uint8_t *buffer, size_t capacity)`, [
      start,
      `dw_writer out = dw_writer_of(buffer, capacity, ${orderName(order)}, &error);`,
      `${name}_parse(input, ${given}value);`,
      `if (!${name}_write(&out, ${given}value)) return json_not_written(&out);`,
      "json_print_sent(&out);",
      "return true;",
    ]),
    definition(`static void ${name}_decode_json(json *input)`, [
      start,
      `dw_reader in = json_received(input, ${orderName(order)}, &error);`,
      "json_expect_no_more(input);",
      `if (!${name}_read(&in, in.size, ${given}value) || !dw_finish(&in)) json_refuse_for(&error);`,
      printObject([setting, context && `${context.name}_print(&context);`, `${name}_print(value);`]),
    ]),
  ];
}

/** The stem of the two functions in the table of commands, and their definitions. */
function entryOf({ descriptor }: GeneratedLayout, types: Types): { stem: string; functions: Lines[] } {
  const structs = types.structsOf(descriptor);
  const [keys, functions] = [Object.keys(descriptor.parameters), structs.flatMap(commandsOf)];
  if (keys.length === 0) return { stem: (structs[0] as Struct).name, functions };
  const stem = types.names.claim(snakeCase(`dw ${descriptor.id} any`), { suffixes: ["_encode_json", "_decode_json"] });
  const chosen = (call: (name: string) => string): Lines => {
    const cases = structs.map((struct) => {
      const tests = Object.entries(settingOf(struct)).map(
        ([key, value]) =>
          `json_equals(json_get(input, ${stringLiteral(key)}), ${stringLiteral(JSON.stringify(value))})`,
      );
      return [and(...tests), call(struct.name)] as const;
    });
    return branches([
      ...cases,
      ["true", `json_refuse(input, ${stringLiteral(`needs a known value for ${keys.join(" and ")}`)});`],
    ]);
  };
  functions.push(
    definition(`static bool ${stem}_encode_json(json *input, uint8_t *buffer, size_t capacity)`, [
      chosen((name) => `return ${name}_encode_json(input, buffer, capacity);`),
      "return false;",
    ]),
    definition(
      `static void ${stem}_decode_json(json *input)`,
      chosen((name) => `${name}_decode_json(input);`),
    ),
  );
  return { stem, functions };
}

function typesUsedBy(field: FieldDescriptor, types: Types): Declared[] {
  if (field.kind === "layout") return [types.struct(field)];
  if (field.kind === "choice") return [types.constants(field)];
  const isList = field.kind === "list" || (field.kind === "repeat" && !arraySize(field));
  // Lists of one shape share the item of the first.
  if (isList) return [types.list(field), ...typesUsedBy(types.list(field).item, types)];
  return innerFields(field).flatMap((inner) => typesUsedBy(inner, types));
}

/** Compilers warn of a static function that is never called, such as that of a variant which no holder chooses. */
function reachedFrom(roots: readonly Struct[], types: Types): Set<Declared | undefined> {
  const reached = new Set<Declared | undefined>(roots.flatMap((struct) => [struct, struct.context]));
  for (const one of reached) {
    const fields = one?.kind === "struct" ? one.slots.map(({ field }) => field) : [];
    for (const field of fields.filter(takesValue)) for (const used of typesUsedBy(field, types)) reached.add(used);
  }
  return reached;
}

export function commandsFor({ specification, types }: Job): Lines {
  const exported = specification.layouts.filter(({ isExported }) => isExported);
  const reached = reachedFrom(
    exported.flatMap(({ descriptor }) => types.structsOf(descriptor)),
    types,
  );
  const converters = types.declared
    .filter((one) => reached.has(one))
    .flatMap((one) => {
      if (one.kind === "struct") return structFunctions(one, types);
      if (one.kind === "list") return listFunctions(one, types);
      return one.kind === "constants" ? [choiceTable(one)] : [];
    });
  const entries = exported.map((layout) => ({ id: layout.descriptor.id, ...entryOf(layout, types) }));
  const rows = entries.map(({ id, stem }) => `{${stringLiteral(id)}, ${stem}_encode_json, ${stem}_decode_json},`);
  return paragraphs([
    ...converters,
    ...entries.flatMap(({ functions }) => functions),
    block("const json_command json_commands[] =", [rows, "{NULL, NULL, NULL},"], ";"),
  ]);
}
