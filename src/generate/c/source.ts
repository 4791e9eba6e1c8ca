// layouts.c: the decoder and the encoder of each type.

import { isScalar, whenPresent } from "../../define/descriptor/kinds.ts";
import { octetsIn } from "../../define/descriptor/octet-forms.ts";
import { regionsOf } from "../../define/descriptor/regions.ts";
import { fillCode, toCode } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor } from "../../define/descriptor/types.ts";
import { regionsClosedAt } from "../boundaries.ts";
import { fieldCitation } from "../citations.ts";
import { type Lines, paragraphs } from "../lines.ts";
import type { Specification } from "../model.ts";
import { Body, bindingIn } from "./body.ts";
import { type CrcTables, checksOf, type Marks } from "./checks.ts";
import { conditionIn } from "./expressions.ts";
import { checkTrailing, compareLength, roomsOf, storeLength } from "./lengths.ts";
import type { List, Slot, Struct } from "./model.ts";
import { assigned, heldOf } from "./numbers.ts";
import { eachElement, itemSignature, placeOf } from "./place.ts";
import { read } from "./read.ts";
import { arraySize, isSometimes } from "./shapes.ts";
import { nextSignature, signaturesOf } from "./signatures.ts";
import { addressOf, block, branches, comment, not, octetsLiteral, plus, stringLiteral } from "./syntax.ts";
import type { Types } from "./types.ts";
import { structTitle } from "./wording.ts";
import { wordsIn } from "./words.ts";
import { write } from "./write.ts";

export interface Job {
  readonly specification: Specification;
  readonly types: Types;
  readonly tables: CrcTables;
}

function defaults(outer: FieldDescriptor, value: string, body: Body): Lines {
  const field = outer.kind === "sized" ? outer.item : outer;
  if (field.kind === "layout") return `${body.types.struct(field).name}_init(${addressOf(value)});`;
  if (field.kind === "octets") {
    const octets = octetsIn(field.form, field.default);
    return typeof octets !== "string" && `${value} = dw_octets_of(${octetsLiteral(octets)}, ${octets.length});`;
  }
  const size = arraySize(field);
  if (size && field.kind === "repeat" && defaults(field.item, value, body))
    return eachElement(size, { value, path: "" }, body, (element) => defaults(field.item, element.value, body));
  if (!isScalar(field)) return undefined;
  const coded =
    field.default === undefined
      ? { code: "fill" in field ? fillCode(field) : undefined }
      : toCode(field, field.default, true);
  if (!("code" in coded) || coded.code === undefined) return undefined;
  const held = heldOf(field);
  const number = (field.kind === "int" ? BigInt.asIntN(field.width, coded.code) : coded.code) + held.offset;
  return number !== 0n && assigned(value, held, number);
}

function initializer(struct: Struct, { types }: Job): Lines {
  const body = new Body(types, struct.order, "");
  const stored = struct.slots.filter(({ isStored }) => isStored);
  return body.finish(signaturesOf(struct).init, [
    "memset(value, 0, sizeof *value);",
    stored.map(({ field, id }) => defaults(whenPresent(field), `value->${id}`, body)),
  ]);
}

function rulesOf({ layout, variant }: Struct) {
  return layout.rules.flatMap((rule) => {
    const predicate = "predicates" in rule && variant !== undefined && rule.predicates[variant];
    return predicate ? { ...rule, predicate } : [];
  });
}

function ruleChecker(struct: Struct, { types }: Job): Lines {
  const { name, context, slots, order } = struct;
  const body = new Body(types, order, "", context?.slots);
  for (const slot of slots) body.scope.set(slot.key, bindingIn("*value", slot));
  const tests = rulesOf(struct).map(({ id, text, predicate }) =>
    branches([
      [
        not(conditionIn(predicate, body)),
        `return ${stringLiteral(`breaks the rule ${id}: ${text.replace(/\.$/, "")}`)};`,
      ],
    ]),
  );
  const signature = `static const char *${name}_broken_rule(${context ? `const ${context.name} *context, ` : ""}const ${name} *value)`;
  return tests.length > 0 && body.finish(signature, [tests, "return NULL;"]);
}

function ending(struct: Struct, { stream }: Body): Lines {
  if (rulesOf(struct).length === 0) return "return true;";
  const given = struct.context ? "context, " : "";
  return [
    `const char *fault = ${struct.name}_broken_rule(${given}value);`,
    `return !fault || dw_refuse(${stream}->error, begin, "", fault);`,
  ];
}

/** Each member with its comment, and the position after it in a variable. Marks that nothing needs are dropped later. */
function eachMember(struct: Struct, job: Job, body: Body, steps: (mark: Marks) => MemberSteps): Lines {
  const marks = struct.slots.map((_, index) =>
    body.variable(`${struct.slots[index + 1]?.id ?? "fields"} ${index + 1 < struct.slots.length ? "start" : "end"}`),
  );
  const mark: Marks = (index) => marks[index - 1] ?? "begin";
  const { own, after, last } = steps(mark);
  const members = struct.slots.map((slot, index) => [
    comment(
      [job.specification.plain(slot.name), fieldCitation(struct.layout.citation, slot.key)].filter(Boolean).join(": "),
    ),
    body.declare(slot),
    own(slot, index),
    `int64_t ${mark(index + 1)} = ${body.stream}->position;`,
    after(index),
  ]);
  const closing = struct.variant === undefined ? [] : [last, ...checksOf(struct, mark, body, job.tables)];
  return paragraphs([`const int64_t begin = ${body.stream}->position;`, ...members, ...closing, ending(struct, body)]);
}

interface MemberSteps {
  own(slot: Slot, index: number): Lines;
  /** Once the member's end is marked. */
  after(index: number): Lines;
  readonly last?: Lines;
}

function reader(struct: Struct, job: Job): Lines {
  const { slots } = struct;
  const body = new Body(job.types, struct.order, "in", struct.context?.slots);
  const members = eachMember(struct, job, body, (mark) => {
    const roomOf = roomsOf(slots, mark, body);
    const wordOf = wordsIn(slots, body);
    return {
      own(slot, index) {
        const [opening, end] = roomOf(index);
        const [taking, code] = wordOf(index, end);
        return [
          opening,
          taking,
          read(slot.field, { ...placeOf(slot, body), end: plus(end, -slot.leaves), code }, body),
        ];
      },
      after: (index) => regionsClosedAt(regionsOf(slots), index).map((region) => compareLength(region, mark, body)),
    };
  });
  const mayLack = slots.some(({ field, isStored }) => isStored && isSometimes(field));
  return body.finish(signaturesOf(struct).read, paragraphs([mayLack && "memset(value, 0, sizeof *value);", members]));
}

function writer(struct: Struct, job: Job): Lines {
  const { slots } = struct;
  const body = new Body(job.types, struct.order, "out", struct.context?.slots);
  const members = eachMember(struct, job, body, (mark) => ({
    own: (slot) => write(slot.field, { ...placeOf(slot, body), slots }, body),
    after: (index) => regionsClosedAt(regionsOf(slots), index).map((region) => storeLength(region, slots, mark, body)),
    last: checkTrailing(slots, mark, body),
  }));
  return body.finish(signaturesOf(struct).write, members);
}

function wrappers(struct: Struct, { types }: Job): Lines[] {
  const [{ name, context }, { decode, encode }] = [struct, signaturesOf(struct)];
  const [body, given] = [new Body(types, struct.order, ""), context ? "context, " : ""];
  return [
    body.finish(decode, [
      `dw_reader in = dw_reader_of(data, size, ${body.order}, error);`,
      `return ${name}_read(&in, in.size, ${given}value) && dw_finish(&in);`,
    ]),
    body.finish(encode, [
      `dw_writer out = dw_writer_of(buffer, capacity, ${body.order}, error);`,
      `if (!${name}_write(&out, ${given}value)) return false;`,
      "*size = (size_t)((out.position + 7) / 8);",
      "return true;",
    ]),
  ];
}

function structFunctions(struct: Struct, job: Job): Lines[] {
  const isContext = struct.variant === undefined;
  return [
    comment(`---- ${structTitle(struct, job.specification)} ----`),
    initializer(struct, job),
    ruleChecker(struct, job),
    !isContext && reader(struct, job),
    writer(struct, job),
    ...(isContext ? [] : wrappers(struct, job)),
  ];
}

function listFunctions(list: List, { types }: Job): Lines[] {
  const { name, order, captured, item } = list;
  const [reading, writing] = [new Body(types, order, "in", captured), new Body(types, order, "out", captured)];
  const [type, at] = [types.typeOf(item), { value: "*value", path: "" }];
  return [
    comment(`---- The items of ${name} ----`),
    reading.finish(
      itemSignature(list, `bool ${name}_read_item`, ["dw_reader *DW_RESTRICT in", "int64_t end"], `${type} *value`),
      [read(item, { ...at, end: "end" }, reading), "return true;"],
    ),
    writing.finish(itemSignature(list, `bool ${name}_write_item`, ["dw_writer *out"], `const ${type} *value`), [
      write(item, at, writing),
      "return true;",
    ]),
    [
      nextSignature(list, types),
      block("", [
        "if (rest->count == 0) return false;",
        "rest->count--;",
        `if (!rest->items) return ${name}_read_item(&rest->received, rest->received.size, ${captured.length > 0 ? "&rest->context, " : ""}item);`,
        "*item = *rest->items++;",
        "return true;",
      ]),
    ],
  ];
}

export function functionsOf(job: Job): Lines {
  return paragraphs(
    job.types.declared.flatMap((one) => {
      if (one.kind === "struct") return structFunctions(one, job);
      return one.kind === "list" ? listFunctions(one, job) : [];
    }),
  );
}
