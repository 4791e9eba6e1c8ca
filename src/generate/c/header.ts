// layouts.h: the types, and the functions for each.
import { whenPresent } from "../../define/descriptor/kinds.ts";
import { layoutCitation } from "../citations.ts";
import { type Lines, paragraphs } from "../lines.ts";
import type { Constants, Declared, List, Slot, Struct, Union } from "./model.ts";
import { nextSignature, signaturesOf } from "./signatures.ts";
import type { Job } from "./source.ts";
import { block, comment, wholeLiteral } from "./syntax.ts";
import { slotParagraphs, structTitle } from "./wording.ts";

export const GUIDE = [
  "For each layout T:",
  "T_init() sets the defaults. Call it before you fill in a value to encode.",
  "T_decode() checks all of `size` octets. The value then points into them, so keep them while you use it.",
  "T_encode() writes at most `capacity` octets, and sets `size`. Zeros fill the last octet.",
  "T_read() and T_write() do the same at any bit of a stream.",
  "On a fault they return false, and fill in `error` unless it is NULL.",
];

const typedef = (name: string, members: Lines): Lines => block(`typedef struct ${name}`, members, ` ${name};`);

function slotLines(slot: Slot, struct: Struct, { types, specification }: Job): Lines {
  const { field, id, flag, isStored } = slot;
  const declaration = "number" in whenPresent(field) ? `uint8_t ${id};` : types.declaration(field, id);
  return [comment(...slotParagraphs(slot, struct, specification)), flag && `bool ${flag};`, isStored && declaration];
}

function structLines(struct: Struct, job: Job): Lines {
  const { name, layout, slots, variant } = struct;
  const { init, write, decode, encode, read } = signaturesOf(struct);
  const rules = layout.rules.map(
    (rule) => `Rule ${rule.id}${"obstacle" in rule ? " (not checked here)" : ""}: ${rule.text}`,
  );
  const isEmpty = slots.every(({ isStored }) => !isStored);
  return [
    comment(structTitle(struct, job.specification), layoutCitation(layout), ...(variant === undefined ? [] : rules)),
    typedef(name, [
      slots.map((slot) => slotLines(slot, struct, job)),
      isEmpty && "char none; /* C has no empty struct. */",
    ]),
    "",
    (variant === undefined ? [init, write] : [init, decode, encode, read, write]).map((signature) => `${signature};`),
  ];
}

function listLines(list: List, { types }: Job): Lines {
  const { name, captured } = list;
  const copies = captured.map(({ field, id, flag }) => [flag && `bool ${flag};`, types.declaration(field, id)]);
  return paragraphs([
    captured.length > 0 && [
      comment(`The earlier fields that the items of ${name} depend on.`),
      typedef(`${name}_context`, copies),
    ],
    [
      comment(
        "To encode, set `count` and `items`. After decoding, `items` is NULL: go through a copy with the function below.",
      ),
      typedef(name, [
        "size_t count;",
        `const ${types.typeOf(list.item)} *items;`,
        "dw_reader received;",
        captured.length > 0 && `${name}_context context;`,
      ]),
    ],
    [comment("Takes the first item off a list. False at its end."), `${nextSignature(list, types)};`],
  ]);
}

function unionLines({ name, field, members }: Union, { types, specification }: Job): Lines {
  const alternatives = field.alternatives.map((one, index) => ({
    ...one,
    ...(members[index] as Union["members"][number]),
  }));
  const tags = alternatives.map(({ tag, name: label }) =>
    [`${tag},`, comment(specification.plain(label))].flat().join(" "),
  );
  const isShort = tags.every((line) => line.length < 160);
  return [
    block(`typedef enum ${name}_kind`, isShort ? tags : alternatives.map(({ tag }) => `${tag},`), ` ${name}_kind;`),
    "",
    comment(`${field.name ? `${specification.plain(field.name)}: one` : "One"} of several, as \`kind\` says.`),
    typedef(name, [
      `${name}_kind kind;`,
      block(
        "union",
        alternatives.map((one) => types.declaration(one.field, one.id)),
        " as;",
      ),
    ]),
  ];
}

/** An enum holds no more than an `int`, so larger codes are macros. */
function constantLines({ field, names }: Constants, { specification: { plain } }: Job): Lines {
  const isSmall = field.choices.every(({ code }) => code < 2 ** 31);
  const lines = field.choices.map(({ code, label, value }, index) => [
    label !== String(value) && comment(plain(label)),
    isSmall ? `${names[index]} = ${code},` : `#define ${names[index]} ${wholeLiteral(code)}`,
  ]);
  return [
    comment(`The codes of ${field.name ? plain(field.name) : "a choice"}.`),
    isSmall ? block("enum", lines, ";") : lines,
  ];
}

function declarationOf(one: Declared, job: Job): Lines {
  switch (one.kind) {
    case "struct":
      return structLines(one, job);
    case "list":
      return listLines(one, job);
    case "union":
      return unionLines(one, job);
    case "constants":
      return constantLines(one, job);
    case "wide":
      return [
        comment("The lowest octet first, and in two's complement if it has a sign."),
        typedef(one.name, `uint8_t octets[${one.octets}];`),
      ];
  }
}

export const declarationsOf = (job: Job): Lines => paragraphs(job.types.declared.map((one) => declarationOf(one, job)));
