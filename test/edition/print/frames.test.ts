import {
  alternative,
  choice,
  example,
  extension,
  flag,
  layout,
  list,
  oneOf,
  optional,
  repeat,
  reserved,
  trailing,
  uint,
} from "draftwright";
import { expect, test } from "vitest";
import { ieeeStyle } from "../../../src/document/house-style.ts";
import { printValue } from "../../../src/edition/print/index.ts";
import {
  anyElement,
  color,
  element,
  frame,
  inOctets,
  plainControl,
  rsn,
  ssid,
  suite,
  unknown,
} from "../../define/frames/elements.ts";
import { ipv4 } from "../../define/frames/protocols.ts";
import { printed, rowsOf, words } from "./printed.ts";

const made = (fields, more = {}) => layout({ id: "x", title: "X", fields, ...more });
const figureOf = (definition) => printed(definition, "figure")[0].children;
const boxesOf = (definition) =>
  figureOf(definition)[0].boxes.map(({ first, last, name, width }) =>
    `${first} ${last} ${words({ children: name })}: ${width}`.trim(),
  );

test.each([
  [frame, ["Frame Control: 1", "Address 4: 0 or 6", "Frame Body: variable", "FCS: 4"]],
  [ssid, ["Element ID: 1", "Length: 1", "SSID: 0–32"]],
  [color, ["Element ID: 1", "Length: 1", "Element ID Extension: 1", "Color: 1"]],
  [
    rsn,
    [
      "Element ID: 1",
      "Length: 1",
      "Version: 2",
      "Group Suite: 0 or 4",
      "Pairwise Count: 0 or 2",
      "Pairwise List: 4 × m",
      "Capabilities: 0 or 2",
    ],
  ],
])("the octets figure of $id", (definition, boxes) => expect(boxesOf(definition)).toEqual(boxes));

test("each list has its own letter, which the figure explains", () => {
  const lists = inOctets("x", "X", {
    n: uint(8),
    a: repeat(suite, { name: "A", count: "n" }),
    b: list(uint(16), { name: "B" }),
  });
  const [{ boxes }, legend] = figureOf(lists);
  expect(boxes[1].styledWidth).toMatchObject([{ value: "4 × " }, { type: "emphasis" }]);
  expect(boxes.map(({ width }) => width)).toEqual(["1", "4 × m", "2 × n"]);
  expect(words(legend)).toBe("m is the number of entries in the A field. n is the number of entries in the B field.");
});

test("a frame's table counts octets, and says when a field is present", () => {
  expect(rowsOf(frame, "table")).toEqual([
    "Field | Number of octets | Description",
    "Frame Control | 1 |",
    "Address 4 | 0 or 6 | Present only if the To DS subfield of the Frame Control field is 1 and the From DS subfield is 1.",
    "Frame Body | variable | Has 0 or more entries. / One of the following.",
    "– SSID element | variable | Identified by Element ID 0.",
    "– Color element | variable | Identified by Element ID 255 and Element ID Extension 42.",
    "– RSN element | variable | Identified by Element ID 48.",
    "– Element | variable | Used in all other cases.",
    "FCS | 4 |",
  ]);
});

test("outside a frame, the subfields of a box stay in the table", () => {
  expect(rowsOf(inOctets("x", "X", { suite }), "table").slice(1)).toEqual([
    "B0–B31 | Suite selector | 32 |",
    "B0–B23 | – OUI | 24 | Sent most significant octet first.",
    "B24–B31 | – Suite Type | 8 |",
  ]);
});

test.each([
  [{ n: { min: 2, max: 5 } }, "the N subfield is from 1 to 4"],
  [{ n: { not: [1, 2, 3] } }, "the N subfield is not 0, 1 or 2"],
  [{ on: true, mode: ["a", "b"] }, "the On subfield is 1 and the Mode subfield is 0 (a) or 3 (fast)"],
  [["on", { map: { bit: 2 } }], "the On subfield is 1, or bit 2 of the Map subfield is 1"],
])("the condition %j reads well, in the codes that are sent", (when, sentence) => {
  const mode = choice(2, { a: 0, b: 3 }, { name: "Mode", labels: { b: "fast" } });
  const head = { mode, on: flag({ name: "On" }), n: uint(3, { name: "N", offset: 1 }), map: uint(4, { name: "Map" }) };
  expect(rowsOf(made({ ...head, v: optional(flag(), { when }) }), "table").at(-1)).toContain(
    `Present only if ${sentence}.`,
  );
});

test("a special value is not among the reserved ones", () => {
  expect(rowsOf(made({ v: uint(8, { max: 220, labels: { 255: "not available" } }) }), "table")[1]).toBe(
    "B0–B7 | v | 8 | Set to 255 for not available. / Values 221–254 are reserved.",
  );
});

test("the table of a body's order", () => {
  const elements = list(
    oneOf(
      { ssid, rsn: alternative(rsn, { name: "RSN", text: "If it is secure." }), unknown },
      { otherwise: "unknown" },
    ),
  );
  expect(rowsOf(made({ interval: uint(16, { name: "Interval" }), elements }, { tableForm: "order" }), "table")).toEqual(
    ["Order | Information | Notes", "1 | Interval |", "2 | SSID element |", "3 | RSN | If it is secure."],
  );
});

test("the table of element IDs", () => {
  expect(rowsOf(made({ anyElement }, { tableForm: "identifiers" }), "table")).toEqual([
    "Element | Element ID | Element ID Extension | Extensible",
    "SSID element | 0 | N/A | No",
    "RSN element | 48 | N/A | No",
    "Color element | 255 | 42 | Yes",
    "Element | Others | N/A | No",
  ]);
});

test("IPv4 in rows of 32 bits", () => {
  const [{ children }] = figureOf(ipv4);
  expect(children.map((row) => row.children.map((cell) => `${words(cell)}/${cell.colSpan ?? 1}`).join(" "))).toEqual([
    "0–3/1 4–7/1 8–15/1 16/1 17/1 18/1 19–23/1 24–31/1",
    "Version/1 IHL/1 Type of Service/1 Total Length/5",
    "Identification/3 Reserved/1 DF/1 MF/1 Fragment Offset/2",
    "Time to Live/2 Protocol/1 Header Checksum/5",
    "Source Address/8",
    "Destination Address/8",
    "Options (variable)/8",
    "Padding (variable)/8",
    "Data (variable)/8",
  ]);
});

const REGISTER = { mode: uint(8), spare: reserved(23), enable: flag() };

test.each([
  ["msb-first", REGISTER, "a5 00 00 01"],
  ["lsb-first", Object.fromEntries(Object.entries(REGISTER).reverse()), "01 00 00 a5"],
])("a register that is sent %s is numbered 31:0", (order, fields, hex) => {
  const register = made(fields, { order, numbering: "descending" });
  const input = { mode: 0xa5, enable: true };
  expect(register.encode(input).hex).toBe(hex);
  expect(boxesOf(register)).toEqual(["31 24 mode: 8", "23 1 Reserved: 23", "0  enable: 1"]);
  expect(rowsOf(register, "table").map((row) => row.split(" | ")[0])).toEqual(["Bit", "31:24", "23:1", "0"]);
  expect(rowsOf(example({ id: "e", title: "E", of: register, input }), "example").join()).toContain(
    "31:24 | mode | 165",
  );
  expect(printValue(register, ["mode", "position"], ieeeStyle)).toBe("31:24");
});

test("an example of a frame has offset, field, value and octets", () => {
  const input = {
    control: { ...plainControl, toDs: true },
    elements: [{ ssid: { ssid: "a\u0001" } }, { rsn: { group: { oui: 4012, type: 4 } } }],
  };
  const rows = rowsOf(example({ id: "e", title: "E", of: frame, input }), "example");
  expect(rows.slice(0, -2)).toEqual([
    "Offset | Field | Value | Octets",
    "| Frame Control |  |",
    "0 [1×4] | – Type | management | 04 [1×4]",
    "– To DS | 1",
    "– From DS | 0",
    "– Reserved | 0",
    "| SSID element |  |",
    "1 | – Element ID | 0 | 00",
    "2 | – Length | 2 | 02",
    "3 | – SSID | a\\u0001 | 61 01",
    "| RSN element |  |",
    "5 | – Element ID | 48 | 30",
    "6 | – Length | 6 | 06",
    "7 | – Version | 1 | 01 00",
    "| – Group Suite |  |",
    "9 | – – OUI | 4012 | 00 0f ac",
    "12 | – – Suite Type | 4 | 04",
  ]);
  expect(rows.at(-1)).toMatch(/^Octets in hexadecimal \[2×1\] \| 04 00 02 61 01 30 /);
});

test("an example prints what is sent for a number with an offset", () => {
  const of = made({ length: uint(8, { offset: -3 }) });
  expect(rowsOf(example({ id: "e", title: "E", of, input: { length: 2 } }), "example")[1]).toBe(
    "B0–B7 | length | 5 (for 2) | 10100000",
  );
});

test("prose quotes an element's ID and a field's octets", () => {
  expect([printValue(rsn, ["id", "value"], ieeeStyle), printValue(frame, ["fcs", "octets"], ieeeStyle)]).toEqual([
    "48",
    "4",
  ]);
  expect(printValue(frame, ["control", "toDs", "position"], ieeeStyle)).toBe("B2");
});

test("trailing fields keep their bit numbers", () => {
  const octet = made({ low: uint(3), high: uint(5) });
  const bits = made({ first: uint(8), second: trailing(octet), third: trailing(uint(8)), end: uint(8) });
  expect(rowsOf(bits, "table").map((row) => row.split("|")[0].trim())).toEqual([
    "Bit",
    "B0–B7",
    "B8–B15",
    "B8–B10",
    "B11–B15",
    "B16–B23",
    "",
  ]);
});

test("a box with one optional field has its two widths, and one with two has none that are sure", () => {
  const [on, extra] = [{ on: flag(), spare: reserved(7) }, optional(uint(48), { when: "on" })];
  const [one, two] = [made({ ...on, extra }), made({ ...on, extra, more: extra })];
  const outer = inOctets("x", "X", { n: uint(8), a: one, b: optional(one, { when: { n: 1 } }), c: two });
  expect(boxesOf(outer)).toEqual(["n: 1", "X: 1 or 7", "X: 0, 1 or 7", "X: variable"]);
});

test("an optional field of a few bits is variable in octets", () => {
  expect(boxesOf(inOctets("x", "X", { n: uint(8), a: optional(uint(4), { when: { n: 1 } }) }))[1]).toBe("a: variable");
});

test("an element is extensible if its last field is", () => {
  const deep = element("deep", "Deep", [9], { body: made({ n: uint(8), later: extension() }) });
  expect(rowsOf(made({ v: oneOf({ deep }) }, { tableForm: "identifiers" }), "table")[1]).toBe("Deep element | 9 | Yes");
});
