// What the cases must reach in a layout: each bound, choice, alternative and optional field, and what lies just beyond.
import type { Amount, Test } from "../../define/descriptor/expression.ts";
import { byKind, variantOf } from "../../define/descriptor/kinds.ts";
import { lineOf } from "../../define/descriptor/number-line.ts";
import { fillCode, plainNumber, specialSteps, stepBounds } from "../../define/descriptor/scalars.ts";
import type * as Field from "../../define/descriptor/types.ts";
import { joinPath, toJson } from "../../define/json.ts";
import type { Json } from "../../define/model.ts";
import { MOST_ITEMS } from "./sample.ts";
import type { Holder, Wish } from "./wishes.ts";

/** Of a wide choice, the unassigned codes beyond these are left to chance. */
const MOST_CODES = 256;

export interface Condition {
  readonly test: Test;
  readonly wanted: boolean;
  readonly holder: Holder;
}

/** The way to a field: its path, and the conditions under which it is sent. */
interface Route {
  readonly path: string;
  readonly holder: Holder;
  readonly conditions: readonly Condition[];
  /** The variants that have their goals already. A layout that stands in several places gets them in the first. */
  readonly seen: Set<Field.Variant>;
}

export interface Goal extends Pick<Route, "path" | "conditions"> {
  /** Follows the field's path. */
  readonly about: string;
  readonly wish: Wish;
  /** `unsent`: only a decoder can meet it. `flipped`: the field's first bit is damaged on the way. */
  readonly kind: "legal" | "illegal" | "unsent" | "flipped";
  /** The id of the rule to break. */
  readonly rule?: string;
}

const goal = ({ path, conditions }: Route, kind: Goal["kind"], about: string, wish: Wish = {}): Goal => ({
  path,
  conditions,
  kind,
  about,
  wish,
});

const valued = (route: Route, kind: Goal["kind"], value: Json): Goal =>
  goal(route, kind, `is ${JSON.stringify(value)}`, { value });

const under = (route: Route, test: Test, wanted: boolean): Route => ({
  ...route,
  conditions: [...route.conditions, { test, wanted, holder: route.holder }],
});

function numberGoals(field: Field.NumberField, route: Route): Goal[] {
  const [low, high, special] = [BigInt(field.low), BigInt(field.high), specialSteps(field)];
  const at = (way: Route, kind: Goal["kind"]) => (steps: bigint) =>
    valued(way, kind, toJson(lineOf(field).toValue(steps)));
  const [least, most] = stepBounds(field);
  if (field.fixed) return field.identifies ? [] : [at(route, "unsent")(low === most ? low - 1n : low + 1n)];
  const [from, to] = field.keep ? [least, most] : [low, high];
  // One step above the least has its bits at one end, and so shows a mirrored field.
  const legal = new Set([from, low, low < high ? low + 1n : low, high, to, ...special]);
  const beyond = [from - 1n, to + 1n].filter((steps) => !special.includes(steps));
  const { arbitraryWhen } = field;
  return [
    ...[...legal].map(at(route, "legal")),
    ...beyond.map(at(arbitraryWhen ? under(route, arbitraryWhen, false) : route, "illegal")),
    ...(arbitraryWhen ? [at(under(route, arbitraryWhen, true), "legal")(most)] : []),
  ];
}

function choiceGoals({ choices, width, keep, arbitraryWhen }: Field.ChoiceField, route: Route): Goal[] {
  const codes = new Set([...Array(Math.min(2 ** width, MOST_CODES)).keys(), 2 ** width - 1]);
  for (const { code } of choices) codes.delete(code);
  const strict = arbitraryWhen ? under(route, arbitraryWhen, false) : route;
  return [
    ...choices.map(({ value }) => valued(route, "legal", value)),
    ...[...codes]
      .slice(0, keep ? 2 : undefined)
      .map((code) => valued(strict, keep ? "legal" : "illegal", { reserved: code })),
  ];
}

function fillerGoals(field: Field.FillerField, route: Route): Goal[] {
  const way = field.arbitraryWhen ? under(route, field.arbitraryWhen, false) : route;
  return [valued(way, field.keep ? "legal" : "unsent", toJson(plainNumber(fillCode(field) ^ 1n, field.width)))];
}

function lengthGoals(route: Route, unit: string, min: number, max: number | undefined): Goal[] {
  const of = (kind: Goal["kind"], lengths: (number | undefined)[]): Goal[] =>
    [...new Set(lengths)].flatMap((length) =>
      length === undefined || length < 0 || length > MOST_ITEMS
        ? []
        : goal(route, kind, `has ${length} ${unit}`, { length }),
    );
  return [...of("legal", [min, max ?? min + 2]), ...of("illegal", [min - 1, max === undefined ? max : max + 1])];
}

/** A decoder cannot meet these, but an encoder must refuse them. */
function wrongLengthGoals(route: Route, unit: string, length: Amount): Goal[] {
  if (length.op !== "constant") return [];
  return lengthGoals(route, unit, length.value, length.value).filter(({ kind }) => kind === "illegal");
}

const itemGoals = (item: Field.FieldDescriptor, route: Route): Goal[] =>
  goalsOf(item, { ...route, path: joinPath(route.path, 0) });

const flippedGoal = (_: unknown, route: Route): Goal[] => [goal(route, "flipped", "has a flipped bit")];

function oneOfGoals({ alternatives }: Field.OneOfField, route: Route): Goal[] {
  return alternatives.flatMap(({ key, field, when, probes }) => {
    const others = when || probes.length > 0 ? [] : alternatives.flatMap((other) => other.when ?? []);
    const way = when ? under(route, when, true) : others.reduce((outer, test) => under(outer, test, false), route);
    const own = { ...way, path: joinPath(route.path, key) };
    return [goal(own, "legal", "is chosen"), ...goalsOf(field, own)];
  });
}

const goalsOf: (field: Field.FieldDescriptor, route: Route) => Goal[] = byKind<[Route], Goal[]>({
  uint: numberGoals,
  int: numberGoals,
  flag: (_, route) => [false, true].map((value) => valued(route, "legal", value)),
  choice: choiceGoals,
  reserved: fillerGoals,
  tail: fillerGoals,
  varint: ({ form }, route) => [
    ...[0, 63, 64, 127, 128, 16_383, 16_384, 2 ** 30, { value: 1, octets: 2 }].map((value) =>
      valued(route, "legal", value),
    ),
    valued(route, "legal", String(2n ** (form === "quic" ? 62n : 64n) - 1n)),
    valued(route, "illegal", String(2n ** (form === "quic" ? 62n : 64n))),
  ],
  octets: ({ length, min, max, form }, route) => [
    ...(length ? [] : lengthGoals(route, "octets", min, max)),
    // An IP address has no spelling in another length.
    ...(length && form !== "ipv4" && form !== "ipv6" ? wrongLengthGoals(route, "octets", length) : []),
    ...(form === "text" && !length && min <= 1 ? [valued(route, "legal", { hex: "ff" })] : []),
  ],
  extension: (_, route) => [goal(route, "legal", "has 2 octets", { length: 2 })],
  length: flippedGoal,
  count: flippedGoal,
  padding: flippedGoal,
  crc: flippedGoal,
  checksum: flippedGoal,
  layout: (field, route) =>
    variantGoals(variantOf(field), {
      ...route,
      holder: { layout: field.layout, path: route.path, outer: route.holder },
    }),
  repeat: ({ item, count }, route) => [...wrongLengthGoals(route, "items", count), ...itemGoals(item, route)],
  list: ({ item, min, max }, route) => [...lengthGoals(route, "items", min, max), ...itemGoals(item, route)],
  optional: ({ item, when }, route) => [
    goal(under(route, when, false), "legal", "is absent", { isAbsent: true }),
    goal(under(route, when, true), "legal", "is present"),
    ...goalsOf(item, under(route, when, true)),
  ],
  trailing: ({ item }, route) => [
    goal(route, "legal", "is absent", { isAbsent: true }),
    goal(route, "legal", "is present"),
    ...goalsOf(item, route),
  ],
  sized: ({ item }, route) => goalsOf(item, route),
  oneOf: oneOfGoals,
});

function variantGoals(variant: Field.Variant, route: Route): Goal[] {
  if (route.seen.has(variant)) return [];
  route.seen.add(variant);
  return [
    ...variant.members.flatMap(({ key, field }) => goalsOf(field, { ...route, path: joinPath(route.path, key) })),
    ...route.holder.layout.rules.map(({ id }) => ({ ...goal(route, "illegal", `breaks the rule ${id}`), rule: id })),
  ];
}

export function goalsIn(layout: Field.LayoutDescriptor, variant: Field.Variant): Goal[] {
  return variantGoals(variant, { path: "", holder: { layout, path: "" }, conditions: [], seen: new Set() });
}
