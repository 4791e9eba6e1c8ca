// What the four directions share: decoding, encoding, and reading and printing JSON.

import { inTrialOrder } from "../../define/descriptor/alternatives.ts";
import { byKind, type Handlers } from "../../define/descriptor/kinds.ts";
import type { FieldDescriptor, OneOfField, ScalarField } from "../../define/descriptor/types.ts";
import { joinPath } from "../../define/json.ts";
import { indented, type Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import { conditionIn } from "./expressions.ts";
import { type List, orderName, type Slot } from "./model.ts";
import { within } from "./numbers.ts";
import { addressOf, and, block, branches, memberOf } from "./syntax.ts";

/** Where a field's value is, and what an error calls it. */
export interface Place {
  readonly value: string;
  readonly path: string;
  /** Only for a member itself. `stored` is its place in the struct, where `value` is a variable. */
  readonly member?: { readonly has?: string; readonly stored: string };
}

export function placeOf(slot: Slot, body: Body): Place {
  const { value, has } = body.binding(slot.key);
  return { value, path: slot.key, member: { has, stored: `value->${slot.id}` } };
}

export type Emitter<At extends Place> = (field: FieldDescriptor, at: At, body: Body) => Lines;

type Own<At> = Omit<Handlers<[at: At, body: Body], Lines>, ScalarField["kind"]>;

export function emitter<At extends Place>(
  scalar: (field: ScalarField, at: At, body: Body) => Lines,
  others: Own<At>,
): Emitter<At> {
  return byKind({ uint: scalar, int: scalar, flag: scalar, choice: scalar, reserved: scalar, tail: scalar, ...others });
}

export const varintForm = ({ form }: { form: string }): string => `DW_${form.toUpperCase()}`;

/** Each alternative with its tag and its place. */
export function alternativesAt(field: OneOfField, at: Place, { types }: Body) {
  return field.alternatives.map((alternative, index) => {
    const { id, tag } = types.union(field).members[index] as { id: string; tag: string };
    const place: Place = { value: memberOf(at.value, `as.${id}`), path: joinPath(at.path, alternative.key) };
    return { ...alternative, tag, place };
  });
}

export function switchOn(
  subject: string,
  cases: readonly (readonly [tag: string, body: Lines])[],
  otherwise: Lines,
): Lines {
  const arms = cases.map(([tag, lines]) => block(`case ${tag}:`, [lines, "break;"]));
  return [`switch (${subject}) {`, arms, otherwise && ["default:", indented(otherwise)], "}"];
}

/** Looks ahead in `reader` for the alternative that a receiver takes the bits for. */
export function recognised(
  field: OneOfField,
  reader: string,
  end: string,
  body: Body,
  then: (key?: string) => Lines,
): Lines {
  const peeks = new Map<string, string>();
  const cases = inTrialOrder(field).map(({ key, when, probes }) => {
    const passes = probes.map(({ start, width, order, byteOrder, low, high, name }) => {
      const call = `dw_peek(${reader}, ${end}, ${start}, ${width}, ${orderName(order)}, ${byteOrder !== undefined})`;
      const code = peeks.get(call) ?? body.variable(name ?? "length");
      peeks.set(call, code);
      const range = [-1n, 2n ** BigInt(width) - 1n] as const;
      return within(code, { type: "int64_t", range, codes: range, offset: 0n }, [BigInt(low), BigInt(high)]);
    });
    return [and(when && conditionIn(when, body), ...passes), then(key)] as const;
  });
  return [
    Array.from(peeks, ([call, code]) => `const int64_t ${code} = ${call};`),
    branches([...cases, ["true", then()]]),
  ];
}

/** The signature of the function that does something with one item of a list. */
export function itemSignature(
  { captured, name }: List,
  head: string,
  parameters: readonly string[],
  item: string,
): string {
  return `static ${head}(${[...parameters, ...(captured.length > 0 ? [`const ${name}_context *context`] : []), item].join(", ")})`;
}

/** Goes through a list, whether it was given or received. */
export function eachItem(list: List, at: Place, body: Body, step: (item: string, index: string) => Lines): Lines {
  const [rest, item, index] = [body.variable("rest"), body.variable("item"), body.variable("index")];
  return [
    `${list.name} ${rest} = ${at.value};`,
    body.types.declaration(list.item, item),
    block(`for (size_t ${index} = 0; ${list.name}_next(&${rest}, &${item}); ${index}++)`, step(addressOf(item), index)),
  ];
}

/** Goes through an array. An error names the array, and not the index. */
export function eachElement(size: number, at: Place, body: Body, step: (element: Place) => Lines): Lines {
  const index = body.variable("index");
  return block(
    `for (size_t ${index} = 0; ${index} < ${size}; ${index}++)`,
    step({ value: `${at.value}[${index}]`, path: at.path }),
  );
}

export function countWithin(count: string, { min, max }: { min: number; max?: number }): string {
  return and(min > 0 ? `${count} >= ${min}` : "true", max === undefined ? "true" : `${count} <= ${max}`);
}

export const boundsText = ({ min, max }: { min: number; max?: number }, things: string): string =>
  `must have ${max === undefined ? `${min} or more` : `${min} to ${max}`} ${things}`;
