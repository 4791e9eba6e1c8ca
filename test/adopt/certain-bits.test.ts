import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { heading, p, run, span, table } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const HEADER = ["Bit", "Subfield", "Number of bits", "Description"];
const listed = (...rows) => [p("Table 1—Header"), table([HEADER, ...rows])];
const NIBBLES = listed(["B0–B3", "A", "4", ""], ["B4–B7", "B", "4", ""]);
const grid = (...rows) => [table([[..."87654321", ""], ...rows]), p("Figure 1—Header")];
const inOctet = (name, label) => [span(8, name), label];
const encoded = (result, input) => result.encode(result.layouts[0], input);

test.each([
  ["All fields are sent most significant bit first.", {}, "12", 0],
  ["Every number, and every byte, is sent with its most significant bit first.", {}, "12", 0],
  ["The CRC is sent MSB first.", {}, "21", 0],
  ["The Sync field is sent MSB first.", {}, "21", 1],
  ["All fields are sent MSB first. All numbers are sent LSB first.", {}, "21", 1],
  ["The Sync field is sent LSB first.", { order: "msb-first" }, "12", 0],
])("the bit order after %j, %j", async (sentence, options, hex, warnings) => {
  const result = adopted([p(sentence), ...NIBBLES], {}, options);
  expect(await encoded(result, { a: 1, b: 2 })).toMatchObject({ hex });
  expect(result.findings.filter(({ rule }) => rule === "bit-order")).toHaveLength(warnings);
});

test("a field that is described as sent the other way round gets no layout", () => {
  const result = adopted(listed(["B0–B3", "Length", "4", "Sent MSB first."]));
  expect([result.layouts, result.messages("bit-order")]).toEqual([[], [expect.stringContaining('"Length"')]]);
});

test.each([
  ["Reserved", "Set to all 1s; see 9.2.", "11"],
  ["Reserved", "Set to 0 and ignored when received.", "00"],
  ["Tail", "Ends the trellis (Table 17-3). Set to 0.", "00"],
  ["Reserved", "Set to 1 by an AP and to 0 otherwise.", undefined],
  ["Reserved", "Set to 0 1", undefined],
  ["Reserved", "Each bit is one.", undefined],
  ["Tail", "Set to 10.", undefined],
])("%s: %s", async (name, text, bits) => {
  const result = await encoded(adopted(listed(["B0–B1", name, "2", text])), {});
  expect([result.bits, "error" in result]).toEqual([bits, bits === undefined]);
});

test("a value in a further column is not overruled by zeros", async () => {
  const rows = [
    [...HEADER, "Default"],
    ["B0–B1", "Reserved", "2", "", "3"],
  ];
  expect(await encoded(adopted(table(rows)), { reserved: 3 })).toMatchObject({ bits: "11" });
});

const strip = (name, width) =>
  table([
    ["", "A", name],
    ["Bits:", "4", width],
  ]);

test.each([
  ["a power", strip("Key", p([run("2"), run("3", '<w:vertAlign w:val="superscript"/>')]))],
  ["a replaced width", strip("Key", p([run("1", "<w:strike/>"), run("2", '<w:u w:val="single"/>')]))],
  ["a struck field", strip(p(run("Key", "<w:strike/>")), "4")],
  ["a grid that begins late", grid(inOctet("Third", "octet 3"))],
  ["a grid that skips an octet", grid(inOctet("One", "octet 1"), inOctet("Three", "octet 3"))],
  ["an optional octet before another", grid(inOctet("One", "octet 1*"), inOctet("Two", "octet 2"))],
  ["a box that is not to scale", grid(inOctet("Stamp (4 octets)", "octet 1"))],
  ["a box of any length", grid(inOctet("Body (variable)", "octet 1"))],
])("%s gives no layout, and the report says so", (_, blocks) => {
  const result = adopted(blocks);
  expect([result.layouts, result.messages("layout-kept").length, result.losses]).toEqual([[], 1, []]);
});

test("a table that numbers a grid's bits from the other end disagrees with it", () => {
  const result = adopted([
    ...grid([span(4, "A"), span(4, "Be"), "octet 1"]),
    ...listed(["0-3", "A", "4", ""], ["4-7", "Be", "4", ""]),
  ]);
  expect([result.layouts, result.messages("layout-conflict")]).toEqual([
    [],
    [expect.stringContaining("counts them down")],
  ]);
});

test("a grid prints from its layout, and bits that its boxes show are sent", async () => {
  const result = adopted(
    grid(
      ["1\next", span(2, "0 0\nspare"), span(2, "0 1"), span(3, "Cause"), "octet 1"],
      inOctet("Id", "octet 2\noctet 4"),
    ),
  );
  expect([result.markdown, result.losses]).toEqual(["::figure[header]\n", []]);
  expect(await encoded(result, { cause: 5, id: 0x123456 })).toMatchObject({ hex: "8d 12 34 56" });
});

test("a figure in octets prints from its layout", async () => {
  const rows = [
    ["", "Id", "Time"],
    ["Bytes:", "1", "2"],
  ];
  const result = adopted([table(rows), p("Figure 1—Element")]);
  expect([result.markdown, result.losses]).toEqual(["::figure[element]\n", []]);
  expect(await encoded(result, { id: 7, time: 0x1234 })).toMatchObject({ hex: "07 34 12" });
});

test("a table that stays in its clause quotes its layout, and a grid has a waiver, so that check is clean", async () => {
  const result = adopted([
    heading(1, "1 Status"),
    table([HEADER, ["B0-B3", "Title", "4(#7)", ""], ["B4", "More", "1", ""]]),
    heading(1, "2 Message"),
    grid(inOctet("Id", "1"), inOctet("Id (continued)", "2"))[0],
  ]);
  expect(result.markdown).toMatch(/:value\[status-layout\.fields\.title\.position\].*title\.bits\]\(#7\)/);
  expect(result.lines()).toEqual(expect.arrayContaining(["B0–B3", "4(#7)", "B4"]));
  await cli(result.root, ["build", "--format", "md"]);
  const { findings } = JSON.parse((await cli(result.root, ["check", "--json"])).stdout);
  expect(findings.filter(({ rule }) => rule !== "stale-output")).toEqual([]);
});

test.each([
  [["Offset (bytes)", "Size"], ["0", "1"], "", "01 02 00"],
  [["Bit offset", "Size"], ["0", "1"], "", "05"],
  [["Offset", "Size (octets)"], ["0", "1–2"], "", "01 02 00"],
  [["Offset", "Size"], ["0", "1–2"], "Offsets and sizes are in bits.", "05"],
  [["Offset", "Size"], ["0", "1–2"], "", undefined],
])("offsets under %j need a unit", async ([offset, size], [first, second], sentence, hex) => {
  const rows = [
    [offset, "Field", size],
    [first, "A", "1"],
    [second, "B", "2"],
  ];
  const result = adopted([p(sentence), p("Table 1—Header"), table(rows)]);
  if (hex) expect(await encoded(result, { a: 1, b: 2 })).toMatchObject({ hex });
  else expect(result.messages("layout-kept")).toEqual([expect.stringContaining("bits or octets")]);
  expect(result.losses).toEqual([]);
});

test.each([
  [20, { hex: "12" }],
  [350, undefined],
])("a box whose edge lies %i of 700 into the next bit", async (over, expected) => {
  const columns = [700, 700, 700, 700, over, 700 - over, 700, 700, 700].map((width) => `<w:gridCol w:w="${width}"/>`);
  const rows = [
    [..."8765", span(2, "4"), ..."321"],
    [span(5, "High"), span(4, "Low")],
  ];
  const result = adopted(table(rows).replace("<w:tbl>", `<w:tbl><w:tblGrid>${columns.join("")}</w:tblGrid>`));
  if (expected) expect(await encoded(result, { high: 1, low: 2 })).toMatchObject(expected);
  else expect(result.layouts).toEqual([]);
});

const inOctets = (name) =>
  table([
    ["", name, "Length"],
    ["Octets:", "1", "2"],
  ]);

test.each([
  ["a figure", [inOctets("Id"), p("Figure 1—Long"), inOctets("More"), p("Figure 1—Long (continued)")]],
  ["a figure with two numbers", [inOctets("Id"), p("Figure 1—Long"), inOctets("More"), p("Figure 2—Long (continued)")]],
  ["a grid", [...grid(inOctet("One", "octet 1")), p("Then:"), grid(inOctet("Two", "octet 2"))[0]]],
])("no layout is made of a part of %s", (_, blocks) => {
  expect(adopted(blocks).layouts).toEqual([]);
});

test("a figure that counts in octets and then in bits stays as drawn, and encodes", async () => {
  const result = adopted([inOctets("Id"), strip("Be", "4"), p("Figure 1—Mixed")]);
  expect(await encoded(result, { id: 1, length: 2, a: 3, be: 4 })).toMatchObject({ hex: "01 02 00 43" });
  expect(result.losses).toEqual([]);
});

test("a header row that is typed again further down is no field", async () => {
  const result = adopted(listed(["B0–B3", "A", "4", ""], HEADER, ["B4–B7", "B", "4", ""]));
  expect([(await encoded(result, { a: 1, b: 2 })).hex, result.losses]).toEqual(["21", []]);
});
