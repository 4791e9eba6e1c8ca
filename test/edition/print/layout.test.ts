import { choice, constant, crc, flag, int, layout, optional, repeat, reserved, table, tail, uint } from "draftwright";
import { expect, test } from "vitest";
import { printed, rowsOf, words } from "./printed.ts";

const made = (fields, more = {}) => layout({ id: "x", title: "X", fields, ...more });
const strips = (definition) =>
  printed(definition, "figure")[0].children.map((node) =>
    node.boxes
      ? node.boxes
          .map(({ first, last, name, width }) => `${first}-${last} ${words({ children: name })} ${width}`)
          .join("; ")
      : words(node),
  );

test("positions and widths are counted, and rows carry their keys", () => {
  const simple = made({ node: uint(11, { name: "Node", text: "Its *address*." }), on: flag(), end: tail(6) });
  expect(rowsOf(simple, "table")).toEqual([
    "Bit | Subfield | Number of bits | Description",
    "B0–B10 | Node | 11 | Its address.",
    "B11 | on | 1 |",
    "B12–B17 | Tail | 6 | Set to 0.",
  ]);
  const [{ id, children }] = printed(simple, "table");
  expect([id, ...children.map(({ key, children: [first] }) => [key, first.position])]).toEqual([
    "x",
    [undefined, undefined],
    ["node", true],
    ["on", true],
    ["end", true],
  ]);
  expect(strips(simple)).toEqual(["B0-B10 Node 11; B11- on 1; B12-B17 Tail 6"]);
});

test.each([
  [flag({ ifSet: "it rains." }), "Set to 1 if it rains. / Set to 0 otherwise."],
  [flag({ ifSet: "wet", ifClear: "dry" }), "Set to 1 if wet. / Set to 0 if dry."],
  [
    choice(3, { b: 5, a: 1 }, { labels: { a: "A" } }),
    "Set to 1 for A. / Set to 5 for b. / Values 0, 2–4, 6–7 are reserved.",
  ],
  [uint(4, { max: 14 }), "The value 15 is reserved."],
  [uint(3, { offset: 1, max: 6 }), "Set to the value minus 1. / Values 6–7 are reserved."],
  [uint(1, { offset: 1, labels: { 1: "one", 2: "two" } }), "Set to 0 for one. / Set to 1 for two."],
  [
    int(4, { scale: 0.5, unit: "dB", min: -3 }),
    "Encoded as a two’s complement number. / In units of 0.5 dB. / Values outside the range −3 dB to 3.5 dB are reserved.",
  ],
  [int(4, { min: -6 }), "Encoded as a two’s complement number. / Values −8 to −7 are reserved."],
  [uint(2, { fixed: 2 }), "Set to 2."],
  [reserved(1, { fill: 1 }), "Reserved and set to 1."],
  [reserved(3, { fill: 1 }), "Reserved and set to all 1s."],
  [reserved(3, { text: "Spare.", describe: false }), "Spare."],
  [crc(4, { poly: 3, over: ["a"] }), "Calculated over Alpha."],
  [uint(2, { arbitraryWhen: { a: 3 } }), "May have any value if the Alpha subfield is 3."],
])("the description is computed: %#", (field, lines) => {
  expect(rowsOf(made({ a: uint(2, { name: "Alpha" }), field }), "table")[2].split(" | ")[3]).toBe(lines);
});

test("the house style gives the words", () => {
  const style = { labels: { subfield: "Field" }, formats: { bit: "{n}" }, wording: { reserved: "Send {code}." } };
  expect(rowsOf(made({ spare: reserved(2) }), "table", style)).toEqual([
    "Bit | Field | Number of bits | Description",
    "0–1 | Reserved | 2 | Send 0.",
  ]);
});

test("symbols that share a field share a cell", () => {
  const fields = { a: uint(4), b: uint(5), c: uint(3), d: uint(12) };
  expect(rowsOf(made(fields, { symbols: { bits: 4, name: "S{n}" } }), "table").slice(1)).toEqual([
    "S1 | B0–B3 | a | 4 |",
    "S2 and S3 [1×2] | B4–B8 | b | 5 |",
    "B9–B11 | c | 3 |",
    "S4 to S6 | B12–B23 | d | 12 |",
  ]);
});

test("bits may be numbered anew in each symbol", () => {
  const symbols = { bits: 4, name: "S{n}", restart: true };
  expect(strips(made({ a: uint(4), b: flag(), c: uint(3) }, { symbols }))).toEqual([
    "S1",
    "B0-B3 a 4",
    "S2",
    "B0- b 1; B1-B3 c 3",
  ]);
  expect(() => printed(made({ a: uint(3), b: uint(3) }, { symbols }), "table")).toThrow('"b" lies in two symbols');
});

test("one table shows all settings of a parameter", () => {
  const sized = made(
    ({ band }) => ({ rate: uint(2, { max: band / 2 }), extra: band > 2 ? flag() : undefined, end: tail(band) }),
    { parameters: { band: { values: [2, 4], unit: "MHz" } } },
  );
  expect(rowsOf(sized, "table")).toEqual([
    "Subfield [1×2] | Bit allocation (number of bits) [2×1] | Description [1×2]",
    "2 MHz | 4 MHz",
    "rate | B0–B1 (2) | B0–B1 (2) | 2 MHz: Values 2–3 are reserved. / 4 MHz: The value 3 is reserved.",
    "extra | — | B2 (1) |",
    "Tail | B2–B3 (2) | B3–B6 (4) | Set to 0.",
    "Total number of bits | 4 | 7 |",
  ]);
});

test("repeats and optional fields say when and how often they stand", () => {
  const point = made({ x: uint(3), y: uint(5) });
  const route = made(
    { n: uint(2), on: flag(), tag: optional(uint(4), { when: "on" }), points: repeat(point, { count: "n" }) },
    { notes: ["A note."] },
  );
  expect(rowsOf(route, "table").slice(3)).toEqual([
    "| tag | 0 or 4 | Present only if the on subfield is 1.",
    "| points | n × 8 | The n subfield gives the number of entries.",
    "| – x | 3 |",
    "| – y | 5 |",
    "A note. [4×1]",
  ]);
  expect(strips(route)).toEqual(["B0-B1 n 2; B2- on 1; - tag 0 or 4; - points n × 8"]);
});

test("a one-line cell is never a list", () => {
  const signs = table({
    id: "t",
    title: "T",
    rows: [{ a: "-" }, { a: "1. Mode" }, { a: "# of users" }],
    columns: [{ heading: "A", cell: "a" }],
  });
  expect(rowsOf(signs, "table")).toEqual(["A", "-", "1. Mode", "# of users"]);
});

test("a view that a definition lacks is answered with those that it has", () => {
  expect(() => printed(made({ a: flag() }), "example")).toThrow("Write ::table[x] or ::figure[x].");
  expect(() => printed(constant({ id: "c", value: 1 }), "table")).toThrow("Write :value[c].");
});
