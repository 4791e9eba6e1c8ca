// What shows when a reader points at a reference or a tag.
import type { Block } from "../../../document/nodes.ts";
import { walk } from "../../../document/walk.ts";
import { anchorsOf } from "../../../write/anchors.ts";
import { type Html, html } from "../../../write/html/escape.ts";
import { blocks } from "../../../write/html/text/blocks.ts";
import { shortened, statusBadge } from "../../common/ballot-table.ts";
import { cidPreview, type PreviewData } from "../../common/data.ts";
import { HOME } from "../../common/paths.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import type { Page } from "./pagination.ts";

const ROWS_SHOWN = 8;
const LONGEST_COMMENT = 500;

function opening(target: Block, next: Block | undefined): Block[] {
  if (target.type === "table") return [{ ...target, children: target.children.slice(0, ROWS_SHOWN) }];
  return target.type === "heading" && next?.type === "paragraph" ? [target, next] : [target];
}

function commentPreview({ project }: Website, cid: string): Html {
  const entry = project.comments.get(cid);
  return html`
    <p><b>CID ${cid}</b> ${entry && statusBadge(entry.status)}</p>
    <p class="said">${shortened(entry?.comment ?? "", LONGEST_COMMENT)}</p>`;
}

/** Of the targets and the tags on a page. Pictures have their paths from the top of the site. */
export function previewsOf(website: Website, page: Page): PreviewData {
  const links = new PageLinks(website, HOME);
  const following = new Map(page.blocks.map((block, index) => [block, page.blocks[index + 1]]));
  const previews = new Map<string, string>();
  for (const [id, target] of anchorsOf(page.blocks)) {
    const text = blocks(opening(target, following.get(target)), { ...links.state(), inLink: true });
    previews.set(id, html`<div class="text">${text}</div>`.markup);
  }
  walk(page.blocks, (node) => {
    if (node.type === "tag")
      for (const cid of node.cids) previews.set(cidPreview(cid), commentPreview(website, cid).markup);
  });
  return [...previews];
}
