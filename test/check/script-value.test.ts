import { expect, test } from "vitest";
import { computedNumberText } from "../../src/define/numbers.ts";
import { table } from "../../src/index.ts";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { tempProject } from "../support/projects.ts";

const projectWith = (cell: string, prose = "") =>
  tempProject({
    "clauses/a.md": `# Times {#times}\n\n${prose}\n\n::table[slots]\n`,
    "definitions/a.ts": `import { constant, table } from "draftwright";
      const isMissing = (value) => typeof value === "undefined" || value === undefined;
      export const guard = constant({ id: "guard", value: 3 * 0.1, unit: "µs" });
      export const label = constant({ id: "label", value: \`\${guard.valeu} slots\` });
      export const slots = table({ id: "slots", title: "Slots", rows: [{ time: 3 }],
        columns: [{ heading: "Time", cell: (row) => ${cell} }] });`,
  });

async function messages(root: string) {
  const { findings } = JSON.parse((await cli(root, ["check", "--json"])).stdout);
  return findings.filter(({ rule }) => rule === "script-value").map(({ file, message }) => `${file}: ${message}`);
}

test.each([
  ['row.tiem + " us"', "undefined us"],
  ["String(row.tiem)", "undefined"],
  ['row.tiem * 2 + " us"', "NaN us"],
  ['"About " + row', "About [object Object]"],
  ['row.time * 0.1 + " us"', "0.30000000000000004 us"],
])("a cell of %s is reported", async (cell, printed) => {
  expect(await messages(projectWith(cell, "Other times are undefined."))).toEqual([
    expect.stringContaining(`definitions/a.ts: This prints "${printed}"`),
  ]);
});

test.each(['"undefined"', '"It is *undefined* for " + row.time', '"NaN if " + row.time', 'row.time / 9 + " us"'])(
  "a cell of %s is meant",
  async (cell) => expect(await messages(projectWith(cell))).toEqual([]),
);

test("a quoted value is reported where it is quoted", async () => {
  expect(await messages(projectWith("1", "Wait :value[label]."))).toEqual([expect.stringContaining("undefined slots")]);
});

test("a cell and a quoted value print without the error of binary arithmetic", async () => {
  const root = projectWith("row.time * 0.1", "Wait :value[guard].");
  await cli(root, ["build", "--format", "md"]);
  expect(readText(root, "generated/draft.md")).toMatch(/Wait 0\.3\sµs\..*\| 0\.3 +\|/s);
});

test.each([
  [0.1 + 0.7, "0.8"],
  [100.1 - 100, "0.1"],
  [-1.1 * 3, "−3.3"],
  [1 / 3, "0.3333333333333333"],
  [2 ** -20, "9.5367431640625e-7"],
  [1.0000000000001, "1.0000000000001"],
  [1e12 + 0.25, "1000000000000.25"],
])("%d prints as %s", (value, text) => expect(computedNumberText(value)).toBe(text));

test("what format 1 digests keeps every digit", () => {
  const times = table({ id: "t", title: "T", rows: [{ n: 3 }], columns: [{ heading: "T", cell: ({ n }) => n * 0.1 }] });
  expect(times.content().body).toEqual([[{ text: "0.30000000000000004" }]]);
});
