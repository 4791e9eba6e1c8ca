import { execSync, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { definitions } from "../support/editions.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { tempProject } from "../support/projects.ts";

// `npm test` compiles it first.
const main = resolve("dist/cli/main.js");
const project = tempProject({
  "clauses/a.md": "> A quotation, which only remark reads.",
  "definitions/a.ts": definitions(
    'console.log("noise");\nexport const n = layout({ id: "n", title: "N", fields: { a: uint(16) } });',
  ),
  "many.jsonl": '{"a":258}\n'.repeat(20_000),
});
const run = (args, node = []) =>
  spawnSync(process.execPath, [...node, main, ...args], { cwd: project, encoding: "utf8", maxBuffer: 1e8 });

test("all results reach a pipe, and what a definition logs is not among them", () => {
  const { stdout, stderr, status } = run(["encode", "n", "many.jsonl"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "noise\n" });
  expect(stdout).toBe('{"bits":"0100000010000000","hex":"02 01"}\n'.repeat(20_000));
});

test("a pipe that closes early is no failure", () => {
  const reader = `"${process.execPath}" -e "process.stdin.once('data', () => process.exit())"`;
  const errors = execSync(`("${process.execPath}" "${main}" encode n many.jsonl | ${reader}) 2>&1`, {
    cwd: project,
    encoding: "utf8",
  });
  expect(errors).toBe("noise\n");
});

test.each([[["--help"]], [["encode", "n", "many.jsonl"]]])("%j reads no prose and loads no writer", (args) => {
  const folder = tempFolder({
    "watch.mjs": `import fs from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
const { readFileSync } = fs;
const read = [];
fs.readFileSync = (path, ...rest) => (read.push(String(path)), readFileSync(path, ...rest));
syncBuiltinESMExports();
process.on("exit", () => fs.writeFileSync(new URL("loaded.txt", import.meta.url), [...read, ...Object.keys(createRequire(import.meta.url).cache)].join("\\n")));`,
  });
  expect(run(args, ["--import", pathToFileURL(resolve(folder, "watch.mjs")).href]).status).toBe(0);
  const loaded = readText(folder, "loaded.txt");
  expect(loaded).toContain("package.json");
  expect(loaded).not.toMatch(/a\.md|node_modules.(docx|remark|micromark|temml|fflate)/);
});

test("an encoder that exits is no success, and is named", () => {
  const cwd = tempProject({
    "definitions/quits.ts": definitions(`export const n = layout({ id: "n", title: "N", fields: { a: uint(8) },
      rules: (rule) => [rule("r", "R.", () => process.exit(0))] });`),
  });
  const { status, stderr } = spawnSync(process.execPath, [main, "encode", "n"], { cwd, input: '{"a":1}' });
  expect([status, stderr.toString()]).toEqual([1, expect.stringMatching(/process.exit\(\) in .*quits.ts\./)]);
});
