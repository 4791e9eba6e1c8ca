// What the templates and habits of standards bodies, and Word's add-ins, put into a file.
import { expect, test } from "vitest";
import { heading, p, run, span, styled, table } from "../support/word-fixture.ts";
import { adopted, bold } from "./adopted.ts";

const HEADER = ["Bit", "Subfield", "Number of bits", "Description"];
const mark = (type, inside = "") => `<w:r><w:fldChar w:fldCharType="${type}">${inside}</w:fldChar></w:r>`;
const code = (text) => `<w:r><w:instrText xml:space="preserve">${text}</w:instrText></w:r>`;
const drawnField = (...parts) => [mark("begin"), ...parts, mark("end")].join("");
const nested = (text, result) => drawnField(code(text), mark("separate"), code(result));

test("a table that goes on under a second caption is one table, and one layout", async () => {
  const part = (caption, row) => table([[span(4, caption)], HEADER, row]);
  const result = adopted([
    p("See Table 1."),
    part("Table 1—Signal", ["B0–B3", "Rate", "4", ""]),
    p(),
    part("Table 1—Signal (continued)", ["B4–B7", "Length", "4", ""]),
    part("Table 1 (concluded)", ["B8", "More", "1", ""]),
  ]);
  expect([result.markdown, result.losses]).toEqual(["See :ref[signal].\n\n::table[signal]\n", []]);
  expect(await result.encode("signal", { rate: 1, length: 2, more: 1 })).toMatchObject({ hex: "21 01" });
  expect(result.messages("dropped")).toEqual([expect.stringContaining("Table 1 is one table again")]);
});

test("a continuation keeps a first row of its own, and stays apart if it has other columns", () => {
  const continued = (row) => adopted([p("Table 1—A"), table([["x", "y"]]), p("Table 1—A (continued)"), table([row])]);
  expect(continued(["z", "w"]).lines()).toEqual(["Table 1 A", "x", "y", "z", "w"]);
  expect(continued(["z"]).lines()).toContain("Table 1—A (continued)");
});

test("an annex in the style Heading 8 holds subclauses in the styles of clauses", () => {
  const result = adopted([
    heading(1, "1\tScope"),
    heading(8, "Annex A (informative): History"),
    heading(1, "A.1\tGeneral"),
    heading(2, "A.1.1\tDetail"),
    heading(1, "A.2\tMore"),
  ]);
  expect(result.markdown.match(/^#+/gm)).toEqual(["#", "#", "##", "###", "##"]);
  expect([result.pins(), result.losses]).toEqual([{}, []]);
});

test("a style named H2 is a heading, whatever its text", () => {
  const result = adopted([styled("H1", "9. Frames"), styled("H2", "9.7a What a receiver does.")]);
  expect(result.markdown).toMatch(/^## What a receiver does\./m);
});

test("a table's number is never taken for a clause's", () => {
  const result = adopted([
    heading(3, "9.2.1\tClause"),
    p("See table\u00a09.2.1, figure 9.2.1, tables 9.2.2 and 9.2.1, step 9.2.1, and 9.2.1 itself."),
    p("As in 9.2.1."),
    bold("Table 9.2.1: Values"),
    table([["a"]]),
  ]);
  expect(result.markdown).toContain("See :ref[values], figure 9.2.1, tables 9.2.2 and 9.2.1, step 9.2.1, and 9.2.1");
  expect(result.markdown).toContain("As in :ref[clause].");
  expect([result.losses, result.messages("dropped")]).toEqual([[], []]);
});

test("columns keep their widths, and a heading of two lines fits a row", () => {
  const widths = '<w:tbl><w:tblGrid><w:gridCol w:w="1000"/><w:gridCol w:w="3000"/></w:tblGrid>';
  const rows = [
    ["Type\nvalue", "Meaning"],
    ["0", "None"],
  ];
  const { markdown } = adopted(table(rows).replace("<w:tbl>", widths));
  expect(markdown).toMatch(/^Table: \{width=43 widths="25 75"\}\n\n\| Type<br>value \| Meaning \|/);
});

test("a labelled paragraph beside a list's item is no part of it", () => {
  const indent = '<w:ind w:left="568"/>';
  expect(adopted([p("-\tone", indent), p("1>\tif so:", indent)]).markdown).toBe("- one\n\n1> if so:\n");
});

test("MathType's equation numbers and references are read from their field codes", () => {
  const number = drawnField(
    code(" MACROBUTTON MTPlaceRef \\* MERGEFORMAT "),
    drawnField(code(" SEQ MTEqn \\h ")),
    code("("),
    nested(" SEQ MTEqn \\c \\* Arabic ", "4"),
    code(")"),
  );
  const reference = drawnField(code(" GOTOBUTTON ZEqnNum1 \\* MERGEFORMAT "), nested(" REF ZEqnNum1 \\! ", "(4)"));
  const result = adopted([
    p(["<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>", "\t", number]),
    p(["See Equation ", reference]),
  ]);
  expect(result.markdown).toContain("See :ref[equation]");
  expect(result.lines()).toContain("See Equation (4)");
});

test("nothing that Word draws without storing it vanishes", () => {
  const ticked = mark("begin", "<w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData>");
  const result = adopted([
    p([ticked, code("FORMCHECKBOX"), mark("end"), " Yes"]),
    p([drawnField(code(" EQ \\f(1,2) ")), drawnField(code("LISTNUM")), drawnField(code('XE "index"'))]),
    p(['<w:r><w:sym w:font="MT Extra" w:char="F06C"/></w:r>']),
  ]);
  expect(result.lines()[0]).toBe("☒ Yes");
  expect(result.findings.map(({ rule }) => rule)).toEqual(["equation-object", "object", "symbol"]);
});

test("text that is raised or lowered by hand is a script", () => {
  const moved = (text, by) => run(text, `<w:position w:val="${by}"/>`);
  expect(adopted(p(["10", moved("3", 8), " N", moved("a", -4), moved(" level", 1)])).markdown).toBe(
    "10:sup[3] N:sub[a] level\n",
  );
});

test("tables that Word has made one are parted at their captions", () => {
  const result = adopted(table([[span(2, "Table 1—A")], ["a", "b"], [span(2, "Table 2—B")], ["c", "d"]]));
  expect([result.counts.tables, result.lines()]).toEqual([2, ["Table 1 A", "a", "b", "Table 2 B", "c", "d"]]);
});

test("a house style with other labels, and bare bit numbers", async () => {
  const result = adopted([
    p("All numbers are sent MSb first. Offsets and sizes are in bits. See Tab. 1."),
    table([
      ["", "0 3", "4 15"],
      ["", "Quantity(CR 1)", "Counts"],
      ["Size", "4", "12"],
    ]),
    p("Fig. 1: Reading"),
    p("Tab. 1: Reading"),
    table([
      ["Offset", "Field", "Size", "Meaning"],
      ["0–3", "Quantity", "4", ""],
      ["4–15", "Counts", "12", ""],
    ]),
  ]);
  expect(result.markdown).toContain("See :ref[reading].\n\n::figure[reading]\n\n::table[reading]");
  expect(await result.encode("reading", { quantity: 2, counts: 0x3f5 })).toMatchObject({ hex: "23 f5" });
  expect(result.losses).toEqual([]);
});
