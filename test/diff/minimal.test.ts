import { expect, test } from "vitest";
import { redlineDocument } from "../../src/changes/redline/document.ts";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { editionOf, exampleOf, layoutOf, projectWith, STATUS } from "../changes/fixture.ts";
import { config } from "../support/projects.ts";
import { changesIn } from "./settle.ts";

/** From D1.0 to D2.0, so that no CID is named but by what the differ finds out. */
function changesOf(root: string) {
  const [before, after] = ["D1.0", "D2.0"].map((draft) => taggedDraft(editionOf(root, { draft })));
  return changesIn(redlineDocument(before, after, { tags: false }).children, { cids: true });
}

const changes = (text: string, definitions = "") => changesOf(projectWith(definitions, text));

test.each([
  ["a word in a replaced sentence", ":del[Set the bit to 0.]{cid=1}:ins[Set the bit to 1.]{cid=1}", ["-0 @1", "+1 @1"]],
  ["a dotted number", "See :del[9.4.2.1]{cid=1}:ins[9.4.2.2]{cid=1} now.", ["-9.4.2.1 @1", "+9.4.2.2 @1"]],
  ["an ending", "It encod:del[es]{cid=1}:ins[ed]{cid=1} it.", ["-encodes @1", "+encoded @1"]],
  [
    "neighbours, as one",
    "In :del[an SU frame]{cid=1}:ins[a lone unit]{cid=1}.",
    ["-an SU frame @1", "+a lone unit @1"],
  ],
  ["two CIDs side by side", "A :ins[big]{cid=1} :ins[red]{cid=2} box.", ["+big  @1", "+red @2"]],
  ["a repeated word", "Send :ins[the header and]{cid=1} the body.", ["+the header and @1"]],
  ["formatting", "A :del[very]{cid=1}:ins[*very*]{cid=1} long one.", ["-very @1", "+very @1"]],
  ["a word inside bold", "**A :del[short]{cid=1}:ins[long]{cid=1} one**", ["-short @1", "+long @1"]],
  ["a footnote's word", "Text.[^a]\n\n[^a]: Not :del[here]{cid=1}:ins[there]{cid=1}.", ["-here @1", "+there @1"]],
  [
    "a paragraph replaced for a word",
    ":::del{cid=1}\nOne two three.\n:::\n\n:::ins{cid=1}\nOne 2 three.\n:::",
    ["-two @1", "+2 @1"],
  ],
  ["an item", "- a\n- :del[]{cid=1 item} b\n- c\n- :ins[]{cid=2 item} d", ["-b @1", "+d @2"]],
  [
    "a row",
    "| A | B |\n|-|-|\n| 1 | x |\n| :ins[]{cid=1 row} 2 | x |\n| 3 | :del[x]{cid=2}:ins[y]{cid=2} |",
    ["+2|x @1", "-x @2", "+y @2"],
  ],
  [
    "an equation, whole",
    ":::del{cid=1}\n$$ a+b $$ {#e}\n:::\n\n:::ins{cid=1}\n$$ a+c $$ {#e}\n:::",
    ["-a+b @1", "+a+c @1"],
  ],
])("it marks %s", (_, text, expected) => {
  const trimmed = (list: string[]) => list.map((change) => change.replace(/^([-+]) /, "$1").replace(/ +@/, " @"));
  expect(trimmed(changes(text))).toEqual(trimmed(expected));
});

test("a new number names the CIDs that insert or delete before it, in headings and references", () => {
  const text =
    ":::ins{cid=1}\n## New\n:::\n\n## Kept {#kept}\n\n### Inner\n\n:::del{cid=2}\n## Gone\n:::\n\n## Last\n\nSee :ref[kept].";
  expect(changes(text)).toEqual(["+New @1", "1.1 → 1.2 @1", "1.1.1 → 1.2.1 @1", "-Gone @2", "-1.1 @1", "+1.2 @1"]);
});

test("a table's number names the CID that moves its clause", () => {
  const table = "Table: T\n\n| A |\n|-|\n| 1 |";
  expect(changes(`:::ins{cid=4}\n# New\n:::\n\n# Old\n\n${table}`)).toEqual(["+New @4", "2 → 3 @4", "2-1 → 3-1 @4"]);
});

test("a changed title changes one word of each reference", () => {
  const found = changes("## The :del[old]{cid=5}:ins[new]{cid=5} way {#way}\n\nSee :ref[way].");
  expect(found).toEqual(["-old @5", "+new @5", "-old @5", "+new @5"]);
});

test("each cell of a field table names the CIDs that change it, positions too", () => {
  const found = changes("::table[status]", STATUS);
  expect(found).toEqual(
    expect.arrayContaining(["-B0–B1 @2", "+B0–B2 @2", "-2 @2", "+3 @2", "-old @3", "+new @3", "-2 @1", "+1 @1"]),
  );
  expect(found).toEqual(expect.arrayContaining(["-B2–B3 @1,2", "+B3 @1,2", "-B4–B6 @2", "+B5–B7 @2"]));
  expect(found.filter((change) => change.includes("Doppler"))).toEqual([
    expect.stringMatching(/^\+B4\|Doppler\|1.* @1(,2)?$/),
  ]);
});

test("a bit figure changes in place while its boxes stay, and a new box is marked alone", () => {
  const widened = layoutOf("a: uint(cid(1, { was: 2, now: 3 })), b: flag()");
  expect(changes("::figure[status]", widened)).toEqual(["-B1 @1", "+B2 @1", "-2 @1", "+3 @1", "-B2 @1", "+B3 @1"]);
  const added = layoutOf("a: uint(2), ...cid(1, { now: { b: flag() } })");
  expect(changes("::figure[status]", added)).toEqual(["+B2 @1", "+b @1", "+1 @1"]);
});

test("example bits name the CID of the field that they follow from", () => {
  // 1 and 5, LSb first: 10 101 is 0x15, and 100 101 is 0x29.
  const source = layoutOf("a: uint(cid(7, { was: 2, now: 3 })), b: uint(3)") + exampleOf("a: 1, b: 5");
  const found = changes("::example[sample]", source);
  expect(found).toEqual(expect.arrayContaining(["-10 @7", "+100 @7", "-15 @7", "+29 @7"]));
  expect(found.filter((change) => !change.endsWith("@7"))).toEqual([]);
});

test("a row that joins a merged cell is one inserted row", () => {
  const source = `export const t = table({ id: "t", title: "T",
    rows: [{ a: "x", b: 1 }, ...cid(1, { now: [{ a: "x", b: 2 }] }), { a: "x", b: 3 }],
    columns: [{ heading: "A", cell: "a", merge: true }, { heading: "B", cell: "b" }] });`;
  expect(changes("::table[t]", source)).toEqual(["+2 @1"]);
});

test("a number that the config moves names no CID", () => {
  const drafts = [{ name: "D1.0" }, { name: "D2.0", numbers: { pinned: "1.7" } }];
  const root = projectWith("", ":::ins{cid=1}\n## New\n:::\n\n## Pinned {#pinned}\n\n## Next", [], {
    "draft.config.ts": config({ drafts }),
  });
  expect(changesOf(root)).toEqual(["+New @1", "1.1 → 1.7 @", "1.2 → 1.8 @"]);
});

test("a note's number names the CID of the note beside it", () => {
  expect(changes("NOTE—Kept.\n\n:::ins{cid=2}\nNOTE—Other words.\n:::")).toEqual(["+ 1 @2", "+NOTE 2—Other words. @2"]);
});

/** Two of six flags, in symbols of three bits, change places. */
function swapped(first: number) {
  const flags = [..."abcdef"].map((key) => `${key}: flag()`);
  const [a, b] = flags.slice(first);
  const fields = flags.toSpliced(first, 2, `...cid(1, { was: { ${a}, ${b} }, now: { ${b}, ${a} } })`);
  return changes("::table[status]", layoutOf(fields.join(", "), 'symbols: { bits: 3, name: "S{n}" }'));
}

test("of two fields that change places one row moves, and the other has a new position", () => {
  expect(swapped(4)).toEqual([
    expect.stringMatching(/^moved -B4\|e\|/),
    "-B4 @1",
    "-B5 @1",
    "+B4 @1",
    expect.stringMatching(/^moved \+B5\|e\|/),
    "+B5 @1",
  ]);
});

test("the first row of a merged cell cannot move, so it and the row that it swaps with change in place", () => {
  expect(swapped(3)).toEqual(["-d @1", "+e @1", "-e @1", "+d @1"]);
});
