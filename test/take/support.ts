import { join } from "node:path";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { take } from "../../src/tasks/take.ts";
import { writeDocx } from "../../src/write/docx/index.ts";
import { type Files, readText, tempFolder } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";
import { WordEditor } from "../support/word-editor.ts";

export const CLAUSE = "clauses/1.md";
export const HEADING = "# General {#general}\n\n";

/** CID 1 is approved, and CIDs 2 to 4 are open. */
export const LEDGER = ledger({ cid: 1 }, ...[2, 3, 4].map((cid) => ({ cid, status: "open" })));

export const projectOf = (text: string, more: Files = {}) =>
  tempProject({ "comments/all.yaml": LEDGER, [CLAUSE]: `${HEADING}${text}\n`, ...more });

/** The Word file that `build` writes. */
export async function builtDraft(root: string, options = {}) {
  return (await writeDocx(taggedDraft(createEdition(openProject(root), options)).document)).bytes;
}

export function takeBytes(project: string, bytes: Uint8Array, { name = "returned.docx", ...options } = {}) {
  return take({ project, file: join(tempFolder({ [name]: bytes }), name), ...options });
}

export const clauseText = (root: string) => readText(root, CLAUSE).replace(HEADING, "").trimEnd();

/** Builds a draft, edits it in Word and takes it back, under CID 2 unless the options say otherwise. */
export async function roundTrip(text: string, edit: (word: WordEditor) => unknown, { files = {}, ...options } = {}) {
  const root = projectOf(text, files);
  const word = new WordEditor(await builtDraft(root));
  edit(word);
  const bytes = word.bytes();
  const again = () => takeBytes(root, bytes, { cids: [2], ...options });
  const result = again();
  return { ...result, root, bytes, again, source: clauseText(root) };
}
