import fc from "fast-check";
import { expect, test } from "vitest";
import { redlineBlocks } from "../../src/diff/blocks.ts";
import { causedBy } from "../../src/diff/causes.ts";
import type { Block, Inline, TableRow } from "../../src/document/nodes.ts";
import {
  bitFigure,
  captioned,
  cell,
  equation,
  heading,
  item,
  note,
  p,
  ref,
  styled,
  text,
} from "../write/docx/trees.ts";
import { changesIn, settle } from "./settle.ts";

const some = <T>(one: fc.Arbitrary<T>, maxLength: number) => fc.array(one, { minLength: 1, maxLength });
const words = some(fc.constantFrom("a", "b", "c", " ", " ", ".", "9.1", "é"), 5).map((parts) => parts.join(""));
const origin = fc.constantFrom({}, {}, { origin: ["1"] }, { origin: ["2"] });
const number = fc.constantFrom("1", "2");

const leaf: fc.Arbitrary<Inline> = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(words, origin).map(([value, marks]) => ({ ...text(value), ...marks })) },
  words.map((value) => ({ type: "inlineCode" as const, value })),
  number.map((value) => ({ type: "inlineMath" as const, value })),
  number.map((one) => ({ type: "tag" as const, cids: [one] })),
  number.map((value) => ref("x", "number", value)),
  words.map((value) => note(p(value))),
);
const inline: fc.Arbitrary<Inline> = fc.oneof(
  { weight: 3, arbitrary: leaf },
  fc.tuple(fc.constantFrom("strong", "emphasis"), some(leaf, 2)).map(([type, inner]) => styled(type, ...inner)),
  words.map((value) => styled("strong", styled("subscript", value))),
  fc.tuple(number, words).map(([url, value]) => ({ type: "link" as const, url, children: [text(value)] })),
);
const paragraph = fc.tuple(some(inline, 4), origin).map(([inlines, marks]) => ({ ...p(...inlines), ...marks }));

/** Rows of three columns that its cells fill exactly. */
function tiled(wishes: { down: number; across: number; value: string }[][]): TableRow[] {
  const taken = new Set<string>();
  return wishes.map((row, y) => ({
    type: "tableRow",
    children: row.flatMap(({ down, across, value }, x) => {
      if (taken.has(`${x},${y}`)) return [];
      const colSpan = across === 2 && x < 2 && !taken.has(`${x + 1},${y}`) ? 2 : 1;
      const rowSpan = Math.min(down, wishes.length - y);
      for (let dy = 0; dy < rowSpan; dy++) for (let dx = 0; dx < colSpan; dx++) taken.add(`${x + dx},${y + dy}`);
      return { ...cell(value), ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) };
    }),
  }));
}

const wish = fc.record({
  down: fc.constantFrom(1, 1, 1, 2, 3),
  across: fc.constantFrom(1, 1, 1, 1, 2),
  value: fc.constantFrom("a", "b"),
});
const table = some(fc.array(wish, { minLength: 3, maxLength: 3 }), 5).map(
  (wishes): Block => ({ type: "table", columns: [{}, {}, {}], children: tiled(wishes) }),
);
const block: fc.Arbitrary<Block> = fc.oneof(
  { weight: 3, arbitrary: paragraph },
  fc.tuple(fc.integer({ min: 1, max: 2 }), number, words, number).map((parts) => heading(...parts)),
  some(paragraph, 3).map((items) => ({
    type: "list" as const,
    marker: "dash" as const,
    children: items.map((one) => item(one)),
  })),
  fc.tuple(table, number, words).map(([node, ...caption]) => captioned(node, ...caption, "t")),
  fc.tuple(number, fc.constantFrom("", "1", "2")).map((parts) => equation(...parts)),
  fc
    .tuple(fc.shuffledSubarray(["A", "B", "C"], { minLength: 1 }), fc.integer({ min: 1, max: 2 }), number)
    .map(([names, bits, one]) => {
      const children = [bitFigure(...names.map((name): [string, number] => [name, bits]))];
      return captioned({ type: "figure" as const, children }, one, "Title", "f");
    }),
);

function expectExact(before: Block[], after: Block[]) {
  const redline = redlineBlocks(before, after, causedBy(["1"]));
  expect(settle(redline, "reject")).toEqual(settle(before));
  expect(settle(redline, "accept")).toEqual(settle(after));
}

test.each([
  ["paragraphs", paragraph.map((one) => [one])],
  ["tables with spans", table.map((one) => [one])],
  ["documents", fc.array(block, { maxLength: 5 })],
])("rejecting gives the old and accepting the new, for any two %s", (_, tree) => {
  fc.assert(fc.property(tree, tree, expectExact), { numRuns: 400 });
});

test("a document compared with its copy has no change", () => {
  fc.assert(
    fc.property(fc.array(block, { maxLength: 6 }), (blocks) => {
      expect(changesIn(redlineBlocks(blocks, structuredClone(blocks), causedBy(["1"])))).toEqual([]);
    }),
  );
});

test("one changed word marks one word, in any text", () => {
  const sentences = some(some(fc.constantFrom("the", "bit", "9.4.2.1", "is", "set", "B0–B3"), 30), 5);
  fc.assert(
    fc.property(sentences, fc.nat(), fc.nat(), (texts, a, b) => {
      const edited = structuredClone(texts);
      const line = edited[a % texts.length];
      const [old] = line.splice(b % line.length, 1, "new");
      const [before, after] = [texts, edited].map((lines) => lines.map((parts) => p(parts.join(" "))));
      const changes = changesIn(redlineBlocks(before, after, causedBy([])));
      // Equal paragraphs may pair either way, so that a whole one is deleted and another inserted.
      fc.pre(new Set(texts.map(String)).size === texts.length);
      expect(changes.map((change) => change.replace(" ", "")).sort()).toEqual([`+new`, `-${old}`]);
    }),
  );
});

test("two unrelated paragraphs of 20,000 words are one deletion and one insertion", () => {
  const [before, after] = [1, 2].map((seed) => [
    p(
      fc
        .sample(fc.nat(3000), { numRuns: 20_000, seed })
        .map((n) => `w${n}`)
        .join(" "),
    ),
  ]);
  const changes = changesIn(redlineBlocks(before, after, causedBy([])));
  expect(changes.map((change) => change[0])).toEqual(["-", "+"]);
  expectExact(before, after);
});

test("a long run of clauses that moves is deleted and inserted, and the rest stays", () => {
  const clauses = Array.from({ length: 2000 }, (_, n) => heading(1, "", `Clause ${n}`, `c${n}`));
  const moved = [...clauses.slice(400), ...clauses.slice(0, 400)];
  expect(changesIn(redlineBlocks(clauses, moved, causedBy([])))).toHaveLength(800);
});
