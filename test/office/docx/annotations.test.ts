import { expect, test } from "vitest";
import { readDocx } from "../../../src/office/docx/read.ts";
import { commented, marginParts } from "../../support/margin-comments.ts";
import { p, run, wordFile } from "../../support/word-fixture.ts";

test("a margin comment has its words, its paragraph, its replies and its state", () => {
  const body = [
    p(["A station ", commented("waits", 0, 1), "."]),
    '<w:commentRangeStart w:id="2"/>',
    p("One."),
    p([run("Two."), '<w:commentRangeEnd w:id="2"/>', " Three.", '<w:r><w:commentReference w:id="3"/></w:r>']),
  ];
  const parts = marginParts([
    { text: "Why?" },
    { text: "So.", parent: 0 },
    { text: "Both.", done: true },
    { text: "Here." },
  ]);
  const word = readDocx(wordFile(body, parts), "a.docx", { revisions: "keep" });
  expect(word.annotations.map(({ quoted, repliesTo, isResolved }) => [quoted, repliesTo, isResolved])).toEqual([
    ["waits", undefined, false],
    ["waits", "0", false],
    ["One.\nTwo.", undefined, true],
    ["", undefined, false],
  ]);
  expect(word.body.map((block) => block.type === "paragraph" && block.annotations)).toEqual([["0", "1"], ["2"], ["3"]]);
});
