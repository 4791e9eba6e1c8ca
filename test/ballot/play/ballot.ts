// Plays ballots with the commands' own planners on sources in memory. Only the merges run git.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { draftErrors } from "../../../src/check/guards.ts";
import { rules } from "../../../src/check/index.ts";
import { subjectOf } from "../../../src/check/subject.ts";
import { InputError, isError, refuseErrors } from "../../../src/document/findings.ts";
import { tableGrid } from "../../../src/document/table-grid.ts";
import { plainText, walk } from "../../../src/document/walk.ts";
import { planEdits } from "../../../src/edit/record/edits.ts";
import { planBake } from "../../../src/edit/release/bake.ts";
import { planMotion } from "../../../src/edit/release/motion.ts";
import { planNextDraft } from "../../../src/edit/release/next-draft.ts";
import { planSeal } from "../../../src/edit/release/seal.ts";
import { compose } from "../../../src/edition/compose.ts";
import { releasedEdition } from "../../../src/edition/digest/seal.ts";
import { createEdition } from "../../../src/edition/edition.ts";
import { loadProject } from "../../../src/project/load.ts";
import { memoize } from "../../../src/support/memoize.ts";
import { config, ledger } from "../../support/projects.ts";
import { Editors, type Sources, wordsIn } from "./editors.ts";

/** One recorded change, and what it did to the print on its editor's branch. */
interface Edit {
  cid: string;
  action: string;
  added: string[];
  gone: string[];
  around: string[];
  before?: [string, string];
}

const CIDS = 8;
const GUARDING = /^(lost-change|depends-on|edit-without-cid|edited-after-motion|no-change|empty-change)$/;

const movesIn = (sources: Sources) => Object.values(sources).join().split(":move[").length;

export class Ballot {
  /** What happened, for the message of a failure. */
  readonly log: string[] = [];
  readonly #editors: Editors;
  readonly #projects = new WeakMap();
  readonly #edits: Edit[] = [];
  #released: string[];
  #cid = 0;
  #near: string[] = [];
  main: Sources;

  constructor(
    seed: number,
    readonly scratch: string,
  ) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 400 });
    this.#editors = new Editors((items) => items[numbers.pop() % items.length]);
    const entries = Array.from({ length: CIDS }, (_, index) => ({ cid: index + 1, status: "accepted" }));
    const unsealed = { "draft.config.ts": config(), "comments/a.yaml": ledger(...entries), ...this.#editors.draft() };
    this.main = this.#apply(unsealed, planSeal(this.#project(unsealed), "D1.0").changes);
    this.#released = this.#print(this.main);
  }

  #project(sources: Sources) {
    return memoize(this.#projects, sources, () =>
      loadProject({
        root: this.scratch,
        list: (folder) =>
          Object.keys(sources)
            .filter((path) => path.startsWith(`${folder}/`))
            .sort(),
        read: (path) => (path in sources ? Buffer.from(sources[path]) : undefined),
      }),
    );
  }

  #apply = (sources: Sources, changes): Sources => ({
    ...sources,
    ...Object.fromEntries(changes.map(({ path, after }) => [path, Buffer.from(after).toString()])),
  });

  /** The sources after a command, or undefined if it refuses. */
  #attempt(name: string, sources: Sources, plan: (project) => readonly unknown[]) {
    try {
      const project = this.#project(sources);
      if (!name.startsWith("record")) refuseErrors(project.findings);
      const next = this.#apply(sources, plan(project));
      this.log.push(name);
      return next;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      const [{ rule, message }] = thrown.findings.filter(isError);
      this.log.push(`${name}: refused, ${rule}: ${message}`);
      return undefined;
    }
  }

  /** The words in the order of the print. Each cell must stand in its own column. */
  #print(sources: Sources, options = {}, { checksCells = false } = {}) {
    const { document, edition } = compose(createEdition(this.#project(sources), options));
    walk(checksCells ? document.children : [], (node) => {
      if (node.type !== "table") return;
      const [header, ...rows] = tableGrid(node).rows.map(({ slots }) =>
        slots.map(({ cell }) => wordsIn(plainText(cell ? [cell] : []))[0]),
      );
      for (const row of rows)
        for (const [index, word] of row.entries())
          expect(header[index], `the column of ${word}`).toBe(this.#editors.columns.get(word) ?? header[index]);
    });
    const fields = edition.definitions.get("head")?.definition.variants[0].fields ?? [];
    const words = wordsIn(plainText(document.children)).filter((word) => word[0] !== "b");
    return [...words, ...fields.flatMap(({ name, width }) => (words.includes(name) ? `b${width}` : []))];
  }

  #isApproved = (cid: string, sources = this.main) => this.#project(sources).comments.get(cid).motion !== undefined;

  #vote = (sources: Sources, cid: string) =>
    this.#attempt(
      `motion ${cid}`,
      sources,
      (project) => planMotion(project, cid, [project.comments.get(cid)]).changes,
    ) ?? sources;

  /** An editor answers one or two comments on a branch, and the group may vote on them before the merge. */
  #branch(start: Sources) {
    const { pick } = this.#editors;
    const edits: Edit[] = [];
    let sources = start;
    for (let count = pick([1, 1, 2]); count > 0 && this.#cid < CIDS; count--) {
      const own = { with: edits.map(({ cid }) => cid) };
      const printed = this.#print(sources, own);
      const editable = Object.fromEntries(
        Object.entries(sources).filter(([file]) => /^(clauses|definitions)/.test(file)),
      );
      const edit = this.#editors.edit(editable, printed, this.#near);
      const plain = edit && { ...sources, ...edit.sources };
      let after = plain && !this.#project(plain).findings.some(isError) ? this.#print(plain, own) : printed;
      if (after.join() === printed.join()) continue;
      const cid = String(++this.#cid);
      const texts = new Map(Object.entries(edit.sources).filter(([file, text]) => text !== sources[file]));
      const recorded = this.#attempt(
        `record ${cid} (${edit.action})`,
        sources,
        (project) => planEdits(project, texts, [cid]).changes,
      );
      if (!recorded) continue;
      const marked = this.#print(recorded, { with: [...own.with, cid] });
      // Text that was moved into a deleted passage goes with it, whereas the plain edit sends it back.
      if (movesIn(plain) < movesIn(sources)) after = marked;
      expect(marked, `CID ${cid} as recorded`).toEqual(after);
      const [added, gone] = [
        after.filter((word) => !printed.includes(word)),
        printed.filter((word) => !after.includes(word)),
      ];
      edits.push({ ...edit, cid, added, gone });
      // Editors meet in the same passages far more often than chance would have it.
      const clause = printed
        .slice(0, printed.indexOf(edit.around[0]))
        .findLast((word) => this.#editors.kinds.get(word) === "subclause");
      this.#near = [...edit.around, ...added, ...(edit.before ?? []), clause];
      sources = pick([true, false]) ? this.#vote(recorded, cid) : recorded;
    }
    return { sources, edits };
  }

  /** Undefined on a conflict. */
  #merge(base: Sources, theirs: Sources) {
    const merged = { ...this.main };
    for (const file of Object.keys(theirs).filter((name) => theirs[name] !== base[name])) {
      merged[file] = theirs[file];
      if (this.main[file] === base[file]) continue;
      const paths = ["ours", "base", "theirs"].map((name) => join(this.scratch, name));
      for (const [index, version] of [this.main, base, theirs].entries()) writeFileSync(paths[index], version[file]);
      const { status, stdout } = spawnSync("git", ["merge-file", "-p", ...paths], { encoding: "utf8" });
      if (status !== 0) return undefined;
      merged[file] = stdout;
    }
    return merged;
  }

  #errors(sources = this.main) {
    const project = this.#project(sources);
    const subject = subjectOf(compose(createEdition(project)));
    const fatal = [...project.findings, ...subject.draft.findings].filter(isError);
    const found = rules.filter(({ id }) => GUARDING.test(id)).flatMap((rule) => rule.check(subject));
    const concernsDraft = ({ cids: [cid] }) => cid === undefined || this.#isApproved(cid, sources);
    return [...fatal, ...found.filter(isError).filter(concernsDraft)];
  }

  /** A cell prints if its row and its column do, whichever changes brought them, in its last approved wording. */
  #cells(standing: readonly string[]) {
    const edits = this.#edits.filter(({ action }) => action === "edit word");
    const unprinted = edits.flatMap(({ cid, added, gone }) => (this.#isApproved(cid) ? gone : added));
    const rows = Object.values(this.main).flatMap((text) => text.replace(/:move\[.*/g, "").match(/^\|.*/gm) ?? []);
    const cells = rows.map(wordsIn).flatMap(([key, ...words]) => (standing.includes(key) ? words : []));
    return [...new Set(cells)].filter(
      (word) => standing.includes(this.#editors.columns.get(word)) && !unprinted.includes(word),
    );
  }

  /** Every approved edit prints, or an error names it. Without errors, nothing else has changed. */
  #judge(approved: readonly Edit[], errors) {
    const printed = this.#print(this.main, {}, { checksCells: errors.length === 0 });
    const isNamed = (cid: string) => errors.some(({ cids }) => cids.length === 0 || cids.includes(cid));
    for (const edit of approved.filter(({ cid }) => !isNamed(cid))) {
      const { cid, added, gone, before = [] } = edit;
      const others = approved.filter((other) => other !== edit);
      expect(
        gone.filter((word) => printed.includes(word)),
        `what CID ${cid} took out`,
      ).toEqual([]);
      const stays = added.filter((word) => printed.includes(word));
      expect(stays.length, `what CID ${cid} put in`).toBeGreaterThanOrEqual(Math.min(1, added.length));
      const [first, second] = before.map((word) => printed.indexOf(word));
      // `record` may write a move as that of the text which it passes, so any move of the same kind can cross it.
      const crosses = (other: Edit) =>
        other.before && (other.action === edit.action || before.some((word) => other.around.includes(word)));
      const isCrossed = this.#edits.some((other) => other !== edit && crosses(other));
      if (first >= 0 && second >= 0 && !isCrossed) expect(first, `the move of CID ${cid}`).toBeLessThan(second);
      if (first < 0)
        expect(
          others.flatMap((other) => other.gone),
          `what CID ${cid} moved`,
        ).toContain(before[0]);
    }
    if (errors.length > 0) return printed;
    const gone = approved.flatMap((edit) => edit.gone);
    const { columns } = this.#editors;
    const words = [...this.#released, ...approved.flatMap(({ added }) => added)];
    const expected = words.filter((word) => !gone.includes(word) && !columns.has(word));
    expect(printed.toSorted()).toEqual([...expected, ...this.#cells(expected)].toSorted());
    return printed;
  }

  /** One ballot, and now and then a second on the draft that it has left. */
  playAll() {
    if (this.#play("D3.0") && this.#editors.pick([true, false, false])) this.#play("D4.0");
  }

  /** Edits, merges, votes, rolls and bakes. Returns whether a draft was released. */
  #play(next: string): boolean {
    const { pick } = this.#editors;
    const base = this.main;
    for (let count = pick([2, 3]); count > 0; count--) {
      const start = pick([base, this.main]);
      const { sources, edits } = this.#branch(start);
      const merged = this.#merge(start, sources);
      this.log.push(merged ? "merge" : "merge: conflict");
      if (merged) this.#edits.push(...edits);
      this.main = merged ?? this.main;
      if (this.#project(this.main).findings.some(isError)) break;
    }
    for (const { cid } of pick([this.#edits, this.#edits.toReversed()]))
      if (!this.#isApproved(cid) && pick([true, true, true, false])) this.main = this.#vote(this.main, cid);

    const { workingDraft: draft, comments } = this.#project(this.main);
    const approved = this.#edits.filter(({ cid }) => this.#isApproved(cid) && comments.get(cid).editedIn === undefined);
    const errors = this.#errors();
    for (const { rule, cids, message } of errors) this.log.push(`check: ${rule} ${cids}: ${message}`);
    expect(
      errors.filter(({ rule }) => /^edit/.test(rule) && errors.every((one) => /^edit/.test(one.rule))),
      "false alarms",
    ).toEqual([]);
    const printed = this.#judge(approved, errors);
    const rolled = this.#attempt(`roll ${next}`, this.main, (project) => [
      ...planSeal(project, draft).changes,
      planNextDraft(project, next),
    ]);
    expect(rolled === undefined, "roll refuses if, and only if, check has an error").toBe(errors.length > 0);
    if (!rolled) return false;

    const pending = this.#edits.map(({ cid }) => cid).filter((cid) => !this.#isApproved(cid));
    const bake = (project) => {
      refuseErrors(draftErrors(releasedEdition(project, draft)));
      return planBake(project, draft).changes;
    };
    this.main = (pick([true, true, false]) && this.#attempt(`bake ${draft}`, rolled, bake)) || rolled;
    expect(this.#print(this.main, { draft }), "the released draft").toEqual(printed);
    for (const cid of pending) {
      const before = this.#print(rolled, { with: [cid] });
      // A second move of the same text prints it twice, which is an error, until the first is baked in.
      if (new Set(before).size === before.length)
        expect(this.#print(this.main, { with: [cid] }), `the proposal ${cid}`).toEqual(before);
    }
    expect(this.#errors(), "after the release").toEqual([]);
    this.#released = printed;
    return true;
  }
}
