import { expect, test } from "vitest";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { blocksContent } from "../../../src/edition/digest/format1/text.ts";
import { edit, repository, run } from "../../edit/support.ts";
import { readText } from "../../support/folders.ts";

const content = (source: string) => blocksContent(parseMarkdown(source, "a.md").blocks, { state: () => false });

test.each([
  ["i) A\nii) B *b*\niii) C", "i) A ii) B *b* iii) C"],
  ["i) A\nii) B\niii) C\niv) D\nv) E\nvi) F", "i) A ii) B iii) C iv) D\nj) E vi) F"],
  ["i) A\n\nii) B\n\niii) C\n\niv) D\n\nv) E", "i) A\n\nii\\) B\n\niii\\) C\n\niv\\) D\n\nv) E"],
  ["i) A\nii) B\n\niii) C", "i) A ii) B\n\niii\\) C"],
  ["One of\ni) A\nii) B", "One of i) A ii) B"],
  ["a) A\n   i) B\n   ii) C\nb) D", "a) A i) B ii) C\nb) D"],
  ["NOTE—One of\ni) A\nii) B", "NOTE—One of i) A ii) B"],
  ["# Title\ni) A\nii) B", "# Title\n\ni) A ii) B"],
  ["i) A\nii) :ins[]{cid=1 item} New\niii) B\niv) C", "i) A ii) B iii) C"],
])("format 1 still reads %j as %j", (source, asItWasRead) => expect(content(source)).toBe(content(asItWasRead)));

test.each([
  ["i) One\nii) Two\niii) Three", "i) One\nii) Three"],
  ["i) One\nii) Two", "i) One"],
  ["i) One\nii) Two", "i) Zero\nii) One\niii) Two"],
])("the edit of %j to %j is recorded, released and baked", async (old, now) => {
  const clause = (list: string) => ({ "clauses/a.md": `# A {#a}\n\n${list}\n` });
  const root = repository(clause(old));
  edit(root, clause(now));
  for (const line of ["record 1", "motion 1 s1", "roll D3.0", "bake D2.0"]) await run(root, line);
  expect(readText(root, "clauses/a.md")).toBe(clause(now)["clauses/a.md"]);
});
