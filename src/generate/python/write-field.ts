// The statements that encode one field.
import { testText } from "../../define/descriptor/expression-text.ts";
import { byKind, takesValue, variantOf, whenPresent } from "../../define/descriptor/kinds.ts";
import { fixedCode } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor, Member, NumberField, ScalarField, VarintField } from "../../define/descriptor/types.ts";
import type { Lines } from "../lines.ts";
import { bounded, chosenKey, rangeCheck } from "./checks.ts";
import { condition, quantity } from "./expressions.ts";
import { type Module, nameIn } from "./module.ts";
import { refusal, refusalIf, type Scope } from "./scope.ts";
import { block, branches, literal, plus } from "./syntax.ts";
import { defaultOf, isComputed, isScaled, OCTET_TYPES, scalarLiteral, typeOf } from "./types.ts";

export interface Place {
  readonly scope: Scope;
  readonly member: Member;
  readonly label: string;
  /** It may be evaluated more than once. */
  readonly value: string;
}

/** The default of an optional field is sent only if its condition holds, so no dataclass can have it. */
function lateDefault(field: FieldDescriptor, module: Module): string | undefined {
  const given = field.kind === "optional" && takesValue(field) ? defaultOf(field.item, module) : undefined;
  return given === "None" ? undefined : given;
}

/** Whether encoding may add such a default, which later conditions must see. */
function addsDefaults(member: FieldDescriptor, module: Module): boolean {
  const field = whenPresent(member);
  return (
    field.kind === "layout" &&
    variantOf(field).members.some((one) => lateDefault(one.field, module) || addsDefaults(one.field, module))
  );
}

const replaced = ({ scope, member }: Place, value: string): string =>
  `self = dataclasses.replace(self, ${nameIn(scope.shape, member.key)}=${value})`;

/** `at` is where a length's place was held. */
function put(code: string, field: ScalarField, { label }: Place, at?: string): string {
  const options = [
    field.kind === "int" && !field.fixed && "signed=True",
    field.byteOrder && "swap=True",
    at && `at=${at}`,
  ];
  return `bits.put(${[code, field.width, label, ...options].filter(Boolean).join(", ")})`;
}

function writeConstant(field: ScalarField, code: bigint, place: Place): Lines {
  const { scope, member } = place;
  const isRead = scope.isRead(member);
  return [
    isRead && `${scope.valueOf(member)} = ${scalarLiteral(field, code, scope.module)}`,
    put(String(code), field, place),
  ];
}

function writeNumber(field: NumberField, place: Place, at?: string): Lines {
  const { scope, label, value, member } = place;
  const fixed = fixedCode(field);
  if (fixed !== undefined) return writeConstant(field, fixed, place);
  if (!isScaled(field))
    return [rangeCheck(field, value, label, scope), put(plus(value, -field.offset), field, place, at)];
  const steps = scope.local(`${nameIn(scope.shape, member.key)}_steps`);
  return [
    `${steps} = ${scope.module.nameOf(field)}.steps(${value}, ${label})`,
    rangeCheck(field, steps, label, scope),
    put(steps, field, place),
  ];
}

const writeFiller = (field: ScalarField, place: Place): Lines =>
  takesValue(field) ? put(place.value, field, place) : writeConstant(field, fixedCode(field) as bigint, place);

/** The amount of a count or a length. */
export function writeAmount(number: NumberField | VarintField, amount: string, place: Place, at?: string): Lines {
  const { scope, member, label } = place;
  const value = scope.valueOf(member);
  if (number.kind !== "varint") return [`${value} = ${amount}`, writeNumber(number, { ...place, value }, at)];
  const operands = [value, label, scope.attribute(member), ...(at ? [`at=${at}`] : [])];
  return [`${value} = ${amount}`, `bits.put_${number.form}(${operands.join(", ")})`];
}

function writeEntries(item: FieldDescriptor, entries: string, place: Place): Lines {
  const value = place.scope.local("entry");
  return block(`for ${value} in ${entries}`, write(item, { ...place, value }));
}

/** What follows "if it is there", in which the value is known not to be None. */
function writePresent(item: FieldDescriptor, place: Place): Lines {
  const { scope, label, value, member } = place;
  if (!takesValue(item) || defaultOf(item, scope.module) === "None") return write(item, place);
  const [given, variable] = [lateDefault(member.field, scope.module), nameIn(scope.shape, member.key)];
  return [
    given && block(`if ${value} is None`, replaced(place, given)),
    refusalIf(`${value} is None`, label, '"is missing"'),
    `${variable} = ${value}`,
    write(item, { ...place, value: variable }),
  ];
}

/** A member that is no attribute has a variable, if later members read it. */
function absent({ scope, member }: Place): Lines {
  const hasVariable = isComputed(member.field) || (!takesValue(member.field) && scope.isRead(member));
  return hasVariable && `${scope.valueOf(member)}: ${typeOf(member.field, scope.module)} = None`;
}

export const write: (field: FieldDescriptor, place: Place) => Lines = byKind<[Place], Lines>({
  uint: (field, place) => writeNumber(field, place),
  int: (field, place) => writeNumber(field, place),
  flag: (field, place) => put(place.value, field, place),
  choice(field, place) {
    const { scope, value, label } = place;
    return put(field.keep ? value : `rt.named(${scope.module.nameOf(field)}, ${value}, ${label})`, field, place);
  },
  reserved: writeFiller,
  tail: writeFiller,
  varint: ({ form }, { value, label }) => `bits.put_${form}(${value}, ${label}, rt.stated_octets(${value}))`,
  octets(field, { scope, value, label }) {
    const { form, length } = field;
    const plain = OCTET_TYPES[form] === "bytes" ? value : `${value}.packed`;
    const octets = form === "text" ? `rt.utf8(${value}, ${label})` : plain;
    const inBounds = length?.op === "constant" ? octets : bounded(octets, field, label);
    return `bits.put_octets(${length ? `rt.exactly(${inBounds}, ${quantity(length, scope)}, ${label})` : inBounds})`;
  },
  extension: (_, { value }) => `bits.put_octets(${value})`,
  count({ number, of }, place) {
    const list = place.scope.member(of);
    const entries = place.scope.valueOf(list);
    const given = list.field.kind === "optional" ? `rt.required(${entries}, ${place.scope.label(list)})` : entries;
    return writeAmount(number, `len(${given})`, place);
  },
  length: ({ number }) => `bits.hold(${number.kind === "varint" ? 8 : number.width})`,
  crc: ({ width }) => `bits.hold(${width})`,
  checksum: () => "bits.hold(16)",
  padding: ({ boundary, fill, keep }, { scope, value, label }) =>
    `bits.put_padding(${scope.boundary(0)}, ${boundary}, "${fill}", ${label}${keep ? `, ${value}` : ""})`,
  layout(field, place) {
    const { scope, value, member } = place;
    const call = `${value}._write(${["bits", ...scope.contextArguments(field)].join(", ")})`;
    const turn = field.layout.order !== scope.shape.order && "bits.change_order()";
    const keepsDefaults = whenPresent(member.field) === field && addsDefaults(field, scope.module);
    return [turn, keepsDefaults ? replaced(place, call) : call, turn];
  },
  repeat: ({ item, count }, place) =>
    writeEntries(item, `rt.exactly(${place.value}, ${quantity(count, place.scope)}, ${place.label})`, place),
  list: (field, place) => writeEntries(field.item, bounded(place.value, field, place.label), place),
  optional({ item, when }, place) {
    const { scope, value, label } = place;
    const stray = refusal(label, literal(`is sent only if ${testText(when)}`));
    return [
      absent(place),
      block(`if ${condition(when, scope)}`, writePresent(item, place)),
      takesValue(item) && block(`elif ${value} is not None`, stray),
    ];
  },
  trailing({ item }, place) {
    const given = item.kind === "count" ? place.scope.valueOf(place.scope.member(item.of)) : place.value;
    return [absent(place), block(`if ${given} is not None`, write(item, place))];
  },
  sized({ item, octets }, place) {
    const { scope, label } = place;
    const start = scope.local("item_start");
    const isWrong = `bits.position - ${start} != 8 * (${quantity(octets, scope)})`;
    return [
      `${start} = bits.position`,
      write(item, place),
      refusalIf(isWrong, label, '"does not have the size that is announced"'),
    ];
  },
  oneOf(field, place) {
    const { scope, value, label } = place;
    const start = scope.local("item_start");
    const cases = field.alternatives.map(({ key, when, field: chosen }): [string, Lines] => [
      `${value}[0] == ${literal(key)}`,
      [
        when &&
          refusalIf(`not (${condition(when, scope)})`, label, literal(`can be "${key}" only if ${testText(when)}`)),
        write(chosen, { ...place, value: `${value}[1]` }),
      ],
    ]);
    return [
      `${start} = bits.position`,
      branches([...cases, [undefined, refusal(label, `f"has no alternative {${value}[0]!r}"`)]]),
      `rt.check_alternative(${value}[0], ${chosenKey(field, start, "bits.position", scope)}, ${label})`,
    ];
  },
});
