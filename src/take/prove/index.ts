// Leaves the proposals that can be proved: with their CIDs off the draft is as it was, and with them on it reads as the file.
import { type Finding, isError, refuseErrors } from "../../document/findings.ts";
import { editFindings } from "../../edit/record/edits.ts";
import type { Project } from "../../project/model.ts";
import type { Edit } from "../edits.ts";
import { attempt, isRefusal, type Refusal } from "../place/placement.ts";
import { type Marking, markProposals, type Proposal } from "./mark.ts";

export interface Proof {
  /** The project before, with the ledgers and pictures that the edits need. */
  readonly project: Project;
  /** Reads the marked texts with the CIDs on, and returns how the draft differs from the file at an edit. */
  read(marking: Marking): (edit: Edit) => string | undefined;
}

export interface Proved {
  readonly marking: Marking;
  readonly proposals: readonly Proposal[];
  readonly refusals: readonly Refusal[];
}

function errorsOf(project: Project, proposals: readonly Proposal[], { edited, marked, findings }: Marking): Finding[] {
  const changes = [...new Set(proposals.map(({ cids }) => cids))];
  const listed = findings.filter(isError);
  return listed.length > 0 || edited.size === 0 ? listed : editFindings(project, edited, marked, changes);
}

/** Where the finest markers cannot be proved, `record` has coarser ones. */
function marked(project: Project, proposals: readonly Proposal[]): { marking: Marking; errors: Finding[] } {
  const finest = markProposals(project, proposals);
  const errors = finest.clashes.size > 0 ? [] : errorsOf(project, proposals, finest);
  if (errors.length === 0) return { marking: finest, errors };
  const coarser = markProposals(project, proposals, { lazy: true, copying: new Set(errors.map(({ file }) => file)) });
  const isSound = coarser.clashes.size === 0 && errorsOf(project, proposals, coarser).length === 0;
  return isSound ? { marking: coarser, errors: [] } : { marking: finest, errors };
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
    const { marking, errors } = marked(project, proposals);
    let failed = errors.length > 0 ? unmarkable(project, proposals, errors) : marking.clashes;
    if (failed.size === 0 && proposals.length > 0) failed = misprinted(proposals, read(marking));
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
