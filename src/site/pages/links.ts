// The addresses that one page of the site gives to the others.
import { bareCid } from "../../define/cid-form.ts";
import { figureId, plainId } from "../../document/figure-ids.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Block } from "../../document/nodes.ts";
import { plainText } from "../../document/walk.ts";
import { type Content, fragment, type Html, html } from "../../write/html/escape.ts";
import { startState } from "../../write/html/text/blocks.ts";
import type { Links, State } from "../../write/html/text/state.ts";
import { stateFragment } from "../common/explorer-state.ts";
import { cidPath, explorerPath, figurePath, HOME, rootFrom, textPath, type View } from "../common/paths.ts";
import type { Website } from "./model.ts";

/** As the draft names it: `Table 27-28 User field format`. */
export function targetLabel({ draft }: Website, id: string): string | undefined {
  const target = draft.targets.get(id);
  if (!target) return undefined;
  const number = target.number && numberLabel(target.kind, target.number, draft.document.style);
  return `${number} ${plainText(target.title)}`.trim();
}

export class PageLinks implements Links {
  readonly website: Website;
  readonly root: string;
  readonly #view: View;

  constructor(website: Website, path: string, view: View = "draft") {
    this.website = website;
    this.root = rootFrom(path);
    this.#view = view;
  }

  target(id: string): string | undefined {
    const { website } = this;
    const page =
      website.pageNames().get(id) ?? (this.#view === "changes" ? website.changes()?.pageNames.get(id) : undefined);
    return page === undefined ? undefined : this.root + (page ? textPath(this.#view, page) : HOME) + fragment(id);
  }

  cid(cid: string): string | undefined {
    return this.website.project.comments.has(bareCid(cid)) ? this.root + cidPath(bareCid(cid)) : undefined;
  }

  asset(name: string): string {
    return this.root + figurePath(name);
  }

  /** Of a layout or codec, or of an example of one. `switched` names changes by `changeKey`. */
  explorer(id: string, switched: readonly string[] = []): string | undefined {
    const definition = this.website.edition.definitions.get(id)?.definition;
    const explored = definition?.kind === "example" ? definition.of.id : id;
    if (!this.website.explorables().has(explored)) return undefined;
    const state = stateFragment({ example: explored === id ? undefined : id, switched });
    return this.root + explorerPath(explored) + state;
  }

  beneath(id: string): Content {
    const own = plainId(id);
    const href = own !== id && this.website.draft.targets.has(own) ? undefined : this.explorer(own);
    return href && html`<p class="explore"><a href="${href}">Open in the bit explorer</a></p>`;
  }

  /** A link to a clause, or to where a definition prints. What does not print goes by `otherwise`. */
  toTarget(id: string, otherwise: Content = id): Html {
    const printed = this.website.draft.targets.has(id) ? id : figureId(id);
    const [href, label] = [this.target(printed), targetLabel(this.website, printed)];
    return href ? html`<a href="${href}" data-target="${printed}">${label}</a>` : html`${otherwise}`;
  }

  toCid(cid: string): Html {
    const href = this.cid(cid);
    return href ? html`<a href="${href}">CID ${cid}</a>` : html`CID ${cid}`;
  }

  /** For text on this page. Only the blocks in `anchors` get their ids. */
  state(anchors: ReadonlyMap<string, Block> = new Map(), levelShift = 1): State {
    return startState({ style: this.website.project.style, links: this, anchors, levelShift });
  }
}
