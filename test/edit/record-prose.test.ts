import { describe, expect, test } from "vitest";
import { marked, switched } from "./support.ts";

const FILE = "clauses/a.md";
const table = (...rows: string[]) => ["| A | B |", "|---|---|", ...rows].join("\n");

/** Old text, edited text, and the markers that an editor would have typed. */
const cases: Record<string, [string, string, string]> = {
  "a word": ["It has four blocks.", "It has eight blocks.", "It has :del[four]:ins[eight]{cid=1} blocks."],
  "neighbouring words as one": ["Set a b now.", "Set c d now.", "Set :del[a b]:ins[c d]{cid=1} now."],
  "added words": ["It is set.", "It is always set.", "It is :ins[always ]{cid=1}set."],
  "removed words": ["It is always set.", "It is set.", "It is :del[always ]{cid=1}set."],
  "the first word": ["Then it ends.", "it ends.", ":del[Then ]{cid=1}it ends."],
  "a sentence at the end": ["One.", "One. Two.", "One.:ins[ Two.]{cid=1}"],
  "a sentence on its own line": ["One.\nThree.", "One.\nTwo.\nThree.", "One.:ins[\nTwo.]{cid=1}\nThree."],
  "a sentence that starts like the next": [
    "It waits.[^a] The node may send.\n\n[^a]: Once.",
    "It waits.[^a] The node shall listen. The node may send.\n\n[^a]: Once.",
    "It waits.[^a] :ins[The node shall listen. ]{cid=1}The node may send.\n\n[^a]: Once.",
  ],
  "a removed sentence that starts like the next": [
    "The node shall listen. The node may send.",
    "The node may send.",
    ":del[The node shall listen. ]{cid=1}The node may send.",
  ],
  "a clause number whole": ["See 9.4.2 here.", "See 9.4.3 here.", "See :del[9.4.2]:ins[9.4.3]{cid=1} here."],
  "inside emphasis": ["A **very old** one.", "A **very new** one.", "A **very :del[old]:ins[new]{cid=1}** one."],
  "added emphasis": ["A big one.", "A *big* one.", "A :del[big]:ins[*big*]{cid=1} one."],
  "code and equations whole": [
    "Use `a b` and $x + 1$.",
    "Use `a c` and $x + 2$.",
    "Use :del[`a b`]:ins[`a c`]{cid=1} and :del[$x + 1$]:ins[$x + 2$]{cid=1}.",
  ],
  "a reference whole": ["See :ref[a].", "See :ref[b].", "See :del[:ref[a]]:ins[:ref[b]]{cid=1}."],
  "a lone bracket": [
    "In the range [0, 1) only.",
    "In the set only.",
    "In the :del[range \\[0, 1)]:ins[set]{cid=1} only.",
  ],
  "after a colon": ["Ratio a:b here.", "Ratio a:c here.", "Ratio a\\::del[b]:ins[c]{cid=1} here."],
  "a note": ["NOTE—Old text.", "NOTE—New text.", "NOTE—:del[Old]:ins[New]{cid=1} text."],
  "a heading": ["## Old name {#a}", "## New name {#a}", "## :del[Old]:ins[New]{cid=1} name {#a}"],
  "the end of a heading": ["## Name {#a}", "## Name too {#a}", "## Name:ins[ too]{cid=1} {#a}"],
  "a heading's level": [
    "## Name {#a}",
    "### Name {#a}",
    ":::del{cid=1}\n## Name {#a}\n:::\n\n:::ins{cid=1}\n### Name {#a}\n:::",
  ],
  "a paragraph": ["One.\n\nThree.", "One.\n\nTwo.\n\nThree.", "One.\n\n:::ins{cid=1}\nTwo.\n:::\n\nThree."],
  "a removed subclause": ["One.\n\n## B\n\nTwo.", "One.", "One.\n\n:::::del{cid=1}\n## B\n\nTwo.\n:::::"],
  "the first paragraph": ["Gone.\n\nStays.", "Stays.", ":::del{cid=1}\nGone.\n:::\n\nStays."],
  "an item": ["- a\n- c", "- a\n- b\n- c", "- a\n- :ins[]{cid=1 item} b\n- c"],
  "a removed item": ["- a\n- b\n  more\n- c", "- a\n- c", "- a\n- :del[]{cid=1 item} b\n  more\n- c"],
  "a lettered first item": ["a) x\nb) y", "a) w\nb) x\nc) y", "a) :ins[]{cid=1 item} w\nb) x\nc) y"],
  "a removed numbered item": ["1. x\n2. y\n3. z", "1. x\n2. z", "1. x\n2. :del[]{cid=1 item} y\n2. z"],
  "a nested item": ["- a\n  - b", "- a\n  - b\n  - c", "- a\n  - b\n  - :ins[]{cid=1 item} c"],
  "a sublist": ["- a\n- b", "- a\n  - c\n- b", "- a\n  :::ins{cid=1}\n  - c\n  :::\n- b"],
  "a cell": [table("| 1 | old |"), table("| 1 | new |"), table("| 1 | :del[old]:ins[new]{cid=1} |")],
  "an empty cell": [table("| 1 |  |"), table("| 1 | new |"), table("| 1 | :ins[new]{cid=1} |")],
  rows: [
    table("| 1 | x |", "| 2 | y |"),
    table("| 2 | y |", "| 3 | z |"),
    table("| :del[]{cid=1 row} 1 | x |", "| 2 | y |", "| :ins[]{cid=1 row} 3 | z |"),
  ],
  "the only row": [table("| 1 | x |"), table(), table("| :del[]{cid=1 row} 1 | x |")],
  "a caption": [
    `Table: Old {#t}\n\n${table()}`,
    `Table: New {#t}\n\n${table()}`,
    `Table: :del[Old]:ins[New]{cid=1} {#t}\n\n${table()}`,
  ],
  "a column": [
    "Table: T\n\n| A |\n|---|",
    `Table: T\n\n${table()}`,
    "Table: T\n\n| A | :ins[]{cid=1 column} B |\n|---|---|",
  ],
  "a row of a table written as a list": [
    ":::table\n- - A\n  - B\n:::",
    ":::table\n- - A\n  - B\n- - 1\n  - 2\n:::",
    ":::table\n- - A\n  - B\n- - :ins[]{cid=1 row} 1\n  - 2\n:::",
  ],
  "an equation": [
    "$$ a $$ {#e}",
    "$$ b $$ {#e}",
    ":::del{cid=1}\n$$ a $$ {#e}\n:::\n\n:::ins{cid=1}\n$$ b $$ {#e}\n:::",
  ],
  "a figure's caption": [
    "![Old one](a.png){#f}",
    "![New one](a.png){#f}",
    "![:del[Old]:ins[New]{cid=1} one](a.png){#f}",
  ],
  "a footnote": [
    "A.[^n]\n\n[^n]: Old note.",
    "A.[^n]\n\n[^n]: New note.",
    "A.[^n]\n\n[^n]: :del[Old]:ins[New]{cid=1} note.",
  ],
  "a quotation": ["> One\n> two.", "> One\n> two.\n>\n> Three.", "> One\n> two.\n>\n> :::ins{cid=1}\n> Three.\n> :::"],
  "inside another marker": [
    "A :ins[big dog]{cid=2}.",
    "A :ins[big cat]{cid=2}.",
    "A :ins[big :del[dog]:ins[cat]{cid=1}]{cid=2}.",
  ],
  "around another marker": ["A b :ins[c]{cid=2} d.", "A d.", "A :del[b :ins[c]{cid=2} ]{cid=1}d."],
  "inside another fence": [
    ":::ins{cid=2}\nOne.\n:::",
    ":::ins{cid=2}\nOne.\n\nTwo.\n:::",
    "::::ins{cid=2}\nOne.\n\n:::ins{cid=1}\nTwo.\n:::\n::::",
  ],
  "around another fence": ["One.\n\n:::note\nTwo.\n:::", "One.", "One.\n\n::::del{cid=1}\n:::note\nTwo.\n:::\n::::"],
};

describe.each(Object.entries(cases))("%s", (_name, texts) => {
  const [old, now, expected] = texts.map((text) => `${text}\n`) as [string, string, string];

  test("is marked", () => expect(marked(FILE, old, now)).toBe(expected));

  test("gives both versions back, byte for byte", () => {
    expect([switched(FILE, expected, false), switched(FILE, expected, true)]).toEqual([old, now]);
  });
});

test.each([
  ["wrapping", "One two\nthree.\n", "One\ntwo three.\n"],
  ["the padding of a table", "|A|B|\n|-|-|\n|1|2|\n", "| A   | B |\n|-----|---|\n| 1   | 2 |\n"],
  ["the spelling of markup", "* _a_\n", "- *a*\n"],
  ["a remark", "One.\n", "<!-- check -->\n\nOne.<!-- here -->\n"],
  ["an id that is only added", "# One\n", "# One {#one}\n"],
])("%s needs no marker", (_name, old, now) => expect(marked(FILE, old, now)).toBe(now));

test("a re-wrapped paragraph gets markers on its changed word alone", () => {
  expect(marked(FILE, "One two three\nfour five.\n", "One two\nthree six five.\n")).toBe(
    "One two\nthree :del[four]:ins[six]{cid=1} five.\n",
  );
});

test("several CIDs name one change", () => {
  expect(marked(FILE, "A.\n", "A b.\n", ["1", "I-2"])).toBe('A:ins[ b]{cid="1,I-2"}.\n');
});

describe("markers that are not committed", () => {
  const old = "One two three.\n";

  test("are not wrapped again, and edits beside them are marked", () => {
    expect(marked(FILE, old, "One :del[two]:ins[2]{cid=2} four.\n")).toBe(
      "One :del[two]:ins[2]{cid=2} :del[three]:ins[four]{cid=1}.\n",
    );
  });

  test("of the same CID take in the words that touch them", () => {
    expect(marked(FILE, old, "One two :ins[big ]{cid=1}red three.\n")).toBe("One two :ins[big red ]{cid=1}three.\n");
  });

  test("of the same CID keep the old words, even if a search and replace hit them", () => {
    expect(marked(FILE, old, "One :del[2]{cid=1} three.\n")).toBe("One :del[two]{cid=1} three.\n");
  });

  test("of the same CID may be edited from their first word on", () => {
    expect(marked(FILE, old, "One :del[2 three]{cid=1}.\n")).toBe("One :del[two three]{cid=1}.\n");
  });

  test("go inside a fence with the block that holds them", () => {
    expect(marked(FILE, "## A\n", "### :ins[New ]{cid=2}A:ins[ too]{cid=1}\n")).toBe(
      ":::del{cid=1}\n## A\n:::\n\n:::ins{cid=1}\n### :ins[New ]{cid=2}A too\n:::\n",
    );
  });

  test("between blocks stay clear of the words beside them", () => {
    expect(marked(FILE, "One two\n", "One two more\n\n:::ins{cid=2}\nNew.\n:::\n")).toBe(
      "One two:ins[ more]{cid=1}\n\n:::ins{cid=2}\nNew.\n:::\n",
    );
  });
});

test("the number of a note needs no marker", () => {
  expect(marked(FILE, "NOTE—One.\n", "NOTE 1—One.\n\nNOTE 2—Two.\n")).toBe(
    "NOTE 1—One.\n\n:::ins{cid=1}\nNOTE 2—Two.\n:::\n",
  );
});

test.each([
  ["two spaces", "A :del[b]{cid=1} c.", "A c."],
  ["a line that would be blank", "A\n:del[b]{cid=1}\nc.", "A\nc."],
  ["a space inside emphasis", "*A :del[b]{cid=1}* c.", "*A* c."],
  ["empty emphasis", "A *:del[b]{cid=1}* c.", "A c."],
  ["a line that would start a list", ":del[Add]{cid=1} - 3 dB.", "\\- 3 dB."],
  ["paragraphs that run on", "A.\n:::ins{cid=1}\nB.\n:::\nC.", "A.\n\nB.\n\nC."],
  ["lists that run on", "- a\n\n:::del{cid=1}\nB.\n:::\n\n- c", "- a\n\n<!-- -->\n\n- c"],
  ["an empty paragraph", "A.\n\n:del[B.]{cid=1}\n\nC.", "A.\n\nC."],
  ["an empty list", "A.\n\n- :del[]{cid=1 item} b\n\nC.", "A.\n\nC."],
])("settling a typed marker avoids %s", (_name, text, expected) =>
  expect(switched(FILE, `${text}\n`, true)).toBe(`${expected}\n`),
);
