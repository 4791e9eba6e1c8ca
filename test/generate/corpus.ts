// Specifications to generate code from, each with its layouts and the cases that they answer.
import { fileURLToPath } from "node:url";
import { nestedIn } from "../../src/define/descriptor/kinds.ts";
import { toJson } from "../../src/define/json.ts";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { loadProject } from "../../src/project/load.ts";
import { dice as verifyDice } from "../../src/support/dice.ts";
import { specificationOf } from "../../src/tasks/generate/specification.ts";
import { expectedOf } from "../../src/verify/case.ts";
import { layoutCases } from "../../src/verify/layouts/cases.ts";
import { dice, randomLayout, randomValues } from "../define/frames/random-layouts.ts";
import { definitions, drafted } from "../support/editions.ts";

const withNested = (descriptor) => [
  ...nestedIn(descriptor).flatMap(({ field }) => withNested(field.layout)),
  descriptor,
];

/** Legal values and spoiled ones, their octets, and those octets with a bit flipped, cut short and lengthened. */
function casesAround(given, layout, roll) {
  const caseOf = (direction, input) => ({ direction, input, expected: expectedOf(layout, direction, input) });
  const plain = (_, value) => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
    return typeof value === "bigint" ? String(value) : value;
  };
  const values = JSON.parse(JSON.stringify(given, plain));
  const encoding = caseOf("encode", values);
  if (!("output" in encoding.expected)) return [encoding];
  const octets = Buffer.from(encoding.expected.output.hex.replaceAll(" ", ""), "hex");
  const flipped = () => {
    const at = roll.below(octets.length);
    return octets.map((octet, index) => (index === at ? octet ^ (1 << roll.below(8)) : octet));
  };
  const received = [
    octets,
    flipped(),
    flipped(),
    flipped(),
    octets.subarray(0, roll.below(octets.length)),
    [...octets, 1],
  ];
  const spoiled = JSON.stringify(values).replace(/(?<=[:,[])(?:\d+|true|false)(?=[,}\]])/g, (same) =>
    roll.chance(6) ? roll.pick(["-1", "0", "2", "256", "0.5", "true", "null", "[]"]) : same,
  );
  return [
    encoding,
    caseOf("encode", JSON.parse(spoiled)),
    ...received.map((some) => caseOf("decode", { hex: Buffer.from(some).toString("hex") })),
  ];
}

const randomCases = (layout, roll) =>
  Array.from({ length: 4 }).flatMap(() => casesAround(randomValues(layout.descriptor.variants[0], roll), layout, roll));

/** Random layouts of every kind of field, as `random-SEED`. */
export function randomCorpus(seeds: readonly number[]) {
  const made = seeds.map((seed) => ({ seed, layout: randomLayout(seed) }));
  const entry = (descriptor, isExported) => ({
    descriptor,
    isExported,
    citation: { cids: [], fieldCids: {} },
    rules: [],
  });
  const layouts = made.flatMap(({ seed, layout: { descriptor } }) => [
    ...[...new Set(withNested(descriptor))].slice(0, -1).map((inner) => entry(inner, false)),
    entry({ ...descriptor, id: `random-${seed}` }, true),
  ]);
  return {
    specification: { title: "Random", edition: "D1.0", layouts, omissions: [], plain: (text) => text },
    trials: made.map(({ seed, layout }) => ({ id: `random-${seed}`, layout, cases: randomCases(layout, dice(seed)) })),
  };
}

function corpusOf(draft, wanted = (_id: string) => true) {
  const specification = specificationOf(draft);
  const unlifted = specification.layouts.flatMap(({ rules }) => rules.filter((rule) => "obstacle" in rule));
  const isTranslated = ({ expected }) => !unlifted.some(({ id }) => expected.error?.includes(`(rule ${id})`));
  const all = [...draft.edition.definitions.all.values()].map(({ definition }) => definition);
  const trials = all
    .filter(({ kind, id }) => kind === "layout" && wanted(id))
    .map((layout) => {
      const examples = all
        .filter(({ kind, of }) => kind === "example" && of === layout)
        .map(({ input }) => toJson(input));
      return {
        id: layout.id,
        layout,
        cases: layoutCases(layout, examples, verifyDice(1), 6).cases.filter(isTranslated),
      };
    });
  return { specification, trials, examples: all.filter(({ kind, of }) => kind === "example" && of.kind === "layout") };
}

/** Also tries the project's examples, which is far quicker than reaching every field of a whole frame. */
export function withExamples({ specification, trials, examples }) {
  const more = examples.map(({ of, input }) => ({ id: of.id, layout: of, cases: casesAround(input, of, dice(1)) }));
  return { specification, trials: [...trials, ...more] };
}

export function specCorpus(name: string, wanted?: (id: string) => boolean, options = {}) {
  const project = loadProject(fileURLToPath(new URL(`../../spec/${name}`, import.meta.url)));
  return corpusOf(compose(createEdition(project, options)), wanted);
}

const AWKWARD = String.raw`
const nasty = 'ends """ and ]] and */ and \\\\ with "';
export const words = dw.layout({ id: "class", title: nasty, fields: {
  class: dw.uint(4, { name: nasty, text: nasty, labels: { 1: nasty } }), end: dw.flag(), self: dw.flag(), bits: dw.uint(2, { name: "End" }),
  fooBar: dw.uint(8, { name: "Same" }), foo_bar: dw.uint(8, { name: "Same" }), int: dw.int(8, { default: -3 }), "送信": dw.uint(8),
  local: dw.choice(8, { None: 0, none: 1, "a-b": 2, "a b": 3, 20: 4, '"%s{x}': 5 }), decode: dw.text({ max: 4, default: '"é' }),
} });
export const reader = dw.layout({ id: "reader", title: "Reader", fields: {
  wide: dw.flag(), level: dw.uint(7, { scale: 0.1, round: true }),
  gain: dw.optional(dw.uint(8, { default: 5, max: 9 }), { when: "wide" }),
  high: dw.optional(dw.uint(8), { when: { level: 0.3 } }),
} });
export const holder = dw.layout({ id: "holder", title: "Holder", fields: {
  reader, more: dw.optional(dw.uint(8), { when: { "reader.gain": 5 } }),
  a: dw.uint(8), b: dw.uint(8), c: dw.uint(8), check: dw.crc(8, { poly: 7, over: ["a", "c"] }),
} });
export const sizes = dw.layout({ id: "sizes", title: "Sizes", order: "msb-first",
  parameters: { bandwidth: { values: [20, 40] } },
  fields: ({ bandwidth }) => ({ users: dw.repeat(dw.uint(3), { count: bandwidth / 20 }), low: dw.int(5), high: dw.int(5), tail: dw.tail(2) }),
  rules: (rule) => [
    rule("ordered", "Low " + nasty + " shall not exceed High.", ({ low, high }) => low <= high),
    rule("even", "The sum shall be even in 40 MHz.", (v) => v.bandwidth === 20 || (v.low + v.users[1]) % 2 === 0),
    rule("opaque", "Low shall not be a square.", ({ low }) => !Number.isInteger(Math.sqrt(low))),
  ],
});
export const segment = dw.layout({ id: "segment", title: "Segment", order: "msb-first",
  context: { pseudoHeader: dw.octets(), long: dw.flag() },
  fields: { version: dw.uint(4, { fixed: 4 }), words: dw.length(4, { from: "version", to: "options", unit: 32 }), kind: dw.uint(8),
    total: dw.length(16, { from: "version" }), checksum: dw.internetChecksum({ pseudoHeader: "pseudoHeader" }), port: dw.uint(16),
    options: dw.octets(), extra: dw.optional(dw.ipv4Address({ default: "192.0.2.1" }), { when: "long" }), data: dw.octets() },
});
export const footed = dw.layout({ id: "footed", title: "Footed", fields: {
  size: dw.length(dw.varint("quic"), { of: "data" }), kind: dw.uint(8), data: dw.octets(),
  again: dw.length(8, { of: "data" }), check: dw.crc(8, { poly: 7, over: ["kind", "data"] }),
} });
`;

/** Of one definitions file, in which `dw` is the authoring API. */
export const sourceCorpus = (source: string, wanted?: (id: string) => boolean) =>
  corpusOf(drafted({ "definitions/all.ts": definitions(`import * as dw from "draftwright";${source}`) }).draft, wanted);

/** Keywords, clashing names and the ends of comments; parameters, context, rules and rare lengths. */
export const awkwardCorpus = (wanted?: (id: string) => boolean) => sourceCorpus(AWKWARD, wanted);
