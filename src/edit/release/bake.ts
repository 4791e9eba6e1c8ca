import { analysisOf } from "../../changes/analysis.ts";
import { changesOf, sitesOf } from "../../changes/sites.ts";
import { partsChangedBy } from "../../changes/trace/changed-parts.ts";
import { bareCid } from "../../define/cid-form.ts";
import { cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, refuseErrors, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { createEdition } from "../../edition/edition.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { Project } from "../../project/model.ts";
import { BAKE_FILE } from "../../project/releases.ts";
import { chosenCid, hasLost } from "../../project/rivals.ts";
import { uniqueBy } from "../../support/collections.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import type { Progress } from "../../support/progress.ts";
import type { FileChange } from "../plan.ts";
import { doubtFindings, proposalsOf } from "../proof.ts";
import type { Recorded } from "../record/history/last-recorded.ts";
import { sitesLost, unmark, unmarkDoubts } from "../unmark.ts";
import { recordChange } from "./records.ts";

export interface Baking {
  readonly changes: FileChange[];
  readonly cids: string[];
  readonly findings: Finding[];
  /** `record` sees through other baked markers by itself. */
  readonly recorded: Recorded[];
}

function bakeRecord(project: Project, through: string, cids: Cids, progress?: Progress): FileChange {
  const edition = createEdition(project);
  const changes = new Map<string, object>(project.releases.baked);
  analysisOf(edition).effects.measure(changesOf(sitesOf(project, cids)), progress);
  for (const cid of cids) {
    const { clauses, definitions, examples } = partsChangedBy(edition, cid);
    changes.set(bareCid(cid), { clauses, definitions, examples });
  }
  const withoutEmpty = (lists: object): object =>
    Object.fromEntries(Object.entries(lists).filter(([, ids]) => ids.length > 0));
  return recordChange(project, BAKE_FILE, {
    through,
    changes: Object.fromEntries([...changes].map(([cid, lists]) => [cid, withoutEmpty(lists)])),
  });
}

/** A marker that also names an unreleased CID stays, as that CID must stay switchable. */
export function planBake(project: Project, draft: string, progress?: Progress): Baking {
  const released = createEdition(project, { draft }).selection;
  const isReleased = (cid: string): boolean =>
    project.comments.get(bareCid(cid))?.editedIn !== undefined && released.isOn([cid]);
  // A rival goes with the proposal that beat it, as the text that it would replace is then gone.
  const isBeaten = (cid: string): boolean => {
    const comment = project.comments.get(bareCid(cid));
    return comment !== undefined && hasLost(project, cid) && isReleased(chosenCid(comment));
  };
  const isClosed = (cid: string): boolean =>
    isReleased(cid) || hasLost(project, cid) || project.comments.get(cid)?.status === "rejected";
  const state = (cids: Cids): boolean | undefined =>
    cids.every(isBeaten) ? false : (cids.some(isReleased) && cids.every(isClosed)) || undefined;
  const lost = sitesLost(project, state).filter(({ cids }) => !cids.every(isClosed));
  refuseErrors(
    lost.map((site) => {
      const message = `This change of ${cidsText(site.cids)} stands in or moves text that ${draft} no longer has, and would be lost. Move it out or drop it, or bake once it is released.`;
      return errorAt("cannot-bake", message, site, site.cids);
    }),
  );
  const shared = project.sites.filter(({ cids }) => cids.some(isReleased) && !state(cids));
  const findings = uniqueBy(shared, ({ cids }) => cids.join()).map((site) =>
    warningAt(
      "not-baked",
      `The markers that ${cidsText(site.cids)} share stay, as not all of them are released in ${draft}.`,
      site,
      site.cids,
    ),
  );
  const sites = project.sites.filter(({ cids }) => state(cids) !== undefined);
  if (sites.length === 0) return { changes: [], cids: [], findings, recorded: [] };

  const files = sortedUnique(sites.map(({ file }) => file));
  const { changes: sources, moved, recorded } = unmark(project, { files, verdict: state, progress });
  const drafts = readableDrafts(project);
  const editions = [
    ...drafts.slice(drafts.indexOf(draft)).map((name) => ({ draft: name })),
    { with: proposalsOf(project) },
  ];
  const doubts = unmarkDoubts(project, sources, state, editions);
  refuseErrors(
    doubtFindings(
      "cannot-bake",
      doubts,
      (cause) => `Without its markers, ${cause}. Write the marked text more plainly, and bake again.`,
    ),
  );
  const cids = sortedUnique(sites.flatMap((site) => site.cids.filter(isReleased)));
  return {
    changes: [...sources, bakeRecord(project, draft, cids, progress)],
    cids,
    findings,
    recorded: recorded(moved),
  };
}
