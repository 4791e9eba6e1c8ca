import { expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { commit } from "../support/git.ts";
import { ledger } from "../support/projects.ts";
import { edit, findingsOf, proposal, repository, run } from "./support.ts";

const [A, HEAD, SAMPLE] = ["clauses/a.md", "definitions/head.ts", "definitions/sample.ts"];
const text = (words: string) => `# Bus {#bus}\n\n${words}\n`;
const head = (name: string, fields: string, names = "layout, uint") =>
  `import { ${names} } from "draftwright";\n\nexport const ${name} = layout({\n  id: "head",\n  title: "Head",\n  fields: {\n${fields}  },\n});\n`;
const sample = (name: string) =>
  `import { example } from "draftwright";\nimport { ${name} } from "./head.ts";\n\nexport const sample = example({ id: "sample", title: "Sample", of: ${name}, input: { a: 1 } });\n`;

test("a renamed variable needs no marker, here or where it is imported", async () => {
  const root = repository({ [A]: text("A."), [HEAD]: head("head", "    a: uint(4),\n"), [SAMPLE]: sample("head") });
  await run(root, "seal D1.0");
  edit(root, { [HEAD]: head("header", "    a: uint(8),\n"), [SAMPLE]: sample("header") });
  await run(root, "record 1");
  expect(readText(root, HEAD)).toBe(head("header", "    a: uint(cid(1, { was: 4, now: 8 })),\n", "cid, layout, uint"));
  expect(readText(root, SAMPLE)).toBe(sample("header"));
  expect(await findingsOf(root, "edit-without-cid")).toEqual([]);
});

test("drop gives back the comment that went with a field", async () => {
  const root = repository({
    [A]: text("A."),
    [HEAD]: head("head", "    a: uint(4),\n    b: uint(4), // For later.\n"),
  });
  const before = snapshot(root);
  edit(root, { [HEAD]: head("head", "    a: uint(4),\n") });
  await run(root, "record 1");
  await run(root, "drop 1");
  expect(snapshot(root)).toEqual(before);
});

test("drop removes a new layout with its example, although another file has a word like its name", async () => {
  const other = 'import { constant } from "draftwright";\n\nexport const n = constant({ id: "overhead", value: 1 });\n';
  const root = repository({ [A]: text("A."), "definitions/n.ts": other });
  const before = snapshot(root);
  const withSample = `${head("head", "    a: uint(4),\n", "example, layout, uint")}\n${sample("head").split("\n\n")[1]}`;
  edit(root, { [HEAD]: withSample });
  await run(root, "record 1");
  await run(root, "drop 1");
  expect(snapshot(root)).toEqual(before);
});

test("a removed definition that has to come back unmarked is named", async () => {
  const root = repository({ [A]: text("A."), [HEAD]: head("head", "    a: uint(4),\n"), [SAMPLE]: sample("head") });
  edit(root, { [HEAD]: undefined, [SAMPLE]: undefined });
  expect((await run(root, "record 1")).stderr).toContain('"head" is back');
});

test("a search and replace leaves the words that an approved change took out", async () => {
  const root = repository({ [A]: text("A :del[node]:ins[hub]{cid=1} polls each node.") });
  await run(root, "motion 1 s1");
  commit(root);
  edit(root, { [A]: readText(root, A).replaceAll("node", "station") });
  expect((await run(root, "record 2")).stderr).toContain("a.md:3: warning: Your edit to words that CID 1 takes out");
  expect(readText(root, A)).toBe(text("A :del[node]:ins[hub]{cid=1} polls each :del[node]:ins[station]{cid=2}."));
});

test("a proposal that stood in such words before stays there", async () => {
  const old = "A :del[:ins[small ]{cid=2}node]{cid=1}:ins[hub]{cid=1} polls";
  const root = repository({
    [A]: text(`${old}.`),
    "comments/ballot.yaml": ledger({ cid: 1 }, proposal(2), proposal(3)),
  });
  edit(root, { [A]: text(`${old} twice.`) });
  await run(root, "record 2");
  expect(readText(root, A)).toBe(text(`${old}:ins[ twice]{cid=2}.`));
});

test("a space that two pieces of a text lacked between them is recorded", async () => {
  const field = (first: string) => `    a: uint(4, { text: ${first} + "sent first." }),\n`;
  const root = repository({ [A]: text("A."), [HEAD]: head("head", field('"It is"')) });
  edit(root, { [HEAD]: head("head", field('"It is "')) });
  await run(root, "record 1");
  expect(readText(root, HEAD)).toContain(field('cid(1, { was: "It is", now: "It is " })'));
});

test("the last piece of a text is removed with the space before it", async () => {
  const field = (value: string) => `    a: uint(4, { text: ${value} }),\n`;
  const root = repository({ [A]: text("A."), [HEAD]: head("head", field('"One. " + "Two."')) });
  edit(root, { [HEAD]: head("head", field('"One."')) });
  await run(root, "record 1");
  expect(readText(root, HEAD)).toContain(field('"One." + cid(1, { was: " Two." })'));
});
