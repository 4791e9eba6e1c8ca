// The statements that decode one field.
import { extentOf } from "../../define/descriptor/extent.ts";
import { byKind } from "../../define/descriptor/kinds.ts";
import { fillCode } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor, FillerField, NumberField, ScalarField } from "../../define/descriptor/types.ts";
import { flatLines, type Lines } from "../lines.ts";
import { bounded, chosenKey, rangeCheck } from "./checks.ts";
import { condition, negated, quantity } from "./expressions.ts";
import { refusal, refusalIf, type Scope } from "./scope.ts";
import { block, branches, literal, plus } from "./syntax.ts";
import { isScaled, OCTET_TYPES, typeOf } from "./types.ts";

export interface Place {
  readonly scope: Scope;
  readonly label: string;
  /** For the value, if it takes more than an expression. */
  readonly variable: string;
  /** Whether that variable has its annotation. */
  readonly isDeclared?: boolean;
  /** Where the room ends. */
  readonly end: string;
  /** Of a scalar that was taken together with its neighbours. */
  readonly code?: string;
}

/** `value` is evaluated once, straight after `lines`. */
interface Reading {
  readonly lines?: Lines;
  readonly value: string;
}

const take = (width: number, { end, label }: Place): string => `bits.take(${width}, ${end}, ${label})`;

function codeOf({ width, byteOrder }: ScalarField, place: Place): string {
  const code = place.code ?? take(width, place);
  return byteOrder ? `rt.swapped(${code}, ${width})` : code;
}

const checked = (value: string, check: Lines, { variable }: Place): Reading =>
  check ? { lines: [`${variable} = ${value}`, check], value: variable } : { value };

function readNumber(field: NumberField, place: Place): Reading {
  const { scope, label, variable } = place;
  const steps = field.kind === "int" ? `rt.signed(${codeOf(field, place)}, ${field.width})` : codeOf(field, place);
  if (!isScaled(field)) {
    const operand = field.offset !== 0 && steps === place.code ? `(${steps})` : steps;
    return checked(plus(operand, field.offset), rangeCheck(field, variable, label, scope), place);
  }
  const held = scope.local(`${variable}_steps`);
  const { lines, value } = checked(steps, rangeCheck(field, held, label, scope), { ...place, variable: held });
  return { lines, value: `${scope.module.nameOf(field)}.value(${value})` };
}

function readFiller(field: FillerField, place: Place): Reading {
  const { scope, label, variable } = place;
  const isWrong = `${variable} != ${fillCode(field)}${field.arbitraryWhen ? ` and ${negated(field.arbitraryWhen, scope)}` : ""}`;
  return checked(codeOf(field, place), !field.keep && refusalIf(isWrong, label, `"must be all ${field.fill}s"`), place);
}

const annotated = (field: FieldDescriptor, { variable, isDeclared, scope }: Place): string =>
  isDeclared ? variable : `${variable}: ${typeOf(field, scope.module)}`;

function inner(field: FieldDescriptor, wanted: string, place: Place): Reading {
  return read(field, { ...place, variable: place.scope.local(wanted), isDeclared: false });
}

function readEntries(field: FieldDescriptor & { item: FieldDescriptor }, loop: string, place: Place): Lines {
  const { lines, value } = inner(field.item, "entry", place);
  return [`${annotated(field, place)} = []`, block(loop, lines, `${place.variable}.append(${value})`)];
}

function readIf(field: FieldDescriptor & { item: FieldDescriptor }, test: string, place: Place): Reading {
  const body = readInto(field.item, { ...place, isDeclared: true });
  return { lines: [`${annotated(field, place)} = None`, block(`if ${test}`, body)], value: place.variable };
}

const read: (field: FieldDescriptor, place: Place) => Reading = byKind<[Place], Reading>({
  uint: readNumber,
  int: readNumber,
  flag: (field, place) => ({ value: `${codeOf(field, place)} == 1` }),
  choice(field, place) {
    const operands = `${place.scope.module.nameOf(field)}, ${codeOf(field, place)}`;
    return { value: field.keep ? `rt.named_or_kept(${operands})` : `rt.named(${operands}, ${place.label})` };
  },
  reserved: readFiller,
  tail: readFiller,
  varint: ({ form }, { end, label }) => ({ value: `bits.take_${form}(${end}, ${label})` }),
  octets(field, { scope, end, label }) {
    const { length, form } = field;
    const taken = length ? `bits.take_octets(${quantity(length, scope)}, ${end}, ${label})` : `bits.take_rest(${end})`;
    const octets = length?.op === "constant" ? taken : bounded(taken, field, label);
    if (form === "text") return { value: `rt.text(${octets})` };
    return { value: OCTET_TYPES[form] === "bytes" ? octets : `${OCTET_TYPES[form]}(${octets})` };
  },
  extension: (_, { end }) => ({ value: `bits.take_rest(${end})` }),
  length: ({ number }, place) => read(number, place),
  count: ({ number }, place) => read(number, place),
  padding({ boundary, fill, keep }, place) {
    const { scope, end, label, variable } = place;
    const check = !keep && refusalIf(`${variable} is not None`, label, `"must be all ${fill}s"`);
    return checked(`bits.take_padding(${scope.boundary(0)}, ${boundary}, "${fill}", ${end}, ${label})`, check, place);
  },
  crc: ({ width }, place) => ({ value: take(width, place) }),
  checksum: (_, place) => ({ value: take(16, place) }),
  layout(field, { scope, end, variable }) {
    const { name, order } = scope.module.shapeOf(field);
    const value = `${name}._read(${["bits", end, ...scope.contextArguments(field)].join(", ")})`;
    if (order === scope.shape.order) return { value };
    return { lines: ["bits.change_order()", `${variable} = ${value}`, "bits.change_order()"], value: variable };
  },
  repeat(field, place) {
    const { scope, end, label, variable } = place;
    const count = `bits.fitting(${quantity(field.count, scope)}, ${extentOf(field.item).least}, ${end}, ${label})`;
    return { lines: readEntries(field, `for _ in range(${count})`, place), value: variable };
  },
  list: (field, place) => ({
    lines: readEntries(field, `while bits.position + ${field.needs} <= ${place.end}`, place),
    value: bounded(place.variable, field, place.label),
  }),
  optional: (field, place) => readIf(field, condition(field.when, place.scope), place),
  trailing: (field, place) => readIf(field, `bits.position < ${place.end}`, place),
  sized({ item, octets }, place) {
    const { scope, label, variable } = place;
    const end = scope.local(`${variable}_end`);
    const lines = [
      `${end} = bits.position + 8 * bits.fitting(${quantity(octets, scope)}, 8, ${place.end}, ${label})`,
      readInto(item, { ...place, end }),
      refusalIf(`bits.position != ${end}`, label, '"has more octets than its fields take"'),
    ];
    return { lines, value: variable };
  },
  oneOf(field, place) {
    const { scope, label, variable, end } = place;
    const key = scope.local("key");
    const cases = field.alternatives.map((alternative): [string, Lines] => {
      const { lines, value } = inner(alternative.field, "chosen", place);
      return [
        `${key} == ${literal(alternative.key)}`,
        [lines, `${variable} = (${literal(alternative.key)}, ${value})`],
      ];
    });
    const lines = [
      !place.isDeclared && annotated(field, place),
      `${key} = ${chosenKey(field, "bits.position", end, scope)}`,
      branches([...cases, [undefined, refusal(label, '"fits none of its alternatives"')]]),
    ];
    return { lines, value: variable };
  },
});

export function readInto(field: FieldDescriptor, place: Place): string[] {
  const { lines, value } = read(field, place);
  return flatLines([lines, value !== place.variable && `${place.variable} = ${value}`]);
}
