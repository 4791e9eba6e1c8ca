// Where a CID stands, in words, and where to go from one that changes nothing.
import type { CidTrace } from "../../../changes/trace/cid.ts";
import { normalCid } from "../../../define/cid-form.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import { citedLink } from "./cited.ts";

/** Whether its change is in the draft that is shown, and if not, why. */
export function standingText({ edition, project }: Website, trace: CidTrace): string {
  const { on, status, motion, editedIn, rival } = trace;
  const { label, draft } = edition.selection;
  if (on) return editedIn === undefined || editedIn === draft ? `In ${label}` : `In the draft since ${editedIn}`;
  if (rival?.standing === "lost") return `Not picked, and not in ${label}`;
  if (status === "rejected") return `Rejected, and not in ${label}`;
  if (status === "open") return `Proposed, and not in ${label}`;
  if ((motion ?? editedIn) === undefined) return `Resolved, but awaiting a motion, so not yet in ${label}`;
  const first = editedIn ?? project.workingDraft;
  const order = project.config.drafts.map(({ name }) => name);
  return order.indexOf(first) > order.indexOf(draft)
    ? `Approved for the later draft ${first}, so not in ${label}`
    : `Approved, but switched off in ${label}`;
}

export function waiverNotes({ project }: Website, cid: string): Html[] {
  const own = (project.config.waivers ?? []).filter(
    (waiver) => waiver.cid !== undefined && normalCid(waiver.cid) === cid,
  );
  return own.map(
    ({ rule, reason }) =>
      html`<p>The editor waives <code>${rule}</code> for it: <span class="said">${reason}</span></p>`,
  );
}

function reasonForNoChange(links: PageLinks, { status, duplicateOf }: Comment): Content {
  if (duplicateOf !== undefined) return html`It is a duplicate of ${links.toCid(duplicateOf)}, where the change is.`;
  if (status === "rejected") return "It is rejected, so the text stays as it is.";
  return status === "open"
    ? "It is open, and nobody has proposed a change yet."
    : "No change in the sources names this CID.";
}

export function withoutChange(links: PageLinks, entry: Comment): Html {
  const cited = citedLink(links, entry);
  return html`
    <div class="verdict quiet">
      <p>${reasonForNoChange(links, entry)}${cited && html` It cites ${cited}.`}</p>
      ${waiverNotes(links.website, entry.cid)}
    </div>`;
}
