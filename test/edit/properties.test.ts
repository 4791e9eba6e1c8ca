import fc from "fast-check";
import { expect, test } from "vitest";
import { isError } from "../../src/document/findings.ts";
import { withTexts } from "../../src/edit/proof.ts";
import { sitesLost, unmark, unmarkDoubts } from "../../src/edit/unmark.ts";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import type { EditionOptions } from "../../src/edition/model.ts";
import { loadProject } from "../../src/project/load.ts";
import { writeMarkdown } from "../../src/write/markdown/index.ts";
import { cli } from "../support/cli.ts";
import { composedProject } from "../support/composed-changes.ts";
import { snapshot, tempFolder } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";
import { randomProject } from "../support/random-project.ts";
import { runs } from "../support/runs.ts";
import { randomEdits } from "./random-edits.ts";
import { edit, proposal, repository, run, submission } from "./support.ts";

const settings = { numRuns: runs(8), endOnFailure: true };

/** The draft as a reader gets it, with its vectors; undefined if it has errors. */
function printed(root: string, options: EditionOptions = {}) {
  const project = loadProject(root);
  const draft = compose(createEdition(project, options));
  if ([...project.findings, ...draft.findings].some(isError)) return undefined;
  const { text } = writeMarkdown({ ...draft.document, cover: [] });
  return (
    text.replace(/<a id=.*?<\/a>|\(#.*?\)|D\d\.0/g, "") +
    JSON.stringify(draft.edition.vectors.map(({ run }) => run?.output))
  );
}

const editedProject = fc.tuple(randomProject, randomEdits).map(([files, edits]) => ({ files, edited: edits(files) }));

function started({ files, edited }: { files: Record<string, string>; edited: Record<string, string> }) {
  const root = repository({ ...files, "comments/own.yaml": ledger(proposal(9)), "submissions/s9.md": submission(9) });
  const committed = { bytes: snapshot(root), text: printed(root) };
  edit(root, edited);
  const text = printed(root);
  fc.pre(text !== undefined);
  return { root, committed, text };
}

test("record hides the edits until they are switched on, and drop restores the bytes", () =>
  fc.assert(
    fc.asyncProperty(editedProject, async (project) => {
      const { root, committed, text } = started(project);
      const { stdout } = await run(root, "record 9");
      expect([printed(root), printed(root, { with: [9] })]).toEqual([committed.text, text]);
      await run(root, "drop 9");
      // A file that was only re-wrapped has no marker, and stays as it was saved.
      const untouched = Object.keys(project.edited).filter((file) => !stdout.includes(file));
      const saved = snapshot(root);
      expect(saved).toEqual({
        ...committed.bytes,
        ...Object.fromEntries(untouched.map((file) => [file, saved[file]])),
      });
    }),
    settings,
  ));

test("record, motion, roll and bake give the edited text", () =>
  fc.assert(
    fc.asyncProperty(editedProject, async (project) => {
      const marked = loadProject(tempFolder(project.files)).sitesByCid;
      const entries = [{ cid: 1 }, { cid: 2, editedIn: "D1.0" }, { cid: 3 }, { cid: 4 }];
      const files = {
        ...project.files,
        "comments/ballot.yaml": ledger(...entries.filter(({ cid }) => marked.has(String(cid)))),
      };
      const { root, text } = started({ ...project, files });
      await run(root, "record 9");
      fc.pre(loadProject(root).sitesByCid.has("9"));
      // An edit may undo one that is approved for the same draft, which stops the release.
      const { findings } = JSON.parse((await cli(root, ["check", "--with", "9", "--json"])).stdout);
      fc.pre(!findings.some(({ rule }) => rule === "lost-change" || rule === "collision"));
      for (const command of ["motion 5 s9", "roll D3.0", "bake D2.0"]) await run(root, command);
      expect(printed(root)).toBe(text);
      expect(loadProject(root).sites).toEqual([]);
      expect((await run(root, "seal D2.0")).stdout).toContain("sealed already");
    }),
    settings,
  ));

test("settling one change among moves, columns, boxes and lines leaves every edition as it was", () => {
  const proposals = ledger(...[1, 2, 3, 4].map(proposal));
  const empty = loadProject(tempProject({ "clauses/1.md": "# Top {#top}\n", "comments/ballot.yaml": proposals }));
  fc.assert(
    fc.property(composedProject, fc.constantFrom("1", "2", "3", "4"), fc.boolean(), (files, cid, on) => {
      const before = withTexts(empty, new Map(Object.entries(files)));
      fc.pre(!before.findings.some(isError));
      const state = (cids) => (cids.join() === cid ? on : undefined);
      fc.pre(sitesLost(before, state).length === 0);
      const { changes } = unmark(before, { files: Object.keys(files), verdict: state });
      expect(unmarkDoubts(before, changes, state, [])).toEqual([]);
    }),
    settings,
  );
});
