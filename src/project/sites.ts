import { bareCid, isChangeName } from "../define/cid-form.ts";
import { errorAt, type Finding } from "../document/findings.ts";
import type { Marker, SourceBlock } from "../document/source-nodes.ts";
import { markersIn, walkSource } from "../document/walk-source.ts";
import { addTo } from "../support/collections.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Comment } from "./ledger/comment.ts";
import type { Mention } from "./model.ts";
import { isInsideProject } from "./modules/modules.ts";
import type { Site } from "./site.ts";

// A suggestion reads the whole ledger, so a project that has lost its ledger gets only the first few.
const MAX_SUGGESTIONS = 50;

const conditionsOf = (markers: readonly Marker[]): Site["within"] =>
  markers.map(({ cids, kind }) => ({ cids, on: kind === "ins" }));

export function mentionsIn(blocks: readonly SourceBlock[]): Mention[] {
  const mentions: Mention[] = [];
  for (const [block, outermost] of blocks.entries()) {
    walkSource([outermost], (node, around) => {
      if (node.type !== "embed" && node.type !== "value") return;
      const [id = "", how] = node.type === "embed" ? [node.id, node.view] : [node.path.split(".")[0], node.path];
      mentions.push({ id, how, within: conditionsOf(around), block });
    });
  }
  return mentions;
}

export function markerSites(blocks: readonly SourceBlock[]): Site[] {
  return markersIn(blocks).map(({ marker: { at, cids }, around }) => ({
    ...at,
    cids,
    kind: "marker",
    within: conditionsOf(around),
  }));
}

export function groupSites(sites: readonly Site[]): Map<string, Site[]> {
  const byCid = new Map<string, Site[]>();
  for (const site of sites) for (const cid of site.cids) addTo(byCid, cid, site);
  return byCid;
}

export function unknownCidMessage(cid: string, comments: ReadonlyMap<string, Comment>): string {
  if (isChangeName(cid))
    return `No change is named "${cid.slice(1)}" under "changes" in the config. A name stands alone.`;
  return `CID ${cid} is in no ledger.${didYouMean(cid, comments.keys())}`;
}

export function siteFindings(sites: readonly Site[], comments: ReadonlyMap<string, Comment>): Finding[] {
  const findings: Finding[] = [];
  for (const site of sites) {
    if (!isInsideProject(site.file)) {
      const message = "A change can be marked only inside the project folder, as other projects share this file.";
      findings.push(errorAt("cid-call", message, site, site.cids));
    }
    for (const cid of site.cids.map(bareCid).filter((named) => !comments.has(named))) {
      const message = unknownCidMessage(cid, findings.length < MAX_SUGGESTIONS ? comments : new Map());
      findings.push(errorAt("unknown-cid", message, site, [cid]));
    }
  }
  return findings;
}
