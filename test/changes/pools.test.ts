import fc from "fast-check";
import { expect, test } from "vitest";
import { analysisOf } from "../../src/changes/analysis.ts";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { taggedLines } from "../diff/settle.ts";
import { ledger } from "../support/projects.ts";
import { editionOf, projectWith } from "./fixture.ts";

/** One file in which layout n has CID n; `fields` gives its other fields, and `more` further definitions. */
function crowded(count: number, fields: (n: number) => string, more = "") {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const layouts = numbers.map(
    (n) =>
      `export const l${n} = layout({ id: "l${n}", title: "L", fields: { a: uint(cid(${n}, { was: ${n % 2 ? 4 : 2}, now: 3 })), ${fields(n)} } });`,
  );
  const text = numbers.map((n) => `::table[l${n}]`).join("\n\n");
  const source = `globalThis.evaluations++;\nlet counter = 0;\n${layouts.join("\n")}\n${more}`;
  return projectWith(source, text, [], { "comments/ballot.yaml": ledger(...numbers.map((cid) => ({ cid }))) });
}

test("a file with 120 changes is run ten times, and each change has its own tag", () => {
  const counted = Object.assign(globalThis, { evaluations: 0 });
  const lines = taggedLines(taggedDraft(editionOf(crowded(120, () => ""))).document.children);
  expect(lines).toEqual(Array.from({ length: 120 }, (_, index) => `3(#${index + 1})`));
  // Once as it is, and nine times with half of its changes off: there are 126 ways to choose 5 of 9.
  expect(counted.evaluations).toBe(10);
});

test("changes have the same effects in a pool as alone, however they hang together", () => {
  const link = fc.oneof(
    { weight: 30, arbitrary: fc.constant(() => "") },
    fc.constant((n: number) => (n > 1 ? `inner: l${n - 1}` : "")),
    fc.constant((n: number) => (n > 2 ? `b: uint(l${n - 1}.bits + l${n - 2}.bits)` : "")),
    fc.constant((n: number) => (n > 2 ? `b: uint(l${n - 1}.bits === 3 ? l${n - 2}.bits : 3)` : "")),
    fc.constant((n: number) => (n > 1 ? `b: uint((counter += l${n - 1}.bits))` : "")),
  );
  const more = fc.constantFrom(
    "",
    'export const sum = constant({ id: "sum", value: l1.bits + l2.bits });',
    'if (l3.bits > 3) throw new Error("Wide.");',
  );
  fc.assert(
    fc.property(fc.array(link, { minLength: 14, maxLength: 14 }), more, (links, extra) => {
      const root = crowded(14, (n) => links[n - 1](n), extra);
      const changes = links.map((_, index) => [String(index + 1)]);
      const [pooled, alone] = [editionOf(root), editionOf(root)];
      analysisOf(pooled).effects.measure(changes);
      const effects = (edition) =>
        changes
          .map((change) => analysisOf(edition).effects.of(change))
          .map((effect) => ({ ...effect, ids: effect.ids.toSorted() }));
      expect(effects(pooled)).toEqual(effects(alone));
    }),
    { numRuns: Number(process.env.RUNS ?? 1) * 10 },
  );
});
