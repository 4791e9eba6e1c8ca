// Comments beside the text: those of the ledger and the voter's own, and the way to write a new one.
import { addTo } from "../../../support/collections.ts";
import { counted } from "../../../support/counted.ts";
import { type Content, html } from "../../../write/html/escape.ts";
import { shortened, statusBadge } from "../../common/ballot-table.ts";
import { cidPath, marginData } from "../../common/paths.ts";
import type { FiledComment, MarginData } from "../../common/voting.ts";
import { loadData, nearest, root } from "../page.ts";
import { textIn } from "../passages.ts";
import { READING_LINE } from "../place.ts";
import { citedPassage, lineOf, type PageClause, pageClauses } from "./clauses.ts";
import { CATEGORIES, editComment } from "./editor.ts";
import { type OwnComment, readBallot } from "./store.ts";

const { draft = "" } = document.body.dataset;

function filedItem({ cid, status, comment, draft: other }: FiledComment): Content {
  const link = html`<a href="${root + cidPath(cid)}" target="_blank">CID ${cid}</a>`;
  return html`<li>${link} ${statusBadge(status)}${other && html` <small>on ${other}</small>`}<p class="said">${comment}</p></li>`;
}

function ownItem({ id, comment, proposed }: OwnComment): Content {
  return html`<li><button type="button" data-own="${id}">Edit yours</button><p class="said">${shortened(comment || proposed)}</p></li>`;
}

function selectedRange(): Range | undefined {
  const selection = getSelection();
  const range = selection && !selection.isCollapsed ? selection.getRangeAt(0) : undefined;
  return range && document.querySelector("main .text")?.contains(range.startContainer) ? range : undefined;
}

export class Margin {
  readonly #clauses: readonly PageClause[];
  readonly #items = new Map<Element, Content[]>();
  #own: readonly OwnComment[] = [];

  constructor(clauses: readonly PageClause[]) {
    this.#clauses = clauses;
    document.addEventListener("click", (event) => {
      const own = this.#own.find(({ id }) => id === nearest(event, "[data-own]")?.dataset.own);
      if (own) editComment(own, undefined, ({ comments }) => this.show(comments));
    });
  }

  show(own: readonly OwnComment[]): void {
    this.#own = own;
    this.#items.clear();
    for (const clause of this.#clauses) {
      for (const one of clause.comments) addTo(this.#items, citedPassage(clause, one), filedItem(one));
      for (const one of own.filter((comment) => comment.draft === draft && comment.anchor === clause.id)) {
        const cited = { quote: one.quote, page: Number(one.page), line: Number(one.line) };
        addTo(this.#items, citedPassage(clause, cited), ownItem(one));
      }
    }
    for (const badge of document.querySelectorAll(".beside")) badge.remove();
    for (const [passage, { length }] of this.#items) this.#addBadge(passage, length);
  }

  /** On the selected words, or else on the passage at the top of the window. */
  write(range = selectedRange()): void {
    const all = this.#clauses.flatMap((clause) => clause.passages.map((passage) => ({ clause, passage })));
    const touched = all.filter(({ passage: { element } }) =>
      range ? range.intersectsNode(element) : element.getBoundingClientRect().bottom > READING_LINE,
    );
    const first = touched[0] ?? all.at(-1);
    if (!first) return;
    const { clause, passage } = first;
    const quoted = range ? touched.map((one) => quoteIn(one.passage.element, range)) : [];
    const printed = lineOf(clause, passage, range ?? textIn(passage.element).rangeOf(0, 0));
    const items = [...new Set([passage.element, clause.heading])].flatMap((element) => this.#items.get(element) ?? []);
    const comment: OwnComment = {
      id: new Date().toISOString(),
      draft,
      anchor: clause.id,
      quote: quoted.filter(Boolean).join("\n") || shortened(quoteIn(passage.element), OPENING_LENGTH).replace(/…$/, ""),
      clause: clause.number,
      page: String(printed?.page ?? ""),
      line: String(printed?.line ?? ""),
      category: CATEGORIES[0],
      comment: "",
      proposed: "",
      mustSatisfy: "",
    };
    const beside = items.length > 0 && html`<h3>Said of this already</h3><ul class="filed" tabindex="0">${items}</ul>`;
    editComment(comment, beside, ({ comments }) => this.show(comments));
  }

  /** It takes no room in the text, so nothing moves when it comes. */
  #addBadge(passage: Element, count: number): void {
    const badge = Object.assign(document.createElement("button"), {
      className: "beside",
      ariaLabel: counted(count, "comment"),
    });
    badge.dataset.count = String(count);
    badge.addEventListener("click", () => this.write(textIn(passage).rangeOf(0, 0)));
    (passage.matches("tr, ol") ? passage.lastElementChild : passage)?.prepend(badge);
  }
}

const OPENING_LENGTH = 80;

/** What the range holds of a passage, without tags and deleted words. */
function quoteIn(passage: Element, range?: Range): string {
  const { text, offsetOf } = textIn(passage, "del, .tag");
  const end = range?.cloneRange();
  end?.collapse(false);
  return text
    .slice(range && offsetOf(range), end && offsetOf(end))
    .replace(/\s+/g, " ")
    .trim();
}

export async function startMargin(button: HTMLElement): Promise<void> {
  const margins = await loadData<MarginData>(marginData(button.dataset.page ?? ""));
  if (!margins) return;
  const margin = new Margin(pageClauses(margins));
  // Pressing a button must not end the selection.
  button.addEventListener("pointerdown", (event) => event.preventDefault());
  button.addEventListener("click", () => margin.write());
  document.addEventListener("selectionchange", () => button.classList.toggle("ready", selectedRange() !== undefined));
  margin.show((await readBallot())?.comments ?? []);
  button.dataset.started = "";
}
