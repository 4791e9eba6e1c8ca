// A random project, random edits in Word, `take`: the draft with the CIDs on reads as pandoc's Accept All.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect } from "vitest";
import { partText } from "../support/docx.ts";
import { tempFolder } from "../support/folders.ts";
import { neededProgram, testWith } from "../support/programs.ts";
import { runs } from "../support/runs.ts";
import { applyEdits, EDIT_CIDS, pandocAccepted, randomCase } from "./random-edits.ts";
import { builtDraft, takeBytes } from "./support.ts";

async function editedDrafts(seed: number, tracking: boolean) {
  const cases = fc.sample(randomCase, { seed: Number(process.env.SEED ?? seed), numRuns: runs(3), unbiased: true });
  return Promise.all(
    cases.map(async ({ files, edits }) => {
      const root = tempFolder(files);
      const draft = await builtDraft(root);
      return {
        root,
        draft,
        bytes: applyEdits(draft, tracking ? edits : edits.filter(({ kind }) => kind !== "join"), { tracking }),
      };
    }),
  );
}

/** `saved` is the edited file as another program has written it again. */
async function expectTaken({ root, draft, bytes, saved = bytes }, options = {}) {
  const { unplaced } = takeBytes(root, saved, options);
  // Word does not show that a fence or a footnote's text stands between two paragraphs of the source.
  // An untracked deletion of an approved insertion looks like an older build.
  expect(unplaced.filter(({ reason }) => !/cannot be joined|only restores/.test(reason))).toEqual([]);
  expect(partText(await builtDraft(root))).toBe(partText(draft));
  if (unplaced.length === 0)
    expect(pandocAccepted(await builtDraft(root, { with: EDIT_CIDS }))).toEqual(pandocAccepted(bytes));
  expect(takeBytes(root, saved, options)).toMatchObject({ files: [], unplaced });
}

testWith("pandoc")("tracked edits", async () => {
  for (const edited of await editedDrafts(1, true)) await expectTaken(edited);
});

testWith("pandoc")("untracked edits", async () => {
  for (const edited of await editedDrafts(2, false)) await expectTaken(edited, { cids: [11] });
});

testWith("pandoc")("tracked edits, after LibreOffice has saved the file", async () => {
  const soffice = neededProgram("LibreOffice");
  const drafts = await editedDrafts(3, true);
  const files = Object.fromEntries(drafts.map(({ bytes }, index) => [`${index}.docx`, bytes]));
  const cwd = tempFolder(files);
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
  execFileSync(soffice, [profile, "--headless", "--convert-to", "docx", "--outdir", "out", ...Object.keys(files)], {
    cwd,
    stdio: "ignore",
  });
  for (const [index, edited] of drafts.entries())
    await expectTaken({ ...edited, saved: readFileSync(join(cwd, "out", `${index}.docx`)) });
});
