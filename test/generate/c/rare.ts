// What neither the standards in spec/ nor the random layouts have, and JSON as people type it.
import { expectedOf } from "../../../src/verify/case.ts";
import { sourceCorpus } from "../corpus.ts";

const SOURCE = `
export const wide = dw.layout({ id: "wide", title: "Wide ??/", order: "msb-first", fields: {
  a: dw.uint(3), key: dw.uint(128, { byteOrder: "little-endian" }), delta: dw.int(70, { min: -5, max: 1000, offset: 2 }),
  long: dw.uint(64, { offset: 7 }), signed: dw.int(64), odd: dw.int(57, { offset: -1 }), spare: dw.reserved(100, { fill: 1 }),
  kept: dw.reserved(72, { fill: 1, keep: true }), magic: dw.uint(80, { fixed: 77 }), mode: dw.choice(72, { a: 1, b: 2 ** 40 }),
  map: dw.uint(66, { max: 7 }), each: dw.repeat(dw.uint(65), { count: { bitsSet: "map" } }), tail: dw.octets({ length: "map" }),
  ifBit: dw.optional(dw.flag(), { when: [{ map: { bit: 1 } }, { delta: { max: -2 }, mode: "b" }] }),
  check: dw.crc(82, { poly: 0x0308c0111011401440411n, init: 5n, xorOut: 1n << 70n }),
} });
const inner = dw.layout({ id: "error", title: "Inner", order: "msb-first", fields: {
  n: dw.uint(5), data: dw.octets(2), size: dw.varint("leb128"), check: dw.crc(8, { poly: 0x31, reflected: true, over: ["data"] }),
} });
export const mixed = dw.layout({ id: "mixed", title: "Mixed", fields: {
  a: dw.uint(3), inner, name: dw.text(3), sum: dw.internetChecksum({ from: "a", to: "pad" }), pad: dw.padding(32, { keep: true }),
  check: dw.crc(16, { poly: 0x1021, init: 0x1d0f, reflected: true }),
} });
const mode = dw.choice(2, { short: 0, long: 1 });
const widths = dw.repeat(dw.uint(2), { count: 2 });
const entry = dw.layout({ id: "entry", title: "Entry", context: { mode, widths }, fields: {
  low: dw.uint(8), high: dw.optional(dw.uint(8), { when: { mode: "long" } }),
}, rules: (rule) => [rule("fits", "Low shall not be the second width.", ({ low, widths }) => low !== widths[1])] });
export const listed = dw.layout({ id: "listed", title: "Listed", fields: {
  hasMode: dw.flag(), mode: dw.optional(mode, { when: "hasMode" }), widths, half: dw.uint(4, { scale: 0.5, offset: -1 }),
  pad: dw.padding(8), n: dw.count(dw.varint("leb128")), entries: dw.repeat(entry, { count: "n" }),
  blocks: dw.repeat(dw.octets({ length: { plus: ["n", 1] }, min: 1 }), { count: "half" }),
  more: dw.trailing(dw.count(8, { offset: 1 })), rest: dw.trailing(dw.repeat(dw.int(8, { scale: 0.1, offset: 0.05 }), { count: "more" })),
} });
export const forms = dw.layout({ id: "forms", title: "Forms", fields: {
  six: dw.ipv6Address({ default: "::" }), four: dw.ipv4Address({ default: "0.0.0.0" }), mac: dw.macAddress({ default: "00:00:00:00:00:00" }),
  level: dw.uint(8, { scale: 0.1, round: true, default: 0 }), big: dw.uint(64, { default: 0 }), width: dw.choice(8, { 20: 0, 40: 1 }, { keep: true, default: 20 }),
  varint: dw.trailing(dw.varint("quic")), text: dw.trailing(dw.text()),
} });
`;

const TYPED = {
  six: [
    "::1",
    "1::",
    "1:2:3:4:5:6:7:8",
    "1:2:3:4:5:6:7::",
    "1:0:0:2:0:0:0:3",
    "::ffff:1.2.3.4",
    "A::b",
    "1::2::3",
    ":1",
    "1:",
    "1:2:3:4:5:6:7::8",
    "12345::",
    "",
    ":::",
    { hex: "00" },
  ],
  four: ["1.2.3.4", "01.2.3.4", "1.2.3", "1.2.3.256", "1.2.3.4.", { hex: "01020304" }, 5],
  mac: [
    "0A-0b_0c,0d\u00a00e\t0f",
    "0x1 0x02 0X0304 05 06",
    "u8 a[] = {0x1, 2a, /* } */ 03, 04, // x\n 05, 06};",
    '"\\x01\\x02\\x03\\x04\\x05\\x06";',
    "1:2:3:4:5:6",
    "0x 01 02 03 04 05",
    "01 02",
    null,
  ],
  level: [0.25, 0.349, 25.54, 25.56, -0.04, -0.06, 1e300, "1", true],
  big: [2 ** 53 - 1, 2 ** 53, "18446744073709551615", "18446744073709551616", "-0", "-1", "007", "1e3", "", "-", 1.5],
  width: ["40", 40, 80, { reserved: 9 }, { reserved: 1 }, { reserved: 256 }, { reserved: 9, more: 1 }, [40]],
  varint: [
    63,
    64,
    "4611686018427387903",
    "4611686018427387904",
    { value: 1, octets: 8 },
    { value: 1, octets: 3 },
    { value: 64, octets: 1 },
    { value: 1 },
    { octets: 1 },
    -1,
    "-0",
  ],
  text: [
    "",
    'é\u0000\n"\\😀',
    "\ud800",
    { hex: "c0 80" },
    { hex: "ed a0 80" },
    { hex: "f4 90 80 80" },
    { hex: "ef bb bf" },
    { text: "a" },
  ],
  stray: [1],
};

function typedCases(layout) {
  const caseOf = (direction, input) => ({ direction, input, expected: expectedOf(layout, direction, input) });
  const inputs = Object.entries(TYPED).flatMap(([key, values]) => values.map((value) => ({ varint: 0, [key]: value })));
  const encodings = [...inputs, [], null, { text: "a" }].map((input) => caseOf("encode", input));
  const { bits, hex } = layout.run({}).output;
  const received = [
    ...encodings.flatMap(({ expected }) => expected.output ?? []),
    ...[{ bits: bits.replace(/.{8}/g, "$& _") }, { bits, hex: `${hex} 00` }, { bits: `${bits}0` }, { bits: "2" }],
    ...[{ hex, more: 1 }, { hex: 5 }, { hex: "" }, {}],
  ];
  return [...encodings, ...received.map((input) => caseOf("decode", input))];
}

export function rareCorpus() {
  const { specification, trials } = sourceCorpus(SOURCE);
  const { layout } = trials.find(({ id }) => id === "forms");
  return { specification, trials: [...trials, { id: "forms", layout, cases: typedCases(layout) }] };
}
