import { describe, expect, test } from "vitest";
import { ledger } from "../support/projects.ts";
import { recordedTexts } from "./support.ts";

const [A, B] = ["clauses/a.md", "clauses/b.md"];
const blocks = (...parts: string[]) => `${parts.join("\n\n")}\n`;
const lines = (...parts: string[]) => parts.join("\n");
const table = (...rows: string[]) => lines("| A | B |", "|---|---|", ...rows);
const bits = (...boxes: string[]) =>
  lines(":::bits", "| First | Last | Name | Bits: |", "|---|---|---|---|", ...boxes, ":::");

const SENDS = "The node sends a frame in each slot.";
const WAITS = "A peer waits for two idle slots.";
const ENDS = "The exchange ends with a status word.";
const MOVE_SENDS = ":move[The node sends a frame in]";
const [BUS, ONE, TWO] = ["# Bus {#bus}", "## One {#one}", "## Two {#two}"];

/** Old blocks, edited blocks, and the marked ones. */
const cases: Record<string, [string[], string[], string[]]> = {
  "two paragraphs that swap": [
    [SENDS, WAITS],
    [WAITS, SENDS],
    [SENDS, WAITS, `:${MOVE_SENDS}{cid=1}`],
  ],
  "a paragraph that goes up": [
    [WAITS, ENDS, SENDS],
    [SENDS, WAITS, ENDS],
    [`:${MOVE_SENDS}{cid=1}`, WAITS, ENDS, SENDS],
  ],
  "a paragraph that is edited as it moves": [
    [SENDS, WAITS, ENDS],
    [WAITS, ENDS, SENDS.replace("The node", "A node")],
    [SENDS.replace("The", ":del[The]:ins[A]{cid=1}"), WAITS, ENDS, `:${MOVE_SENDS}{cid=1}`],
  ],
  "a paragraph that passes a heading": [
    [ONE, WAITS, SENDS, TWO, ENDS],
    [ONE, WAITS, TWO, SENDS, ENDS],
    [ONE, WAITS, SENDS, TWO, `:${MOVE_SENDS}{cid=1 from=one}`, ENDS],
  ],
  "several paragraphs": [
    [ONE, SENDS, WAITS, TWO, ENDS],
    [ONE, TWO, ENDS, SENDS, WAITS],
    [ONE, SENDS, WAITS, TWO, ENDS, "::move[The node sends a frame in … A peer waits for two idle]{cid=1 from=one}"],
  ],
  "two subclauses that swap": [
    [ONE, SENDS, TWO, WAITS, ENDS],
    [TWO, WAITS, ENDS, ONE, SENDS],
    ["::move[#two]{cid=1}", ONE, SENDS, TWO, WAITS, ENDS],
  ],
  "a subclause with a comment": [
    [ONE, SENDS, TWO, "<!-- Check. -->", WAITS],
    [TWO, "<!-- Check. -->", WAITS, ONE, SENDS],
    ["::move[#two]{cid=1}", ONE, SENDS, TWO, "<!-- Check. -->", WAITS],
  ],
  "sentences with a comment between them": [
    [`${SENDS} <!-- Check. --> ${WAITS} It is so.`, ENDS],
    ["It is so.", `${ENDS} ${SENDS} <!-- Check. --> ${WAITS}`],
    [
      `${SENDS} <!-- Check. --> ${WAITS} It is so.`,
      `${ENDS} :move[The node sends a frame in … A peer waits for two idle]{cid=1}`,
    ],
  ],
  "a subclause that gains and loses text as it moves": [
    [ONE, SENDS, TWO, "Gone.", WAITS],
    [TWO, WAITS, ENDS, ONE, SENDS],
    ["::move[#two]{cid=1}", ONE, SENDS, TWO, ":::del{cid=1}\nGone.\n:::", WAITS, `:::ins{cid=1}\n${ENDS}\n:::`],
  ],
  "a subclause that goes down a level": [
    [ONE, SENDS, "## End {#end}", TWO, WAITS, "### Inner {#inner}"],
    [ONE, SENDS, `#${TWO}`, WAITS, "#### Inner {#inner}", "## End {#end}"],
    [ONE, SENDS, "::move[#two]{cid=1 depth=3}", "## End {#end}", TWO, WAITS, "### Inner {#inner}"],
  ],
  "a paragraph that leaves a subclause which moves": [
    [ONE, "Stays.", TWO, WAITS, SENDS, ENDS],
    [TWO, WAITS, ENDS, ONE, "Stays.", SENDS],
    ["::move[#two]{cid=1}", ONE, "Stays.", `:${MOVE_SENDS}{cid=1 from=two}`, TWO, WAITS, SENDS, ENDS],
  ],
  "a table": [
    [`Table: T {#t}\n\n${table("| 1 | x |")}`, WAITS],
    [WAITS, `Table: T {#t}\n\n${table("| 1 | y |")}`],
    [`Table: T {#t}\n\n${table("| 1 | :del[x]:ins[y]{cid=1} |")}`, WAITS, "::move[#t]{cid=1}"],
  ],
  "a sentence in its paragraph": [
    [`${SENDS} ${WAITS}`],
    [`${WAITS} ${SENDS}`],
    [`${SENDS} ${WAITS} ${MOVE_SENDS}{cid=1}`],
  ],
  "a sentence on its own line": [
    [lines(SENDS, WAITS), ENDS],
    [WAITS, lines(ENDS, SENDS)],
    [lines(SENDS, WAITS), lines(ENDS, `${MOVE_SENDS}{cid=1}`)],
  ],
  "a paragraph that joins another": [
    [SENDS, WAITS, ENDS],
    [WAITS, `${ENDS} ${SENDS}`],
    [SENDS, WAITS, `${ENDS} ${MOVE_SENDS}{cid=1}`],
  ],
  "the last paragraph, of which a part joins another": [
    [ENDS, WAITS, `${SENDS} No more.`],
    [`${SENDS} ${ENDS}`, WAITS],
    [`${MOVE_SENDS}{cid=1} ${ENDS}`, WAITS, `${SENDS}:del[ No more.]{cid=1}`],
  ],
  "a sentence that becomes a paragraph": [
    [`${SENDS} ${WAITS}`, ENDS],
    [WAITS, ENDS, SENDS],
    [`${SENDS} ${WAITS}`, ENDS, `${MOVE_SENDS}{cid=1}`],
  ],
  "a sentence that is edited as it moves": [
    [`${WAITS} ${SENDS}`, ENDS],
    [WAITS, `${ENDS} ${SENDS.replace("each", "every")}`],
    [`${WAITS} ${SENDS.replace("each", ":del[each]:ins[every]{cid=1}")}`, `${ENDS} ${MOVE_SENDS}{cid=1}`],
  ],
  "a sentence that another change has edited": [
    [`${SENDS.replace("each", ":del[each]:ins[every]{cid=2}")} ${WAITS}`],
    [`${WAITS} ${SENDS.replace("each", ":del[each]:ins[every]{cid=2}")}`],
    [`${SENDS.replace("each", ":del[each]:ins[every]{cid=2}")} ${WAITS} ${MOVE_SENDS}{cid=1}`],
  ],
  "an item": [
    ["- first\n- second\n- third"],
    ["- second\n- third\n- first"],
    ["- first\n- second\n- third\n- :move[first]{cid=1 item}"],
  ],
  "a lettered item": [
    ["a) first\nb) second\n   more"],
    ["a) second\n   more\nb) first"],
    ["a) first\na) second\n   more\nb) :move[first]{cid=1 item}"],
  ],
  "an item that goes into another list": [
    ["- first\n- second", WAITS, "1. one\n2. two"],
    ["- first", WAITS, "1. one\n2. two\n3. second"],
    ["- first\n- second", WAITS, "1. one\n2. two\n3. :move[second]{cid=1 item}"],
  ],
  "a row": [
    [table("| 1 | x |", "| 2 | y |", "| 3 | z |")],
    [table("| 3 | z |", "| 1 | x |", "| 2 | y |")],
    [table("| :move[3 z]{cid=1 row} |", "| 1 | x |", "| 2 | y |", "| 3 | z |")],
  ],
  "a row of a table written as a list": [
    [":::table\n- - A\n  - B\n- - 1\n  - x\n- - 2\n  - y\n:::"],
    [":::table\n- - A\n  - B\n- - 2\n  - y\n- - 1\n  - x\n:::"],
    [":::table\n- - A\n  - B\n- - 1\n  - x\n- - 2\n  - y\n- - :move[1 x]{cid=1 row}\n:::"],
  ],
  "blocks in another change's text": [
    [`:::ins{cid=2}\n${SENDS}\n\n${WAITS}\n:::`],
    [`:::ins{cid=2}\n${WAITS}\n\n${SENDS}\n:::`],
    [`:::ins{cid=2}\n${SENDS}\n\n${WAITS}\n\n:${MOVE_SENDS}{cid=1}\n:::`],
  ],
  "a column": [
    [table("| 1 | x |")],
    ["| A | New | B |\n|---|--:|---|\n| 1 | n | x |"],
    ["| A | :ins[]{cid=1 column} New | B |\n|---|--:|---|\n| 1 | n | x |"],
  ],
  "a removed column, with an edited cell and a new row": [
    [table("| 1 | x |")],
    ["| B |\n|---|\n| x y |\n| z |"],
    [lines("| :del[]{cid=1 column} A | B |", "|---|---|", "| 1 | x:ins[ y]{cid=1} |", "| :ins[]{cid=1 row}  | z |")],
  ],
  "a column and a removed row": [
    [`Table: T {#t widths="1 2"}\n\n${table("| 1 | x |", "| 2 | y |")}`],
    ['Table: T {#t widths="1 2 3"}\n\n| A | B | C |\n|---|---|---|\n| 2 | y | c |'],
    [
      'Table: T {#t widths="1 2 3"}\n\n| A | B | :ins[]{cid=1 column} C |\n|---|---|---|\n| :del[]{cid=1 row} 1 | x |  |\n| 2 | y | c |',
    ],
  ],
  "a column of a table written as a list": [
    [":::table\n- - A\n- - 1\n:::"],
    [":::table\n- - New\n  - A\n- - n\n  - 1\n:::"],
    [":::table\n- - :ins[]{cid=1 column} New\n  - A\n- - n\n  - 1\n:::"],
  ],
  "a box that moves, and so changes its positions": [
    [bits("| B0 | B3 | Kind | 4 |", "| B4 | B5 | Mode | 2 |")],
    [bits("| B0 | B1 | Mode | 2 |", "| B2 | B5 | Kind | 4 |")],
    [
      bits(
        "| :del[B0]:ins[B2]{cid=1} | :del[B3]:ins[B5]{cid=1} | Kind | 4 |",
        "| :del[B4]:ins[B0]{cid=1} | :del[B5]:ins[B1]{cid=1} | Mode | 2 |",
        "| :move[B0 B3 Kind 4]{cid=1 row} |",
      ),
    ],
  ],
  "a box": [
    [":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | B7 | Reserved | 8 |\n:::"],
    [
      ":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | | Doppler | 1 |\n| B1 | B7 | Reserved | 7 |\n:::",
    ],
    [
      ":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| :ins[]{cid=1 row} B0 | | Doppler | 1 |\n| :del[B0]:ins[B1]{cid=1} | B7 | Reserved | :del[8]:ins[7]{cid=1} |\n:::",
    ],
  ],
  "a word of code": [
    ["```c\na = 1;\n  b = 2;\nc = 3;\n```"],
    ["```c\na = 1;\n  b = 4;\nc = 3;\n```"],
    ["```c\na = 1;\n:del[]{cid=1 line}   b = 2;\n:ins[]{cid=1 line}   b = 4;\nc = 3;\n```"],
  ],
  "lines of code in a list": [
    ["- Code:\n\n  ```\n  a\n  b\n  ```"],
    ["- Code:\n\n  ```\n  b\n\n  c\n  ```"],
    ["- Code:\n\n  ```\n  :del[]{cid=1 line} a\n  b\n  :ins[]{cid=1 line}\n  :ins[]{cid=1 line} c\n  ```"],
  ],
};

describe.each(Object.entries(cases))("%s", (_name, versions) => {
  test("is marked with no copy, and gives both versions back, byte for byte", () => {
    const [old, now, expected] = versions.map((parts) => ({ [A]: blocks(BUS, ...parts) }));
    const { marked, settledAs } = recordedTexts(old, now);
    expect(marked).toEqual(expected);
    expect([settledAs(false), settledAs(true)]).toEqual([old, now]);
  });
});

test("a subclause moves to another file with its footnote", () => {
  const moved = [TWO, `${WAITS}[^n]`, "[^n]: Or three."];
  const old = { [A]: blocks(BUS, ONE, SENDS, ...moved), [B]: blocks("# End {#end}", ENDS) };
  const now = { [A]: blocks(BUS, ONE, SENDS), [B]: blocks("# End {#end}", ENDS, ...moved) };
  const { marked, settledAs } = recordedTexts(old, now);
  expect(marked).toEqual({ [A]: old[A], [B]: blocks("# End {#end}", ENDS, "::move[#two]{cid=1}") });
  expect(settledAs(true)).toEqual(now);
});

test("a paragraph that was wrapped anew when a sentence left gets its old lines back", () => {
  const wrapped = "The node sends a frame\nin each slot. A peer waits\nfor two idle slots.";
  const { marked } = recordedTexts(
    { [A]: blocks(BUS, wrapped, ENDS) },
    { [A]: blocks(BUS, WAITS, `${ENDS} ${SENDS}`) },
  );
  expect(marked[A]).toBe(blocks(BUS, wrapped, `${ENDS} ${MOVE_SENDS}{cid=1}`));
});

test("the destination of another move leaves its place with the sentence that it is cut with", () => {
  const [other, stays] = [`${MOVE_SENDS}{cid=2 from=one}`, "Nothing else is sent on the bus."];
  const { marked } = recordedTexts(
    { [A]: blocks(BUS, ONE, `${SENDS} So be it.`, TWO, `${stays} ${other} ${WAITS} It then listens.`, ENDS) },
    { [A]: blocks(BUS, ONE, `${SENDS} So be it.`, TWO, `${stays} It then listens.`, `${other} ${WAITS} ${ENDS}`) },
  );
  expect(marked[A]).toContain(`${stays} :del[${other} ]{cid=1}${WAITS}`);
  expect(marked[A]).toContain(`:ins[${other} ]{cid=1}`);
});

test("text that no quote can tell from its twin is copied", () => {
  const old = blocks(BUS, ONE, SENDS, WAITS, SENDS, TWO);
  const { marked } = recordedTexts({ [A]: old }, { [A]: blocks(BUS, ONE, SENDS, WAITS, TWO, SENDS) });
  expect(marked[A]).toBe(
    blocks(BUS, ONE, SENDS, WAITS, `:::del{cid=1}\n${SENDS}\n:::`, TWO, `:::ins{cid=1}\n${SENDS}\n:::`),
  );
});

describe("text that has a move already", () => {
  const move = (cid: number) => `:${MOVE_SENDS}{cid=${cid} from=one}`;
  const moved = (cid: number) => ({
    [A]: blocks(BUS, ONE, SENDS, WAITS, TWO, move(cid), ENDS),
    "comments/approved.yaml": ledger({ cid: 4 }),
  });
  const swapped = (cid: number) => ({ [A]: blocks(BUS, ONE, WAITS, SENDS, TWO, move(cid), ENDS) });

  test("gets a second one if the first is only proposed", () => {
    const { marked } = recordedTexts(moved(2), swapped(2));
    expect(marked[A]).toBe(blocks(BUS, ONE, SENDS, WAITS, `:${MOVE_SENDS}{cid=1}`, TWO, move(2), ENDS));
  });

  test("is baked under one of two moves, and the other takes it from there", () => {
    const { settledAs } = recordedTexts(moved(2), swapped(2));
    expect(settledAs(true)).toEqual(swapped(2));
  });

  test("is refused if the first is approved", () => {
    expect(() => recordedTexts(moved(4), swapped(4))).toThrow(/a\.md:11.*CID 4 has moved it here already/);
  });

  test("does not lose its marker to an edit", () => {
    const now = { [A]: blocks(BUS, ONE, SENDS, WAITS, TWO, ENDS) };
    expect(() => recordedTexts(moved(2), now)).toThrow("CID 2 moves would vanish with its marker");
  });

  test.each([2, 4])("moves on with its marker, also to another file (CID %i)", (cid) => {
    const old = { ...moved(cid), [B]: "# End {#end}\n" };
    const now = { [A]: blocks(BUS, ONE, SENDS, WAITS, TWO, ENDS), [B]: blocks("# End {#end}", move(cid)) };
    const { marked, settledAs } = recordedTexts(old, now);
    expect(marked[A]).toContain(`:::del{cid=1}\n${move(cid)}\n:::`);
    expect(marked[B]).toContain(`:::ins{cid=1}\n${move(cid)}\n:::`);
    expect(settledAs(true)).toEqual(now);
  });
});

describe("a move that stays", () => {
  const move = `:${MOVE_SENDS}{cid=2 from=one}`;
  const old = { [A]: blocks(BUS, ONE, SENDS, WAITS, TWO, move) };

  test("gets a new quote when an edit of the quoted words is baked", () => {
    const reworded = "Each station transmits in each slot.";
    const { settledAs } = recordedTexts(old, { [A]: old[A].replace(SENDS, reworded) });
    expect(settledAs(true)[A]).toBe(
      blocks(BUS, ONE, reworded, WAITS, TWO, "::move[Each station transmits in each slot]{cid=2 from=one}"),
    );
  });

  test("takes the edits of other changes along when it is baked", () => {
    const { settledAs } = recordedTexts(old, { [A]: old[A].replace("each slot", "each turn") });
    expect(settledAs(true, ["2"])[A]).toBe(
      blocks(BUS, ONE, WAITS, TWO, SENDS.replace("slot", ":del[slot]:ins[turn]{cid=1}")),
    );
  });
});
