import { placeText } from "../../document/findings.ts";
import type { Edition } from "../../edition/model.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import { uniqueBy } from "../../support/collections.ts";
import { type ChangedParts, partsChangedBy } from "./changed-parts.ts";
import { type Line, type Resolved, resolved } from "./resolved.ts";

export interface CidTrace extends Resolved, ChangedParts {
  /** Whether it is switched on, by its own approval or by a CID with which it shares a change. */
  readonly on: boolean;
  /** Its markers are gone from the sources, so it has no sites. */
  readonly baked: boolean;
  readonly sites: readonly Line[];
}

export function traceCid(edition: Edition, entry: Comment): CidTrace {
  const { project, selection } = edition;
  const parts = partsChangedBy(edition, entry.cid);
  const sites = project.sitesByCid.get(entry.cid) ?? [];
  const baked = project.releases.baked.has(entry.cid);
  return {
    ...resolved(project, entry),
    on: baked || selection.isOn([entry.cid]) || sites.some(({ cids }) => selection.isOn(cids)),
    baked,
    sites: uniqueBy(sites, placeText).map(({ file, line }) => ({ file, line })),
    ...parts,
  };
}
