import { expect, test } from "vitest";
import { readText } from "../support/folders.ts";
import { bookmark, field, heading, p, run, table } from "../support/word-fixture.ts";
import { adopted, picture } from "./adopted.ts";

const level = (index, format, text) =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
const lists = (...all) => ({
  numbering: [
    ...all.map((levels, at) => `<w:abstractNum w:abstractNumId="${at}">${levels}</w:abstractNum>`),
    ...all.map((_, at) => `<w:num w:numId="${at + 1}"><w:abstractNumId w:val="${at}"/></w:num>`),
  ].join(""),
});
const item = (text, list = 1, depth = 0) =>
  p(text, `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`);
const mark = (type, data = "") => `<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;

test("capitals, a drop-down and an emoji are the text that Word shows", () => {
  const entries = '<w:result w:val="1"/><w:listEntry w:val="optional"/><w:listEntry w:val="mandatory"/>';
  const dropDown = [
    mark("begin", `<w:ffData><w:ddList>${entries}</w:ddList></w:ffData>`),
    "<w:r><w:instrText>FORMDROPDOWN</w:instrText></w:r>",
    mark("end"),
  ];
  const symbol = '<w16se:symEx xmlns:w16se="http://schemas.microsoft.com/office/word/2015/wordml/symex"/>';
  const emoji = `<w:r><mc:AlternateContent><mc:Choice>${symbol}</mc:Choice><mc:Fallback><w:t>😊</w:t></mc:Fallback></mc:AlternateContent></w:r>`;
  const result = adopted(p([run("shall not ", "<w:caps/>"), ...dropDown, " ", emoji]));
  expect(result.lines()).toEqual(["SHALL NOT mandatory 😊"]);
});

test("check boxes as bullets stay, and do not become the bullet of every list", () => {
  const result = adopted([item("Long"), item("Short", 2)], lists(level(0, "bullet", "☒"), level(0, "bullet", "☐")));
  expect(result.lines()).toEqual(["☒ Long", "☐ Short"]);
  expect(readText(result.root, "draft.config.ts")).not.toContain("☒");
});

test("a heading that is only a label keeps its words", () => {
  expect(adopted([heading(1, "Section 1"), p("Text.")]).lines()).toEqual(["Section 1", "Text."]);
});

test("a nested list in a file without headings is no outline", () => {
  const items = [item("Power up"), item("Reset", 1, 1), item("Load", 1, 1), item("Join")];
  const result = adopted(items, lists(level(0, "decimal", "%1") + level(1, "decimal", "%1.%2")));
  expect([result.counts.headings, result.losses]).toEqual([0, []]);
  expect(result.markdown).toMatch(/^1\. Power up\n+ {3}1\.1 Reset/);
});

test("the word that a stale reference loses is reported at its own line", () => {
  const body = [
    heading(1, "1 Scope"),
    p(["See Section ", field("REF t \\r \\h", "3"), " for timing."]),
    heading(1, bookmark("t", "2 Timing")),
    ...["Listen.", "Wait.", "Send."].map((text) => item(text)),
  ];
  expect(adopted(body, lists(level(0, "decimal", "%1."))).losses).toEqual([
    { words: ["3"], paragraph: "See Section 3 for timing.", file: "clauses/01-scope.md", line: 3 },
  ]);
});

test("versions and addresses are neither references nor reported", () => {
  const headings = ["1 Scope", "1.1 Aim", "1.1.1 First"].map((text, at) => heading(at + 1, text));
  const history = table([["Old"], ["1.0.0"], ["1.1.0"], ["1.1.1"]]);
  const result = adopted([...headings, p("Version 2.3.4 sends to 192.0.2.1; see 1.1.7."), history]);
  expect(result.markdown).not.toContain(":ref");
  expect(result.messages("reference")).toEqual(['"1.1.7" is not in this draft.']);
});

test("ids are made of whole words", () => {
  const start = "Transaction related procedure initiated by the station";
  const titles = [`${start} in the connected reestablishment state`, `${start} in the idle reconfiguration state`];
  const ids = adopted(titles.map((title) => heading(1, title))).markdown.match(/(?<=\{#)[^} ]+/g);
  const words = titles.join(" ").toLowerCase().split(" ");
  expect(new Set(ids).size).toBe(2);
  for (const word of ids.flatMap((id) => id.split("-"))) expect([...words, "2"]).toContain(word);
});

test("the report counts what is kept, and does not say 100% while a picture is missing", () => {
  const links = [field("REF timing \\h", "Timing"), " ", field("REF lost \\h", "above")];
  const result = adopted([
    heading(1, bookmark("timing", "1 Timing")),
    p(links),
    p(picture("media/lost.png")),
    table([["A"]]),
  ]);
  expect(result.markdown).toContain("[Timing](#timing) above");
  expect(readText(result.root, "adoption-report.md")).toContain(
    "Words kept: 5 of 5. Also kept: 0 of 1 picture, 1 of 1 table, 1 of 2 links. Not converted: 1 place.",
  );
});
