import type { HouseStyle } from "../../define/house-style.ts";
import type { Block, Revision } from "../../document/nodes.ts";
import type { RepeatedFootnotes } from "../repeated-footnotes.ts";
import { escapeAttribute } from "./escape.ts";

export interface State {
  readonly style: HouseStyle;
  /** The node that carries each id's anchor: a redline may hold an id twice. */
  readonly targets: ReadonlyMap<string, Block>;
  anchorName(id: string): string;
  /** The text of each footnote cited so far. */
  readonly footnotes: string[];
  readonly repeatedFootnotes: RepeatedFootnotes;
  readonly assets: Set<string>;
  readonly blocks: (blocks: readonly Block[], state: State) => string;
  /** Of the block, item or row around: HTML has no way to mark those, so their text is marked. */
  readonly tracked?: Revision["kind"];
  readonly inLink?: boolean;
}

export function inside({ tracked }: { tracked?: Revision }, state: State): State {
  return tracked ? { ...state, tracked: tracked.kind } : state;
}

export const tagged = (tag: string | undefined, text: string): string =>
  tag && text ? `<${tag}>${text}</${tag}>` : text;

export function anchor(node: Block & { id?: string }, { targets, anchorName }: State): string {
  return node.id !== undefined && targets.get(node.id) === node
    ? `<a id="${escapeAttribute(anchorName(node.id))}"></a>`
    : "";
}

/** Markdown counts inside an HTML element only between blank lines, which plain words can do without. */
export function element(tag: string, attributes: string, content: string): string {
  const isPlain = !/[\n\\`*_[<$]|^(?:[->#]|\d+\.)(?: |$)/.test(content);
  return `<${tag}${attributes}>${isPlain ? content : `\n\n${content}\n\n`}</${tag}>`;
}
