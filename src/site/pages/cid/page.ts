import { compareCids } from "../../../changes/comparison.ts";
import { verdictText } from "../../../changes/impact/wording.ts";
import { labelOf } from "../../../changes/labels.ts";
import { type Passage, passagesOf } from "../../../changes/passages/passages.ts";
import { changesOf, sitesOf } from "../../../changes/sites.ts";
import { type CidTrace, traceCid } from "../../../changes/trace/cid.ts";
import { stateText } from "../../../changes/trace/resolved.ts";
import { abridged } from "../../../diff/abridge.ts";
import { changeKey } from "../../../document/changes.ts";
import { isError } from "../../../document/findings.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import { hasLost, proposalEntries, rivalsOf } from "../../../project/rivals.ts";
import type { Site } from "../../../project/site.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { addTo } from "../../../support/collections.ts";
import { sortedUnique } from "../../../support/natural-order.ts";
import { runsOf } from "../../../support/runs.ts";
import { type Content, type Html, html, joined } from "../../../write/html/escape.ts";
import { blocks, footnotes } from "../../../write/html/text/blocks.ts";
import { statusBadge } from "../../common/ballot-table.ts";
import { cidPath } from "../../common/paths.ts";
import { passageHref } from "../draft/addresses.ts";
import { findingsNotice } from "../findings.ts";
import { sitePage, turner } from "../frame.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import { sourceExcerpt } from "../source-lines.ts";
import { fieldTables } from "./bits.ts";
import { exchange, facts } from "./comment.ts";
import { exampleTables } from "./example-bits.ts";
import { standingText, waiverNotes, withoutChange } from "./standing.ts";

const PASSAGE_LEVEL = 4;

const section = (title: string, parts: readonly Content[]): Content =>
  parts.length > 0 && html`<section><h2>${title}</h2>${parts}</section>`;

function redline(links: PageLinks, { cid, on, editedIn }: CidTrace, passages: readonly Passage[]): Content[] {
  const { website } = links;
  const state = links.state();
  const isRecent =
    on &&
    website.previous !== undefined &&
    (editedIn ?? website.project.workingDraft) === website.edition.selection.draft;
  const inPlace = new PageLinks(website, cidPath(cid), isRecent ? "changes" : "draft");
  const shown = (passage: Passage): Html => {
    const nodes = passage.blocks.map(abridged);
    const levelShift = PASSAGE_LEVEL - (nodes.find((node) => node.type === "heading")?.depth ?? 0);
    const href = passageHref(inPlace, passage, on);
    return html`
      <div class="text passage">${blocks(nodes, { ...state, levelShift })}</div>
      ${href && html`<p class="in-place"><a class="more" href="${href}">See it in the draft</a></p>`}`;
  };
  const clauses = runsOf(passages, ({ clause }) => clause).map((run) => {
    const { clause } = run[0];
    const label = clause === undefined ? "Before the first clause" : labelOf(website.edition, clause);
    const href = passageHref(inPlace, run[0], on);
    return html`<h3>${href ? html`<a href="${href}">${label}</a>` : label}</h3>${run.map(shown)}`;
  });
  return clauses.length > 0 ? [...clauses, html`<div class="text">${footnotes(state)}</div>`] : [];
}

function sources({ project }: Website, cid: string, sites: readonly Site[]): Html[] {
  const byFile = new Map<string, Site[]>();
  for (const site of sites) addTo(byFile, site.file, site);
  const marked = (line: string): Content =>
    line.split(/([\w-]+(?:@[\p{L}\p{N}._-]+)?)/u).map((word) => (word === cid ? html`<mark>${word}</mark>` : word));
  return Array.from(
    byFile,
    ([file, places]) => html`<h3><code>${file}</code></h3>${sourceExcerpt(project.files, file, places, marked)}`,
  );
}

function sharers(links: PageLinks, cid: string, sites: readonly Site[]): Content {
  const others = sortedUnique(sites.flatMap(({ cids }) => cids)).filter((other) => other !== cid);
  const named = others.map((other) => links.toCid(other));
  return others.length > 0 && html` It shares a change with ${joined(named, ", ")}.`;
}

function effects(links: PageLinks, trace: CidTrace, sites: readonly Site[]): Html {
  const [{ website }, { cid }] = [links, trace];
  const comparison = compareCids(website.edition, [cid]);
  const { passages, assets, findings } = passagesOf(comparison, { numbers: website.draft });
  const impact = website.impactOf(cid, comparison);
  const { isOn } = website.edition.selection;
  // The explorer shows this change alone: switched on, and with a rival that won switched off.
  const winner = changesOf(sitesOf(website.project, rivalsOf(website.project, [cid]))).filter(isOn);
  const toSwitch = [...comparison.changes.filter((cids) => !isOn(cids)), ...winner];
  const proposed = impact.wire === false ? [] : toSwitch.map(changeKey);
  website.addFigures(assets);
  return html`
    <div class="verdict ${impact.wire === false ? "quiet" : "wire"}">
      <p>
        <b>${standingText(website, trace)}:</b> ${verdictText(impact, passages.length > 0)}
        ${sharers(links, cid, sites)}
      </p>
      ${impact.reasons.length > 0 && html`<p>${impact.reasons.join(" ")}</p>`}
      ${waiverNotes(website, cid)}
    </div>
    ${findingsNotice("With this CID switched there are errors, so what follows may have gaps.", findings.filter(isError))}
    ${section("Redline", redline(links, trace, passages))}
    ${section("Fields", fieldTables(links, impact.fields, proposed))}
    ${section(
      "Example bits",
      impact.examples.map((example) => exampleTables(links, example, comparison, proposed)),
    )}
    ${section("Source", sources(website, cid, sites))}`;
}

function bakedEffects(links: PageLinks, { clauses, definitions, examples }: CidTrace): Html {
  const places = [...clauses, ...definitions, ...examples].map((id) => html`<li>${links.toTarget(id)}</li>`);
  return html`
    <div class="verdict quiet"><p>Its change is baked into the text, so the sources no longer hold its redline.</p></div>
    ${places.length > 0 && section("Where it changed the draft", [html`<ul>${places}</ul>`])}`;
}

function outcome(links: PageLinks, entry: Comment, trace: CidTrace): Html {
  const sites = links.website.project.sitesByCid.get(trace.cid) ?? [];
  if (trace.baked) return bakedEffects(links, trace);
  if (sites.length > 0) return effects(links, trace, sites);
  return withoutChange(links, entry);
}

const winnerFirst = ({ project }: Website, entry: Comment): Comment[] =>
  proposalEntries(project, entry).sort((a, b) => Number(hasLost(project, a.cid)) - Number(hasLost(project, b.cid)));

/** Each rival under its own heading, with its own resolution. */
function rivalOutcome(links: PageLinks, entry: Comment): Html {
  const trace = traceCid(links.website.edition, entry);
  return html`
    <section class="rival">
      <h2>Proposal ${entry.cid}</h2>
      <p>${capitalised(stateText(trace))}.</p>
      ${trace.resolution && html`<p class="said">${trace.resolution}</p>`}
      ${outcome(links, entry, trace)}
    </section>`;
}

/** `index` is its place in `site.comments()`. */
export function cidPage(website: Website, entry: Comment, index: number): string {
  const links = new PageLinks(website, cidPath(entry.cid));
  const trace = traceCid(website.edition, entry);
  const isContested = website.project.rivals.has(entry.cid);
  const neighbours = [index - 1, index + 1].map((at) => {
    const near = website.comments()[at];
    return near && { href: links.root + cidPath(near.cid), label: `CID ${near.cid}` };
  });
  const main = html`
    <div class="column report">
      <h1>CID ${entry.cid} ${statusBadge(entry.status)}</h1>
      ${facts(links, entry)}
      ${exchange(entry, trace)}
      ${isContested ? winnerFirst(website, entry).map((rival) => rivalOutcome(links, rival)) : outcome(links, entry, trace)}
      ${turner(...neighbours)}
    </div>`;
  return sitePage(links, { title: `CID ${entry.cid}`, section: "Comments" }, main);
}
