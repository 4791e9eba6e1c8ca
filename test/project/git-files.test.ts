import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { gitFiles } from "../../src/project/git-files.ts";
import { edit, refused, repository, run } from "../edit/support.ts";
import { definitions } from "../support/editions.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { commit, git } from "../support/git.ts";

afterEach(() => vi.unstubAllEnvs());

const clause = { "clauses/a.md": "# One\n\nWait :value[gap] slots.\n" };
const gap = definitions('export const gap = constant({ id: "gap", value: 4 });\n');

function committed(files) {
  const root = tempFolder(files);
  git(root, "init", "-q");
  commit(root);
  return root;
}

test("a repository that git distrusts gets git's own advice", async () => {
  const root = repository({ ...clause, "definitions/gap.ts": gap });
  vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(root, "none"));
  vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
  for (const line of ["record 1", "redline --from HEAD --out x.md"])
    expect(await refused(root, line)).toContain("git config --global --add safe.directory");
});

test("definitions in a submodule are read at the commit that is pinned", async () => {
  const root = repository(clause);
  const shared = committed({ "gap.ts": gap });
  git(root, "-c", "protocol.file.allow=always", "submodule", "add", "-q", shared, "definitions/shared");
  commit(root);
  edit(root, { "clauses/a.md": clause["clauses/a.md"].replace("Wait", "Pause") });
  expect((await run(root, "record 1")).stdout).toBe("Recorded CID 1 in clauses/a.md.\n");

  edit(root, { "definitions/shared/gap.ts": gap.replace("4", "6") });
  await run(root, "redline --from HEAD --out x.md");
  expect(readText(root, "x.md")).toContain("<del>4</del><ins>6</ins>");

  rmSync(join(root, "definitions/shared/.git"));
  expect(await refused(root, "record 2")).toContain("git submodule update --init");
});

test("a project in a subfolder reads its own files, and those beside it", () => {
  const top = committed({ "a b/clauses/x.md": "X", "a b/clauses/.hidden": "", "a bc/clauses/y.md": "Y", "z.ts": "Z" });
  const files = gitFiles(join(top, "a b"), "HEAD");
  expect(files.list("clauses")).toEqual(["clauses/x.md"]);
  expect(["clauses/x.md", "../z.ts", "z.ts"].map((path) => files.read(path)?.toString())).toEqual([
    "X",
    "Z",
    undefined,
  ]);
});

test.runIf(process.platform === "linux")("names that differ only in case are two files where both exist", () => {
  const root = committed({ "clauses/a.md": "lower", "clauses/b.md": "b", "clauses/B.md": "B" });
  edit(root, { "clauses/A.md": "upper", "clauses/B.md": undefined });
  const files = gitFiles(root, "HEAD");
  expect(files.list("clauses")).toEqual(["clauses/a.md", "clauses/B.md", "clauses/b.md"]);
  expect(["A", "a", "B", "b"].map((name) => files.read(`clauses/${name}.md`)?.toString())).toEqual([
    undefined,
    "lower",
    "B",
    "b",
  ]);
});
