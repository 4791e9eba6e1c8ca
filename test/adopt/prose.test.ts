import fc from "fast-check";
import { expect, test } from "vitest";
import { cell, field, p, row, run, span, styled, table } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const markdownOf = (body, parts = {}) => adopted(body, parts).markdown.trimEnd();

test("text that looks like Markdown or a directive stays text", () => {
  const lines = [
    "2*N*M, ~5 to ~6 us~, <STA>, $5 to $6, a|b, B0:B10, [17:258] (#123)",
    "# :ins[x]{cid=1} ::table[t] :ref[y] `z` _u_ [a](b.html) ![i](p.png) {#id} &amp; \\",
    "- 3 dB",
    "1. is the default",
    "Table: of values",
    "<<<<<<< ours",
    ":::note",
    "NOTE 2—Alone.",
    "$$",
    "---",
  ];
  const result = adopted([
    ...lines.map((line) => p(line)),
    table([
      ["<<", "^^"],
      ["a|b", "- 1"],
    ]),
  ]);
  expect(result.lines()).toEqual([...lines, "<<", "^^", "a|b", "- 1"]);
});

test("any text with any looks prints as it was", () => {
  const text = fc.string({
    unit: fc.constantFrom(..."ab1 *_`[](){}<>|~^$:#!&\\.=", ":ins", "é"),
    minLength: 1,
    maxLength: 8,
  });
  const look = fc.subarray([
    "<w:b/>",
    "<w:i/>",
    '<w:u w:val="single"/>',
    "<w:strike/>",
    '<w:vertAlign w:val="subscript"/>',
    '<w:rFonts w:ascii="Courier"/>',
  ]);
  const line = fc.array(fc.tuple(text, look), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(line, { minLength: 20, maxLength: 20 }), (lines) => {
      const body = lines.map((runs) => p(["X ", ...runs.map(([words, looks]) => run(words, looks.join("")))]));
      const expected = lines.map((runs) => `X ${runs.map(([words]) => words).join("")}`.replace(/ +/g, " ").trim());
      expect(adopted(body).lines()).toEqual(expected);
    }),
    { numRuns: 15 },
  );
});

test("runs that Word has cut up become short markup", () => {
  const [b, i, sub] = ["<w:b/>", "<w:i/>", '<w:vertAlign w:val="subscript"/>'];
  const runs = [
    run("Bo", b),
    run("ld", b),
    " ",
    run("text ", b),
    "and N",
    run("SS", sub),
    run(" in it", i),
    ", ",
    field('HYPERLINK "https://example.org"', run("here", '<w:u w:val="single"/>')),
  ];
  expect(markdownOf(p(runs))).toBe("**Bold text** and N:sub[SS] *in it*, [here](https://example.org)");
});

test("typed lists nest by their indent, and keep their count", () => {
  const indented = (text, left) => p(text, `<w:ind w:left="${left}"/>`);
  const [list, more, rest] = adopted([
    indented("a)\tOne", 400),
    indented("— Inner", 800),
    indented("More of one.", 400),
    indented("b)\tTwo", 400),
    p("Text."),
    p("c)\tThree"),
  ]).draft().document.children;
  expect(list.children.map((item) => item.children.map(({ type }) => type))).toEqual([
    ["paragraph", "list", "paragraph"],
    ["paragraph"],
  ]);
  expect([list.marker, more.type, rest.marker, rest.start]).toEqual(["letter", "paragraph", "letter", 3]);
});

test("notes lose their typed numbers only where counting gives them back", () => {
  expect(markdownOf([p("NOTE 1—One."), p("NOTE 2 – Two."), p("Text."), p("NOTE:\tAlone.")])).toBe(
    "NOTE—One.\n\nNOTE—Two.\n\nText.\n\nNOTE—Alone.",
  );
  expect(adopted([p("NOTE 1—One."), p("Text."), p("NOTE 2—Two.")]).lines()).toEqual([
    "NOTE 1—One.",
    "Text.",
    "NOTE 2—Two.",
  ]);
});

test("code keeps its spaces, and an instruction its role", () => {
  const code = (text) => p(run(text, '<w:rFonts w:ascii="Courier New"/>'));
  const body = [
    p(run("Change the text as follows:", "<w:b/><w:i/>")),
    code("if (a) {"),
    p(),
    code("  b  = *c;"),
    styled("SourceCode", "}"),
  ];
  const [instruction, block] = adopted(body).draft().document.children;
  expect([instruction.role, block.value]).toEqual(["instruction", "if (a) {\n\n  b  = *c;\n}"]);
});

test("a footnote stands where it is cited", () => {
  const footnotes = `<w:footnote w:id="5">${p(["<w:r><w:footnoteRef/></w:r>", " Why."])}</w:footnote>`;
  expect(markdownOf(p(["Text", '<w:r><w:footnoteReference w:id="5"/></w:r>', "."]), { footnotes })).toBe(
    "Text[^1].\n\n[^1]: Why.",
  );
});

test("tables keep merged cells, and blocks inside cells", () => {
  const rows = [
    row(["Mode", span(2, "Limits")], "<w:tblHeader/>"),
    [cell("Burst", '<w:vMerge w:val="restart"/>'), "First.\nSecond.", "• a\n• b"],
    [cell("", "<w:vMerge/>"), table([["inner"]]) + p(), "z"],
  ];
  const [printed] = adopted(table(rows)).draft().document.children;
  const shape = ({ colSpan = 1, rowSpan = 1, children }) => `${colSpan}×${rowSpan} ${children.map(({ type }) => type)}`;
  expect(printed.children.map(({ header = false, children }) => [header, ...children.map(shape)])).toEqual([
    [true, "1×1 paragraph", "2×1 paragraph"],
    [false, "1×2 paragraph", "1×1 paragraph,paragraph", "1×1 list"],
    [false, "1×1 table", "1×1 paragraph"],
  ]);
});

test("a row that lies wholly under merged cells does not shift the others", () => {
  const [top, under] = [(text) => cell(text, '<w:vMerge w:val="restart"/>'), cell("", "<w:vMerge/>")];
  expect(
    adopted(
      table([
        ["A", "B"],
        [top("1"), top("2")],
        [under, under],
        ["3", "4"],
      ]),
    ).lines(),
  ).toEqual([..."AB1234"]);
});
