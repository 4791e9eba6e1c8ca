import { expect, test } from "vitest";
import { jsonValues } from "../../src/cli/json-values.ts";
import { cli } from "../support/cli.ts";
import { definitions } from "../support/editions.ts";
import { ledger, tempProject } from "../support/projects.ts";

const root = tempProject({
  "clauses/a.md": "A broken :ref[clause] and :ins[marker are no matter here.",
  "comments/a.yaml": ledger({ cid: 1 }),
  "definitions/a.ts":
    definitions(`export const pair = layout({ id: "pair", title: "Pair", fields: { a: uint(cid(1, { was: 3, now: 4 })), b: uint(4) } });
export const wide = layout({ id: "wide", title: "Wide", fields: { n: uint(64) } });`),
  "utf16.json": Buffer.from('\uFEFF{\r\n  "a": 1,\r\n  "b": 2\r\n}\r\n', "utf16le"),
});
const lines = async (args, input = "") => {
  const { status, stdout } = await cli(root, args, input);
  return {
    status,
    lines: stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  };
};

test("one value, on however many lines and however saved, gives one line", async () => {
  expect(await lines(["encode", "pair", "utf16.json"])).toEqual({
    status: 0,
    lines: [{ bits: "10000100", hex: "21" }],
  });
  expect((await lines(["encode", "pair", "--without", "1"], '{"a":1,"b":2}')).lines).toEqual([
    { bits: "1000100", hex: "11" },
  ]);
});

test("a refused, blank or broken line keeps its place, and the rest go on", async () => {
  const result = await lines(["encode", "pair"], '{"a":16,"b":0}\n\n{"a":\n{"a":1,"a":2,"b":0}\n{"a":15,"b":0}\n');
  expect(result.status).toBe(1);
  expect(result.lines.map((line) => line.hex ?? line.error)).toEqual([
    expect.stringContaining("15"),
    "The line is empty.",
    expect.stringContaining("not JSON"),
    'The key "a" is given twice.',
    "0f",
  ]);
});

test("a fault in a value of several lines is one error, with its line", async () => {
  const { stdout, stderr } = await cli(root, ["encode", "pair"], '{\n  "a": 1\n  "b": 2\n}');
  expect(stdout).toMatch(/^\{"error":"This is not JSON: .*\}\n$/);
  expect(stderr).toContain("standard input:3: error:");
});

test("decode takes bits or hex", async () => {
  expect((await lines(["decode", "pair"], '{"hex":"21"}\n{"bits":"10000100"}')).lines).toEqual([
    { a: 1, b: 2 },
    { a: 1, b: 2 },
  ]);
});

test("a number that JSON cannot hold is refused, and its string is exact", async () => {
  const result = await lines(["encode", "wide"], '{"n":9007199254740993}\n{"n":"9007199254740993"}');
  expect(result.lines).toMatchObject([{ error: expect.any(String) }, { hex: "01 00 00 00 00 00 20 00" }]);
});

test.each([
  [["encode", "pear"], 1, 'Did you mean "pair"?'],
  [["encode", "pair", "gone.json"], 1, "gone.json"],
  [["encode", "pair"], 1, "There is no JSON in standard input."],
  [["encode"], 2, "missing required argument"],
  [["biuld"], 2, "Did you mean build?"],
  [["build", "--format", "doc"], 2, "The formats are"],
  [["-C", "clauses", "build"], 1, "There is no draft.config.ts"],
])("%j exits with %i and says why", async (args, status, message) => {
  expect(await cli(root, args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test("megabytes of hex on one line are read as JSON", () => {
  const hex = "a5".repeat(6_000_000);
  const [read] = jsonValues(Buffer.from(`{"hex": "${hex}"}`));
  expect(read.value?.hex === hex).toBe(true);
});
