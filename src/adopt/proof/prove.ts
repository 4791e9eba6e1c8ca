import { type Finding, isError } from "../../document/findings.ts";
import { compose } from "../../edition/compose.ts";
import { createEdition } from "../../edition/edition.ts";
import { loadProject } from "../../project/load.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Progress } from "../../support/progress.ts";
import { draftLines } from "./draft-lines.ts";
import { type Inventory, inventoryOf, type Stock } from "./inventory.ts";
import { type Comparison, compareWords } from "./losses.ts";

/** One version of the Word file's text, and the CIDs that must be on to give it. */
export interface Version {
  readonly lines: readonly string[];
  readonly with: readonly string[];
  /** Words among the lines that are not compared. */
  readonly exempt?: readonly string[];
}

export interface Proof extends Comparison {
  /** What `build` would stop at. */
  readonly errors: readonly Finding[];
  readonly inventory: Inventory;
}

/** Loads the project as `build` would, and compares its text with the Word file's. The worst version counts. */
export function prove(files: SourceFiles, versions: readonly Version[], stock: Stock, progress?: Progress): Proof {
  const project = loadProject(files, { progress });
  const proofs = versions.map((version, index): Proof => {
    progress?.("Comparing the words", index, versions.length);
    const { document, findings } = compose(createEdition(project, { with: version.with }));
    const { lines, exempt = [] } = version;
    const { words, kept, losses } = compareWords(lines, [...draftLines(document), { text: exempt.join(" ") }]);
    return {
      words: words - exempt.length,
      kept: kept - exempt.length,
      losses,
      inventory: inventoryOf(stock, document),
      errors: findings.filter(isError),
    };
  });
  const worst = proofs.reduce((a, b) => (b.words - b.kept > a.words - a.kept ? b : a));
  const all = [...project.findings.filter(isError), ...proofs.flatMap((proof) => proof.errors)];
  const errors = uniqueBy(all, ({ file, line, message }) => `${file}:${line} ${message}`);
  return { ...worst, errors };
}
