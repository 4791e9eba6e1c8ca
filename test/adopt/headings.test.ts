import fc from "fast-check";
import { expect, test } from "vitest";
import { field, heading, p, run, styled } from "../support/word-fixture.ts";
import { adopted, bold } from "./adopted.ts";

const headingsOf = ({ draft }) =>
  draft()
    .document.children.filter(({ type }) => type === "heading")
    .map(({ depth, number, annex }) => [depth, number, annex].filter(Boolean).join(" "));

const OUTLINE = [
  "1 Scope",
  "4 Frames",
  "4.1 General",
  "4.2 Header",
  "4.2A Trailer",
  "4.3 Body",
  "4.3.21 Length",
  "4.3.21a Width",
  "Annex C (informative) Examples",
  "C.1 General",
];
const NUMBERS = [
  "1 1",
  "1 4",
  "2 4.1",
  "2 4.2",
  "2 4.2A",
  "2 4.3",
  "3 4.3.21",
  "3 4.3.21a",
  "1 C informative",
  "2 C.1",
];
const depthOf = (line: string) => line.split(" ")[0].split(".").length;

test.each([
  ["heading styles", (line) => heading(depthOf(line), line)],
  ["bold lines", bold],
  ["plain lines", (line) => p(line)],
  ["plain lines with tabs", (line) => p(line.replace(/(?<=\d[aA]?) /, "\t"))],
])("typed numbers keep their gaps, letters and annexes in %s", (_, write) => {
  const result = adopted(OUTLINE.flatMap((line) => [write(line), p("Some text.")]));
  expect(headingsOf(result)).toEqual(NUMBERS);
  expect(result.pins()).toEqual({
    frames: "4",
    length: "4.3.21",
    examples: "C",
  });
  expect(result.markdown).toContain("## General {#frames-general}");
  expect(result.kept).toBe(result.words);
});

test("quantities, list items and sentences that begin with a number are no headings", () => {
  const lines = [
    "1 Scope",
    "2.4 GHz Band",
    "1. Open",
    "2. Close",
    "1.1 Purpose",
    "1.2 The device shall wait.",
    "2 Rules",
    "16 Users",
    "2.1 Order",
  ];
  expect(headingsOf(adopted(lines.map((line) => p(line))))).toEqual(["1 1", "2 1.1", "1 2", "2 2.1"]);
});

test("a title may begin with a quantity, and a heading may have no number", () => {
  const { markdown } = adopted([
    heading(1, "Foreword"),
    heading(1, "1 Bands"),
    heading(2, "20 MHz operation"),
    heading(2, "1.1 40 MHz operation"),
  ]);
  expect(markdown).toContain("# Foreword {#foreword .unnumbered}");
  expect(markdown).toContain("## 20 MHz operation {#20-mhz-operation .unnumbered}");
  expect(markdown).toContain("## 40 MHz operation {#40-mhz-operation}");
});

test("an annex may take three paragraphs, and be called an appendix", () => {
  const result = adopted([
    bold("1 Scope"),
    p("See Appendix B."),
    bold("Appendix B"),
    p("(normative)"),
    bold("Timers"),
    p("Text."),
  ]);
  expect(result.lines()).toEqual(["1 Scope", "See Appendix B.", "Appendix B (normative) Timers", "Text."]);
  expect(result.markdown).toContain("See :ref[timers].");
});

test("a number that is used twice stays in the second title, and is reported", () => {
  const result = adopted([heading(1, "1 Scope"), heading(2, "1.1 One"), heading(2, "1.1 Two"), p("See 1.1.")]);
  expect(result.lines()).toEqual(["1 Scope", "1.1 One", "1.1 Two", "See 1.1."]);
  expect(result.messages("number")).toEqual(["An earlier clause has the number 1.1 too."]);
  expect(result.messages("reference")).toEqual(['"1.1" could mean more than one place.']);
});

test.each([
  ["a field", [p("Contents"), p(field("TOC \\o", "1 Scope\t2"))]],
  ["styles", [styled("TOCHeading", "Contents"), styled("TOC1", "1 Scope\t2")]],
  ["typing", [bold("Table of contents"), p("1 Scope ........ 2"), p("2 Rules\t3")]],
])("a contents list made by %s is dropped, and the title goes to the config", (_, contents) => {
  const result = adopted([
    styled("Title", 'The "Widget" bus'),
    styled("Subtitle", "TGw D2.1"),
    ...contents,
    heading(1, "1 Scope"),
  ]);
  expect(result.markdown).toBe("# Scope {#scope}\n");
  expect(result.draft().edition.project.config).toMatchObject({
    title: 'The "Widget" bus',
    group: "TGw",
    drafts: [{ name: "D2.1" }],
  });
});

test("a long clause gets a folder, and the files keep the order", () => {
  const filler = p(run("Word ".repeat(2000)));
  const { files } = adopted([
    p("Preface."),
    heading(1, "1 Con"),
    heading(1, "2 Frames"),
    ...["Z", "Y", "X"].flatMap((name, at) => [heading(2, `2.${at + 1} ${name}`), filler]),
  ]);
  expect(files.filter((path) => path.startsWith("clauses/"))).toEqual(
    [
      "00-front-matter",
      "01-clause-con",
      "02-frames/00-frames",
      "02-frames/01-z",
      "02-frames/02-y",
      "02-frames/03-x",
    ].map((name) => `clauses/${name}.md`),
  );
});

test("any rising numbers come back as they were", () => {
  const part = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom("", "", "a", "B")).map((pair) => pair.join(""));
  const numbers = fc.uniqueArray(
    fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(".")),
    { minLength: 1, maxLength: 12 },
  );
  fc.assert(
    fc.property(numbers, (some) => {
      const lines = some.sort().map((number) => `${number}\tGeneral`);
      expect(adopted(lines.map((line) => heading(line.split(".").length, line))).lines()).toEqual(
        lines.map((line) => line.replace("\t", " ")),
      );
    }),
    { numRuns: 15 },
  );
});
