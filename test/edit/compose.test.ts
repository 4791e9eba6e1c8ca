// Two CIDs meet in one passage, on one branch or on two, and both edits print and outlive the bake.
import { describe, expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { commit, git } from "../support/git.ts";
import { edit, findingsOf, refused, repository, run } from "./support.ts";

const [A, CODE, CONFIG] = ["clauses/a.md", "definitions/a.ts", "draft.config.ts"];

const FILES = {
  [A]: `# Bus {#bus}

## Timing {#timing}

The node sends a frame in each slot.
A peer waits for two idle slots.

The exchange ends with a status word.

## Frames {#frames}

A frame has a short head.

::table[head]

| Value | Meaning |
|---|---|
| 0 | Idle |
| 1 | Busy |

:::bits
| First | Last | Name | Bits: |
|---|---|---|---|
| B0 | B3 | Kind | 4 |
| B4 | B5 | Mode | 2 |
| B6 | B7 | Reserved | 2 |
:::
`,
  [CODE]: `import { layout, uint } from "draftwright";

export const head = layout({
  id: "head",
  title: "Head",
  fields: {
    kind: uint(3, { name: "Kind" }),
    size: uint(5, { name: "Size" }),
  },
});
`,
};

type Edit = [file: string, change: (text: string) => string];

const reworded: Edit = [A, (text) => text.replace("The node sends", "Each station transmits")];

const pairs: Record<string, [Edit, Edit]> = {
  "a moved sentence and its edit": [
    [
      A,
      (text) =>
        text
          .replace(/^.*frame in each slot.\n/m, "")
          .replace("status word.\n", `$&${/^.*frame in each slot.\n/m.exec(text)}`),
    ],
    reworded,
  ],
  "a moved subclause and its edit": [
    [
      A,
      (text) =>
        text.replace(/(## Timing[\s\S]*)(## Frames[\s\S]*)/, (_, first, second) => `${second}\n${first.trimEnd()}\n`),
    ],
    [A, (text) => text.replace("a short head", "a long head")],
  ],
  "swapped fields and a wider one": [
    [CODE, (text) => text.replace(/( {4}kind.*\n)( {4}size.*\n)/, "$2$1")],
    [CODE, (text) => text.replace("uint(3", "uint(11")],
  ],
  "a new box and another's name": [
    [A, (text) => text.replace("| B6 | B7 | Reserved | 2 |", "| B6 | | Doppler | 1 |\n| B7 | | Reserved | 1 |")],
    [A, (text) => text.replace("Kind | 4", "Type | 4")],
  ],
  "a moved box and its name": [
    [A, (text) => text.replace(/(\| B0 .*\n)(.*\n.*\n)/, "$2$1")],
    [A, (text) => text.replace("Kind | 4", "Type | 4")],
  ],
  "a new column and a cell": [
    [A, (text) => text.replace(/Meaning \|\n(.*)\n(.*)\n(.*)/, "Meaning | Unit |\n$1---|\n$2 us |\n$3 ms |")],
    [A, (text) => text.replace("Busy", "Sending")],
  ],
};

async function recorded(root: string, [file, change]: Edit, cid: number) {
  edit(root, { [file]: change(readText(root, file)) });
  await run(root, `record ${cid}`);
  await run(root, `motion ${cid} s${cid}`);
  commit(root);
}

async function expectBothBaked(root: string, edits: Edit[]) {
  for (const command of ["roll D3.0", "bake D2.0"]) await run(root, command);
  const expected = { ...FILES };
  for (const [file, change] of edits) expected[file] = change(expected[file]);
  expect({ [A]: readText(root, A), [CODE]: readText(root, CODE) }).toEqual(expected);
}

const LEDGERS = Object.fromEntries(
  [1, 2].map((cid) => [`comments/${cid}.yaml`, `- cid: ${cid}\n  comment: Edit.\n  status: accepted\n`]),
);
const started = () =>
  repository({ ...FILES, ...LEDGERS, "comments/ballot.yaml": "- cid: 3\n  comment: Later.\n  status: open\n" });

describe.each(Object.entries(pairs))("%s", (name, [first, second]) => {
  test.each([
    ["in this order", [first, second]],
    ["in the other", [second, first]],
  ])("%s", async (_order, edits) => {
    const root = started();
    for (const [index, one] of edits.entries()) await recorded(root, one, index + 1);
    await expectBothBaked(root, [first, second]);
  });

  // A column touches every line of its table, so git shows a conflict.
  if (name.includes("column")) return;
  test("on two branches", async () => {
    const root = started();
    git(root, "branch", "other");
    await recorded(root, first, 1);
    git(root, "checkout", "-q", "other");
    await recorded(root, second, 2);
    git(root, "merge", "-q", "--no-edit", "-");
    await expectBothBaked(root, [first, second]);
  });
});

test("a paragraph that one branch adds to a subclause that another deletes merges into valid fences", async () => {
  const root = started();
  git(root, "branch", "other");
  await recorded(root, [A, (text) => text.replace(/## Timing[\s\S]*(?=## Frames)/, "")], 1);
  git(root, "checkout", "-q", "other");
  await recorded(root, [A, (text) => text.replace("The exchange", "Nothing else is sent.\n\n$&")], 2);
  git(root, "merge", "-q", "--no-edit", "-");
  expect(await findingsOf(root, "fence")).toEqual([]);
  expect(await findingsOf(root, "lost-change")).toMatchObject([{ file: A }]);
});

test("a field that an approved move has as its landmark can be deleted", async () => {
  const root = started();
  await recorded(root, pairs["swapped fields and a wider one"][0], 1);
  await recorded(root, [CODE, (text) => text.replace(/ {4}size.*\n/, "")], 2);
  expect(readText(root, CODE)).toContain("...cid(2, { was: { size:");
});

test("a move that loses its landmark stops the release, until the other change gives it another", async () => {
  const root = started();
  const fields = (...keys: string[]) => keys.map((key) => `    ${key}: uint(8),\n`).join("");
  const withFields = (text: string, ...keys: string[]) => text.replace(/(?: {4}\w+: uint.*\n)+/, fields(...keys));
  edit(root, { [CODE]: withFields(FILES[CODE], "a", "b", "c") });
  commit(root);
  await recorded(root, [CODE, (text) => withFields(text, "b", "c", "a").replace("Head", "Header")], 1);
  await recorded(root, [CODE, (text) => text.replace(fields("c"), "")], 2);
  expect(await refused(root, "roll D3.0")).toContain('because of CID 2, "head" has no field "c"');
  await recorded(root, [CODE, (text) => text.replace('after: "c"', 'after: "b"')], 2);
  for (const command of ["roll D3.0", "bake D2.0"]) await run(root, command);
  expect(readText(root, CODE)).toBe(withFields(FILES[CODE], "b", "a").replace("Head", "Header"));
});

test("a later draft may delete a field whose move is released, but not rename it behind the move's back", async () => {
  const root = started();
  await recorded(root, pairs["swapped fields and a wider one"][0], 1);
  await run(root, "roll D3.0");
  commit(root);
  const released = readText(root, CODE);
  await recorded(root, [CODE, (text) => text.replace(/ {4}kind.*\n/, "")], 2);
  expect(await findingsOf(root, "lost-change")).toEqual([]);
  git(root, "reset", "-q", "--hard", "HEAD~");
  await recorded(root, [CODE, () => released.replace("kind:", "type:")], 2);
  expect(await findingsOf(root, "lost-change")).toMatchObject([{ severity: "error", cids: ["1", "2"] }]);
});

test("a search and replace that also hits a deleted line of code leaves that line alone", async () => {
  const root = started();
  edit(root, { [A]: `${FILES[A]}\n~~~\nint a = 1;\nint b = 2;\n~~~\n` });
  commit(root);
  await recorded(root, [A, (text) => text.replace("b = 2", "b = 5")], 1);
  await recorded(root, [A, (text) => text.replaceAll("int b", "long b")], 2);
  expect(readText(root, A)).toContain("int a = 1;\n:del[]{cid=1 line} int b = 2;\n");
  for (const command of ["roll D3.0", "bake D2.0"]) await run(root, command);
  expect(readText(root, A)).toContain("~~~\nint a = 1;\nlong b = 5;\n~~~");
});

test("a bake that is not committed yet is no edit, also where it has moved text", async () => {
  const root = started();
  await recorded(root, pairs["a moved subclause and its edit"][0], 1);
  for (const command of ["roll D3.0", "bake D2.0"]) await run(root, command);
  const baked = readText(root, A);
  edit(root, { [A]: baked.replace("short", "long") });
  await run(root, "record 2");
  expect(readText(root, A)).toBe(baked.replace("short", ":del[short]:ins[long]{cid=2}"));
});

describe("named changes", () => {
  const reword = (root: string, words: RegExp) => edit(root, { [A]: readText(root, A).replace(words, "x$&") });

  test("are cited in prose and code, extended by name, and dropped without a trace", async () => {
    const root = started();
    const before = snapshot(root);
    reword(root, /short/);
    await run(root, "record 1,2 --name head");
    edit(root, { [CODE]: readText(root, CODE).replace("uint(3", "uint(11") });
    expect((await run(root, "record @head")).stderr).not.toContain("warning");
    expect(readText(root, CONFIG)).toContain("head: [1, 2],");
    expect(readText(root, A)).toContain(":del[short]:ins[xshort]{cid=@head}");
    expect(readText(root, CODE)).toContain('cid("@head", { was: 3, now: 11 })');
    expect(await refused(root, "record 3 --name head")).toContain("already names the change of CIDs 1, 2");
    await run(root, "drop @head");
    expect(snapshot(root)).toEqual(before);
  });

  test("are made for many markers of many CIDs, and follow when one of those is dropped", async () => {
    const root = started();
    reword(root, /node|peer|exchange/g);
    await run(root, "record 1,2,3");
    expect(readText(root, A).match(/cid=[^}]*/g)).toEqual(Array(3).fill("cid=@with-1"));
    await run(root, "drop 3");
    expect(readText(root, CONFIG)).toContain('"with-1": [1, 2],');
    await run(root, "drop 1");
    expect(readText(root, A).match(/cid=[^}]*/g)).toEqual(Array(3).fill("cid=2"));
    expect(readText(root, CONFIG)).not.toContain("changes");
  });
});
