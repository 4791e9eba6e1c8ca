import { releaseErrors } from "../../check/guards.ts";
import { refuseErrors } from "../../document/findings.ts";
import { digestsOf, releasedEdition, unreleasedCids } from "../../edition/digest/seal.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Edition } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import { chosenCid } from "../../project/rivals.ts";
import { ledgerChanges } from "../ledger/plan.ts";
import type { FileChange } from "../plan.ts";
import { recordChange, sealFile } from "./records.ts";

export interface Sealing {
  readonly edition: Edition;
  readonly changes: FileChange[];
  /** The CIDs that get an `editedIn`. */
  readonly released: string[];
}

/**
 * Sealing the working draft releases its approved changes. A draft that is sealed already stays as it is, unless
 * `force` takes its present text for the released one.
 */
export function planSeal(project: Project, draft: string, { force = false } = {}): Sealing {
  const isSealed = project.releases.sealed.has(draft);
  const edition = isSealed ? releasedEdition(project, draft) : createEdition(project, { draft });
  const released = draft === project.workingDraft && !isSealed ? unreleasedCids(project) : [];
  const chosen = released.flatMap((cid) => project.comments.get(cid) ?? []).map(chosenCid);
  refuseErrors(releaseErrors(edition, chosen, { acceptsEdits: force }));
  if (isSealed && !force) return { edition, changes: [], released: [] };
  const stamps = ledgerChanges(project, new Map(released.map((cid) => [cid, { editedIn: draft }])));
  return {
    edition,
    released,
    changes: [...stamps, recordChange(project, sealFile(project, draft), { draft, ...digestsOf(edition) })],
  };
}
