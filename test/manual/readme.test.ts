import { expect, test } from "vitest";
import { readText } from "../support/folders.ts";
import { follow } from "../support/manual.ts";
import { ledger, tempProject } from "../support/projects.ts";

test("the README's edit in Word gives the bits that it shows", async () => {
  const readme = readText(".", "README.md").replaceAll("\r\n", "\n");
  const [definition, commands] = readme.match(/^```[\s\S]*?^```$/gm);
  const rows = readme
    .match(/^\| <del>.*/gm)
    .map((row) => `${row.replace(/<del>(.*?)<\/del><ins>(.*?)<\/ins>/g, "[-$1-]{+$2+}")} |`);
  const root = tempProject({
    "clauses/a.md": "# Status\n\n::table[status]\n\n::figure[status]\n\n::example[first]",
    "comments/a.yaml": ledger({ cid: 145, status: "accepted" }),
  });
  const excerpt = "```console\n$ draftwright excerpt 1 --out returned.docx\n```";
  await follow([definition, excerpt, "```word returned.docx", ...rows, "```", commands].join("\n"), root);
  expect(readText(root, "definitions/status.ts")).toContain("cid(145, { was: 3, now: 4 })");
});
