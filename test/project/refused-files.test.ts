import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const CONFLICT = "<<<<<<< HEAD\n=======\n>>>>>>> other\n";
const FRONT = "---\nnumber: 24/1\nrevision: 0\ntitle: T\ncids: [1]\n";
const base = { "clauses/a.md": "# A\n\n:ins[Text.]{cid=1}", "comments/a.yaml": ledger({ cid: 1 }) };

test.each([
  ["draft.config.ts", 1, CONFLICT + config()],
  ["submissions/s.md", 6, `${FRONT}${CONFLICT}---\n`],
  ["submissions/s.md", 7, `${FRONT}---\n${CONFLICT}`],
])("an unfinished merge in %s is named at line %i", async (file, line, content) => {
  const { status, stdout } = await cli(tempProject({ ...base, [file]: content }), ["check", "--json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toContainEqual(expect.objectContaining({ rule: "conflict-marker", file, line }));
});

test.each([
  ["clauses/big.png", 100, "build"],
  ["definitions/big.ts", 20, "build"],
  ["big.csv", 200, "comments import big.csv"],
  ["big.xlsx", 200, "comments import big.xlsx"],
])("%s may have %i MB", async (file, megabytes, command) => {
  const picture = file.endsWith(".png") ? "![x](big.png)" : "Text.";
  const root = tempProject({ ...base, "clauses/b.md": picture, [file]: "" });
  truncateSync(join(root, file), megabytes * 1e6 + 1);
  expect(await cli(root, command.split(" "))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${megabytes * 1e6 + 1} bytes; the limit is ${megabytes} MB`),
  });
});
