import { changeKey } from "../document/changes.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Project } from "../project/model.ts";
import type { Site } from "../project/site.ts";
import { uniqueBy } from "../support/collections.ts";

export function holds(outer: Place | undefined, { file, line }: Place): boolean {
  return outer?.file === file && outer.line <= line && line <= (outer.endLine ?? outer.line);
}

/** The distinct changes of these sites. */
export function changesOf(sites: readonly Site[]): Cids[] {
  return uniqueBy(
    sites.map((site) => site.cids),
    changeKey,
  );
}

export function sitesOf({ sitesByCid }: Project, cids: Cids): Site[] {
  return [...new Set(cids.flatMap((cid) => sitesByCid.get(cid) ?? []))];
}

/** The sites that name exactly these CIDs. */
export function sitesOfChange(project: Project, change: Cids): Site[] {
  const key = changeKey(change);
  return sitesOf(project, change).filter(({ cids }) => changeKey(cids) === key);
}

export function callsOf(project: Project, change: Cids): Site[] {
  return sitesOfChange(project, change).filter(({ kind }) => kind === "call");
}
