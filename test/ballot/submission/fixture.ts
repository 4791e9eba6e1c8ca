import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { projectWith } from "../../changes/fixture.ts";
import { cli } from "../../support/cli.ts";
import { docxText } from "../../support/docx.ts";

export const source = (head: string, discussion = "") => ({
  "submissions/one.md": `---\nnumber: 24/0007\nrevision: 1\ntitle: Doppler bit\n${head}\n---\n\n${discussion}\n`,
});
export const proposal = (cid: number, more = {}) => ({ cid, status: "accepted", ...more });

export async function written(root: string) {
  const result = await cli(root, ["submission", "one", "--out", "one.docx"]);
  expect(result).toMatchObject({ status: 0 });
  return { ...result, docx: readFileSync(join(root, "one.docx")) };
}

/** The editing instructions of a submission for these CIDs, as they read once accepted. */
export async function instructionsOf(text: string, cids = [1], definitions = "") {
  const entries = cids.map((cid) => proposal(cid));
  const { docx } = await written(projectWith(definitions, text, entries, source(`cids: [${cids}]`)));
  return docxText(docx).replace(/.*do not go into the draft\.\n/s, "");
}
