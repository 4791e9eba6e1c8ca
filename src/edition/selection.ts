import { bareCid, normalCid, normalMarkerCid } from "../define/cid-form.ts";
import { changeKey, cidsText } from "../document/changes.ts";
import { errorAt, type Finding, refuse, refuseErrors } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Comment } from "../project/ledger/comment.ts";
import type { Project } from "../project/model.ts";
import { areRivals, chosenCid, hasLost, meantCid, proposalsFor, rivalsOf, submissionFault } from "../project/rivals.ts";
import { unknownCidMessage } from "../project/sites.ts";
import { didYouMean } from "../support/suggest.ts";
import type { EditionOptions, Selection } from "./model.ts";

const FROM_GIT = 'Its markers are baked in; "redline --from GIT_REF" reads the older text from git.';

export const ordersChange = ({ status }: Comment): boolean => status === "accepted" || status === "revised";

/** Whether the comment's change is on in the working draft. */
export function isApproved(comment: Comment): boolean {
  return ordersChange(comment) && (comment.motion !== undefined || comment.editedIn !== undefined);
}

function refuseUnknown({ comments }: Pick<Project, "comments">, cids: Cids): void {
  const unknown = cids.filter((cid) => !comments.has(cid));
  refuseErrors(unknown.map((cid) => errorAt("unknown-cid", unknownCidMessage(cid, comments), undefined, [cid])));
}

/** The CIDs in normal form. One that no ledger has is an error. */
export function knownCids(project: Pick<Project, "comments">, typed: readonly (string | number)[]): string[] {
  const cids = [...new Set(typed.map((cid) => normalCid(cid) ?? String(cid)))];
  refuseUnknown(project, cids);
  return cids;
}

/** The same where a rival proposal may be named. It must be marked already, or its submission must list the CID. */
export function knownMarkerCids(project: Project, typed: readonly (string | number)[]): string[] {
  const cids = [...new Set(typed.map((cid) => normalMarkerCid(cid) ?? String(cid)))];
  refuseUnknown(project, cids.map(bareCid));
  refuseErrors(
    cids.flatMap((cid) => {
      const fault = project.sitesByCid.has(cid) ? undefined : submissionFault(project, cid);
      return fault === undefined ? [] : errorAt("rival-proposal", fault, undefined, [cid]);
    }),
  );
  return cids;
}

/** The marker CIDs of the proposals that the typed CIDs stand for. */
export function meantCids(project: Project, typed: readonly (string | number)[]): string[] {
  const cids = [...new Set(knownMarkerCids(project, typed).map((cid) => meantCid(project, cid)))];
  const clash = cids.filter((cid) => cids.some((other) => areRivals([cid], [other])));
  if (clash.length > 0)
    refuse("rival-proposal", `${cidsText(clash)} are rivals, so only one of them can be on.`, undefined, clash);
  return cids;
}

function bakedFindings(project: Project, cids: Cids): Finding[] {
  const baked = cids.map(bareCid).filter((cid) => project.releases.baked.has(cid));
  return baked.map((cid) => errorAt("baked", `CID ${cid} cannot be switched off. ${FROM_GIT}`, undefined, [cid]));
}

/** The drafts whose text the sources still hold, oldest first. */
export function readableDrafts({ config, releases }: Project): string[] {
  const names = config.drafts.map(({ name }) => name);
  const oldest = releases.bakedThrough === undefined ? 0 : names.indexOf(releases.bakedThrough);
  return names.slice(Math.max(0, oldest));
}

function ledgerState(project: Project, draft: string): (cid: string) => boolean {
  const names = project.config.drafts.map(({ name }) => name);
  if (!names.includes(draft)) {
    refuse(
      "unknown-draft",
      `There is no draft "${draft}".${didYouMean(draft, names)} The drafts are ${names.join(", ")}.`,
    );
  }
  if (!readableDrafts(project).includes(draft)) {
    refuse("baked", `${draft} cannot be built from these sources. ${FROM_GIT.replace("Its", "Later")}`);
  }
  const upToDraft = new Set<string | undefined>(names.slice(0, names.indexOf(draft) + 1));
  return (cid) => {
    const comment = project.comments.get(bareCid(cid));
    return (
      comment !== undefined &&
      cid === chosenCid(comment) &&
      isApproved(comment) &&
      (draft === project.workingDraft || upToDraft.has(comment.editedIn))
    );
  };
}

const switchText = (word: string, cids: Cids): string => (cids.length > 0 ? ` ${word} ${cidsText(cids)}` : "");

export function select(project: Project, options: EditionOptions): Selection {
  const draft = options.draft ?? project.workingDraft;
  const inLedger = ledgerState(project, draft);
  const added = meantCids(project, options.with ?? []);
  const removed = knownMarkerCids(project, options.without ?? []).flatMap((cid) =>
    project.rivals.has(cid) ? proposalsFor(project, cid) : meantCid(project, cid),
  );
  const [on, off] = [new Set(added), new Set(removed)];
  const both = added.filter((cid) => off.has(cid));
  if (both.length > 0) refuse("unknown-cid", `${cidsText(both)} cannot be switched both on and off.`, undefined, both);
  const lost = added.filter((cid) => hasLost(project, cid));
  refuseErrors(bakedFindings(project, [...removed, ...lost]));
  for (const rival of rivalsOf(project, added)) off.add(rival);
  const switches =
    switchText(
      "with",
      added.filter((cid) => !inLedger(cid)),
    ) + switchText("without", [...off].filter(inLedger));
  return {
    draft,
    label: draft + switches,
    working: draft === project.workingDraft && switches === "",
    isOn: (cids) => cids.some((cid) => on.has(cid) || (!off.has(cid) && inLedger(cid))),
  };
}

function forced(base: Selection, cids: Cids, on: boolean, matches: (change: Cids) => boolean): Selection {
  return {
    draft: base.draft,
    label: base.label + switchText(on ? "with" : "without", cids),
    working: false,
    isOn: (change) => (matches(change) ? on : base.isOn(change)),
  };
}

/** Switches every change that names one of the CIDs, whatever other CIDs it names. */
export function switchCids(project: Project, base: Selection, cids: Cids, on: boolean): Selection {
  if (!on) refuseErrors(bakedFindings(project, cids));
  const named = new Set(cids);
  return forced(base, cids, on, (change) => change.some((cid) => named.has(cid)));
}

export function switchChange(base: Selection, cids: Cids, on: boolean): Selection {
  const key = changeKey(cids);
  return forced(base, cids, on, (change) => changeKey(change) === key);
}
