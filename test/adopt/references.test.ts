import { expect, test } from "vitest";
import { bookmark, field, heading, p, span, styled, table } from "../support/word-fixture.ts";
import { adopted, PIXEL, picture } from "./adopted.ts";

const modes = table([
  ["Mode", "Rate"],
  ["Slow", "1"],
]);
const media = { "media/a.png": PIXEL };
const TARGETS = [
  heading(1, "9 Frames"),
  heading(2, bookmark("_Ref1", "9.3 Header")),
  heading(3, "9.3.1 Length"),
  p(["Table 9", "<w:r><w:noBreakHyphen/></w:r>", field("SEQ Table", "4"), "—Modes"]),
  modes,
  p(picture("media/a.png")),
  p("Figure 9-1—Timing"),
  p("Compare 9.3 (Header)."),
];
const converted = (...lines) => adopted([...TARGETS, ...lines.map((line) => p(line))], { media });
const lastLines = ({ markdown }, count) => markdown.trimEnd().split("\n\n").slice(-count);

test("typed references become live where their target is certain", () => {
  const lines = [
    "See 9.3.1 and 9.3.",
    "Table 9-4 lists them.",
    "As in Table\u00a09-4 (Modes) and Figure 9-1 (Timing).",
    "Clause 9 applies, as defined in 9.3.",
  ];
  const result = converted(...lines);
  expect(lastLines(result, 4)).toEqual([
    "See :ref[length]{short} and :ref[header]{short}.",
    ":ref[modes]{short} lists them.",
    "As in :ref[modes] and :ref[timing].",
    "Clause :ref[frames]{short} applies, as defined in :ref[header]{short}.",
  ]);
  expect(result.lines().slice(-4)).toEqual(lines.map((line) => line.replace("\u00a0", " ")));
  expect(result.pins()).toEqual({ frames: "9", header: "9.3", modes: "9-4" });
});

test("quantities, other documents and unknown targets stay text", () => {
  const lines = [
    "It runs at 9.3 GHz for 9 days, and results in 9.3 errors.",
    "Use version 9.3.1, see 9.3.1 of IEEE Std 802.3 and RFC 20, Section 9.",
    "See 9.3.1.2, 19.3.1, Table 9-40 and Table 9-4 (Other values).",
  ];
  const result = converted(...lines);
  expect(lastLines(result, 3)).toEqual(lines);
  expect(result.messages("reference")).toContain('"Table 9-4" is followed by another title than "Modes".');
});

test("a field leads to its bookmark, and one that showed an old number is reported", () => {
  const result = converted(["Take ", field("REF _Ref1 \\r \\h", "9.3"), " or ", field("REF _Ref1 \\r", "9.2"), "."]);
  expect(lastLines(result, 1)).toEqual(["Take :ref[header]{short} or :ref[header]{short}."]);
  expect(result.messages("stale-reference")).toEqual(['"9.2" was a field that leads to 9.3.']);
  expect(result.losses.map(({ words }) => words)).toEqual([["2"]]);
});

test("a number in the words of a link is not its target's", () => {
  expect(lastLines(converted(["Follow ", field('HYPERLINK \\l "_Ref1"', "the 4 rules"), "."]), 1)).toEqual([
    "Follow [the 4 rules](#header).",
  ]);
});

test("the file's own way of numbering and citing becomes its house style", () => {
  const result = adopted([
    heading(1, "1 Scope"),
    p("See Table 2."),
    modes,
    styled("Caption", "Table 1: One"),
    p("Text."),
    modes,
    styled("Caption", "Table 2: Two"),
  ]);
  expect(result.draft().edition.project.config.style.formats).toEqual({
    number: "{count}",
    separator: ": ",
    reference: "{number}",
  });
  expect([result.pins(), result.counts.tables]).toEqual([{}, 2]);
  expect(result.markdown).toContain("See :ref[two].");
});

test("a caption is found in a table's first row, and in a text box", () => {
  const box = `<w:r><w:pict><w:txbxContent>${p("Figure 1—Dot")}</w:txbxContent></w:pict></w:r>`;
  const { markdown } = adopted(
    [
      table([[span(2, "Table 1—Modes")], ["Mode", "Rate"], ["Slow", "1"]]),
      p("Text."),
      p([picture("media/a.png"), box]),
    ],
    { media },
  );
  expect(markdown).toContain("Table: Modes {#modes}\n\n| Mode | Rate |");
  expect(markdown).toContain('![Dot](../assets/dot.png "A dot"){#dot width=96}');
});

test("a sentence before a table is no caption, and a caption with nothing beside it stays text", () => {
  const result = adopted([
    p("Table 1-2, Table 1-3 and this one list the modes"),
    modes,
    p("Text."),
    p("Figure 2—Lost"),
  ]);
  expect(result.counts).toMatchObject({ tables: 0, figures: 0 });
  expect(result.messages("number")).toEqual(['No figure stands next to the caption "Figure 2 Lost".']);
});

test("numbers that a file stores as bullets are read as numbers", () => {
  const labels = ["9.4.2 ", "a) ", "b) ", "Table 9-7—"];
  const level = (label) => `<w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="${label}"/></w:lvl>`;
  const numbering = labels
    .map(
      (label, id) =>
        `<w:abstractNum w:abstractNumId="${id}">${level(label)}</w:abstractNum><w:num w:numId="${id + 1}"><w:abstractNumId w:val="${id}"/></w:num>`,
    )
    .join("");
  const lines = ["Elements", "One;", "Two.", "Modes"].map((text, id) =>
    p(text, `<w:numPr><w:numId w:val="${id + 1}"/></w:numPr>`),
  );
  const result = adopted([...lines, modes], { numbering });
  expect(result.markdown).toContain("# Elements {#elements}\n\na) One;\nb) Two.\n\nTable: Modes {#modes}");
  expect([result.pins(), result.draft().edition.project.style.formats.separator]).toEqual([
    { elements: "9.4.2", modes: "9-7" },
    "—",
  ]);
});
