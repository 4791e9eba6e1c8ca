import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sha256 } from "../../src/support/sha256.ts";
import { run } from "../edit/support.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

async function built(text: string, draft: string) {
  const root = tempProject({ "clauses/a.md": `# Bus {#bus}\n\n${text}\n`, "comments/a.yaml": ledger({ cid: 1 }) });
  await run(root, `build --draft ${draft} --format md,docx --no-tags`);
  return [readText(root, "generated/draft.md"), sha256(readFileSync(join(root, "generated/draft.docx")))];
}

const table = (title: string) => `Table: ${title}\n\n| A |\n|---|\n| 1 |`;

test.each([
  ["rewords a heading", "## Old", "## :del[Old]:ins[New]{cid=1}", "## New"],
  ["rewords a caption", table("Old"), table(":del[Old]:ins[New]{cid=1}"), table("New")],
  ["adds a heading of the same title", "## Rules", ":::ins{cid=1}\n## Rules\n:::\n\n## Rules", "## Rules\n\n## Rules"],
])("each draft keeps its bytes where a change %s that has no id", async (_name, old, marked, now) => {
  expect(await built(marked, "D1.0")).toEqual(await built(old, "D1.0"));
  expect(await built(marked, "D2.0")).toEqual(await built(now, "D2.0"));
});
