import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocx } from "../../src/office/docx/read.ts";
import { blocksText } from "../../src/office/docx/text.ts";
import { cli } from "../support/cli.ts";
import { cell, del, heading, ins, p, row, table, tracked, wordFile } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const mark = (kind, author?) => `<w:rPr>${tracked(kind, author)}</w:rPr>`;
const BODY = [
  heading(1, "1 Limits"),
  p(["Up to ", del("four"), ins("eight"), " users."]),
  p(ins("A new rule.", "Editor 2"), mark("ins", "Editor 2")),
  p("Set to ", mark("del")),
  p("1."),
  p("• Old item"),
  p(ins("• New item"), mark("ins")),
  table([["Code", "Use"], row([p(del("3")), p(del("Gone"))], tracked("del")), ["4", "Kept"]]),
];
const OLD = ["1 Limits", "Up to four users.", "Set to", "1.", "Old item", "Code", "Use", "3", "Gone", "4", "Kept"];
const NEW = [
  "1 Limits",
  "Up to eight users.",
  "A new rule.",
  "Set to 1.",
  "Old item",
  "New item",
  "Code",
  "Use",
  "4",
  "Kept",
];
const kept = (body) => adopted(body, {}, { tracked: "keep" });

test("tracked changes are accepted or rejected as the user says", () => {
  expect(adopted(BODY, {}, { tracked: "accept" }).lines()).toEqual(NEW);
  expect(adopted(BODY, {}, { tracked: "reject" }).lines()).toEqual(OLD);
});

test("kept changes are proposals, with one CID for each author", async () => {
  const result = kept(BODY);
  expect(result.proposals).toEqual([
    { cid: "ED-1", author: "Editor 1" },
    { cid: "ED-2", author: "Editor 2" },
  ]);
  expect(result.markdown).toContain("Up to :del[four]:ins[eight]{cid=ED-1} users.");
  expect([result.lines(), result.lines({ with: ["ED-1", "ED-2"] }), result.losses]).toEqual([OLD, NEW, []]);
  expect((await cli(result.root, ["build"])).status).toBe(0);
  expect((await cli(result.root, ["check"])).status).toBe(0);
});

test("a proposed clause moves the later ones on, unless its number has a letter", () => {
  const proposed = (text) => p(ins(text), `<w:pStyle w:val="Heading2"/>${mark("ins")}`);
  const result = kept([
    heading(1, "1 A"),
    heading(2, "1.1 B"),
    proposed("1.1a C"),
    heading(2, "1.2 D"),
    proposed("1.3 E"),
    heading(2, ["1.", del("3"), ins("4"), " F"]),
  ]);
  expect(result.lines()).toEqual(["1 A", "1.1 B", "1.2 D", "1.3 F"]);
  expect(result.lines({ with: ["ED-1"] })).toEqual(["1 A", "1.1 B", "1.1a C", "1.2 D", "1.3 E", "1.4 F"]);
});

test("a table changes whole where a tracked row shares a merged cell", () => {
  const rows = [
    ["K", "V"],
    [cell("a", '<w:vMerge w:val="restart"/>'), "1"],
    row([cell("", "<w:vMerge/>"), p(ins("2"))], tracked("ins")),
  ];
  const result = kept([p("Table 1—Values"), table(rows)]);
  expect(result.lines()).toEqual(["Table 1 Values", ..."KVa1"]);
  expect(result.lines({ with: ["ED-1"] })).toEqual(["Table 1 Values", ..."KVa12"]);
});

test("with its proposals off and on, any text is the file's with its changes rejected and accepted", () => {
  const piece = fc
    .tuple(
      fc.constantFrom("one ", "two", " ", "x]", "3:"),
      fc.constantFrom((text) => text, ins, del),
    )
    .map(([text, write]) => write(text));
  const paragraph = fc
    .tuple(fc.array(piece, { maxLength: 3 }), fc.constantFrom("", "", mark("ins"), mark("del")))
    .map(([runs, end]) => p(runs, end));
  fc.assert(
    fc.property(fc.array(paragraph, { minLength: 25, maxLength: 25 }), (some) => {
      const body = [...some, p(["End", ins("!")])];
      const shown = (revisions) =>
        blocksText(readDocx(wordFile(body), "f", { revisions }).body)
          .split("\n")
          .map((line) => line.replace(/ +/g, " ").trim())
          .filter(Boolean);
      const result = kept(body);
      expect([result.lines(), result.lines({ with: ["ED-1"] })]).toEqual([shown("reject"), shown("accept")]);
    }),
    { numRuns: 20 },
  );
});
