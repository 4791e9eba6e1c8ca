// Marks the placed edits, change by change, with record's planner.
import { cidsText } from "../../document/changes.ts";
import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { sliceOf } from "../../document/range.ts";
import { type MarkOptions, markEdits } from "../../edit/record/edits.ts";
import { applySplices } from "../../edit/splices.ts";
import { decoded, type Texts } from "../../edit/text.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { FileSplice, Placement } from "../place/placement.ts";
import { isEmpty, overlaps } from "../text.ts";
import { type Cling, offsetsThrough } from "./offsets.ts";

/** A placement with its change. They are in the order of the Word file. */
export interface Proposal extends Placement {
  readonly cids: Cids;
}

export interface Marking {
  /** With the edits made plainly, and with markers. */
  readonly edited: Texts;
  readonly marked: Texts;
  /** Where the first splice of each proposal has come to stand. */
  readonly offsets: ReadonlyMap<Proposal, number>;
  /** The proposals that could not be made, with the reason. If there are any, the texts are of no use. */
  readonly clashes: ReadonlyMap<Proposal, string>;
  readonly findings: readonly Finding[];
}

/** A splice as it follows the changes before its own. */
interface Pending {
  readonly proposal: Proposal;
  readonly text: string;
  readonly removed: string;
  readonly order: number;
  start: number;
  end: number;
  cling: Cling;
}

const meeting = (cids: Cids): string => `It meets another edit of this file, under ${cidsText(cids)}.`;

/** The same edit in a table and in its figure is one splice. So are removals of one change that overlap. */
function pendingIn(
  splices: readonly [FileSplice, Proposal, number][],
  text: string,
  clashes: Map<Proposal, string>,
): Pending[] {
  const pending: Pending[] = [];
  for (const [{ start, end, text: typed }, proposal, order] of splices.toSorted(
    ([a], [b]) => a.start - b.start || a.end - b.end,
  )) {
    const splice = { start, end, text: typed };
    const near = pending.findLast((other) => overlaps(other, splice)) ?? pending.at(-1);
    const isOwn = near?.proposal.cids === proposal.cids;
    const isTwin =
      near && isOwn && near.proposal !== proposal && near.start === start && near.end === end && near.text === typed;
    const isCompatible = near && (near.proposal === proposal || (isOwn && near.text + typed === ""));
    if (near && overlaps(near, splice) && !isTwin && !isCompatible) clashes.set(proposal, meeting(near.proposal.cids));
    pending.push({
      ...splice,
      ...(isTwin && { end: start, text: "" }),
      proposal,
      order,
      removed: isTwin ? "" : sliceOf(text, splice),
      cling: "after",
    });
  }
  return pending;
}

/** Moves a splice past those that have just been made. */
function shift(splice: Pending, made: readonly Pending[]): void {
  const precedes = (other: Pending): boolean =>
    other.end < splice.start ||
    (other.end === splice.start && (!isEmpty(other) || !isEmpty(splice) || other.order < splice.order));
  const before = made.filter(precedes);
  const growth = before.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
  if (made.some((other) => other.start === splice.end && !precedes(other))) splice.cling = "before";
  splice.start += growth;
  splice.end += growth;
}

/** False if the markers have come between the characters that the splice replaces. */
function follow(splice: Pending, through: ReturnType<typeof offsetsThrough>, marked: string): boolean {
  const { length } = splice.removed;
  const starts =
    length === 0
      ? [through(splice.start, splice.cling)]
      : [through(splice.start, "after"), through(splice.end, "before") - length];
  const start = starts.find((offset) => marked.startsWith(splice.removed, offset));
  splice.start = start ?? starts[0] ?? 0;
  splice.end = splice.start + length;
  return start !== undefined;
}

export function markProposals(project: Project, proposals: readonly Proposal[], options: MarkOptions = {}): Marking {
  const byFile = new Map<string, [FileSplice, Proposal, number][]>();
  for (const [order, proposal] of proposals.entries())
    for (const splice of proposal.splices) addTo(byFile, splice.file, [splice, proposal, order]);
  const clashes = new Map<Proposal, string>();
  const marked = new Map([...byFile.keys()].map((file) => [file, decoded(project.files.read(file))]));
  const pending = new Map(
    [...byFile].map(([file, splices]) => [file, pendingIn(splices, marked.get(file) ?? "", clashes)]),
  );
  const edited = new Map([...pending].map(([file, splices]) => [file, applySplices(marked.get(file) ?? "", splices)]));
  const findings: Finding[] = [];
  const done = new Set<Cids>();
  for (const cids of clashes.size > 0 ? [] : new Set(proposals.map((proposal) => proposal.cids))) {
    const versions = [...pending].flatMap(([file, splices]) => {
      const own = splices.filter(({ proposal }) => proposal.cids === cids);
      const old = marked.get(file) ?? "";
      return own.length > 0
        ? { file, old, now: applySplices(old, own), made: own.map((splice) => ({ ...splice })) }
        : [];
    });
    const result = versions.length > 0 ? markEdits(project, versions, cids, options) : undefined;
    findings.push(...(result?.findings ?? []));
    done.add(cids);
    for (const { file, now, made } of versions) {
      const text = result?.texts.get(file) ?? now;
      const through = offsetsThrough(now, text);
      marked.set(file, text);
      for (const splice of pending.get(file) ?? []) {
        shift(
          splice,
          made.filter((other) => other.order !== splice.order || other.start < splice.start),
        );
        if (done.has(splice.proposal.cids))
          splice.start = splice.end = through(splice.start, splice.text ? "after" : "before");
        else if (!follow(splice, through, text)) clashes.set(splice.proposal, meeting(cids));
      }
    }
  }
  const offsets = new Map<Proposal, number>();
  for (const [file, splices] of pending)
    for (const { proposal, start } of splices)
      if (proposal.splices[0]?.file === file) memoize(offsets, proposal, () => start);
  return { edited, marked, offsets, clashes, findings };
}
