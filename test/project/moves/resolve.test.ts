import { describe, expect, test } from "vitest";
import { switchable } from "./support.ts";

const TABLE = (...rows: string[]) => ["| Code | Meaning |", "|---|---|", ...rows].join("\n");

describe("an edit of moved text holds with the move on and off", () => {
  const EDIT = ":del[four]:ins[eight]{cid=2}";
  test.each([
    [
      "a paragraph",
      `It has ${EDIT} users.\n\nOther.\n\n::move[It has four users]{cid=1}`,
      ["It has four users.", "Other."],
      ["Other.", "It has four users."],
    ],
    [
      "several blocks",
      `::move[It has … A last]{cid=1}\n\nOther.\n\nIt has ${EDIT} users.\n\n- Item\n\nA last one.\n\nEnd.`,
      ["Other.", "It has four users.", "- Item", "A last one.", "End."],
      ["It has four users.", "- Item", "A last one.", "Other.", "End."],
    ],
    [
      "a sentence",
      `One. It has ${EDIT} users, e.g. these. Two.\n\nThree. :move[It has four]{cid=1} Last.`,
      ["One. It has four users, e.g. these. Two.", "Three. Last."],
      ["One. Two.", "Three. It has four users, e.g. these. Last."],
    ],
    [
      "sentences, within their paragraph",
      `:move[It has … Two]{cid=1} One. It has ${EDIT} users. Two.`,
      ["One. It has four users. Two."],
      ["It has four users. Two. One."],
    ],
    [
      "an item",
      `- ${EDIT} users\n- other\n- :move[four users]{cid=1 item}`,
      ["- four users", "- other"],
      ["- other", "- four users"],
    ],
    [
      "a row",
      TABLE(`| 0 | ${EDIT} users |`, "| 1 | other |", "| :move[0 four]{cid=1 row} |"),
      ["Code|Meaning", "0|four users", "1|other"],
      ["Code|Meaning", "1|other", "0|four users"],
    ],
    [
      "a subclause with its own",
      `::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\n### C\n\nIt has ${EDIT} users.\n\n## D`,
      ["1.1 A", "1.2 B", "1.2.1 C", "It has four users.", "1.3 D"],
      ["1.1 B", "1.1.1 C", "It has four users.", "1.2 A", "1.3 D"],
    ],
  ])("%s", (_, text, before, after) => {
    const { without, findings } = switchable(text);
    const edited = (lines: string[]) => lines.map((line) => line.replace("four", "eight"));
    expect(findings()).toEqual([]);
    expect([without(1, 2), without(2), without(1), without()]).toEqual([before, after, edited(before), edited(after)]);
  });
});

test("text moves across files, and a subclause to another level", () => {
  const { without, findings } = switchable("::move[#c]{cid=1 depth=2}\n\n::move[Far away]{cid=2 from=b}", {
    "clauses/2.md": "# B {#b}\n\nFar away.\n\n# C {#c}\n",
    "clauses/3.md": "## D\n\nText.\n\n# E\n",
  });
  expect(findings()).toEqual([]);
  expect(without()).toEqual(["1.1 C", "1.1.1 D", "Text.", "Far away.", "2 B", "3 E"]);
});

test("a move has one tag, at its destination", () => {
  const text = "One. Two.\n\n:move[One]{cid=2}\n\n::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\nText.";
  expect(switchable(text).tagged()).toEqual(["Two.", "One.(#2)", "1.1 B(#1)", "Text.", "1.2 A"]);
});

test("what is moved out of a moved subclause stays out, and what is moved into it goes along", () => {
  const { without } = switchable(
    "In.\n\n::move[Out]{cid=2 from=b}\n\n::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\nOut.\n\n::move[In]{cid=3 from=general}",
  );
  expect(without()).toEqual(["Out.", "1.1 B", "In.", "1.2 A"]);
  expect(without(2, 3)).toEqual(["In.", "1.1 B", "Out.", "1.2 A"]);
});

test("a paragraph that another change replaces, deletes or inserts moves with that change", () => {
  const { without } = switchable(
    ":::del{cid=2}\nOld words.\n:::\n\n:::ins{cid=2}\nQuite new.\n:::\n\n:::ins{cid=3}\nAdded.\n\nStays.\n:::\n\nEnd.\n\n::move[Old words … Added]{cid=1}",
  );
  expect(without()).toEqual(["Stays.", "End.", "Quite new.", "Added."]);
  expect(without(2, 3)).toEqual(["End.", "Old words."]);
});

test("a later insertion with the same opening does not take a move over", () => {
  const text = ":::ins{cid=2}\nThe AP waits long.\n:::\n\nThe AP waits.\n\nEnd.\n\n::move[The AP]{cid=1}";
  expect(switchable(text).without()).toEqual(["The AP waits long.", "End.", "The AP waits."]);
});

test("moved text can move on, and is refused where it would print twice", () => {
  const first = "::move[Text]{cid=1}";
  const twice = switchable(`Text.\n\nA.\n\n${first}\n\nB.\n\n::move[Text]{cid=2}`);
  expect(twice.findings()).toEqual([expect.stringMatching(/^error move 11: .* prints twice, as CID 1 moves it to/)]);
  expect([twice.findings(1), twice.without(1)]).toEqual([[], ["A.", "B.", "Text."]]);
  const onward = switchable(`Text.\n\nA.\n\n:::del{cid=2}\n${first}\n:::\n\nB.\n\n::move[Text]{cid=2}`);
  expect([onward.without(), onward.without(2)]).toEqual([
    ["A.", "B.", "Text."],
    ["A.", "Text.", "B."],
  ]);
});

test("an edit of the quoted words that has no marker is followed, with a warning", () => {
  const { without, findings } = switchable(
    "The AP shall answer at once.\n\nOther.\n\n::move[The AP shall respond at once]{cid=1}",
  );
  expect(without()).toEqual(["Other.", "The AP shall answer at once."]);
  expect(findings()).toEqual([expect.stringMatching(/^warning move 7: .* takes the one at clauses\/1.md:3/)]);
});

test.each([
  ["Text.\n\n::move[Nothing]{cid=1}", /^error move 5: No block under this heading opens with "Nothing"/],
  ["::move[#nope]{cid=1}", /^error move 3: No block is named "#nope"/],
  ["It is A.\n\nIt is B.\n\n::move[It is]{cid=1}", /^error move 7: More than one .*1.md:3 and clauses\/1.md:5/],
  ["A.\n\nB.\n\n::move[B … A]{cid=1}", /^error move 7: "A" must follow "B"/],
  ["A.\n\n::move[A … B]{cid=1}\n\nB.", /^error move 5: This move stands inside/],
  ["A.\n\n::move[]{cid=1}", /^error move 5: A move names its text/],
  ["A.\n\n::move[A]", /^error marker 5: .* has no CID/],
  ["A.\n\n::move[A]{cid=1 depth=2}", /^error move 5: Only a subclause/],
  ["B :move[#general]{cid=1}", /^error move 3: What has an id is a block/],
  ["- a\n- :move[a]{cid=1 item} more", /^error move 4: A move stands alone in its item/],
  ["- ::move[#b]{cid=1}\n\n## B {#b}", /^error move 3: A subclause cannot move into a list/],
  [`${TABLE("| 0 | a |")}\n\n| X |\n|---|\n| :move[0 a]{cid=1 row} |`, /^error move 9: .* the same columns/],
  [TABLE("| 0 | a |", "| ^^ | b |", "| :move[0 a]{cid=1 row} |"), /^error move 7: Rows that share a merged cell/],
  [
    "## A {#a}\n\n::move[#b]{cid=1 depth=3}\n\n## B {#b}\n\n::move[#a]{cid=2 depth=3}",
    /^error move \d+: This move stands inside/,
  ],
])("misuse is a finding: %j", (text, finding) => {
  expect(switchable(text).findings()).toEqual([expect.stringMatching(finding)]);
});

test("a definition's text cannot hold a move", () => {
  const source = 'export const c = rule("c", "A. :move[A]{cid=1}", () => true);';
  expect(switchable("::rule[c]", {}, source).findings()).toEqual([expect.stringMatching(/only in a clause file/)]);
});

test("a heading with no id is named by its title, which outlives a new title and a new twin", () => {
  const { without, findings } = switchable(
    `::move[#b/title.general]{cid=1 depth=2}\n\n::move[Far]{cid=4 from=title.scope/title.general}\n\n## Scope\n\n### General\n\nFar.
\n## B {#b}\n\n:::ins{cid=2}\n### General\n:::\n\n### :del[General]:ins[Overview]{cid=3}\n\nText.\n\n#### General`,
  );
  expect(findings()).toEqual([]);
  expect(without()).toEqual([
    "1.1 Overview",
    "Text.",
    "1.1.1 General",
    "Far.",
    "1.2 Scope",
    "1.2.1 General",
    "1.3 B",
    "1.3.1 General",
  ]);
});
