// The share of a Word file's changed words that `take` places, after the file is adopted with its changes rejected.
// Usage: node bench/take-share.js FILE.docx…
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { diffArrays } from "diff";
import { plainText } from "../dist/document/walk.js";
import { compose } from "../dist/edition/compose.js";
import { createEdition } from "../dist/edition/edition.js";
import { openProject } from "../dist/project/load.js";
import { adopt, take } from "../dist/tools.js";

function wordsOf(project, cids = []) {
  const edition = createEdition(openProject(project), { with: cids });
  const { cover, children } = compose(edition).document;
  // The title page names the CIDs that are on.
  const text = plainText([...cover, ...children]).replace(edition.selection.label, edition.selection.draft);
  return text.match(/[\p{L}\p{N}]+/gu);
}

/** The words that must be deleted or inserted to turn one text into the other. */
const distance = (a, b) =>
  diffArrays(a, b).reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);

console.log("| File | Changed words | Taken |\n|---|--:|--:|");
for (const file of process.argv.slice(2)) {
  const folder = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
  try {
    const [accepted, project] = ["accept", "reject"].map((tracked) => {
      adopt({ file, folder: join(folder, tracked), tracked, previews: false });
      return join(folder, tracked);
    });
    const cids = take({ project, file }).placed.flatMap((edit) => edit.cids);
    const wanted = wordsOf(accepted);
    const [changed, left] = [[], [...new Set(cids)]].map((on) => distance(wordsOf(project, on), wanted));
    console.log(`| ${basename(file).slice(0, 26)} | ${changed} | ${(100 * (1 - left / changed)).toFixed(1)}% |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
