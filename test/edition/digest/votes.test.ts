import { expect, test } from "vitest";
import { readVote, Votes } from "../../../src/edition/digest/votes.ts";
import { loadProject } from "../../../src/project/load.ts";
import { proposal } from "../../edit/support.ts";
import { definitions } from "../../support/editions.ts";
import { config, ledger, tempProject } from "../../support/projects.ts";

/** Whether the vote on CID 1 holds after an edit. CID 2 is a later proposal. */
function holds(file: string, text: string, from: string | RegExp, to: string) {
  const votesOf = (source: string) => {
    const files = {
      "clauses/a.md": "# Bus\n",
      [file]: file.endsWith(".md") ? `# Bus {#bus}\n\n${source}\n` : definitions(source),
    };
    const project = loadProject(
      tempProject({
        ...files,
        "draft.config.ts": config({ changes: { first: [1] } }),
        "comments/a.yaml": ledger(proposal(1), proposal(2)),
      }),
    );
    expect(project.findings).toEqual([]);
    const comment = project.comments.get("1");
    return { comment, votes: new Votes(project, [comment]) };
  };
  expect(text.replace(from, to)).not.toBe(text);
  const [before, after] = [votesOf(text), votesOf(text.replace(from, to))];
  const vote = readVote(before.votes.take(before.comment, (cids) => cids.includes("1")));
  return after.votes.changesAreAsVoted(after.comment, vote);
}

const WORDS = "It has :del[four]{cid=1}:ins[six]{cid=1} slots.";
const MOVE = "First.\n\n::move[Last words]{cid=1}\n\nSecond.\n\nThird.\n\nLast words are here.";
const COLUMN = "| A | :ins[]{cid=1 column} B |\n|---|---|\n| x | y |";
const ROW = "| A | B |\n|---|---|\n| :ins[]{cid=1 row} x | << |";
const BOX =
  ":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | | A | :del[1]:ins[2]{cid=1} |\n| :ins[]{cid=1 row} B2 | | C | 1 |\n:::";
const LINE = "```\na = 1;\n:ins[]{cid=1 line} b = 2;\n```";

test.each([
  ["the short form", WORDS, "]{cid=1}:ins", "]:ins"],
  ["a name for the change", WORDS, /cid=1/g, "cid=@first"],
  ["a later move of its text", `First.\n\n${WORDS}`, "First.", "::move[It has]{cid=2}\n\nFirst."],
  ["a longer quote", MOVE, "[Last words]", "[Last words are]"],
  ["a later edit of the moved text", MOVE, "here", ":del[here]:ins[there]{cid=2}"],
  ["later text before the destination", MOVE, "First.", "First:ins[ of all]{cid=2}.\n\n:::ins{cid=2}\nMore.\n:::"],
  ["a later row under its column", COLUMN, "| x", "| :ins[]{cid=2 row} p | q |\n| x"],
  ["an edit in another column", COLUMN, "x", "z"],
  [
    "a later column in its row",
    ROW,
    /B \|\n.*/s,
    ":ins[]{cid=2 column} C | B |\n|---|---|---|\n| :ins[]{cid=1 row} x | << | << |",
  ],
  ["a later line", LINE, "a = 1;", ":del[]{cid=2 line} a = 1;"],
])("a vote outlives %s", (_name, text, from, to) => {
  expect(holds("clauses/a.md", text, from, to)).toBe(true);
});

test.each([
  ["the destination of a move", MOVE, /(::move.*)\n\n(Second\.)/, "$2\n\n$1"],
  ["the text that a move takes", MOVE, "[Last words]", "[Third]"],
  ["a cell of its column", COLUMN, "y", "z"],
  ["a width in a bit figure", BOX, "[2]", "[3]"],
  ["its box", BOX, "| C |", "| D |"],
  ["the indentation of its line", LINE, " b =", "   b ="],
])("a vote covers %s", (_name, text, from, to) => {
  expect(holds("clauses/a.md", text, from, to)).toBe(false);
});

const CONSTANT =
  'const SIZES = [[1], [2, 3]];\nexport const n = constant({ id: "n", value: cid(1, { was: [], now: SIZES }) });';

test.each([
  ["a constant that its code names", "3]]", "4]]", false],
  ["the grouping of a list", "[[1], [2, 3]]", "[[1, 2], [3]]", false],
  ["no name of a constant", /SIZES/g, "WIDTHS", true],
  ["no later change of a constant", "3]]", "cid(2, { was: 3, now: 4 })]]", true],
  ["no name of the change", "cid(1,", 'cid("@first",', true],
])("a vote covers %s", (_name, from, to, expected) => {
  expect(holds("definitions/a.ts", CONSTANT, from, to)).toBe(expected);
});
