import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { heading, p, run, span, table } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const grid = (...rows) => [table([[..."87654321", ""], ...rows]), p("Figure 1—Element")];
const whole = (name, label = "") => [span(8, name), label];
const HEAD = [whole("Type", "octet 1"), whole("Length of element contents", "octet 2")];
const hexOf = async (result, input) => (await result.encode(result.layouts[0], input)).hex;

function printed(blocks, options = {}) {
  const result = adopted(blocks, {}, options);
  expect([result.markdown, result.losses]).toEqual([expect.stringMatching(/::(figure|table)\[/), []]);
  return result;
}

test("a length of two octets counts a body that ends at octet n", async () => {
  const result = printed(
    grid(...HEAD, whole("", "octet 3"), whole("", "octet 4"), whole("Body"), whole("", "octet n")),
  );
  expect(await hexOf(result, { type: 7, body: "aa bb cc" })).toBe("07 00 03 aa bb cc");
  expect(result.lines().slice(-4)).toEqual(["octet 3", "Body", "octet 4", "octet n"]);
});

test("starred octets may be left off, each as a whole, and check is clean", async () => {
  const flags = [..."000000", "Fast", "Slow", "octet 4*"];
  const result = printed(grid(...HEAD, whole("Rate", "octet 3*"), flags, [span(6, "spare"), "", "", ""]));
  expect(await hexOf(result, { type: 7 })).toBe("07 00");
  expect(await hexOf(result, { type: 7, rate: 9, octet4: { fast: 1, slow: 0 } })).toBe("07 02 09 02");
  expect(result.lines().slice(-4)).toEqual(["0 0 0 0 0 0 spare", "Fast", "Slow", "octet 4*"]);
  await cli(result.root, ["build", "--format", "md"]);
  const { findings } = JSON.parse((await cli(result.root, ["check", "--json"])).stdout);
  expect(findings.filter(({ rule }) => rule !== "stale-output")).toEqual([]);
});

test("a last box is a maximum only where the clause says that the length varies", async () => {
  const figure = grid(...HEAD, whole("Key", "octet 3\noctet 6"));
  expect(await hexOf(printed(figure), { type: 7, key: 1 })).toBe("07 04 00 00 00 01");
  const varying = printed([p("It has a minimum length of 3 octets."), ...figure]);
  expect(await hexOf(varying, { type: 7, key: "01" })).toBe("07 01 01");
  expect(await hexOf(varying, { type: 7, key: "01 02 03 04 05" })).toBeUndefined();
});

test("a length that may count itself stays a number, and the report says so", async () => {
  const result = printed(grid(whole("Length", "octet 1"), whole("Body", "octets 2-n")));
  expect(await hexOf(result, { length: 9, body: "aa" })).toBe("09 aa");
  expect(result.messages("layout")).toEqual([expect.stringContaining("what it counts")]);
});

test("the halves of a number are one field, and a closing list repeats", async () => {
  const halves = [whole("Time (MSB)", "octet 1"), whole("Time (LSB)", "octet 2")];
  const list = [whole("Code 1", "octet 3"), whole("…"), whole("Code k", "octet k+2*")];
  const result = printed(grid(...halves, ...list));
  expect(await hexOf(result, { time: 0x1234, code: [5, 6] })).toBe("12 34 05 06");
  expect(result.lines()).toContain("octet k+2*");
});

test.each([
  ["has no name", grid(whole("One", "octet 1"), whole("", "octet 2"), whole("Two", "octet 3"))],
  ["depends on what is sent", grid(whole("One", "octets 1-m"), whole("Two", "octet m+1"))],
  ["repeats a part", grid(whole("Code 1", "octet 1"), whole("…"), whole("Code k", "octet 2k*"))],
  ["flags seem to say", [...grid(whole("Flags", "octet 1"), whole("Two", "octet 2*")), p("If 0, Two is not present.")]],
])("a grid stays, with the reason %j", (reason, blocks) => {
  const result = adopted(blocks);
  expect([result.layouts, result.messages("layout-kept")]).toEqual([[], [expect.stringContaining(reason)]]);
});

const MODES = grid([span(5, "Count"), span(2, "Mode"), "Last", "octet 1"]);
const modeTable = (...rows) => [
  p("Table 1—Element"),
  table([[span(3, "Mode value (octet 1)")], [span(3, "Bits")], ["3", "2", ""], ["0", "1", "Half rate"], ...rows]),
];
const OTHERS = [span(3, "All other values are reserved.")];

test("a value table that is complete gives a choice, and any other labels", async () => {
  const closed = printed([...MODES, ...modeTable(["1", "0", "Full rate"], OTHERS)]);
  expect(await hexOf(closed, { count: 0, mode: "fullRate", last: 0 })).toBe("04");
  const open = printed([...MODES, ...modeTable(["1", "0", "Full rate"])]);
  expect(open.definitions).toContain('labels: { 1: "Half rate", 2: "Full rate" }');
  expect(await hexOf(open, { count: 0, mode: 3, last: 0 })).toBe("06");
});

test.each([
  ["a range", [["1", "0", ""], [span(2, "to"), "Others"], ["1", "1", ""], OTHERS]],
  ["a second list", [[span(3, "In the other direction:")], ["0", "1", "Stop"], OTHERS]],
])("a value table with %s gives no values", (_, rows) => {
  expect(printed([...MODES, ...modeTable(...rows)]).definitions).not.toMatch(/choice|labels/);
});

const HEADER = ["Bits", "Field", "Width", "Description"];

test("a table that its caption ties to a field gives its values", async () => {
  const result = printed([
    heading(1, "1 Header"),
    p("Table 1—Header"),
    table([HEADER, ["B0–B7", "Frame Type", "8", ""]]),
    p("Table 2—Frame Type subfield encoding"),
    table([
      ["Value", "Meaning"],
      ["0", "Data"],
      ["12", "Beacon"],
      ["13–255", "Reserved"],
    ]),
  ]);
  expect(await hexOf(result, { frameType: "beacon" })).toBe("0c");
});

test.each([
  ["lsb-first", "34 a2"],
  ["msb-first", "a2 34"],
])("a register prints from its highest bit, %s", async (order, hex) => {
  const rows = [HEADER, ["15:12", "Gain", "4", ""], ["11:0", "Offset", "12", ""]];
  const result = printed([p("Table 1—Control register"), table(rows)], { order });
  expect(await hexOf(result, { gain: 0xa, offset: 0x234 })).toBe(hex);
  expect(result.lines().slice(5, 7)).toEqual(["15:12", "Gain"]);
});

const BORDER = `${"+-".repeat(32)}+`;
const box = (name, bits) => `|${name.padEnd(2 * bits - 1)}`;
const TYPED = [
  ` 0${" ".repeat(19)}1${" ".repeat(19)}2${" ".repeat(19)}3`,
  ` ${"0 1 2 3 4 5 6 7 8 9 ".repeat(3)}0 1`,
  BORDER,
  `${box("Version", 4)}${box("Class", 12)}${box("Port", 16)}|`,
  BORDER,
  `${box("Stamp", 32)}|`,
  BORDER,
].map((line) => p(run(line, '<w:rFonts w:ascii="Courier New"/>')));
const DRAWN = table([
  Array.from({ length: 32 }, (_, bit) => String(bit)),
  [span(4, "Version"), span(12, "Class"), span(16, "Port")],
  [span(32, "Stamp")],
]);

test.each([
  ["typed", TYPED],
  ["drawn", [DRAWN]],
])("a diagram of 32-bit rows that is %s", async (_, blocks) => {
  const result = printed([
    p("The header of each packet is as follows, in every version."),
    ...blocks,
    p("Figure 1—Header"),
  ]);
  expect(await hexOf(result, { version: 4, class: 0x123, port: 80, stamp: 1 })).toBe("41 23 00 50 00 00 00 01");
});

test("a strip of octets may end in a box of any length", async () => {
  const rows = [
    ["", "Id", "Body"],
    ["Octets:", "1", "variable"],
  ];
  expect(await hexOf(printed([table(rows), p("Figure 1—Element")]), { id: 7, body: "aa bb" })).toBe("07 aa bb");
});

test("offsets and lengths in bytes give a layout", async () => {
  const rows = [
    ["Offset\n(Byte)", "Len\n(Bytes)", "Data Field", "Details"],
    ["0", "1", "Kind", ""],
    ["1", "2", "Height", ""],
  ];
  expect(await hexOf(adopted([p("Table 1—Status"), table(rows)]), { kind: 1, height: 0x203 })).toBe("01 03 02");
});
