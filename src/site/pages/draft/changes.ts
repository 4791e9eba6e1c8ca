// The redline against the previous draft, cut into the same pages as the text.

import { taggedDraft } from "../../../changes/tags/tagger.ts";
import { isTouched } from "../../../diff/lines.ts";
import type { Block, Heading } from "../../../document/nodes.ts";
import { walk } from "../../../document/walk.ts";
import { compose } from "../../../edition/compose.ts";
import { createEdition } from "../../../edition/edition.ts";
import type { Draft } from "../../../edition/model.ts";
import { cutAt, type Page, pageNamesOf } from "./pagination.ts";

export interface Changes {
  readonly preface: readonly Block[];
  /** By the name of the page. */
  readonly blocks: ReadonlyMap<string, readonly Block[]>;
  /** The name of the page of each id, deleted ones too. */
  readonly pageNames: ReadonlyMap<string, string>;
  /** The names of the pages that have a change. */
  readonly touched: ReadonlySet<string>;
}

/** Against a draft that was built without them, the old tags would show as deleted. */
function hasTags({ document }: Draft): boolean {
  let found = false;
  walk(document.children, (node) => {
    found ||= node.type === "tag";
    return !found;
  });
  return found;
}

export function composedLike(shown: Draft, name: string): Draft {
  const edition = createEdition(shown.edition.project, { draft: name });
  return hasTags(shown) ? taggedDraft(edition) : compose(edition);
}

/** A deleted clause has left no text to carry its tag. */
export function withDeletionTag(block: Block): Block {
  if (block.type !== "heading" || block.tracked?.kind !== "del" || block.tracked.cids.length === 0) return block;
  const title = block.children.filter(({ type }) => type !== "tag");
  return { ...block, children: [...title, { type: "tag", cids: block.tracked.cids }] };
}

export function cutLike(redline: readonly Block[], pages: readonly Page[]): Changes {
  const openers = new Set(pages.map(({ heading }) => heading.id));
  const cut = cutAt(redline, ({ id, tracked }) => openers.has(id) && tracked?.kind !== "del");
  return {
    preface: cut.preface,
    blocks: new Map(cut.pages.map(({ name, blocks }) => [name, blocks])),
    pageNames: pageNamesOf(cut),
    touched: new Set(cut.pages.flatMap(({ name, blocks }) => (blocks.some(isTouched) ? name : []))),
  };
}

export interface ChangedClause {
  readonly heading: Heading;
  /** Those of its own blocks that have changed, the heading too if it has. */
  readonly changed: Block[];
}

export function changedClauses(redline: readonly Block[]): ChangedClause[] {
  return cutAt(redline, () => true).pages.flatMap(({ heading, blocks }) => {
    const changed = blocks.filter(isTouched);
    return changed.length > 0 ? { heading, changed } : [];
  });
}
