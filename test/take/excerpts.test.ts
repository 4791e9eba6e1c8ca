// Passages of the draft in a document of somebody else's.
import { expect, test } from "vitest";
import { del, ins, p, row, run, table, tracked, wordFile } from "../support/word-fixture.ts";
import { clauseText, projectOf, takeBytes } from "./support.ts";

const SHARED = "The reserved bits are set to zero by the transmitter.";
const TEXT = `## Request {#request}

A station sends the request. It then waits for four slots. The timer stops on an error.

${SHARED}

## Response {#response}

${SHARED}

Table: Status codes {#codes}

| Code | Meaning |
|---|---|
| 0 | The request is accepted |
| 1 | The request is refused |`;

const underlined = (text: string) => run(text, '<w:u w:val="single"/>');
const struck = (text: string) => run(text, "<w:strike/>");
const SHARED_EDIT = p(["The reserved bits are set to ", del("zero"), ins("one"), " by the transmitter."]);

function taken(...body: string[]) {
  const root = projectOf(TEXT);
  const bytes = wordFile([p("Some thoughts on the timer, for discussion."), ...body]);
  return {
    ...takeBytes(root, bytes, { cids: [2] }),
    source: clauseText(root),
    again: () => takeBytes(root, bytes, { cids: [2] }),
  };
}

test.each([
  [
    "tracked",
    [
      p([
        "A station sends the request. It then waits for ",
        del("four"),
        ins("six"),
        " slots. The timer stops on an error.",
      ]),
    ],
  ],
  [
    "underlined and struck",
    [
      p([
        "A station sends the request. It then waits for ",
        struck("four"),
        underlined("six"),
        " slots. The timer stops on an error.",
      ]),
    ],
  ],
  ["in one sentence of the paragraph", [p(["… It then waits for ", del("four"), ins("six"), " slots. …"])]],
])("an edit is placed that is %s", (_, body) => {
  const { source, unplaced, again } = taken(...body);
  expect(unplaced).toEqual([]);
  expect(source).toContain("waits for :del[four]:ins[six]{cid=2} slots.");
  expect(again()).toMatchObject({ placed: [], unplaced: [], files: [] });
});

test("a deleted sentence that is quoted alone takes no more with it", () => {
  const { source, unplaced } = taken(p(del("It then waits for four slots.")));
  expect(unplaced).toEqual([]);
  expect(source).toMatch(/the request\. ?:del\[ ?It then waits for four slots\. ?\]\{cid=2\} ?The timer/);
});

test("a passage that matches two places is listed, unless its heading tells which", () => {
  expect(taken(SHARED_EDIT)).toMatchObject({
    placed: [],
    unplaced: [{ reason: expect.stringMatching(/matches 2 places: 1\.1 .*, 1\.2 /) }],
  });
  expect(taken(p("1.2 Response"), SHARED_EDIT).source).toMatch(/set to zero.*## Response.*:del\[zero\]:ins\[one\]/s);
});

test("a misquote is listed with both wordings, and its edits are not placed", () => {
  const { placed, unplaced } = taken(
    p([
      "A station sends the request. It then waits for five slots. The timer ",
      del("stops"),
      ins("runs"),
      " on an error.",
    ]),
  );
  expect(placed).toEqual([]);
  expect(unplaced[0].reason).toMatch(/misquotes.*for five slots.*for four slots/);
});

test("a row joins the rows that are quoted", () => {
  const added = row(["2", "Try again later"], tracked("ins"));
  const { source, unplaced } = taken(
    p("Table 1-1—Status codes"),
    table([["Code", "Meaning"], ["…", "…"], ["1", "The request is refused"], added]),
  );
  expect(unplaced).toEqual([]);
  expect(source).toMatch(/refused \|\n\| :ins\[\]\{cid=2 row\} 2 \| Try again later \|$/);
});

test("a deletion of text that the draft never had is listed", () => {
  const { unplaced } = taken(p("1.2 Response"), SHARED_EDIT, p(del("This sentence was never in the draft at all.")));
  expect(unplaced).toEqual([
    { text: expect.stringContaining("never in the draft"), reason: "The draft has no such passage." },
  ]);
});
