// The redline against the previous draft, cut into the same pages as the text.
import { redlineDocument } from "../../../changes/redline/document.ts";
import { taggedDraft } from "../../../changes/tags/tagger.ts";
import { type Finding, isError } from "../../../document/findings.ts";
import type { Block } from "../../../document/nodes.ts";
import { walk } from "../../../document/walk.ts";
import { compose } from "../../../edition/compose.ts";
import { createEdition } from "../../../edition/edition.ts";
import type { Draft, Edition } from "../../../edition/model.ts";
import { readableDrafts } from "../../../edition/selection.ts";
import { cutAt, type Page } from "./pagination.ts";

export interface Changes {
  readonly preface: readonly Block[];
  /** By the name of the page. */
  readonly blocks: ReadonlyMap<string, readonly Block[]>;
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** Of the previous draft. They leave gaps in what the redline shows as deleted. */
  readonly errors: readonly Finding[];
}

export function previousDraft({ project, selection }: Edition): string | undefined {
  const drafts = readableDrafts(project);
  return drafts[drafts.indexOf(selection.draft) - 1];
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

export function changesSince(previous: string, draft: Draft, pages: readonly Page[]): Changes {
  const edition = createEdition(draft.edition.project, { draft: previous });
  const before = hasTags(draft) ? taggedDraft(edition) : compose(edition);
  const { children, assets } = redlineDocument(before, draft);
  const openers = new Set(pages.map(({ heading }) => heading.id));
  const cut = cutAt(children, ({ id, tracked }) => openers.has(id) && tracked?.kind !== "del");
  return {
    preface: cut.preface,
    blocks: new Map(cut.pages.map(({ name, blocks }) => [name, blocks])),
    assets,
    errors: before.findings.filter(isError),
  };
}
