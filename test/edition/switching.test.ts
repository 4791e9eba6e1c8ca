import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createEdition } from "../../src/edition/edition.ts";
import { loadProject } from "../../src/project/load.ts";
import { definitions, drafted, places } from "../support/editions.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const comments = ledger(
  { cid: 1, status: "accepted", editedIn: "D2.0" },
  { cid: 2, status: "revised", motion: 5 },
  { cid: 3, status: "accepted" },
  { cid: 4, status: "open" },
  { cid: 5, status: "rejected", motion: 5 },
);
const withText = (text) => ({
  "draft.config.ts": config({ drafts: [{ name: "D1.0" }, { name: "D2.0" }, { name: "D3.0" }] }),
  "comments/a.yaml": comments,
  "clauses/a.md": text,
});

describe("which changes are on", () => {
  const files = withText(`x${[1, 2, 3, 4, 5].map((cid) => ` :ins[c${cid}]{cid=${cid}}`).join("")}`);

  test.each([
    [{}, "x c1(#1) c2(#2)", "D3.0"],
    [{ draft: "D1.0" }, "x", "D1.0"],
    [{ draft: "D2.0" }, "x c1(#1)", "D2.0"],
    [{ with: ["#04"], without: [1] }, "x c2(#2) c4(#4)", "D3.0 with CID 4 without CID 1"],
    [{ with: [2] }, "x c1(#1) c2(#2)", "D3.0"],
  ])("%o", (options, text, label) => {
    const { lines, draft } = drafted(files, options);
    expect(lines).toEqual([text]);
    expect(draft.document.header.right).toBe(label);
  });

  test("an unknown CID or draft is refused with the nearest one", () => {
    expect(() => drafted(files, { with: ["10"] })).toThrow('CID 10 is in no ledger. Did you mean "1"?');
    expect(() => drafted(files, { draft: "d2" })).toThrow('Did you mean "D2.0"?');
    expect(() => drafted(files, { with: [4], without: [4] })).toThrow("both on and off");
  });

  test("a change with two CIDs is on while either is, and carries both", () => {
    const both = withText('a :ins[b]{cid="2,4"}');
    expect(drafted(both).lines).toEqual(["a b(#2, #4)"]);
    expect(drafted(both, { without: [2] }).lines).toEqual(["a"]);
  });
});

describe("markers in prose", () => {
  test.each([
    ["It has :del[many]{cid=1}:ins[few]{cid=1} bits.", ["It has few(#1) bits."], ["It has many bits."]],
    ["One :del[old]{cid=1} word.", ["One(#1) word."], ["One old word."]],
    ["A :ins[new ]{cid=1}word.", ["A new(#1) word."], ["A word."]],
    ["A :ins[b :ins[c]{cid=2}]{cid=1}.", ["A b c(#1, #2)."], ["A ."]],
    ["Kept *:del[gone]{cid=1}* too.", ["Kept(#1) too."], ["Kept gone too."]],
    ["First.\n\n:del[Second.]{cid=1}", ["First.(#1)"], ["First.", "Second."]],
    [":::del{cid=1}\nOld.\n:::\n\n:::ins{cid=1}\nNew.\n:::", ["New.(#1)"], ["Old."]],
    [":::del{cid=1}\nOld.\n:::", ["(#1)"], ["Old."]],
    ["- a\n- :del[]{cid=1 item} b\n- :ins[]{cid=2 item} c", ["a(#1)", "c(#2)"], ["a", "b"]],
    ["| h |\n|---|\n| a |\n| :ins[]{cid=1 row} b |", ["h", "a", "b(#1)"], ["h", "a"]],
    ["NOTE—a\n\n:::ins{cid=1}\nNOTE—b\n:::", ["NOTE 1—a", "NOTE 2—b(#1)"], ["NOTE—a"]],
    ["::::ins{cid=4}\nA\n\n:::del{cid=1}\nB\n:::\n\nC\n::::\n\nD", ["D"], ["D"]],
  ])("%j", (text, now, before) => {
    expect(drafted(withText(text)).lines).toEqual(now);
    expect(drafted(withText(text), { draft: "D1.0" }).lines).toEqual(before);
  });

  test("the words are those that the switches leave, with single spaces", () => {
    const word = fc.record({
      kind: fc.constantFrom("text", "ins", "del"),
      cid: fc.constantFrom(1, 4),
      word: fc.stringMatching(/^[a-z]{1,4}$/),
    });
    fc.assert(
      fc.property(fc.array(word, { maxLength: 8 }), (words) => {
        const source = words.map(({ kind, cid, word }) => (kind === "text" ? word : `:${kind}[${word}]{cid=${cid}}`));
        const kept = words.filter(({ kind, cid }) => kind === "text" || (kind === "ins") === (cid === 1));
        const [line] = drafted(withText(["Start", ...source].join(" "))).lines;
        expect(line.replaceAll("(#1)", "")).toBe(["Start", ...kept.map(({ word }) => word)].join(" "));
      }),
      { numRuns: 25 },
    );
  });
});

describe("cid() in definitions", () => {
  const files = {
    ...withText("::table[frame]\n\nIt has :value[frame.bits] bits."),
    "definitions/width.ts": definitions("export const width = cid(1, { was: 3, now: 4 });"),
    "definitions/frame.ts": definitions(`import { width } from "./width";
export const frame = layout({ id: "frame", title: "Frame", fields: { a: uint(width, { name: "A" }) } });`),
    "definitions/late.ts": definitions(`import { z } from "zod";
let calls = 0;
export const late = codec({ id: "late", title: "Late", input: z.object({}), encode: () => [cid(2, { was: "was", now: "now" }), ++calls] });`),
  };

  test("editions keep their own switches and module state while they run in turn", () => {
    const project = loadProject(tempProject(files));
    const [now, old] = [{}, { draft: "D1.0" }].map(
      (options) => createEdition(project, options).definitions.get("late").definition,
    );
    const outputs = [now, old, now, old].map((codec) => codec.run({}).output);
    expect(outputs).toEqual([
      ["now", 1],
      ["was", 1],
      ["now", 2],
      ["was", 2],
    ]);
  });

  test("a switched edition runs again only the files that hold the change, and their importers", () => {
    const edition = createEdition(loadProject(tempProject(files)));
    const other = edition.switched(["1"], false);
    expect(other.definitions.changedFrom(edition.definitions)).toEqual(["frame"]);
    expect(other.get(edition.definitions.get("frame").definition).encode({ a: 1 }).bits).toBe("100");
  });

  test("a quoted value is tagged where the change alters it", () => {
    expect(drafted(files).lines.at(-1)).toBe("It has 4(#1) bits.");
  });

  test("a file that throws in one edition only is a finding with its line and CID", () => {
    const { findings } = drafted({
      ...files,
      "definitions/width.ts": definitions("\nexport const width = cid(1, { was: 0, now: 4 });"),
    });
    expect(places(findings)).toEqual(["definition definitions/frame.ts:3"]);
    expect(findings[0]).toMatchObject({ cids: ["1"], message: expect.stringContaining("without CID 1") });
  });
});
