// The statements that dissect one field.
import { inTrialOrder } from "../../define/descriptor/alternatives.ts";
import { extentOf } from "../../define/descriptor/extent.ts";
import { byKind } from "../../define/descriptor/kinds.ts";
import type {
  FieldDescriptor,
  LayoutDescriptor,
  ListField,
  Member,
  Probe,
  RepeatField,
  ScalarField,
} from "../../define/descriptor/types.ts";
import { indented, type Lines } from "../lines.ts";
import { condition, quantity } from "./expressions.ts";
import type { Naming, ProtocolFields } from "./fields.ts";
import { block, tableKey, words } from "./syntax.ts";

/** One variant's function. */
export interface Scope {
  readonly fields: ProtocolFields;
  /** With the context. */
  readonly members: readonly Member[];
  plain(markdown: string): string;
  tableOf(layout: LayoutDescriptor): string;
}

export interface Place {
  readonly scope: Scope;
  readonly naming: Naming;
  /** Where the room ends. */
  readonly stop: string;
  /** The statement that keeps the value. */
  store(value: string): string;
}

/** A call of the reader's method, for this field. */
export function reading(
  method: string,
  field: FieldDescriptor,
  { scope, naming, stop }: Place,
  ...more: string[]
): string {
  return `bits:${method}(${["tree", scope.fields.declare(field, naming), stop, ...more].join(", ")})`;
}

function scalar(field: ScalarField, place: Place): Lines {
  const isArbitrary =
    field.arbitraryWhen && field.kind !== "choice" ? [condition(field.arbitraryWhen, place.scope.members)] : [];
  return place.store(reading("scalar", field, place, ...isArbitrary));
}

function entries(field: RepeatField | ListField, place: Place): Lines {
  const { scope, naming, stop } = place;
  const list = scope.fields.declare(field, naming);
  const name = field.item.kind === "layout" && !field.item.name ? field.item.layout.title : field.item.name;
  const entry = { ...naming, keys: [...naming.keys, "entry"], name: name ? scope.plain(name) : naming.name };
  const loop =
    field.kind === "repeat"
      ? `for _ = 1, bits:fitting(tree, ${list}, ${stop}, ${quantity(field.count, scope.members)}, ${extentOf(field.item).least}) do`
      : `while bits.position + ${field.needs} <= ${stop} do`;
  // An alternative has a key of its own, so it needs no "entry" before it.
  const body = dissect(field.item, {
    ...place,
    naming: field.item.kind === "oneOf" ? naming : entry,
    store: (value) => `entries[#entries + 1] = ${value}`,
  });
  const [head, tail] = place.store(`bits:entries(tree, ${list}, function(tree, entries)\nend)`).split("\n") as [
    string,
    string,
  ];
  return block(head, block(loop, body), tail);
}

function passes({ start, width, order, byteOrder, low, high }: Probe, stop: string): string {
  const code = `bits:peek(${start}, ${width}, ${stop}, "${order}"${byteOrder ? ", true" : ""})`;
  return low === high ? `${code} == ${low}` : `within(${code}, ${low}, ${high})`;
}

export const dissect: (field: FieldDescriptor, place: Place) => Lines = byKind<[Place], Lines>({
  uint: scalar,
  int: scalar,
  flag: scalar,
  choice: scalar,
  reserved: scalar,
  tail: scalar,
  varint: (field, place) => place.store(reading("varint", field, place)),
  octets: (field, place) =>
    place.store(
      reading("octets", field, place, ...(field.length ? [quantity(field.length, place.scope.members)] : [])),
    ),
  extension: (field, place) =>
    block(`if bits.position + 8 <= ${place.stop} then`, place.store(reading("octets", field, place))),
  length: ({ number }, place) => dissect(number, place),
  count: ({ number }, place) => dissect(number, place),
  padding: (field, place) => reading("padding", field, place, "starts[1]"),
  crc: (field, place) => place.store(reading("check", field, place)),
  checksum: (field, place) => place.store(reading("check", field, place)),
  layout: (field, place) =>
    place.store(reading("nested", field, place, place.scope.tableOf(field.layout), String(field.variant + 1), "v")),
  repeat: entries,
  list: entries,
  optional: ({ item, when }, place) => block(`if ${condition(when, place.scope.members)} then`, dissect(item, place)),
  trailing: ({ item }, place) => block(`if bits.position < ${place.stop} then`, dissect(item, place)),
  sized({ item, octets }, place) {
    const { scope, naming, stop } = place;
    const named = `{ name = ${words(naming.name)} }`;
    return block("do", [
      `local stop = bits.position + 8 * bits:fitting(tree, ${named}, ${stop}, ${quantity(octets, scope.members)}, 8)`,
      dissect(item, { ...place, stop: "stop" }),
      `bits:reach(tree, ${words(naming.name)}, stop)`,
    ]);
  },
  oneOf(field, place) {
    const { scope, naming, stop } = place;
    const cases = inTrialOrder(field).map(({ key, name, when, probes, field: chosen }, index) => {
      const holds = when && condition(probes.length > 0 ? { op: "all", tests: [when] } : when, scope.members);
      const tests = [...(holds ? [holds] : []), ...probes.map((probe) => passes(probe, stop))];
      const body = dissect(chosen, {
        ...place,
        naming: { ...naming, keys: [...naming.keys, key], name: scope.plain(name) },
        store: (value) => place.store(`{ ${tableKey(key)} = ${value} }`),
      });
      const head =
        tests.length === 0 && index > 0
          ? "else"
          : `${index === 0 ? "if" : "elseif"} ${tests.join(" and ") || "true"} then`;
      return { head, body };
    });
    const none = { head: "else", body: `bits:give_up(tree, ${words(`${naming.name} fits none of its alternatives`)})` };
    const all = cases.at(-1)?.head === "else" ? cases : [...cases, none];
    return [all.map(({ head, body }) => [head, indented(body, "  ")]), "end"];
  },
});
