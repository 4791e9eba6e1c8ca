// What stands around a redline: the list of its clauses, the other pairs of drafts, and a warning of gaps.
import { isError } from "../../../document/findings.ts";
import { taggedCids } from "../../../document/labels.ts";
import { counted } from "../../../support/counted.ts";
import { type Content, type Html, html, joined } from "../../../write/html/escape.ts";
import { entryLabel } from "../../../write/html/text/contents.ts";
import { CHANGES, comparisonPath } from "../../common/paths.ts";
import { findingsNotice } from "../findings.ts";
import type { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import type { ChangedClause } from "./changes.ts";

const FATES = { ins: { plain: "new", move: "moved here" }, del: { plain: "deleted", move: "moved away" } };

export type DraftPair = readonly [from: string, to: string];

export function draftPairs({ draftNames }: Website): DraftPair[] {
  return draftNames.flatMap((from, index) => draftNames.slice(index + 1).map((to) => [from, to] as const));
}

/** The last two drafts are compared within the whole text, and so have no pages of their own. */
export const isLastPair = ({ previous }: Website, [from]: DraftPair): boolean => from === previous;

export function gapsNotice(website: Website, names: readonly string[]): Content {
  return names.map((name) =>
    findingsNotice(
      `${name} has errors, so the redline may have gaps.`,
      website.draftNamed(name).findings.filter(isError),
    ),
  );
}

export function clauseList(links: PageLinks, clauses: readonly (ChangedClause & { href: string })[]): Html {
  const items = clauses.map(({ heading, changed, href }) => {
    const link = html`<a href="${href}">${entryLabel(heading, links.website.project.style)}</a>`;
    const { tracked } = heading;
    if (!tracked) return html`<li>${link} <small>${counted(changed.length, "passage")}</small></li>`;
    const cids = taggedCids(tracked.cids).map((cid) => links.toCid(cid));
    const fate = FATES[tracked.kind][tracked.move === undefined ? "plain" : "move"];
    return html`<li>${link} <small>${fate}${cids.length > 0 && [" under ", joined(cids, ", ")]}</small></li>`;
  });
  return html`
    <h2>Clauses with changes</h2>
    ${items.length > 0 ? html`<ul class="index">${items}</ul>` : html`<p>There are none.</p>`}`;
}

export function pairMenu({ website, root }: PageLinks, shown: DraftPair): Content {
  const pairs = draftPairs(website);
  const link = (pair: DraftPair): Html => {
    const [from, to] = pair;
    if (from === shown[0] && to === shown[1]) return html`<b aria-current="page">${to}</b>`;
    const href = root + (isLastPair(website, pair) ? CHANGES : comparisonPath(from, to));
    return html`<a href="${href}" aria-label="From ${from} to ${to}">${to}</a>`;
  };
  const rows = website.draftNames
    .slice(0, -1)
    .map((name) => html`<li>From ${name} to ${joined(pairs.filter(([from]) => from === name).map(link), ", ")}</li>`);
  return pairs.length > 1 && html`<nav aria-label="Other drafts"><h2>Compare</h2><ul class="pairs">${rows}</ul></nav>`;
}

/** `before` and `after` are the nearest pages with changes. The script first steps through those of this page. */
export function stepper(before: string | undefined, after: string | undefined, list: string): Html {
  return html`
    <span class="stepper">
      <a data-step="-1" href="${before ? `${before}?change=last` : list}" aria-label="Previous change">↑</a>
      <a data-step="1" href="${after ? `${after}?change=first` : list}" aria-label="Next change">↓</a>
    </span>`;
}
