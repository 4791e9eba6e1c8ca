// Leaves the proposals that can be proved: with their CIDs off the draft is as it was, and with them on it reads as the file.
import { type Finding, isError, refuseErrors } from "../../document/findings.ts";
import { withTexts } from "../../edit/proof.ts";
import { editFindings, type MarkOptions } from "../../edit/record/edits.ts";
import type { Project } from "../../project/model.ts";
import type { Edit } from "../edits.ts";
import { attempt, isRefusal, type Refusal } from "../place/placement.ts";
import { type Marking, markProposals } from "./mark.ts";
import type { Proposal } from "./pending.ts";

export interface Proof {
  /** The project before, with the ledgers and pictures that the edits need. */
  readonly project: Project;
  /** Reads the marked project with the CIDs on, and returns how the draft differs from the file at an edit. */
  read(marked: Project): (edit: Edit) => string | undefined;
}

export interface Proved {
  readonly marking: Marking;
  readonly proposals: readonly Proposal[];
  readonly refusals: readonly Refusal[];
}

interface Checked {
  readonly marking: Marking;
  /** As the markers would leave it. */
  readonly after: Project;
  readonly errors: readonly Finding[];
}

function checked(project: Project, proposals: readonly Proposal[], options?: MarkOptions): Checked {
  const marking = markProposals(project, proposals, options);
  const { edited, marked, clashes, findings } = marking;
  const errors = findings.filter(isError);
  if (errors.length + clashes.size > 0 || edited.size === 0) return { marking, after: project, errors };
  const after = withTexts(project, marked);
  return {
    marking,
    after,
    errors: editFindings(project, edited, after, [...new Set(proposals.map(({ cids }) => cids))]),
  };
}

/** Where the finest markers cannot be proved, `record` has coarser ones. */
function marked(project: Project, proposals: readonly Proposal[]): Checked {
  const finest = checked(project, proposals);
  if (finest.errors.length === 0) return finest;
  const coarser = checked(project, proposals, { lazy: true, copying: new Set(finest.errors.map(({ file }) => file)) });
  return coarser.errors.length + coarser.marking.clashes.size === 0 ? coarser : finest;
}

/** Finds the proposals that spoil a file by halving (group testing). `sound` are known to do no harm. */
function culprits(
  project: Project,
  sound: readonly Proposal[],
  suspects: readonly Proposal[],
  order: readonly Proposal[],
): Map<Proposal, string> {
  const tried = order.filter((proposal) => sound.includes(proposal) || suspects.includes(proposal));
  const { marking, errors } = marked(project, tried);
  const [clash] = marking.clashes.values();
  const cause = clash ?? errors[0]?.message;
  const [only] = suspects;
  if (cause === undefined || !only) return new Map();
  if (suspects.length === 1)
    return new Map([
      [only, cause.replace(/^This edit cannot be recorded/, "It cannot be marked").replace(/ Mark it by hand.*/, "")],
    ]);
  const [first, second] = [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)];
  const found = culprits(project, sound, first, order);
  return new Map([
    ...found,
    ...culprits(project, [...sound, ...first.filter((proposal) => !found.has(proposal))], second, order),
  ]);
}

function unmarkable(
  project: Project,
  proposals: readonly Proposal[],
  errors: readonly Finding[],
): Map<Proposal, string> {
  const inFiles = [...new Set(errors.map(({ file }) => file))].map((file) =>
    proposals.filter(({ splices }) => splices.some((splice) => splice.file === file)),
  );
  const found = new Map(inFiles.flatMap((suspects) => [...culprits(project, [], suspects, proposals)]));
  return found.size > 0
    ? found
    : culprits(
        project,
        [],
        proposals.filter(({ splices }) => splices.length > 0),
        proposals,
      );
}

function misprinted(
  proposals: readonly Proposal[],
  faultOf: (edit: Edit) => string | undefined,
): Map<Proposal, string> {
  const faults = proposals.flatMap((proposal) => {
    const fault = proposal.edits.map(faultOf).find((found) => found !== undefined);
    return fault === undefined ? [] : [[proposal, fault] as const];
  });
  const typed = faults.filter(([{ splices }]) => splices.length > 0);
  // Computed text is judged last, as it follows from the edits that stay.
  return new Map(
    typed.length > 0
      ? typed.map(([proposal, fault]) => [proposal, `It would not print as the file has it: ${fault}.`])
      : faults.map(([proposal, fault]) => [proposal, `The draft computes this text, so it is not taken: ${fault}.`]),
  );
}

export function prove(all: readonly Proposal[], { project, read }: Proof): Proved {
  let proposals = all;
  const refusals: Refusal[] = [];
  for (;;) {
    const { marking, after, errors } = marked(project, proposals);
    let failed = errors.length > 0 ? unmarkable(project, proposals, errors) : marking.clashes;
    if (failed.size === 0 && proposals.length > 0) failed = misprinted(proposals, read(after));
    if (errors.length > 0 && failed.size === 0) refuseErrors(errors);
    const retried = new Set([...failed.keys()].flatMap(({ fallback }) => fallback ?? []));
    for (const [{ edits, fallback }, reason] of failed) if (!fallback) refusals.push({ edits, reason });
    const made = new Set<unknown>();
    proposals = proposals.flatMap((proposal): Proposal[] => {
      const { fallback, cids } = proposal;
      if (!fallback || !retried.has(fallback)) return failed.has(proposal) ? [] : [proposal];
      if (made.has(fallback)) return [];
      made.add(fallback);
      const outcome = attempt(
        proposals.flatMap((other) => (other.fallback === fallback ? other.edits : [])),
        fallback,
      );
      if (isRefusal(outcome)) refusals.push(outcome);
      return isRefusal(outcome) ? [] : [{ ...outcome, cids }];
    });
    if (![...failed.keys()].some(({ splices }) => splices.length > 0)) return { marking, proposals, refusals };
  }
}
