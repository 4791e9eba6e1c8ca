// The command as a process of its own, which Vite runs from its source.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { definitions } from "../support/editions.ts";
import { tempProject } from "../support/projects.ts";

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
const START = 'import("vite").then(({ runnerImport }) => runnerImport("./src/cli/main.ts"))';
// Far more output than a pipe holds.
const LINES = 20_000;

const root = tempProject({
  "clauses/a.md": "Text.",
  "definitions/a.ts": definitions('export const one = layout({ id: "one", title: "One", fields: { n: uint(8) } });'),
  "values.jsonl": '{"n":1}\n'.repeat(LINES),
});

function encoding() {
  const command = ["draftwright", "encode", "one", join(root, "values.jsonl"), "-C", root];
  const child = spawn(process.execPath, ["--eval", START, ...command], { cwd: REPOSITORY });
  return { stdout: child.stdout, end: Promise.all([once(child, "close"), text(child.stderr)]) };
}

test("all output reaches a pipe before the command exits", async () => {
  const { stdout, end } = encoding();
  expect(await text(stdout)).toBe('{"bits":"10000000","hex":"01"}\n'.repeat(LINES));
  expect(await end).toEqual([[0, null], ""]);
});

test("a reader that closes the pipe early causes no message and no failure", async () => {
  const { stdout, end } = encoding();
  stdout.once("data", () => stdout.destroy());
  expect(await end).toEqual([[0, null], ""]);
});
