import { existsSync, lstatSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { InputError } from "../../src/document/findings.ts";
import { applyPlan } from "../../src/edit/apply.ts";
import { newFile } from "../../src/edit/plan.ts";
import { recover } from "../../src/edit/recover.ts";
import { encodeLike, rewriteText } from "../../src/edit/text.ts";
import { diskFiles } from "../../src/project/source-files.ts";
import { readText, snapshot, tempFolder, writeFiles } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";
import { refused, run } from "./support.ts";

/** Is told of each call that writes, and may throw in its place. */
const disk = vi.hoisted(() => ({ before: (_name: string, _args: unknown[]) => {} }));

vi.mock("node:fs", async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const writers = [
    "mkdirSync",
    "openSync",
    "writeFileSync",
    "fchmodSync",
    "fsyncSync",
    "renameSync",
    "rmSync",
    "rmdirSync",
  ];
  const watched =
    (name: string) =>
    (...args: unknown[]) => {
      disk.before(name, args);
      return fs[name]?.(...args);
    };
  return { ...fs, ...Object.fromEntries(writers.map((name) => [name, watched(name)])) };
});

const mend = () => {
  disk.before = () => {};
};
beforeEach(mend);

/** Fails one write, as a full disk does, or all from that one on, as if the process had died. */
function failAt(step: number, { dies }: { dies: boolean }) {
  let count = 0;
  disk.before = (syscall) => {
    count++;
    if (count === step || (dies && count > step))
      throw Object.assign(new Error("ENOSPC: no space left on device"), { syscall });
  };
  return () => count >= step;
}

const OLD = { "a.md": "a\n", "deep/b.md": "b\n", "gone.md": "c\n" };
const NEW = { "a.md": "A\n", "deep/b.md": "B\n", "new/folder/d.md": "d\n" };

function planIn(root: string) {
  const files = diskFiles(root);
  const upper = (path: string) => rewriteText(files, path, (text) => text.toUpperCase());
  const changes = [
    upper("a.md"),
    newFile("new/folder/d.md", "d\n"),
    { ...upper("gone.md"), after: undefined },
    upper("deep/b.md"),
  ];
  return { root, title: "test", changes };
}

test.each([false, true])("a failure at any write leaves every file as it was (the process dies: %s)", (dies) => {
  for (let step = 1; ; step++) {
    const root = tempFolder(OLD);
    const plan = planIn(root);
    const failed = failAt(step, { dies });
    try {
      applyPlan(plan);
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(InputError);
    }
    mend();
    if (!failed()) {
      expect(snapshot(root)).toEqual(NEW);
      expect(step).toBeGreaterThan(20);
      return;
    }
    if (dies) recover(root);
    expect(snapshot(root), `write ${step}`).toEqual(OLD);
    expect(existsSync(join(root, "new"))).toBe(false);
    applyPlan(plan);
    expect(snapshot(root)).toEqual(NEW);
  }
});

/** Dies at the rename of this file. */
function dieAt(path: string) {
  let dead = false;
  disk.before = (syscall, args) => {
    dead ||= syscall === "renameSync" && String(args[1]).replaceAll("\\", "/").endsWith(path);
    if (dead) throw Object.assign(new Error("EIO"), { syscall });
  };
}

function interrupted() {
  const root = tempFolder(OLD);
  dieAt("deep/b.md");
  expect(() => applyPlan(planIn(root))).toThrow("The next command puts back");
  mend();
  expect(readText(root, "a.md")).toBe("A\n");
  return root;
}

test("recovery can be interrupted at any write too", () => {
  for (let step = 1, failed = true; failed; step++) {
    const root = interrupted();
    const reached = failAt(step, { dies: true });
    try {
      recover(root);
    } catch (thrown) {
      expect(String(thrown)).toContain("ENOSPC");
    }
    failed = reached();
    mend();
    recover(root);
    expect(snapshot(root), `write ${step}`).toEqual(OLD);
  }
});

test("recovery keeps what was typed since, and says where the original is", () => {
  const root = interrupted();
  writeFiles(root, { "a.md": "typed\n" });
  const found = recover(root).find(({ file }) => file === "a.md");
  expect(snapshot(root)).toEqual({ ...OLD, "a.md": "typed\n" });
  expect(readText(root, `${/\.draftwright\S*test/.exec(found?.message ?? "")?.[0]}/a.md`)).toBe("a\n");
});

test("a rewrite whose process still runs is left alone", () => {
  const root = interrupted();
  const journal = join(root, ".draftwright/pending/.journal.json");
  writeFileSync(journal, JSON.stringify({ ...JSON.parse(readFileSync(journal, "utf8")), pid: process.ppid }));
  expect(() => recover(root)).toThrow("is rewriting this project");
  expect(readText(root, "a.md")).toBe("A\n");
});

test("the next command undoes an interrupted roll, and says so", async () => {
  const root = tempProject({ "clauses/a.md": "# A:ins[ b]{cid=1}\n", "comments/a.yaml": ledger({ cid: 1 }) });
  const before = snapshot(root);
  dieAt("draft.config.ts");
  await refused(root, "roll D3.0");
  mend();
  expect(snapshot(root)).not.toEqual(before);
  expect((await run(root, "comments list")).stderr).toContain('"roll D3.0" was interrupted');
  expect(snapshot(root)).toEqual(before);
});

test("a file that is saved while the plan is staged stops it", () => {
  const root = tempFolder(OLD);
  disk.before = (_name, [path]) => {
    if (!String(path).endsWith(".b.md.staged")) return;
    mend();
    writeFiles(root, { "a.md": "saved\n" });
  };
  expect(() => applyPlan(planIn(root))).toThrow("a.md: This file changed while the command ran");
  expect(snapshot(root)).toEqual({ ...OLD, "a.md": "saved\n" });
});

test("a new project folder is made whole or not at all", () => {
  const root = join(tempFolder(), "new");
  const plan = { root, title: "init", changes: [newFile("a/b.md", "b\n"), newFile("c.md", "c\n")] };
  failAt(12, { dies: false });
  expect(() => applyPlan(plan)).toThrow("Nothing was changed");
  expect(existsSync(root)).toBe(false);
  applyPlan(plan);
  expect(snapshot(root)).toEqual({ "a/b.md": "b\n", "c.md": "c\n" });
  expect(() => applyPlan(plan)).toThrow("exists already");
});

test("a link stays a link, and a path stays in the project", () => {
  const root = tempFolder({ "real.md": "a\n" });
  symlinkSync("real.md", join(root, "link.md"));
  applyPlan({ root, title: "test", changes: [rewriteText(diskFiles(root), "link.md", () => "b\n")] });
  expect([lstatSync(join(root, "link.md")).isSymbolicLink(), readText(root, "real.md")]).toEqual([true, "b\n"]);
  expect(() => applyPlan({ root, title: "test", changes: [newFile("../out.md", "")] })).toThrow("not a path inside");
});

test("a dry run gives a unified diff", () => {
  const root = tempFolder(OLD);
  const { diff } = applyPlan(planIn(root), { dryRun: true });
  expect(diff).toContain(
    "--- a/a.md\n+++ b/a.md\n@@ -1,1 +1,1 @@\n-a\n+A\n--- /dev/null\n+++ b/new/folder/d.md\n@@ -0,0 +1,1 @@\n+d\n",
  );
  expect(snapshot(root)).toEqual(OLD);
});

test("mixed line ends stay with their lines", () => {
  expect(Buffer.from(encodeLike(Buffer.from("a\r\nb\nc\r\nd\n"), "a\nB\nc\nnew\nd\n", "")).toString()).toBe(
    "a\r\nB\nc\r\nnew\r\nd\n",
  );
});

test("a character that the file's encoding lacks is refused", () => {
  expect(() => encodeLike(Uint8Array.of(0x93, 0x61), "“≥", "a.md")).toThrow(
    'a.md: The file is in Windows-1252, which has no "≥"',
  );
});
