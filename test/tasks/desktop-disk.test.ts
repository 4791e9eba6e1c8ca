// What Windows and macOS do to a project's files: other spellings of one name, brief locks, and a killed process.
import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { edit, repository, run, submission } from "../edit/support.ts";
import { cli } from "../support/cli.ts";
import { disk, systemError } from "../support/desktop-disk.ts";
import { definitions, drafted } from "../support/editions.ts";
import { readText, snapshot, tempFolder } from "../support/folders.ts";
import { config } from "../support/projects.ts";

vi.mock("node:fs", async (original) => (await import("../support/desktop-disk.ts")).desktopDisk(await original()));

const mend = () => {
  disk.before = () => {};
};
afterEach(mend);

function rename(root, from, to) {
  renameSync(join(root, from), join(root, "renaming"));
  renameSync(join(root, "renaming"), join(root, to));
}

const textOnly = { "draft.config.ts": config({ formats: ["md"] }), "clauses/1.md": "# One\n\nWait four slots.\n" };

describe("a name in another case or Unicode form is the same file", () => {
  test.each([
    ["clauses/2-examples.md", "clauses/2-Examples.md"],
    ["clauses/r\u00e9sum\u00e9.md", "clauses/re\u0301sume\u0301.md"],
    ["clauses/phy/a.md", "clauses/PHY/a.md"],
  ])("record leaves %s alone when it becomes %s", async (committed, renamed) => {
    const text = "# Two\n\nAn example.\n";
    const root = repository({ ...textOnly, [committed]: text });
    rename(root, ...[committed, renamed].map((path) => path.replace("/a.md", "")));
    edit(root, { "clauses/1.md": "# One\n\nWait six slots.\n" });
    expect((await run(root, "record 1")).stdout).toBe("Recorded CID 1 in clauses/1.md.\n");
    expect(readText(root, renamed)).toBe(text);

    edit(root, { [renamed]: text.replace("An", "One") });
    await run(root, "record 2");
    expect(drafted(root).lines).toContain("An example.");
    expect(drafted(root, { with: [2] }).lines).toContain("One(#2) example.");
    await run(root, "build");
    expect(readText(root, "generated/trace.md")).toContain(renamed.normalize("NFC"));
  });

  test("a definitions file runs once, however an import spells it", async () => {
    const root = repository({
      ...textOnly,
      "definitions/gap.ts": definitions('export const gap = constant({ id: "gap", value: 4 });'),
      "definitions/other.ts": 'export { gap } from "./gap.ts";\n',
    });
    rename(root, "definitions/gap.ts", "definitions/Gap.ts");
    expect(drafted(root).findings).toEqual([]);
    edit(root, { "definitions/Gap.ts": readText(root, "definitions/Gap.ts").replace("4", "6") });
    await run(root, "record 1");
    expect(readText(root, "definitions/Gap.ts")).toContain("value: cid(1, { was: 4, now: 6 })");
  });

  test("a renamed submission keeps its output", async () => {
    const root = repository({ ...textOnly, "submissions/PHY.md": submission(1) });
    await run(root, "build --format md,submissions");
    rename(root, "submissions/PHY.md", "submissions/phy.md");
    expect((await cli(root, ["check"])).stdout).not.toContain("stale-output");
    await run(root, "build --format submissions");
    expect(existsSync(join(root, "generated/submissions/phy.docx"))).toBe(true);

    rename(root, "submissions/phy.md", "submissions/Phy.md");
    edit(root, { "submissions/Phy.md": `${submission(1)}\nSome discussion.\n` });
    await run(root, "build --format submissions");
    expect(readText(root, "generated/submissions/Phy.md")).toContain("Some discussion.");
    await run(root, "submission PHY --out phy.md");
  });
});

test("each rename and removal outlasts a brief lock", async () => {
  const root = repository(textOnly);
  await run(root, "build");
  edit(root, { "clauses/1.md": "# One\n\nWait six slots.\n" });
  let isLocked = false;
  disk.before = (call) => {
    if (!["renameSync", "rmSync", "rmdirSync"].includes(call)) return;
    isLocked = !isLocked;
    if (isLocked) throw systemError("EPERM", call);
  };
  for (const line of ["record 1", "motion 7 s1", "build", "redline --cids 1 --out redline.md"]) await run(root, line);
  expect(readText(root, "generated/draft.md")).toContain("Wait six");
});

test("a build that is killed at any step leaves every file, and the next run tidies up", async () => {
  const root = repository({ ...textOnly, "clauses/2.md": "![a](a.svg)\n", "clauses/a.svg": svg(1) });
  const output = () => snapshot(join(root, "generated"));
  const buildWith = async (width) => {
    edit(root, { "clauses/a.svg": svg(width) });
    await run(root, "build");
    return output();
  };
  const [fresh, old] = [await buildWith(2), await buildWith(1)];
  const outcomes = new Set();
  for (let steps = 0, isKilled = true; isKilled; steps++) {
    edit(root, { "clauses/a.svg": svg(2) });
    let left = steps;
    isKilled = false;
    disk.before = (_call, [path]) => {
      isKilled ||= path.includes("generated") && left-- === 0;
      if (isKilled) throw new Error("Killed");
    };
    await cli(root, ["build"]).catch(({ message }) => expect(message).toBe("Killed"));
    mend();
    expect(Object.keys(output())).toEqual(expect.arrayContaining(["draft.md", "trace.md", "manifest.json"]));
    expect((await cli(root, ["check"])).stdout).not.toContain("changed after it was built");
    expect([old, fresh]).toContainEqual(output());
    outcomes.add(output()["draft.md"]);
    expect(await buildWith(1)).toEqual(old);
  }
  expect(outcomes.size).toBe(2);
});

test("an edit made after a build was killed is not undone with it", async () => {
  const root = repository(textOnly);
  await run(root, "build");
  edit(root, { "clauses/1.md": "# One\n" });
  let isKilled = false;
  disk.before = (call, [, to]) => {
    isKilled ||= call === "renameSync" && to.endsWith("manifest.json");
    if (isKilled) throw new Error("Killed");
  };
  await expect(cli(root, ["build"])).rejects.toThrow("Killed");
  mend();
  edit(root, { "generated/draft.md": "Mine." });
  expect((await cli(root, ["build"])).stderr).toContain("changed after it was built");
  expect(readText(root, "generated/draft.md")).toBe("Mine.");
});

test("--out writes into a folder that cannot be made, such as a drive's root", async () => {
  const [root, drive] = [repository(textOnly), tempFolder()];
  disk.before = (call, [path]) => {
    if (call === "mkdirSync" && path === drive) throw systemError("EPERM", "mkdir");
  };
  await run(root, `submission s1 --out ${join(drive, "x.md")}`);
  expect(readdirSync(drive)).toEqual(["x.md"]);
});

function svg(width) {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
}
