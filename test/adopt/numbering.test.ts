import { expect, test } from "vitest";
import { heading, p, table } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const captioned = (number) => [p(`Table ${number}: Modes ${number}`), table([["Mode"], ["Idle"]])];
const clause = (number) => heading(number.split(".").length, `${number}\tPart ${number}`);
const hanging = (level, text) => p(text, `<w:ind w:left="${284 * (level + 1)}" w:hanging="284"/>`);

test("lettered subclauses are counted, and only an irregular one is pinned", () => {
  const numbers = ["1", "1.0A", "1.1", "1.1A", "1.1B", "1.1B1", "1.1C", "1.1C.1", "1.2", "1.2a", "1.2b", "1.3"];
  const result = adopted(numbers.map(clause));
  expect(result.lines()).toEqual(numbers.map((number) => `${number} Part ${number}`));
  expect(Object.values(result.pins())).toEqual(["1.1B1"]);
  expect(result.markdown).toContain("{#part-1-2a lettered=a}");
});

test("captions count within their subclause, at the depth that a clause's first shows", () => {
  const result = adopted([
    ...["1", "1.1"].map(clause),
    ...["1.1.1", "1.1.2"].flatMap(captioned),
    clause("1.2"),
    ...captioned("1.2.1"),
    ...["2", "2.1", "2.1.1"].map(clause),
    ...captioned("2.1.1"),
    ...["2.2", "2.2.1"].map(clause),
    ...captioned("2.2.1"),
    clause("2.2.2"),
    ...captioned("2.2.2"),
    ...["3", "3.1", "3.1.1"].map(clause),
    ...captioned("3.1.1.1"),
  ]);
  expect([Object.values(result.pins()), result.losses]).toEqual([["2.1.1"], []]);
});

test("a small label within a sentence becomes the house style", () => {
  const text = "Table 1 lists them. See table 1, e.g. table 1. Table 1 is short.";
  const result = adopted([clause("1"), p(text), ...captioned("1")]);
  expect(result.markdown.match(/:ref/g)).toHaveLength(4);
  expect(result.lines()).toContain(text);
});

test("notes that are numbered through a subclause stay notes", () => {
  const notes = ["NOTE 1—First.", "Text.", "NOTE 2—Second.", "NOTE 2A—Added.", "NOTE—Last."];
  const result = adopted(notes.map((text) => p(text)));
  expect(result.lines()).toEqual(notes);
  expect(result.markdown).toContain("NOTE—Added. {number=2A}");
});

test("roman items are a list, and i) after h) is a letter", () => {
  const items = [hanging(1, "h)\tOne:"), hanging(2, "i)\tred;"), hanging(2, "ii)\tblue."), hanging(1, "i)\tTwo.")];
  const [list] = adopted(items).draft().document.children;
  expect(list).toMatchObject({
    marker: "letter",
    start: 8,
    children: [{ children: [{ type: "paragraph" }, { marker: "roman", children: [{}, {}] }] }, {}],
  });
});
