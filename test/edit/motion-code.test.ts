import { expect, test } from "vitest";
import { readText } from "../support/folders.ts";
import { commit } from "../support/git.ts";
import { config } from "../support/projects.ts";
import { edit, findingsOf, repository, run } from "./support.ts";

const CODE = "definitions/a.ts";
const code = (body: string) =>
  `import { constant } from "draftwright";\n\nfunction size(n: number) {\n  ${body}\n}\n\nexport const n = constant({ id: "n", value: size(3) });\n`;

async function recorded(root: string, old: string, now: string, cid: number) {
  edit(root, { [CODE]: readText(root, CODE).replace(old, now) });
  await run(root, `record ${cid}`);
}

/** CID 1 is approved, and `record` has written it as a branch. */
async function approved(old: string, now: string) {
  const root = repository({
    "clauses/a.md": "# Bus {#bus}\n\nIt has :value[n] bits.\n",
    [CODE]: code("return Math.abs(n);"),
  });
  await recorded(root, old, now, 1);
  await run(root, "motion 1 s1");
  commit(root);
  return root;
}

test.each([
  ["an expression", "Math.abs(n)", "Math.max(n, 7)"],
  ["a statement", "return", "if (n > 0) return 7;\n  return"],
])("an edit to the branch that holds %s is an edit after the motion, until it has a CID", async (_name, old, now) => {
  const root = await approved(old, now);
  expect(await findingsOf(root, "edited-after-motion")).toEqual([]);
  edit(root, { [CODE]: readText(root, CODE).replace("7", "8") });
  expect(await findingsOf(root, "edited-after-motion")).toHaveLength(1);
  await run(root, "record 2");
  expect(await findingsOf(root, "edited-after-motion")).toEqual([]);
});

test("a later branch that holds the approved change on both its sides alters nothing", async () => {
  const root = await approved("Math.abs(n)", "Math.max(n, 7)");
  await recorded(root, "return", "const least = 2;\n  if (n < least) return least;\n  return", 2);
  expect(readText(root, CODE).match(/cid\(1/g)).toHaveLength(2);
  expect(await findingsOf(root, "edited-after-motion")).toEqual([]);
});

test("a later piece of an approved text alters nothing, nor does baking an earlier one", async () => {
  const layout = `import { cid, layout, uint } from "draftwright";

export const head = layout({
  id: "head",
  title: "Head",
  fields: { a: uint(4), ...cid(2, { now: { b: uint(4, { text: "One.", name: \`B\${cid(1, { now: "it" })}\` }) } }) },
});
`;
  const waivers = [{ rule: "depends-on", reason: "CID 2 follows." }];
  const root = repository({
    "clauses/a.md": "# Bus {#bus}\n\n::table[head]\n",
    [CODE]: layout,
    "draft.config.ts": config({ waivers }),
  });
  for (const line of ["motion 1 s1", "roll D3.0", "motion 2 s2", "bake D2.0"]) await run(root, line);
  commit(root);
  await recorded(root, '"One."', '"One. " + "Two."', 3);
  expect(readText(root, CODE)).toContain('text: "One. " + cid(3, { now: "Two." }), name: `Bit`');
  expect(await findingsOf(root, "edited-after-motion")).toEqual([]);
});
