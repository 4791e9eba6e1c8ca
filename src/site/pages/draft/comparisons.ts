// The redline between any two drafts. It prints only what has changed, as the pairs outnumber the drafts.
import { abridged } from "../../../diff/abridge.ts";
import { isTouched } from "../../../diff/lines.ts";
import type { Block } from "../../../document/nodes.ts";
import { anchorsOf } from "../../../write/anchors.ts";
import { type Content, fragment, html } from "../../../write/html/escape.ts";
import { blocks, footnotes } from "../../../write/html/text/blocks.ts";
import { comparisonPath } from "../../common/paths.ts";
import { sitePage, turner } from "../frame.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import { clauseList, type DraftPair, gapsNotice, pairMenu, stepper } from "./change-lists.ts";
import { type ChangedClause, changedClauses } from "./changes.ts";
import { cutAt, fillPages } from "./pagination.ts";

const printed = ({ heading, changed }: ChangedClause): Block[] => [
  heading,
  ...changed.filter((block) => block !== heading).map(abridged),
];

/** The makers of its pages, by path. The first also lists the clauses. */
export function comparisonPages(website: Website, pair: DraftPair): [string, () => string][] {
  const { children } = website.redline(...pair);
  const preface = cutAt(children, () => true).preface.filter(isTouched);
  const pages = fillPages(changedClauses(children), printed);
  const title = `Changes from ${pair[0]} to ${pair[1]}`;
  const page = (clauses: readonly ChangedClause[], index: number): string => {
    const links = new PageLinks(website, comparisonPath(...pair));
    const hrefOf = (at: number): string => links.root + comparisonPath(...pair, at + 1);
    const [before, after] = [index - 1, index + 1].map(
      (at) => pages[at] && { href: hrefOf(at), label: `Page ${at + 1}` },
    );
    const listed = (): Content =>
      clauseList(
        links,
        pages.flatMap((on, at) => on.map((one) => ({ ...one, href: hrefOf(at) + fragment(one.heading.id) }))),
      );
    const nodes = [...(index === 0 ? preface : []), ...clauses.flatMap(printed)];
    const state = links.state(anchorsOf(nodes));
    const text = nodes.map((node) =>
      blocks([node], node.type === "heading" ? { ...state, levelShift: 2 - node.depth } : state),
    );
    const main = html`
      <div class="column">
        <div class="running"><h1>${title}</h1>${stepper(before?.href, after?.href, hrefOf(0))}</div>
        ${index === 0 && [gapsNotice(website, pair), pairMenu(links, pair), listed()]}
        <div class="text">${text}${footnotes(state)}</div>
        ${turner(before, after)}
      </div>`;
    return sitePage(links, { title, section: "Draft" }, main);
  };
  return pages.map((clauses, index) => [comparisonPath(...pair, index + 1), () => page(clauses, index)]);
}
