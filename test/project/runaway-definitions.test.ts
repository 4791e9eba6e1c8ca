import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { cli } from "../support/cli.ts";
import { checked, definitions, drafted } from "../support/editions.ts";
import { tempFolder } from "../support/folders.ts";
import { config } from "../support/projects.ts";

afterEach(() => vi.unstubAllEnvs());

const project = (code, clause = "") => ({
  "draft.config.ts": config({ formats: ["md"] }),
  "clauses/a.md": `# One\n\n${clause}\n`,
  "definitions/a.ts": 'import "./b.ts";\n',
  "definitions/b.ts": definitions(code),
});

/** An example whose rule runs this statement. */
const inExample = (statement) => `export const word = layout({ id: "word", title: "Word", fields: { a: uint(8) },
  rules: () => [rule("small", "A is small.", () => { ${statement} })] });
export const first = example({ id: "first", title: "First", of: word, input: { a: 1 } });`;

async function errors(files) {
  const { status, findings } = await checked(files);
  expect(status).toBe(1);
  return findings.flatMap(({ severity, file, line, message }) =>
    severity === "error" ? `${file}:${line} ${message}` : [],
  );
}

test.each([
  ["process.exit(0);", /^definitions\/b.ts:2 A definition cannot call process.exit/],
  ['import { exit } from "node:process";\nexit(0);', /^definitions\/b.ts:3 A definition cannot call process.exit/],
  [inExample("process.exit(0);"), /^definitions\/b.ts:\d .*A definition cannot call process.exit/],
  ['Promise.reject(new Error("No data."));', /^definitions\/b.ts:2 A promise was rejected: No data\. /],
  ['Promise.reject("No data");', /^definitions\/b.ts:1 A promise was rejected: No data\. /],
  ['(async () => {\nawait 1;\nthrow new Error("Late");\n})();', /^definitions\/b.ts:4 A promise was rejected: Late\. /],
])("%s is a finding in its file", async (code, expected) => {
  const exit = process.exit;
  expect(await errors(project(code))).toContainEqual(expect.stringMatching(expected));
  expect(process.exit).toBe(exit);
});

test("a rejection that the author catches is none", async () => {
  const { status, findings } = await checked(project('Promise.reject(new Error("x")).catch(() => {});'));
  expect({ status, findings }).toEqual({ status: 0, findings: [] });
});

test.each([
  ["for (;;);", "", /^definitions\/b.ts:1 This file was still running after 1 s/],
  [inExample("for (;;);"), "", /^definitions\/b.ts:4 The example "first" was still running/],
  [inExample("for (;;);"), "::example[first]", /^definitions\/b.ts:4 The example "first" was still running/],
])("an endless loop is stopped and named: %#", async (code, clause, expected) => {
  const root = tempFolder(project(code, clause));
  // Fills the caches and loads the libraries, so that only the loop meets the short limit.
  drafted(project(inExample("return true;"), clause));
  vi.stubEnv("DRAFTWRIGHT_TIME_LIMIT", "1");
  const { status, stdout } = await cli(root, ["check", "--json"]);
  const [{ file, line, message }] = JSON.parse(stdout).findings;
  expect([status, `${file}:${line} ${message}`]).toEqual([1, expect.stringMatching(expected)]);
});

test.each(["Dropbox (Acme)", "a (b) (c) at d"])("a project under %s has its faults at their own line", (folder) => {
  const files = project('\nconst fail = () => {\n  throw new Error("No.");\n};\nfail();');
  const parent = tempFolder(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])),
  );
  expect(drafted(join(parent, folder)).findings).toMatchObject([{ file: "definitions/b.ts", line: 4, column: 9 }]);
});
