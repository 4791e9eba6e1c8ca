// The errors of `check` that stop a motion, a release or a bake. Waivers count as they do in `check`.
import { bareCid } from "../define/cid-form.ts";
import { type Finding, findingKey, isError } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { compose } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition } from "../edition/model.ts";
import type { Project } from "../project/model.ts";
import { uniqueBy } from "../support/collections.ts";
import { once } from "../support/memoize.ts";
import { nestingsIn } from "./nestings.ts";
import { freshErrors } from "./other-edition.ts";
import { collision } from "./rules/collision.ts";
import { dependsOn } from "./rules/depends-on.ts";
import { editsWithoutCid } from "./rules/edit-without-cid.ts";
import { editsAfterMotion } from "./rules/edited-after-motion.ts";
import { emptyChanges } from "./rules/empty-change.ts";
import { lostChange } from "./rules/lost-change.ts";
import { noChange } from "./rules/no-change.ts";
import { publishedValue, wrongValues } from "./rules/published-value.ts";
import { rejectedChange } from "./rules/rejected-change.ts";
import { rivalProposal } from "./rules/rival-proposal.ts";
import { unstableExample } from "./rules/unstable-example.ts";
import { subjectOf } from "./subject.ts";
import { applyWaivers } from "./waivers.ts";

const unwaived = (project: Project, findings: readonly Finding[]): Finding[] =>
  applyWaivers(project, uniqueBy(findings, findingKey), () => true).findings;

const unwaivedErrors = (project: Project, findings: readonly Finding[]): Finding[] =>
  unwaived(project, findings.filter(isError));

const namesOneOf =
  (cids: Cids) =>
  (found: Pick<Finding, "cids">): boolean =>
    found.cids.some((cid) => cids.includes(cid));

export interface MotionFindings {
  /** Those that name one of the motion's CIDs, and those that keep its changes from building. */
  readonly errors: Finding[];
  /** Collisions that the vote hides, and the errors that the working draft has only once the motion is entered. */
  readonly warnings: Finding[];
}

/** `after` is the working draft with the motion's changes on. What a motion itself mends does not stop it. */
export function motionFindings(working: Edition, after: Edition, cids: Cids): MotionFindings {
  const { project } = working;
  const subject = subjectOf(compose(working));
  const concerns = namesOneOf(cids);
  const onceEntered = { ...subject, edition: after };
  const isEntered = ({ cids: named }: Finding): boolean => after.selection.isOn(named);
  const stillDependent = new Set(dependsOn.check(onceEntered).map(findingKey));
  const collisions = collision.check(subject);
  const found = [
    ...collisions,
    ...lostChange.check(subject),
    ...dependsOn.check(subject).filter((fault) => stillDependent.has(findingKey(fault))),
    ...rejectedChange.check(subject).filter((fault) => !isEntered(fault)),
    ...rivalProposal.check(subject).filter((fault) => fault.cids.some((cid) => cid !== bareCid(cid))),
    ...emptyChanges(working, project.sites.filter(concerns)),
  ];
  const known = new Set([...found, ...publishedValue.check(subject)].filter(isError).map(findingKey));
  const ensuing = [...lostChange.check(onceEntered), ...wrongValues(after, after.vectors)];
  const errors = [...found.filter(concerns), ...freshErrors(compose(after), [subject.draft], cids)];
  return {
    errors: unwaivedErrors(project, uniqueBy(errors, findingKey)),
    warnings: [
      ...unwaived(
        project,
        collisions.filter(concerns).filter((fault) => !isError(fault)),
      ),
      ...unwaivedErrors(project, ensuing).filter((fault) => !known.has(findingKey(fault))),
    ].map((fault) => ({ ...fault, severity: "warning" })),
  };
}

/** The errors that concern one draft: they name no CID, or one that is on in it. */
export function draftErrors(edition: Edition, { acceptsEdits = false } = {}): Finding[] {
  const { project, selection } = edition;
  const working = selection.working ? edition : createEdition(project);
  const sources = { project, edition: working, nestings: once(() => nestingsIn(project)) };
  const isOfThisDraft = ({ cids: [first] }: Finding): boolean => first === undefined || selection.isOn([first]);
  // `expect` holds for the working draft, and so for an older one that has the same bits.
  const outputIn = ({ vector }: Edition, id: string): string => JSON.stringify(vector(id)?.run?.output);
  const shared = working.vectors.filter(({ id }) => outputIn(working, id) === outputIn(edition, id));
  const ofLedger = [...noChange.check(sources), ...rivalProposal.check(sources), ...lostChange.check(sources)];
  return [
    ...compose(edition).findings.filter(isError),
    ...unwaivedErrors(project, [
      ...(acceptsEdits ? [] : [...editsAfterMotion(project), ...editsWithoutCid(project)]),
      ...wrongValues(working, shared),
      ...unstableExample.check({ edition }),
      ...dependsOn.check({ ...sources, edition }),
      ...ofLedger.filter(isOfThisDraft),
    ]),
  ];
}

/** A release also stamps its CIDs as edited, and must leave no marker of a rejected one. */
export function releaseErrors(edition: Edition, released: Cids, options: { acceptsEdits: boolean }): Finding[] {
  const { project } = edition;
  const found = [
    ...rejectedChange.check({ project }),
    ...emptyChanges(edition, project.sites.filter(namesOneOf(released))),
  ];
  return [...draftErrors(edition, options), ...unwaivedErrors(project, found)];
}
