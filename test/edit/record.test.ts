import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { commit, git } from "../support/git.ts";
import { config, ledger, tempProject } from "../support/projects.ts";
import { edit, proposal, refused, repository, run } from "./support.ts";

const A = "clauses/a.md";
const DEFINITIONS = "definitions/a.ts";
const text = (words: string) => `# Bus {#bus}\n\n${words}\n`;
const project = (words = "One two three.") => repository({ [A]: text(words) });

async function recorded(root: string, words: string, cid: number) {
  edit(root, { [A]: text(words) });
  await run(root, `record ${cid}`);
  return readText(root, A).slice(text("").length - 1, -1);
}

test("a proposal is said to be left out of the build, and the edited file is kept", async () => {
  const root = project();
  edit(root, { [A]: text("One 2 three.") });
  expect((await run(root, "record 1")).stderr).toContain("build --with 1");
  const [copy = ""] = readdirSync(join(root, ".draftwright/originals"));
  expect(readText(root, `.draftwright/originals/${copy}/${A}`)).toBe(text("One 2 three."));
});

test("a dry run prints a diff and writes nothing", async () => {
  const root = project();
  edit(root, { [A]: text("One three.") });
  const before = snapshot(root);
  expect((await run(root, "record 1 --dry-run")).stdout).toContain("-One three.\n+One :del[two ]{cid=1}three.");
  expect(snapshot(root)).toEqual(before);
});

describe("recording again before a commit", () => {
  const first = "One :del[two]:ins[big red]{cid=1} three.";
  const started = async () => {
    const root = project();
    expect(await recorded(root, "One big red three.", 1)).toBe(first);
    return root;
  };

  test.each([1, 2])("with no new edit changes nothing (CID %i)", async (cid) => {
    const root = await started();
    expect((await run(root, `record ${cid}`)).stdout).toContain("nothing to record");
    expect(readText(root, A)).toBe(text(first));
  });

  test("the same CID takes in what was typed in and beside its markers", async () => {
    const more = first.replace("red", "blue").replace("three", "four");
    expect(await recorded(await started(), more, 1)).toBe(
      "One :del[two]:ins[big blue]{cid=1} :del[three]:ins[four]{cid=1}.",
    );
  });

  test("another CID gets the later edits alone, also those inside the first", async () => {
    expect(await recorded(await started(), first.replace("red", "blue"), 2)).toBe(
      "One :del[two]:ins[big :del[red]:ins[blue]{cid=2}]{cid=1} three.",
    );
  });

  test("git clean does not make the later edits join the first CID", async () => {
    const root = await started();
    git(root, "clean", "-fdXq");
    expect(await recorded(root, first.replace("red", "blue"), 2)).toContain("big :del[red]:ins[blue]{cid=2}");
  });

  test("a stale buffer that is saved over the markers gets a warning", async () => {
    const root = await started();
    edit(root, { [A]: text("One big red four.") });
    expect((await run(root, "record 2")).stderr).toMatch(/a\.md.* warning.* for CID 1 have vanished/);
  });

  test("so does one that is saved after the commit, but another branch does not", async () => {
    const root = await started();
    commit(root);
    edit(root, { [A]: text("One big red three.\n\nMore.") });
    expect((await run(root, "record 2 --dry-run")).stderr).toContain("for CID 1 have vanished");
    git(root, "checkout", "-qf", "-b", "other", "HEAD~1");
    edit(root, { [A]: text("One two four.") });
    expect((await run(root, "record 2")).stderr).not.toContain("vanished");
  });

  test("a change that was undone by hand stays undone", async () => {
    expect(await recorded(await started(), "One two four.", 2)).toBe("One two :del[three]:ins[four]{cid=2}.");
  });
});

test.each([
  ["drop", "drop 3", proposal(3), "One"],
  ["bake", "bake D1.0", { cid: 3, editedIn: "D1.0" }, "One more"],
])("markers that an uncommitted %s removed are no edit", async (_name, command, entry, words) => {
  const root = repository({
    [A]: text("One:ins[ more]{cid=3} two."),
    "comments/ballot.yaml": ledger(proposal(1), proposal(2), entry),
  });
  await run(root, command);
  expect(await recorded(root, `${words} 2.`, 1)).toBe(`${words} :del[two]:ins[2]{cid=1}.`);
});

test("--from marks an edit that was committed unmarked", async () => {
  const root = project();
  edit(root, { [A]: text("One three.") });
  commit(root);
  await run(root, "record 1 --from HEAD~1");
  expect(readText(root, A)).toBe(text("One :del[two ]{cid=1}three."));
});

describe("whole files", () => {
  const B = "clauses/b.md";
  const other = "## Timing {#timing}\n\nA frame lasts four slots.\n";

  test("a new one is inserted, and dropping removes it", async () => {
    const root = project();
    edit(root, { [B]: other });
    await run(root, "record 1");
    expect(readText(root, B)).toBe(`:::ins{cid=1}\n${other}:::\n`);
    await run(root, "drop 1");
    expect(existsSync(join(root, B))).toBe(false);
  });

  test("a removed one comes back as deleted", async () => {
    const root = repository({ [A]: text("One."), [B]: other });
    edit(root, { [B]: undefined });
    await run(root, "record 1");
    expect(readText(root, B)).toBe(`:::::del{cid=1}\n${other}:::::\n`);
  });

  test("a renamed one has only its edits marked", async () => {
    const root = repository({ [A]: text("One."), [B]: other });
    edit(root, { [B]: undefined, "clauses/c.md": other.replace("four", "six") });
    expect((await run(root, "record 1")).stdout).toContain("in clauses/c.md.");
    expect(readText(root, "clauses/c.md")).toContain("lasts :del[four]:ins[six]{cid=1} slots");
  });

  test("a rename that moves a clause is a change", async () => {
    const root = repository({ [A]: text("One."), [B]: other, "clauses/c.md": "## End\n" });
    edit(root, { [B]: undefined, "clauses/d.md": other });
    await run(root, "record 1");
    expect([readText(root, B), readText(root, "clauses/d.md")]).toEqual([other, "::move[#timing]{cid=1}\n"]);
  });

  test("a new layout with its example, and a removed definition, are dropped without a trace", async () => {
    const root = repository({
      [A]: text("One."),
      [DEFINITIONS]:
        'import { constant } from "draftwright";\n\nexport const slots = constant({ id: "slots", value: 4 });\n',
    });
    const before = snapshot(root);
    const added = `import { example, layout, uint } from "draftwright";

export const tick = layout({ id: "tick", title: "Tick", fields: { count: uint(8) } });

export const first = example({ id: "first", title: "First tick", of: tick, input: { count: 1 } });
`;
    edit(root, {
      [DEFINITIONS]: undefined,
      "definitions/b.ts": added,
      [A]: text("One.\n\n::table[tick]\n\n::example[first]"),
    });
    await run(root, "record 1");
    expect(readText(root, DEFINITIONS)).toContain('cid(1, { was: constant({ id: "slots", value: 4 }) })');
    expect(readText(root, "definitions/b.ts")).toContain("first = cid(1, { now: example(");
    await run(root, "drop 1");
    expect(snapshot(root)).toEqual(before);
  });
});

test("a value that works only with the change on is not evaluated without it", async () => {
  const source = (rows: string, key: string) => `import { constant, table } from "draftwright";

export const modes = table({ id: "modes", title: "Modes", rows: [${rows}], columns: [{ heading: "N", cell: "n" }] });
export const top = constant({ id: "top", value: ${key} });
`;
  const root = repository({ [A]: text("::table[modes]"), [DEFINITIONS]: source("{ n: 1 }", "1") });
  edit(root, { [DEFINITIONS]: source("{ n: 1 }, { n: 2 }", "modes.get({ n: 2 }).n") });
  await run(root, "record 1");
  expect(readText(root, DEFINITIONS)).toContain("value: cid(1, { was: false, now: true }) ? modes.get({ n: 2 }).n : 1");
});

test.each([
  ["CRLF and a byte order mark", (value: string) => Buffer.from(`\uFEFF${value.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", (value: string) => Buffer.from(`\uFEFF${value}`, "utf16le")],
  ["Windows-1252", (value: string) => Buffer.from(value, "latin1")],
])("a file in %s stays so, with its mode", async (_name, saved) => {
  const root = repository({ [A]: saved(text("Wait 4 µs.")) });
  edit(root, { [A]: saved(text("Wait 8 µs.")) });
  chmodSync(join(root, A), 0o640);
  const { mode } = statSync(join(root, A));
  await run(root, "record 1");
  expect(readFileSync(join(root, A))).toEqual(saved(text("Wait :del[4]:ins[8]{cid=1} µs.")));
  expect(statSync(join(root, A)).mode).toBe(mode);
});

test("all that cannot be recorded is listed, and nothing is written", async () => {
  const picture = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
  const root = repository({
    [A]: text("One ![x](a.svg)."),
    "clauses/a.svg": picture(1),
    [DEFINITIONS]: "\nfunction twice(a) {}\n",
  });
  edit(root, {
    [A]: text("Two ![x](a.svg)."),
    "clauses/a.svg": undefined,
    [DEFINITIONS]: "\nfunction twice(a, b) {}\n",
    "draft.config.ts": config({ title: "Other" }),
  });
  const before = snapshot(root);
  const messages = await refused(root, "record 1");
  for (const place of ["clauses/a.svg: error", "definitions/a.ts:2: error", "draft.config.ts: warning"])
    expect(messages).toContain(place);
  expect(snapshot(root)).toEqual(before);
});

test("an unknown CID, a released one and a project with no commit are refused", async () => {
  const root = repository({
    [A]: text("One:ins[ more]{cid=9}."),
    "comments/old.yaml": ledger({ cid: 9, editedIn: "D1.0" }),
  });
  await run(root, "seal D1.0");
  expect(await refused(root, "record 44")).toContain("CID 44 is in no ledger");
  expect(await refused(root, "record 9")).toContain("released in D1.0");
  expect(
    await refused(tempProject({ [A]: text("One."), "comments/a.yaml": ledger(proposal(1)) }), "record 1"),
  ).toContain("last git commit");
});

test("a project that the commit lacks is not taken for one large insertion", async () => {
  const root = project();
  edit(root, {
    "other/draft.config.ts": config(),
    [`other/${A}`]: text("One."),
    "other/comments/a.yaml": ledger(proposal(1)),
  });
  expect(await refused(join(root, "other"), "record 1")).toContain("does not hold this project");
});

describe("drop", () => {
  test("leaves a shared change to its other CID", async () => {
    const root = repository({
      [A]: text('A:ins[ b]{cid="1,2"}.'),
      [DEFINITIONS]: 'import { cid } from "draftwright";\nexport const a = cid([1, 2], { now: 1 });\n',
    });
    await run(root, "drop 1");
    expect(readText(root, A)).toBe(text("A:ins[ b]{cid=2}."));
    expect(readText(root, DEFINITIONS)).toContain("cid(2, { now: 1 })");
  });

  test("refuses to take another CID's change along, unless that is named too", async () => {
    const root = project("A:ins[ b:ins[ c]{cid=2}]{cid=1}.");
    expect(await refused(root, "drop 1")).toMatch(/a\.md:3.*CID 2 stands inside/);
    await run(root, "drop 1,2");
    expect(readText(root, A)).toBe(text("A."));
  });

  test("takes along the copy of a marker in a block that was replaced whole", async () => {
    const root = project("## A:ins[ b]{cid=2}");
    const before = snapshot(root);
    await recorded(root, "### A:ins[ b]{cid=2}", 1);
    await run(root, "drop 1");
    expect(snapshot(root)).toEqual(before);
  });

  test("refuses an approved change", async () => {
    const root = project("A:ins[ b]{cid=1}.");
    await run(root, "motion 7 s1");
    expect(await refused(root, "drop 1")).toContain("approved by motion 7");
  });

  test("keeps other uncommitted edits", async () => {
    const root = project("A:ins[ b]{cid=1}.");
    edit(root, { [A]: text("A:ins[ b]{cid=1}. Unrecorded.") });
    await run(root, "drop 1");
    expect(readText(root, A)).toBe(text("A. Unrecorded."));
  });
});
