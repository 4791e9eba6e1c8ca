import fc from "fast-check";
import { expect, test } from "vitest";
import type { Block } from "../../../src/document/nodes.ts";
import {
  all,
  at,
  authors,
  docxText,
  outline,
  pandocText,
  part,
  partText,
  type View,
  validationErrors,
} from "../../support/docx.ts";
import { testWith } from "../../support/programs.ts";
import {
  bitFigure,
  captioned,
  cell,
  del,
  deleted,
  docxOf,
  equation,
  figure,
  heading,
  ins,
  inserted,
  item,
  list,
  note,
  p,
  ref,
  row,
  styled,
  table,
} from "./trees.ts";

const views: View[] = ["accept", "reject"];
const renumbered = (from: string) => ({ renumbered: { from, cids: ["145"] } });

/** The tree of one of the two editions that a redline holds. */
function edition(value, view: View) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) {
    const stays = (node) => (node.tracked ?? node).kind !== (view === "accept" ? "del" : "ins");
    return value.filter(stays).flatMap((node) => edition(node.type === "tracked" ? node.children : node, view));
  }
  const { tracked: _, renumbered: old, ...rest } = value;
  const entries = Object.entries(rest).map(([key, inner]) => [key, key === "cids" ? inner : edition(inner, view)]);
  return { ...Object.fromEntries(entries), ...(old && view === "reject" ? { number: old.from } : {}) };
}

async function expectExact(blocks: Block[], rest = {}) {
  const redline = await docxOf(blocks, rest);
  for (const view of views) expect(outline(redline, view)).toEqual(outline(await docxOf(edition(blocks, view), rest)));
  return redline;
}

const changes: Block[] = [
  heading(1, "9", "Frames"),
  inserted(heading(2, "9.1", "New")),
  { ...heading(2, "9.2", "Moved"), ...renumbered("9.1") },
  heading(2, "9.5", "Pinned"),
  p(
    "Has ",
    del("multiple"),
    ins("one or ", styled("emphasis", "more")),
    " blocks",
    ins(note(p("Why"))),
    ", see ",
    ref("t", "number", "Table ", del("9-1"), ins("9-2")),
    del(" and ", ref("h-9", "number", "9")),
    ".",
  ),
  deleted(p("Old paragraph")),
  list("number", "first", deleted(item("second")), inserted(item("other")), "last"),
  inserted(captioned(table(row("new table")), "9-1")),
  {
    ...table(row("kept"), deleted(row("old row")), inserted(row("new row"))),
    id: "t",
    caption: { number: "9-2", children: [], ...renumbered("9-1") },
  },
  figure("9-1", deleted(bitFigure(["Spare", 2])), inserted(bitFigure(["Spare", 1], ["Doppler", 1]))),
  deleted(equation("a+b", "9-1")),
  inserted(equation("a-b", "9-1")),
  inserted(p("Last words")),
];

test("each kind of change is native, names its CID and has no date", async () => {
  const docx = await expectExact(changes, { kind: "draft" });
  expect(await validationErrors(docx)).toEqual([]);
  expect(authors(docx)).toEqual(["CID 145"]);
  expect(partText(docx)).not.toContain("w:date");
  for (const deletion of all(part(docx), "w:del")) expect(all(deletion, "w:t", "w:instrText")).toEqual([]);
  expect(all(part(docx), "w:trPr").filter((each) => at(each, "w:del"))).toHaveLength(1 + 3 + 1);
});

test("one changed word marks one word, and a renumbered caption its number", async () => {
  const docx = await docxOf([changes[8], p("Has ", del("two"), ins("three"), " blocks")]);
  expect(all(part(docx), "w:delText").map(({ text }) => text)).toEqual(["9-", "1", "old row", "two"]);
});

test("accepting a deleted last item leaves no empty one, in the body or in a cell", async () => {
  const items = list("dash", "stays", deleted(item("goes")));
  expect(docxText(await docxOf([table(row(cell(items))), items]), "accept")).toBe("| — stays |\n\n— stays");
});

test("a change of several CIDs names them all", async () => {
  expect(authors(await docxOf([{ ...p("x"), tracked: { kind: "ins", cids: ["24506", "I-<7>"] } }]))).toEqual([
    "CID 24506, I-<7>",
  ]);
});

testWith("pandoc")("pandoc too finds the old edition by rejecting and the new one by accepting", async () => {
  // It keeps an empty row or item for one that goes, and shows no heading number that Word counts.
  const wordsOf = (text: string) =>
    text
      .replace(/^(\d\)|9\.\d)/gm, "")
      .split(/[\s|+=:]+|-{2,}/)
      .filter(Boolean);
  // It ignores the marks inside an equation.
  const prose = changes.filter(({ type }) => type !== "math");
  const redline = await docxOf(prose);
  for (const view of views) {
    expect(wordsOf(pandocText(redline, view))).toEqual(wordsOf(pandocText(await docxOf(edition(prose, view)))));
  }
  expect(pandocText(redline, "reject")).toMatch(/Has multiple blocks, see Table 9-1 and 9\./);
});

const maybeTracked = <Node>(nodes: fc.Arbitrary<Node>) =>
  fc.oneof(nodes, nodes, nodes.map(inserted), nodes.map(deleted));
const few = <Node>(nodes: fc.Arbitrary<Node>) => fc.array(maybeTracked(nodes), { minLength: 1, maxLength: 3 });
const word = fc.constantFrom("alpha ", "beta ", "gamma ");
const paragraph = fc.array(fc.oneof(word, word.map(ins), word.map(del))).map((parts) => p(...parts));

function block(depth: number): fc.Arbitrary<Block> {
  const leaves = [
    paragraph,
    paragraph.map((each) => ({ ...each, role: "note" as const })),
    fc.constant({ type: "code" as const, value: "x\ny" }),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const inner = few(block(depth - 1));
  return fc.oneof(
    ...leaves,
    fc.tuple(paragraph, few(paragraph)).map(([first, more]) => p("cited", note(first, ...more))),
    fc
      .tuple(fc.constantFrom("dash", "number", "letter"), few(inner.map((blocks) => item(...blocks))))
      .map(([marker, items]) => list(marker, ...items)),
    few(inner.map((blocks) => row(cell(...blocks)))).map((rows) => table(...rows)),
  );
}

/** A tracked node holds nothing tracked, as all in it goes with it. */
function tidy(value) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(tidy);
  if (value.tracked) return { ...edition(value, "accept"), tracked: value.tracked };
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, tidy(inner)]));
}

test("rejecting all gives the old edition and accepting all the new one, for any nesting", async () => {
  const blocks = fc.array(maybeTracked(block(2)), { minLength: 1, maxLength: 8, size: "max" });
  await fc.assert(
    fc.asyncProperty(blocks, async (given) => {
      await expectExact(tidy(given));
    }),
    { numRuns: 40 },
  );
});

test("a changed equation has its marks inside, on each run and each structure", async () => {
  const math = (value) => ({ type: "inlineMath", value });
  const change = (kind, value) => ({ type: "tracked", kind, cids: ["7"], children: [math(value)] });
  const docx = await docxOf([p("x ", change("del", "\\frac{a}{b}"), change("ins", "c^2"))]);
  const marks = all(part(docx), "w:ins", "w:del");
  expect(marks.flatMap((mark) => all(mark, "m:oMath"))).toEqual([]);
  expect(all(part(docx), "m:ctrlPr").map(({ children }) => children[0].name)).toEqual(["w:del", "w:ins"]);
  expect([docxText(docx, "reject"), docxText(docx, "accept")]).toEqual(["x ab", "x c2"]);
  expect(await validationErrors(docx)).toEqual([]);
});
