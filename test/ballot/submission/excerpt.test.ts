import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { docxText, partText, validationErrors } from "../../support/docx.ts";
import { testWith } from "../../support/programs.ts";
import { config, ledger, tempProject } from "../../support/projects.ts";

const open = (cid: number, clause: string, draft = "D2.0") => ({ cid, clause, draft, status: "open" });

const FILES = {
  "draft.config.ts": config(),
  "comments/all.yaml": ledger({ cid: 1 }, open(2, "1.1", "D1.0"), open(3, "1.3"), open(4, "2")),
  "clauses/1.md": `# Frames

:::ins{cid=1}
## Scope

All frames.
:::

## Timing {#timing}

A station waits; see :ref[status].

### Retries

It tries twice.

## Fields

::figure[status]

::table[status]

# Security

None.
`,
  "definitions/status.ts": `import { layout, uint } from "draftwright";
export const status = layout({ id: "status", title: "Status", fields: { rate: uint(4, { name: "Rate" }) } });
`,
};

async function excerpt(...args: string[]) {
  const root = tempProject(FILES);
  const result = await cli(root, ["excerpt", ...args, "--out", "x.docx"]);
  return { ...result, file: () => readFileSync(join(root, "x.docx")) };
}

test("holds the clauses with their subclauses and numbers, and is tracked", async () => {
  const { stdout, file } = await excerpt("1.2.1,timing", "Table 1-1");
  expect(stdout).toBe("Wrote x.docx: 2 passages, and CIDs 2, 3.\n");
  const text = docxText(file());
  expect(text.slice(text.indexOf("Changes to D2.0")).split("\n").slice(1, 8)).toEqual([
    "TGw Editor: Under CID 2, change 1.2 as follows:",
    "1.2 Timing",
    "A station waits; see Table 1-1 (Status).",
    "1.2.1 Retries",
    "It tries twice.",
    "TGw Editor: Under CID 3, change Table 1-1 as follows:",
    "Table 1-1—Status",
  ]);
  expect(text).not.toMatch(/Security|Figure 1-1|Comment 4/);
  expect(partText(file(), "word/settings.xml")).toContain("<w:trackRevisions/>");
});

test("a layout's id gives its figure and its table, and --cids chooses the comments", async () => {
  const text = docxText((await excerpt("status", "--cids", "4")).file());
  expect(text.match(/Under CID 4, change \w+ 1-1/g)).toHaveLength(2);
  expect(text).toContain("Comment 4");
  expect(text).not.toContain("Comment 3");
});

test("refuses an unknown subject or CID", async () => {
  expect(await excerpt("timming")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "timing"'),
  });
  expect(await excerpt("timing", "--cids", "9")).toMatchObject({ status: 1, stderr: expect.stringContaining("CID 9") });
});

testWith("the Open XML validator")("is valid Open XML", async () => {
  expect(await validationErrors((await excerpt("1")).file())).toEqual([]);
});
