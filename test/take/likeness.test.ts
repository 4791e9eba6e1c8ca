// Text that differs only in a number, a sign or its case is other text.
import { expect, test } from "vitest";
import { WordEditor } from "../support/word-editor.ts";
import { del, ins, p, wordFile } from "../support/word-fixture.ts";
import { builtDraft, clauseText, projectOf, roundTrip, takeBytes } from "./support.ts";

const TEXT =
  "One two three four.\n\n| Value | Meaning |\n|---|---|\n| 0 | Idle |\n\n## Aa {#aa}\n\nFirst.\n\n## Aa {#bb}\n\nLast.";
const FIELDS = {
  "definitions/a.ts": `import { layout, uint } from "draftwright";
export const a = layout({ id: "a", title: "A", fields: { rate: uint(4, { name: "Rate", text: "How fast." }) } });`,
};

test.each<[string, string, string, (word: WordEditor, text: string) => unknown]>([
  ["a number", "Wait 4 slots.", "Wait 8 slots.", (word, text) => word.addAfter("One two", text)],
  ["a sign", "Add -x.", "Add x.", (word, text) => word.addAfter("One two", text)],
  ["a reference", "See 1.1.", "See 1.2.", (word, text) => word.addAfter("One two", text)],
  ["a row's value", "2", "3", (word, text) => word.addRow("Idle", [text, "Turbo"])],
  ["a field's description", "In 4 us.", "In 8 us.", (word, text) => word.addRow("Rate", ["B4–B5", "Gap", "2", text])],
])("a second answer that differs in %s is a rival", async (_, first, second, edit) => {
  const root = projectOf(`${TEXT}\n\n::table[a]`, FIELDS);
  const draft = await builtDraft(root);
  const taken = (text: string, name: string) => {
    const word = new WordEditor(draft);
    edit(word, text);
    return takeBytes(root, word.bytes(), { cids: [2], name });
  };
  expect(taken(first, "alice.docx").placed).toMatchObject([{ cids: ["2"] }]);
  expect(taken(second, "bob.docx")).toMatchObject({ placed: [{ cids: ["2@bob"] }], present: [] });
  expect(taken(second, "bob.docx").files).toEqual([]);
});

test.each(["8 slots are at -5 dB for an ack.", "4 slots are at 5 dB for an ack.", "4 slots are at -5 dB for an ACK."])(
  "a paragraph that moves keeps its edit: %s",
  async (edited) => {
    const old = "4 slots are at -5 dB for an ack.";
    const { source, unplaced } = await roundTrip(`${old}\n\nThe second stays.\n\nThe third too.`, (word) => {
      word.addAfter("The third", edited);
      word.remove(old);
    });
    expect(unplaced).toEqual([]);
    expect(source).toMatch(new RegExp(`${edited}|:ins\\[(?:8|ACK)\\]|:del\\[-\\]`));
  },
);

test.each(["at 15 dB", "at -1.5 dB"])("a quotation with another number is a misquote: %s", (words) => {
  const root = projectOf(
    "The receiver shall lock at 1.5 dB within four slots of the start.\n\nOther text.\n\nMore text.",
  );
  const quoted = p([`The receiver shall lock ${words} within `, del("four"), ins("six"), " slots of the start."]);
  const { unplaced } = takeBytes(root, wordFile([p("Editor: change 1 as follows:"), quoted]), { cids: [2] });
  expect(unplaced).toMatchObject([{ reason: expect.stringContaining("misquotes") }]);
  expect(clauseText(root)).not.toContain("six");
});

test("a revision that rewords its new paragraph is told that the old wording stays", async () => {
  const root = projectOf("One two three four.\n\nThe last stays.");
  const draft = await builtDraft(root);
  const taken = (text: string) => {
    const word = new WordEditor(draft);
    word.type("[-last-]{+end+}").addAfter("One two", text);
    return takeBytes(root, word.bytes(), { cids: [2] }).findings;
  };
  expect(taken("Wait 4 slots.")).toEqual([]);
  expect(taken("Wait 8 slots.")).toMatchObject([
    { rule: "leftover", message: expect.stringContaining('"Wait 4 slots."') },
  ]);
});

test("words of a proposal that are rejected in Word are listed", async () => {
  const text = "It has :del[four]:ins[eight]{cid=3} users on each link.\n\nThe last stays.";
  const root = projectOf(text);
  const word = new WordEditor(await builtDraft(root, { with: [3] }));
  word.tracking = false;
  word.type("[-eight-]{+four+}");
  expect(takeBytes(root, word.bytes()).unplaced).toMatchObject([{ reason: expect.stringContaining("only restores") }]);
  expect(clauseText(root)).toBe(text);
});

test("words that are typed between a reference's number and its title are not lost", async () => {
  const { source, present, unplaced } = await roundTrip("See :ref[aa] here.\n\n## Aa {#aa}\n\n## Bb {#bb}", (word) =>
    word.type("See 1.1{+, 7+} (Aa)"),
  );
  expect([...present, ...unplaced]).toEqual([]);
  expect(source).toContain(", 7");
});
