import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { writeOutput } from "../../src/tasks/output/single-file.ts";
import { cli } from "../support/cli.ts";
import { docxText } from "../support/docx.ts";
import { definitions } from "../support/editions.ts";
import { readText, snapshot, tempFolder, writeFiles } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

vi.mock("node:fs", { spy: true });
afterEach(() => vi.resetAllMocks());

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
const header = (width) =>
  definitions(`export const header = layout({ id: "header", title: "Header", order: "msb-first", fields: {
  version: uint(${width}, { name: "Version" }), length: uint(4, { name: "Length" }), port: uint(16, { name: "Port" }) } });
export const first = example({ id: "first", title: "First", of: header, input: { version: 4, length: 5, port: 443 }, expect: { hex: "45 01 BB" } });`);
const files = {
  "clauses/a.md": "# Packets\n\n::table[header]\n\n::figure[header]\n\n::example[first]\n\n:ins[Proposed.]{cid=1}\n",
  "definitions/header.ts": header(4),
  "comments/a.yaml": ledger({ cid: 1, status: "open" }),
};

async function builtProject(more = {}) {
  const root = tempProject({ ...files, ...more });
  expect(await cli(root, ["build"])).toMatchObject({ status: 0, stderr: "" });
  return root;
}

test("an MSb-first project builds into every file, and checks clean", async () => {
  const root = await builtProject();
  expect(Object.keys(snapshot(join(root, "generated")))).toEqual([
    "draft.docx",
    "draft.md",
    "manifest.json",
    "trace.md",
    "vectors.json",
  ]);
  expect(readText(root, "generated/draft.md")).toContain("45 01 bb");
  expect(docxText(fs.readFileSync(join(root, "generated/draft.docx")))).toContain("45 01 bb");
  expect(JSON.parse(readText(root, "generated/vectors.json")).examples[0].output.bits).toBe("010001010000000110111011");
  expect(await cli(join(root, "clauses"), ["check", "--strict"])).toMatchObject({ status: 0 });
});

test("one changed width fails check, and moves table, figure and vectors together", async () => {
  const root = await builtProject();
  writeFiles(root, { "definitions/header.ts": header(5) });
  const { status, stdout } = await cli(root, ["check"]);
  expect(status).toBe(1);
  expect(stdout).toContain("The first bit that differs is B1, in Version (header.version).");
  expect(stdout).toMatch(/generated\/draft.md:\d+: error: .*\[stale-output\]/);
  expect((await cli(root, ["build"])).stderr).toContain("warning: The example");
  expect(readText(root, "generated/draft.md").match(/B9–B24/g)).toHaveLength(3);
  expect(readText(root, "generated/vectors.json")).toContain('"0010001010000000110111011"');
});

describe("the output folder", () => {
  test.each([".", "..", "clauses", "clauses/deep", "link", ".git", "../other", "../other/generated"])(
    "cannot be %s",
    async (out) => {
      const inner = Object.fromEntries(Object.entries(files).map(([path, text]) => [`p/${path}`, text]));
      const parent = tempFolder({ ...inner, "p/draft.config.ts": config(), "other/draft.config.ts": config() });
      fs.symlinkSync(join(parent, "p/definitions"), join(parent, "p/link"));
      const before = snapshot(parent);
      expect(await cli(join(parent, "p"), ["build", "--out", out, "--force"])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("output folder"),
      });
      expect(snapshot(parent)).toEqual(before);
    },
  );

  test("a file that somebody made or edited is overwritten only with --force", async () => {
    const foreign = tempProject({ ...files, "generated/draft.md": "Mine." });
    expect((await cli(foreign, ["build"])).stderr).toContain("was not made by build");
    expect(snapshot(join(foreign, "generated"))).toEqual({ "draft.md": "Mine." });

    const root = await builtProject();
    writeFiles(root, { "generated/draft.docx": "Edited in Word.", "generated/notes.txt": "Mine." });
    expect((await cli(root, ["check"])).stdout).toContain("was changed after it was built");
    expect((await cli(root, ["build"])).status).toBe(1);
    expect((await cli(root, ["build", "--force"])).status).toBe(0);
    expect(readText(root, "generated/notes.txt")).toBe("Mine.");
  });

  test("only its own unchanged files are removed", async () => {
    const root = await builtProject({
      "clauses/b.md": "![a](a.svg) ![b](b.svg)",
      "clauses/a.svg": svg(1),
      "clauses/b.svg": svg(2),
    });
    const [edited] = fs.readdirSync(join(root, "generated/figures"));
    const manifest = JSON.parse(readText(root, "generated/manifest.json"));
    manifest.files["../clauses/a.svg"] = manifest.files[`figures/${edited}`];
    writeFiles(root, {
      "clauses/b.md": "Gone.",
      [`generated/figures/${edited}`]: "Mine.",
      "generated/manifest.json": JSON.stringify(manifest),
    });
    expect((await cli(root, ["build"])).stderr).toContain("so it stays");
    expect(fs.readdirSync(join(root, "generated/figures"))).toEqual([edited]);
    expect(readText(root, "clauses/a.svg")).toBe(svg(1));
  });

  test("other formats stay, and another edition is labelled until it is built over", async () => {
    const root = await builtProject();
    const docx = snapshot(root)["generated/draft.docx"];
    await cli(root, ["build", "--format", "md", "--with", "1"]);
    expect(snapshot(root)["generated/draft.docx"]).toBe(docx);
    expect(readText(root, "generated/draft.md")).toContain("D2.0 with CID 1");
    expect((await cli(root, ["check"])).stdout).toContain("This file shows D2.0 with CID 1, not the working draft.");
  });

  test("line ends that git has changed are no edit", async () => {
    const root = await builtProject();
    for (const name of ["draft.md", "manifest.json"])
      writeFiles(root, { [`generated/${name}`]: readText(root, `generated/${name}`).replaceAll("\n", "\r\n") });
    expect((await cli(root, ["check"])).status).toBe(0);
  });
});

describe("a build that fails", () => {
  const systemError = (code) => Object.assign(new Error(code), { code, syscall: "rename" });

  test("reports every finding with a code frame, and leaves the old output", async () => {
    const root = await builtProject();
    const before = snapshot(join(root, "generated"));
    writeFiles(root, { "clauses/b.md": "See :ref[nothing].\n\n:ins[x]{cid=8}\n" });
    const { status, stderr } = await cli(root, ["build"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/clauses\/b.md:1:5: error: .*\n {2}1 \| See :ref\[nothing\].\n {4}\| {5}\^/);
    expect(stderr).toContain("clauses/b.md:3:1: error: CID 8 is in no ledger.");
    expect(snapshot(join(root, "generated"))).toEqual(before);
  });

  test("at any rename leaves the old output", async () => {
    const root = await builtProject();
    writeFiles(root, { "clauses/b.md": "More." });
    const before = snapshot(root);
    const { renameSync } = await vi.importActual("node:fs");
    // The Markdown, the DOCX and the manifest change.
    for (let failing = 1; failing <= 3; failing++) {
      let calls = 0;
      fs.renameSync.mockImplementation((from, to) => {
        if (++calls === failing) throw systemError("ENOSPC");
        renameSync(from, to);
      });
      expect((await cli(root, ["build"])).stderr).toContain("Nothing was changed.");
      expect(snapshot(root)).toEqual(before);
    }
  });

  test("as Word has the file open says to close it", async () => {
    const root = await builtProject();
    writeFiles(root, { "clauses/b.md": "More." });
    const before = snapshot(root);
    const { renameSync } = await vi.importActual("node:fs");
    fs.renameSync.mockImplementation((from, to) => {
      if (to.endsWith("draft.docx")) throw systemError("EBUSY");
      renameSync(from, to);
    });
    expect(await cli(root, ["build"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Close .*draft.docx/),
    });
    expect(snapshot(root)).toEqual(before);
  });

  test("for a moment, as a virus scanner holds the file, is tried again", async () => {
    const root = await builtProject();
    writeFiles(root, { "clauses/b.md": "More." });
    fs.renameSync.mockImplementationOnce(() => {
      throw systemError("EBUSY");
    });
    expect(await cli(root, ["build"])).toMatchObject({ status: 0 });
    expect(readText(root, "generated/draft.md")).toContain("More.");
  });
});

test("--out never names a source or an input", () => {
  const root = tempProject({ ...files, "a.xlsx": "input" });
  expect(() => writeOutput(join(root, "clauses/a.md"), "x", { project: tempFolder() })).toThrow(
    "among a project's sources",
  );
  expect(() => writeOutput(join(root, "submissions/new.md"), "x", { project: root })).toThrow(
    "among a project's sources",
  );
  expect(() => writeOutput(join(root, "./a.xlsx"), "x", { project: root, inputs: [join(root, "a.xlsx")] })).toThrow(
    "is also the input",
  );
});
