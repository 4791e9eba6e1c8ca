import { describe, expect, test } from "vitest";
import { docxText } from "../support/docx.ts";
import { definitions } from "../support/editions.ts";
import { readText } from "../support/folders.ts";
import { config } from "../support/projects.ts";
import { builtDraft, roundTrip } from "./support.ts";

const TABLE = "Table: Modes {#modes}\n\n| Value | Meaning |\n|---|---|\n| 0 | Idle mode |\n| 1 | Burst mode |";
const LIST_TABLE = ":::table\n- - Mode\n  - Description\n\n- - Burst\n  - Frames follow.\n:::";
const LIST = "It ends:\n\n- on a timeout\n- on an error\n  - a bad CRC\n- on request";
const BITS =
  ":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | B7 | Length | 8 |\n| B8 | | Flag | 1 |\n:::";

/** The source, the edit in Word, and what the source has afterwards. */
const CASES = {
  "a word": ["It has four users.", (w) => w.type("[-four-]{+eight+}"), "It has :del[four]:ins[eight]{cid=2} users."],
  "letters, on a wrapped line": [
    "It has\nfour user.",
    (w) => w.type("user{+s+}"),
    "It has\nfour :del[user]:ins[users]{cid=2}.",
  ],
  "inside emphasis": [
    "A **very fine** day.",
    (w) => w.type("[-fine-]{+(good)+}"),
    "**very :del[fine]:ins[(good)]{cid=2}**",
  ],
  formatting: ["It has four users.", (w) => w.format("four", "b"), ":del[four]:ins[**four**]{cid=2}"],
  "signs that are markup": [
    "It is.",
    (w) => w.type("It {+*a* :ref[b] <c> \\ +}is"),
    String.raw`:ins[\*a\* \:ref[b] \<c> \\ ]{cid=2}`,
  ],
  "a typed reference": [
    `See this.\n\n${TABLE}`,
    (w) => w.type("[-this-]{+Table 1-1+}"),
    ":ins[:ref[modes]{short}]{cid=2}",
  ],
  "a reference's number": [
    "See :ref[a].\n\n## One {#a}\n\n## Two {#b}",
    (w) => w.type("See [-1.1-]{+1.2+}"),
    ":del[:ref[a]]:ins[:ref[b]]{cid=2}",
  ],
  "an approved change": [
    "It has :del[two]:ins[four]{cid=1}.",
    (w) => w.type("[-four-]{+six+}"),
    ":ins[:del[four]:ins[six]{cid=2}]{cid=1}",
  ],
  "a new paragraph": [
    "One.\n\nTwo.",
    (w) => w.addAfter("One.", "1. New."),
    "One.\n\n:::ins{cid=2}\n1\\. New.\n:::\n\nTwo.",
  ],
  "a deleted paragraph": [
    "One.\n\nTwo.\n\nThree.",
    (w) => w.remove("Two."),
    "One.\n\n:::del{cid=2}\nTwo.\n:::\n\nThree.",
  ],
  "a new subclause that is referred to": [
    "One is here.\n\nTwo.",
    (w) => w.addAfter("Two.", "1.1\tNew things", "Heading2") && w.type("One{+ (see 1.1)+}"),
    "(see :ref[new-things]{short})",
  ],
  "an item": [
    LIST,
    (w) => w.addAfter("a bad CRC", "a bad sign"),
    "  - a bad CRC\n  - :ins[]{cid=2 item} a bad sign\n- on request",
  ],
  "a deleted item": [LIST, (w) => w.remove("on a timeout"), "- :del[]{cid=2 item} on a timeout"],
  "a note after a note": ["NOTE—One.", (w) => w.addAfter("NOTE—One.", "NOTE 2—Two."), ":::ins{cid=2}\nNOTE—Two.\n:::"],
  "a move": [
    "One is here.\n\nSee :ref[general].\n\nThree is here.\n\nFour.",
    (w) => w.move(["One is"], "Four."),
    "Four.\n\n::move[One is here",
  ],
  "a cell": [TABLE, (w) => w.type("[-Burst-]{+A | B+}"), "| :del[Burst]:ins[A \\| B]{cid=2} mode |"],
  "a caption": [TABLE, (w) => w.type("—{+All +}Modes"), "Table: :ins[All ]{cid=2}Modes {#modes}"],
  "a row": [TABLE, (w) => w.addRow("Idle mode", ["3", "New"]), "| :ins[]{cid=2 row} 3 | New |\n| 1 |"],
  "a deleted row": [TABLE, (w) => w.removeRow("Idle mode"), "| :del[]{cid=2 row} 0 | Idle mode |"],
  "a column": [
    TABLE,
    (w) => w.addColumn("Idle mode", 1, ["Unit", "a", "b"]),
    "| :ins[]{cid=2 column} Unit | Meaning |\n|---|---|---|\n| 0 | a |",
  ],
  "a column whose words are deleted": [
    TABLE,
    (w) => w.remove("Value").remove("0").remove(w.find("1")),
    "| :del[]{cid=2 column} Value |",
  ],
  "a row of a list table": [
    LIST_TABLE,
    (w) => w.addRow("Burst", ["Idle", "None."]),
    "- - :ins[]{cid=2 row} Idle\n  - None.",
  ],
  "a new footnote": ["One.", (w) => w.replace(w.find("One."), 3, 3, w.footnote("A note.")), "]: A note."],
  "a footnote's text": [
    "One[^a].\n\n[^a]: The note.",
    (w) => w.type("The {+short +}note"),
    "[^a]: The :ins[short ]{cid=2}note.",
  ],
  "a line of code": [
    "```\na = 1;\nb = 2;\n```",
    (w) => w.type("a = 1;{+\n  c = *p;+}"),
    "a = 1;\n:ins[]{cid=2 line}   c = *p;\nb",
  ],
  "a paragraph made a heading": [
    "One.\n\nTwo\n\nThree.",
    (w) => w.restyle("Two", "Heading2"),
    ":::ins{cid=2}\n## Two\n:::",
  ],
  "a box's name and width": [
    BITS,
    (w) => w.type("[-Flag-]{+Mode+}").replace(w.find("8"), 0, 1, "9"),
    ":del[Flag]:ins[Mode]{cid=2}",
  ],
};

describe("each kind of edit becomes markers, once", () => {
  test.each(Object.entries(CASES))("%s", async (_, [text, edit, expected]) => {
    const { source, unplaced, again } = await roundTrip(text, edit);
    expect(unplaced).toEqual([]);
    expect(source).toContain(expected);
    expect(again()).toMatchObject({ files: [], placed: [], unplaced: [] });
  });
});

test.each([
  [
    "split",
    "One is :ins[here. Two is]{cid=1} *very* near.",
    (w) => w.split("One is", "Two"),
    "One is here.\nTwo is very near.",
  ],
  ["joined", "One is here.\n\nTwo is near.", (w) => w.join("One is"), "One is here. Two is near."],
])("paragraphs are %s", async (_, text, edit, expected) => {
  const { root, unplaced } = await roundTrip(text, edit);
  expect(unplaced).toEqual([]);
  expect(docxText(await builtDraft(root, { with: [2] })).replace(/\(#[^)]*\)/g, "")).toContain(expected);
});

test("a paragraph mark that LibreOffice tracks by mistake splits nothing", async () => {
  const { source, unplaced } = await roundTrip("One.\n\n## Two", (word) => {
    const added = word.type("One.{+ More.+}").addAfter("One.", "New.");
    word.find("One.").children[0].children.push(added.children[0].children.at(-1));
  });
  expect(unplaced).toEqual([]);
  expect(source).toBe("One.:ins[ More.]{cid=2}\n\n:::ins{cid=2}\nNew.\n:::\n\n## Two");
});

test("the labels of a house style are no text", async () => {
  const style = { labels: { note: "Remark", table: "Data table" }, formats: { separator: ": " } };
  const files = { "draft.config.ts": config({ style }) };
  const edit = (word) => word.addAfter("Remark: One.", "Remark 2: Two.");
  const { source, unplaced } = await roundTrip(`NOTE—One.\n\n${TABLE}`, edit, { files });
  expect(unplaced).toEqual([]);
  expect(source).toBe(`NOTE—One.\n\n:::ins{cid=2}\nNOTE—Two.\n:::\n\n${TABLE}`);
});

test("a pipe table whose cell gets a list is retyped as a list of rows", async () => {
  const { source, unplaced, root } = await roundTrip(`${TABLE}\n\n- An item`, (word) => {
    const added = word.addAfter("Idle mode", "no frames");
    added.children[0].children.unshift(...word.find("An item").children[0].children);
  });
  expect(unplaced).toEqual([]);
  expect(source).toMatch(/- - 0\n {2}- Idle mode\n\n {4}:::ins\{cid=2\}\n {4}- no frames/);
  expect(docxText(await builtDraft(root))).toContain("| 0 | Idle mode |");
});

describe("what a definition prints", () => {
  const files = {
    "definitions/status.ts": definitions(`export const status = layout({
  id: "status",
  title: "Status field",
  order: "lsb-first",
  fields: { mode: uint(3, { name: "Mode", text: \`The current mode.\` }), level: uint(5, { name: "Level" }) },
});`),
  };
  const text = "It has :value[status.bits] bits.\n\n::table[status]";

  test("typed words go to their string, and stay text there", async () => {
    const { root, unplaced } = await roundTrip(text, (w) => w.type("[-current-]{+`$\u007Bx}`+} mode"), { files });
    expect(unplaced).toEqual([]);
    expect(readText(root, "definitions/status.ts")).toContain("cid(2, ");
    expect(docxText(await builtDraft(root, { with: [2] }))).toContain("The `$\u007Bx}`");
  });

  test("a quoted value is not taken, and both values are told", async () => {
    const { files: written, unplaced } = await roundTrip(text, (w) => w.type("has [-8-]{+9+} bits"), { files });
    expect(written).toEqual([]);
    expect(unplaced[0].reason).toMatch(/computes.*9.*8/);
  });
});
