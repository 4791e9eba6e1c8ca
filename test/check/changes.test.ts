import { describe, expect, test } from "vitest";
import { checked, definitions, places } from "../support/editions.ts";
import { config, ledger } from "../support/projects.ts";

const open = (...cids) => ledger(...cids.map((cid) => ({ cid, status: "open" })));
const found = async (text, comments, more = {}) =>
  (await checked({ "clauses/a.md": text, "comments/a.yaml": comments, ...more })).findings;
const summary = (findings) =>
  findings.map(({ rule, severity, line, cids }) => `${severity} ${rule} line ${line} CID ${cids.toSorted()}`);

describe("the ledger against the text", () => {
  test("an approved comment needs a change; one not yet voted on gets a warning; a duplicate needs none", async () => {
    const comments = ledger({ cid: 1 }, { cid: 2, status: "revised" }, { cid: 3 }, { cid: 4, duplicateOf: 3 });
    expect(summary(await found("A :ins[b]{cid=3}", comments))).toEqual([
      "error no-change line 1 CID 1",
      "warning no-change line 5 CID 2",
    ]);
  });

  test("a rejected comment has none", async () => {
    expect(summary(await found("A\n:ins[b]{cid=1}", ledger({ cid: 1, status: "rejected" })))).toEqual([
      "error rejected-change line 2 CID 1",
    ]);
  });

  test("a change must alter something; a move and an equally long word do", async () => {
    const text =
      ":del[a b]{cid=1}:ins[a\nb]{cid=1}\n\n:del[x]{cid=2} y :ins[x]{cid=2} :del[on]{cid=3}:ins[no]{cid=3} :value[c]";
    const same = definitions('export const c = constant({ id: "c", value: cid(4, { was: 1, now: 1 }) });');
    const findings = await found(text, ledger({ cid: 1 }, { cid: 2 }, { cid: 3 }, { cid: 4 }), {
      "definitions/c.ts": same,
    });
    expect(places(findings)).toEqual(["empty-change clauses/a.md:1", "empty-change definitions/c.ts:2"]);
  });
});

describe("proposals", () => {
  test("an inner change that is on needs the outer one", async () => {
    const findings = await found("A :ins[b :ins[c]{cid=2}]{cid=1}", ledger({ cid: 1, status: "open" }, { cid: 2 }));
    expect(summary(findings)).toEqual(["error depends-on line 1 CID 1,2"]);
  });

  test("one deletes what another refers to: the two are named among the rest", async () => {
    const text =
      "# A\n\n:ins[x]{cid=1} :ins[:ref[b]]{cid=2} :ins[y]{cid=3} :ins[z]{cid=5}\n\n:::del{cid=4}\n# B {#b}\n:::";
    expect(summary(await found(text, open(1, 2, 3, 4, 5)))).toEqual(["error collision line 3 CID 2,4"]);
  });

  test("the same is found where a third puts the target back", async () => {
    const text = "# A\n\n:ins[:ref[b]]{cid=1}\n\n:::del{cid=2}\n# B {#b}\n:::\n\n:::ins{cid=3}\n# C {#b}\n:::";
    expect(summary(await found(text, open(1, 2, 3)))).toContain("error collision line 3 CID 1,2");
  });

  test("a submission may mend a fault of its base draft, and may change only an encoder's body", async () => {
    const source = definitions(`import { z } from "zod";
export const f = layout({ id: "f", title: "F", fields: { a: uint(cid(1, { was: 2, now: 4 })) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: 9 } });
export const c = codec({ id: "c", title: "C", input: z.object({}), encode: () => f.encode({ a: cid(2, { was: 0, now: 1 }) }) });`);
    const findings = await found("::table[f]\n\n::example[e]", ledger({ cid: 1 }, { cid: 2 }), {
      "draft.config.ts": config({ drafts: [{ name: "D1.0" }] }),
      "definitions/f.ts": source,
      "submissions/s.md": "---\nnumber: 26/1\nrevision: 0\ntitle: T\ncids: [1, 2]\n---\n",
    });
    expect(summary(findings)).toEqual(["warning no-instruction line 5 CID 2"]);
  });

  test("one edits what another deletes", async () => {
    expect(summary(await found("A :del[b :ins[c]{cid=2}]{cid=1}", open(1, 2)))).toEqual([
      "error collision line 1 CID 1,2",
    ]);
  });

  test("two take the same bit", async () => {
    const source = definitions(`export const f = layout({ id: "f", title: "F", fields: {
  a: uint(2),
  ...cid(1, { now: { x: flag() } }),
  ...cid(2, { now: { y: flag() } }),
} });`);
    expect(await found("::table[f]", open(1, 2), { "definitions/f.ts": source })).toMatchObject([
      { rule: "collision", cids: ["1", "2"] },
    ]);
  });

  test("one needs the target of another", async () => {
    const findings = await found("A :ins[:ref[b]]{cid=1}\n\n:::ins{cid=2}\n# B {#b}\n:::", open(1, 2));
    expect(summary(findings)).toEqual(["error broken-reference line 1 CID 1"]);
  });

  test("a submission whose example no longer encodes is found", async () => {
    const findings = await found("::table[f]\n\n::example[e]", open(1), {
      "definitions/f.ts":
        definitions(`export const f = layout({ id: "f", title: "F", fields: { a: uint(cid(1, { was: 4, now: 2 })) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: 9 } });`),
      "submissions/s.md": "---\nnumber: 26/1\nrevision: 0\ntitle: T\ncids: [1]\n---\n",
    });
    expect(places(findings)).toEqual(["example-refused definitions/f.ts:3"]);
  });
});

test("an older draft must build too", async () => {
  const findings = await found("See :ref[b].\n\n:::ins{cid=1}\n# B {#b}\n:::", ledger({ cid: 1 }));
  expect(findings).toMatchObject([{ rule: "broken-reference", line: 1, message: expect.stringContaining("D1.0") }]);
});

test("an example must not depend on chance", async () => {
  const source = definitions(`export const f = layout({ id: "f", title: "F", fields: { a: uint(50) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: Math.floor(Math.random() * 2 ** 50) } });`);
  const findings = await found("::table[f]\n\n::example[e]", "", { "definitions/f.ts": source });
  expect(places(findings)).toContain("unstable-example definitions/f.ts:3");
});
