// Makes the records of the newest stored project anew, with today's code:
//   REMAKE_STORED=1 npx vitest run test/stored
// Users cannot remake theirs. Once a release has written this format, a failing test calls for a new format that
// still reads the old ones, and one more stored project.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { edit, run } from "../edit/support.ts";
import { readText, tempFolder } from "../support/folders.ts";

const [CONFIG, LEDGER, CLAUSE] = ["draft.config.ts", "comments/ballot.yaml", "clauses/1-bus.md"];

const BALLOTS = [
  "seal D1.0",
  "motion 1 tries",
  "roll D3.0",
  "build --draft D2.0 --format pdf",
  "seal D2.0 --pdf generated/draft.pdf",
  "motion 2 dimming",
  "motion 3 scenes",
  "roll D4.0",
  "bake D2.0",
];

export async function remake(stored: string) {
  const root = tempFolder();
  cpSync(stored, root, { recursive: true });
  rmSync(join(root, "releases"), { recursive: true, force: true });
  edit(root, {
    [CONFIG]: readText(root, CONFIG).replace(', { name: "D3.0" }, { name: "D4.0" }', ""),
    [LEDGER]: readText(root, LEDGER).replace(/^ {2}(motion|digest|editedIn):.*\n/gm, ""),
    [CLAUSE]: readText(root, CLAUSE).replace("three times", ":del[twice]{cid=1}:ins[three times]{cid=1}"),
  });
  for (const line of BALLOTS) await run(root, line);
  for (const path of ["releases", LEDGER]) cpSync(join(root, path), join(stored, path), { recursive: true });
}
