import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { authors, docxText, validationErrors } from "../support/docx.ts";
import { readText, writeFiles } from "../support/folders.ts";
import { exampleOf, layoutOf, projectWith, STATUS, STATUS_TEXT } from "./fixture.ts";

const redline = (root: string, ...args: string[]) => cli(root, ["redline", ...args]);
const git = (root: string, ...args: string[]) =>
  execFileSync("git", ["-c", "user.name=Editor", "-c", "user.email=editor@example.org", ...args], {
    cwd: root,
    stdio: "pipe",
  });

function committed(root: string, tag: string) {
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Draft"], ["tag", tag]])
    git(root, ...args);
  return root;
}

test("the Word file is valid, names its CIDs, and is the same each time", async () => {
  const root = projectWith(STATUS, STATUS_TEXT);
  const { stdout } = await redline(root, "--cids", "1,3", "--out", "a.docx");
  expect(stdout).toContain("from D2.0 without CIDs 1, 3 to D2.0");
  await redline(root, "--cids", "1,3", "--out", "b.docx");
  const [docx, again] = ["a.docx", "b.docx"].map((name) => readFileSync(join(root, name)));
  expect(docx.equals(again)).toBe(true);
  expect(await validationErrors(docx)).toEqual([]);
  expect(authors(docx)).toEqual(["CID 1", "CID 3"]);
  expect(docxText(docx, "reject")).toContain("It has many subfields.");
  expect(docxText(docx, "accept")).toMatch(/It has four ?\(#1\) subfields\./);
});

test("between drafts it shows what came in, and no proposal", async () => {
  const root = projectWith("", "A :ins[b]{cid=1} c :ins[d]{cid=2} e :ins[f]{cid=3} g.", [
    { cid: 1, editedIn: "D1.0" },
    { cid: 3, status: "open" },
  ]);
  await redline(root, "--from", "D1.0", "--out", "r.md", "--no-tags");
  expect(readText(root, "r.md")).toMatch(/A b c ?<ins[^>]*> ?d ?<\/ins> ?e g\./);
  expect(readText(root, "r.md")).toContain("Redline: D2.0, changes since D1.0");
});

test("the web page names the CID of each change", async () => {
  const root = projectWith("", "A :del[b]{cid=1}:ins[c]{cid=1}.");
  await redline(root, "--cids", "1", "--out", "r.HTML", "--no-tags");
  expect(readText(root, "r.HTML")).toMatch(/<del[^>]*CID 1[^>]*>b<\/del><ins[^>]*CID 1[^>]*>c<\/ins>/);
});

test("from a git ref it shows edits with a CID and without", async () => {
  const root = committed(projectWith("", "One two.\n\nThree four five."), "v1");
  writeFiles(root, { "clauses/1.md": "# General {#general}\n\nOne 2.\n\nThree :del[four]{cid=1} five.\n" });
  const { stdout } = await redline(root, "--from", "v1", "--out", "r.docx", "--no-tags");
  expect(stdout).toMatch(/from D2\.0 at v1 \(commit \w{7}\) to D2\.0/);
  const docx = readFileSync(join(root, "r.docx"));
  expect(docxText(docx, "reject")).toContain("One two.\nThree four five.");
  expect(docxText(docx, "accept")).toContain("One 2.\nThree five.");
  expect(authors(docx)).toEqual(["CID 1", "Editor"]);
});

test("a name that is both a draft and a git tag is the draft, and it says so", async () => {
  const root = committed(projectWith("", "A :ins[b]{cid=1}."), "D1.0");
  const asDraft = await redline(root, "--from", "D1.0", "--out", "r.md");
  expect(asDraft.stderr).toContain("A draft comes first; for the commit, write --from refs/tags/D1.0");
  expect(asDraft.stdout).toContain("1 changed block");
  const asCommit = await redline(root, "--from", "refs/tags/D1.0", "--out", "r.md");
  expect(asCommit.stderr).toContain("have the same text");
});

test("a missing ref is an error that suggests the nearest, and a shallow clone is named", async () => {
  const root = committed(projectWith("", "Text."), "ballot-1");
  expect(await redline(root, "--from", "D1.1", "--out", "r.md")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "D1.0"?'),
  });
  expect((await redline(root, "--from", "balot-1", "--out", "r.md")).stderr).toContain('Did you mean "ballot-1"?');
  git(root, "commit", "--no-gpg-sign", "--allow-empty", "-m", "Later");
  git(root, "clone", "--depth=1", `file://${root}`, "clone");
  expect((await redline(join(root, "clone"), "--from", "ballot-1", "--out", "r.md")).stderr).toContain("shallow");
  expect(existsSync(join(root, "r.md"))).toBe(false);
});

test("a fault in an old commit is told with that commit", async () => {
  const root = committed(projectWith("", ":ins[unclosed"), "v1");
  writeFiles(root, { "clauses/1.md": "# General\n" });
  expect(await redline(root, "--from", "v1", "--out", "r.md")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/At v1 .*clauses\/1\.md:3/),
  });
});

test("a definition that throws in the old edition stops it, and a refused example is shown", async () => {
  const broken = projectWith(layoutOf("a: uint(cid(1, { was: 0, now: 1 }))"), "::table[status]");
  expect(await redline(broken, "--cids", "1", "--out", "r.md")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/all\.ts:3.*without CID 1/),
  });
  expect(existsSync(join(broken, "r.md"))).toBe(false);
  const refused = projectWith(
    layoutOf("a: uint(4, { max: cid(1, { was: 9, now: 11 }) })") + exampleOf("a: 11"),
    "::example[sample]",
  );
  expect((await redline(refused, "--cids", "1", "--out", "r.md")).status).toBe(0);
  expect(readText(refused, "r.md")).toMatch(/<del[^>]*>Refused/);
});

test.each([
  [["--out", "r.md"], 2, "either"],
  [["--cids", "1", "--from", "D1.0", "--out", "r.md"], 2, "cannot be used with"],
  [["--cids", "1", "--out", "r.pdf"], 1, "must end in"],
  [["--cids", "1", "--out", "clauses/1.md"], 1, "sources"],
  [["--cids", "10", "--out", "r.md"], 1, "Did you mean"],
  [["--from", "D1.0", "--to", "D2.1", "--out", "r.md"], 1, 'Did you mean "D2.0"?'],
])("%j is refused", async (args, status, hint) => {
  expect(await redline(projectWith("", "A :ins[b]{cid=1}."), ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(hint),
  });
});

test("text that is added to a clause stands before the next clause, if that is deleted", async () => {
  const root = projectWith("", "## A\n\n:::ins{cid=1}\nAdded.\n:::\n\n:::del{cid=2}\n## B\n\nGone.\n:::");
  await redline(root, "--cids", "1,2", "--no-tags", "--out", "r.md");
  expect(readText(root, "r.md")).toMatch(/<ins>Added\..*<del>1\.2 B.*<del>Gone\./s);
});
