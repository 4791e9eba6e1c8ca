import type { HouseStyle } from "../../../define/house-style.ts";
import { cidsText } from "../../../document/changes.ts";
import type { Block, Revision } from "../../../document/nodes.ts";
import type { RepeatedFootnotes } from "../../repeated-footnotes.ts";
import { attributes, type Content, type Html, html } from "../escape.ts";

/** Addresses, as seen from the page that is being written. Without one, the text is no link. */
export interface Links {
  target(id: string): string | undefined;
  cid(cid: string): string | undefined;
  asset(name: string): string;
  /** What stands under the table or figure with this id. */
  beneath?(id: string): Content;
}

export interface Setting {
  readonly style: HouseStyle;
  readonly links: Links;
  readonly anchors: ReadonlyMap<string, Block>;
  /** Added to a heading's depth to give its level on the page. */
  readonly levelShift: number;
}

export interface State extends Setting {
  /** A list indents its items itself. */
  readonly inList?: boolean;
  /** The text of each footnote cited so far. */
  readonly footnotes: Html[];
  readonly repeatedFootnotes: RepeatedFootnotes;
  readonly blocks: (blocks: readonly Block[], state: State) => Html;
  /** Of the block, item or row around: `ins` and `del` cannot stand around those, so their text is marked. */
  readonly tracked?: Revision;
  readonly inLink?: boolean;
}

export function anchor(node: Block & { id?: string }, { anchors }: State): string | undefined {
  return node.id !== undefined && anchors.get(node.id) === node ? node.id : undefined;
}

export function inside({ tracked }: { tracked?: Revision }, state: State): State {
  return tracked ? { ...state, tracked } : state;
}

const VERBS = { edit: { ins: "Inserted", del: "Deleted" }, move: { ins: "Moved here", del: "Moved away" } } as const;

export function marked(revision: Revision | undefined, content: Content): Html {
  if (!revision) return html`${content}`;
  const { kind, cids } = revision;
  const title = cids.length > 0 && `${VERBS[revision.move ? "move" : "edit"][kind]} by ${cidsText(cids)}`;
  return html`<${kind}${attributes({ class: revision.move !== undefined && "moved", title })}>${content}</${kind}>`;
}
