import type { Causes } from "../../diff/causes.ts";
import { redlineRuns, untaggedRedlineRuns } from "../../diff/redline.ts";
import type { Block, Cids, Document } from "../../document/nodes.ts";
import type { Draft, Edition } from "../../edition/model.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { targetCauses } from "./target-causes.ts";

interface RedlineOptions {
  /** Says what is compared, in the page header and on the title page. */
  readonly title?: string;
  /** The CIDs whose switching is all that parts the two, if that is so. They answer for what has no nearer cause. */
  readonly cids?: Cids;
  /** False takes the tags out, once they have told what caused each change. The drafts lose them too. */
  readonly tags?: boolean;
}

/** The CIDs of the changes that are on in one edition only. The two may be of different commits. */
export function switchedCids(before: Edition, after: Edition): Cids {
  const has = ({ project, selection }: Edition, cids: Cids): boolean =>
    cids.some((cid) => project.releases.baked.has(cid) || (project.sitesByCid.has(cid) && selection.isOn(cids)));
  const sites = [...new Set([before.project, after.project])].flatMap((project) => project.sites);
  return sortedUnique(sites.flatMap(({ cids }) => (has(before, cids) === has(after, cids) ? [] : cids)));
}

function titled(document: Document, value: string): Document {
  const line: Block = { type: "paragraph", role: "subtitle", children: [{ type: "text", value }] };
  const end = document.cover.findLastIndex((block) => block.type === "paragraph" && block.role === "subtitle") + 1;
  return { ...document, header: { ...document.header, right: value }, cover: document.cover.toSpliced(end, 0, line) };
}

/** The new draft, with all that differs from the old one tracked. Both should be tagged, as tags name causes. */
export function redlineDocument(
  before: Draft,
  after: Draft,
  { title, cids = [], tags = true }: RedlineOptions = {},
): Document {
  const switched = switchedCids(before.edition, after.edition);
  const causes: Causes = {
    switched: new Set(switched),
    target: targetCauses(before, after, switched),
    otherwise: () => cids,
  };
  const whole = { before: before.document.children, after: after.document.children };
  const children = (tags ? redlineRuns : untaggedRedlineRuns)([whole], causes).flat();
  const document = {
    ...after.document,
    children,
    assets: new Map([...before.document.assets, ...after.document.assets]),
  };
  return title === undefined ? document : titled(document, `Redline: ${title}`);
}
