import { expect, test } from "vitest";
import { parseMarkdown } from "../../src/document/dialect/parse.ts";
import { stringifySource } from "../../src/document/dialect/stringify.ts";
import { switchSource } from "../../src/document/switch-source.ts";
import { layoutOf } from "../changes/fixture.ts";
import { switchable } from "../project/moves/support.ts";

const COLUMNS = `Table: Modes {#modes header=2}

| Mode | Rate | :ins[]{cid=1 column} << | :del[]{cid=2 column} Note |
|---|---|---|---|
| ^^ | Low | High | ^^ |
| 0 | 1 | :del[2]:ins[3]{cid=3} | old |`;

const BITS = `::::figure[Element]{#element}
:::bits
| First | Last | Name | Bits: |
|---|---|---|---|
| B0 | B3 | Type | 4 |
| :ins[]{cid=1 row} B4 | | Doppler | 1 |
| :del[B4]:ins[B5]{cid=1} | B7 | Length | :del[4]:ins[3]{cid=2} |
:::
::::`;

const CODE = "```c\nint a;\n:del[]{cid=1 line}   b  = 1;\n:ins[]{cid=1 line}   b  = :add[x[2]];\n\\:add[c]\n```";

test("a column comes or goes, and a merged cell with it", () => {
  const { without, tagged, findings, project } = switchable(COLUMNS);
  expect(findings()).toEqual([]);
  expect(without(1, 2)).toEqual(["Modes", "Mode|Rate|Note", "Low", "0|1|old"]);
  expect(tagged()).toEqual(["Modes(#2)", "Mode|Rate<", "Low|High(#1)", "0|1|3(#3)"]);
  expect(project.sites.map(({ cids, within }) => `${cids}:${within.map((outer) => outer.cids)}`)).toEqual([
    "1:",
    "2:",
    "3:1",
    "3:1",
  ]);
});

test("boxes take markers, and each tag stands on its box", () => {
  const { without, tagged, findings } = switchable(BITS);
  expect(findings()).toEqual([]);
  expect(without(1, 2)).toEqual(["B0|B3|Type|4", "B4|B7|Length|4", "Element"]);
  expect(tagged()).toEqual(["B0|B3|Type|4", "B4||Doppler(#1)|1", "B5|B7|Length(#2)|3", "Element"]);
});

test("lines of code take markers, and keep their spaces", () => {
  const { without, tagged, findings } = switchable(CODE);
  expect(findings()).toEqual([]);
  expect(without(1)).toEqual(["int a;", "  b  = 1;", ":add[c]"]);
  expect(tagged()).toEqual(["int a;", "  b  = x[2];(#1)", ":add[c]"]);
});

const printed = (text: string, on?: boolean) => stringifySource(switchSource(parseMarkdown(text, "").blocks, () => on));

test.each([COLUMNS, BITS, CODE, "- :move[a … b]{cid=1 item from=c}\n\n::move[#d]{cid=@e depth=2}"])(
  "the writer keeps the markers of %j",
  (text) => {
    const markers = (typed: string) => typed.match(/:\w+\[[^[\]]*\](\{cid.*?\})?/g);
    expect(markers(printed(text))).toEqual(markers(text));
  },
);

test("decided markers leave the tree that plain text has", () => {
  const tree = (text: string, on?: boolean) =>
    JSON.stringify(
      switchSource(parseMarkdown(text, "").blocks, () => on),
      (key, value) => (key === "at" || (key === "markers" && value.length === 0) ? undefined : value),
    );
  for (const text of [COLUMNS, BITS, CODE])
    for (const on of [true, false]) expect(JSON.parse(tree(text, on))).toEqual(JSON.parse(tree(printed(text, on))));
});

const config = (changes: string) => ({
  "draft.config.ts": `export default { title: "T", drafts: [{ name: "D1.0" }],\nchanges: ${changes} };`,
});

test("a named change is its CIDs, in clauses, in cid() and in a definition's text", () => {
  const fields = 'a: uint(cid("@dcm", { was: 2, now: 3 }), { text: "A:ins[ new]{cid=@dcm} one." })';
  const text = "Has :del[no]:ins[some]{cid=@dcm} DCM in :value[status.bits] bits.\n\n::table[status]";
  const { without, tagged, findings, project } = switchable(text, config("{ dcm: [1, '02'] }"), layoutOf(fields));
  expect(findings()).toEqual([]);
  expect(new Set(project.sites.map(({ cids }) => cids.join()))).toEqual(new Set(["1,2"]));
  expect(without(1, 2)[0]).toBe("Has no DCM in 2 bits.");
  expect(tagged()[0]).toBe("Has some(#1,2) DCM in 3(#1,2) bits.");
  expect(tagged().join()).toContain("A new(#1,2) one.");
});

test("a submission's discussion may cite a named change", () => {
  const submission = "---\nnumber: 26/1\nrevision: 0\ntitle: T\ncids: [1]\n---\nSay :ins[more]{cid=@dcm}.\n";
  const { project } = switchable("Text.", { ...config("{ dcm: [1, 2] }"), "submissions/s.md": submission });
  expect(project.findings).toEqual([]);
  expect(project.submissions[0].discussion[0].children[1].cids).toEqual(["1", "2"]);
});

test.each([
  [":ins[a]{cid=@nope}", /^error unknown-cid 3: No change is named "nope"/],
  [":del[a] :ins[b]{cid=1}", /^error marker 3: This "del" marker has no CID/],
  ["| A |\n|---|\n| :ins[]{cid=1 column} b |", /^error marker 5: .* first in its cell of the table's first row/],
  ["| A | :ins[]{cid=1 column} << |\n|---|---|\n| b | << |", /^error marker 3: A marked column needs a cell/],
  ["Text :ins[]{cid=1 line}", /^error marker 3: .* first in a line of a code block/],
  ["```\na\n:ins[]{cid=x! line} b\n```", /^error marker 5: "x!" is not a CID/],
  ["```\na :ins[b]{cid=1}\n```", /^warning marker 3: .* start the line with/],
  [BITS.replace("| Last", "| :ins[]{cid=1 column} Last"), /^error table 4: :::bits holds/],
])("misuse is a finding: %j", (text, finding) => {
  expect(switchable(text).findings()).toEqual([expect.stringMatching(finding)]);
});

test("a name for what is no CID is a fault of the config", () => {
  expect(() => switchable("", config("{ dcm: ['a b'] }"))).toThrow(/"a b" in the change "dcm" is not a CID/);
});
