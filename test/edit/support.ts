import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { settled } from "../../src/edit/markers/settle.ts";
import { planEdits } from "../../src/edit/record/edits.ts";
import { recordFile } from "../../src/edit/record/file.ts";
import { settledTexts } from "../../src/edit/settled-texts.ts";
import { loadProject } from "../../src/project/load.ts";
import { cli } from "../support/cli.ts";
import { type Files, writeFiles } from "../support/folders.ts";
import { commit, git } from "../support/git.ts";
import { ledger, tempProject } from "../support/projects.ts";

export const proposal = (cid: number) => ({ cid, status: "accepted", resolution: "As shown." });

export const submission = (...cids: (string | number)[]) =>
  `---\nnumber: 26/0001\nrevision: 0\ntitle: Resolutions\ncids: [${cids}]\n---\n`;

/** A committed project in which CIDs 1 to 3 are proposals, and `submissions/s1.md` resolves CID 1, and so on. */
export function repository(files: Files) {
  const root = tempProject({
    "comments/ballot.yaml": ledger(proposal(1), proposal(2), proposal(3)),
    ...Object.fromEntries([1, 2, 3].map((cid) => [`submissions/s${cid}.md`, submission(cid)])),
    ...files,
  });
  git(root, "init", "-q");
  commit(root);
  return root;
}

/** Undefined removes a file. */
export function edit(root: string, files: Record<string, string | Uint8Array | undefined>) {
  for (const [path, content] of Object.entries(files)) {
    if (content === undefined) rmSync(join(root, path));
    else writeFiles(root, { [path]: content });
  }
}

/** Runs a command that must succeed. */
export async function run(root: string, line: string) {
  const result = await cli(root, line.split(" "));
  expect(result.status, `${line}\n${result.stdout}${result.stderr}`).toBe(0);
  return result;
}

/** The messages of a command that must be refused. */
export async function refused(root: string, line: string) {
  const { status, stdout, stderr } = await cli(root, line.split(" "));
  expect(status, `${line}\n${stdout}${stderr}`).toBe(1);
  return stdout + stderr;
}

export async function findingsOf(root: string, rule: string) {
  const { findings } = JSON.parse((await cli(root, ["check", "--json"])).stdout);
  return findings.filter((found: { rule: string }) => found.rule === rule);
}

/** The markers that `record 1` writes into one file. */
export const marked = (file: string, old: string, now: string, cids = ["1"]) =>
  recordFile({ file, old, now, cids, lazy: false, usedElsewhere: () => false }).text;

/** The file with CID 1 settled as on or off. */
export const switched = (file: string, text: string, on: boolean) =>
  settled(file, text, ({ cids }) => (cids.join() === "1" ? on : undefined));

/** The texts that `record` makes of edits to a project, proved; and those texts with the change settled on or off. */
export function recordedTexts(old: Record<string, string>, now: Record<string, string>, cids = ["1"]) {
  const root = tempProject({ "comments/ballot.yaml": ledger(proposal(1), proposal(2), proposal(3)), ...old });
  const { texts, project } = planEdits(loadProject(root), new Map(Object.entries(now)), cids);
  const settledAs = (on: boolean, change = cids) => {
    const verdict = (others) => (others.join() === change.join() ? on : undefined);
    const results = settledTexts(project.files, { files: [...texts.keys()], verdict });
    return Object.fromEntries(results.texts);
  };
  return { marked: Object.fromEntries(texts), settledAs };
}
