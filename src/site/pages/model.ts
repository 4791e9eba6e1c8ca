import { type Comparison, compareCids } from "../../changes/comparison.ts";
import { type BitImpact, bitImpact } from "../../changes/impact.ts";
import { prepareReach, reachOf } from "../../changes/reach.ts";
import type { CodecDefinition, ExampleDefinition, LayoutDefinition } from "../../define/model.ts";
import type { Draft, Edition } from "../../edition/model.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize, once } from "../../support/memoize.ts";
import { naturalOrder, sortedUnique } from "../../support/natural-order.ts";
import { anchorsOf } from "../../write/anchors.ts";
import { type Changes, changesSince, previousDraft } from "./draft/changes.ts";
import { type Pagination, paginate } from "./draft/pagination.ts";

export type Explorable = LayoutDefinition | CodecDefinition;

/** What the pages of one site share. All that is costly is computed when a page first needs it. */
export class Website {
  readonly draft: Draft;
  readonly edition: Edition;
  readonly project: Project;
  readonly pagination: Pagination;
  readonly previous: string | undefined;
  /** The pictures that the pages written so far show. A redline has some that the draft lacks. */
  readonly figures: Map<string, Uint8Array>;
  readonly #impacts = new Map<string, BitImpact>();

  constructor(draft: Draft) {
    this.draft = draft;
    this.edition = draft.edition;
    this.project = draft.edition.project;
    this.pagination = paginate(draft.document.children);
    this.previous = previousDraft(draft.edition);
    this.figures = new Map(draft.document.assets);
  }

  /** The name of the page of each id. It is empty for what stands before the first heading. */
  readonly pageNames = once((): ReadonlyMap<string, string> => {
    const { preface, pages } = this.pagination;
    const all = [{ name: "", blocks: preface }, ...pages];
    return new Map(
      all.flatMap(({ name, blocks }) => Array.from(anchorsOf(blocks).keys(), (id) => [id, name] as const)),
    );
  });

  readonly changes = once((): Changes | undefined => {
    const changes =
      this.previous === undefined ? undefined : changesSince(this.previous, this.draft, this.pagination.pages);
    this.addFigures(changes?.assets ?? new Map());
    return changes;
  });

  readonly comments = once((): readonly Comment[] =>
    [...this.project.comments.values()].sort((a, b) => naturalOrder(a.cid, b.cid)),
  );

  readonly explorables = once((): ReadonlyMap<string, Explorable> => {
    const all = [...this.edition.definitions.all.values()];
    return new Map(
      all.flatMap(({ definition }) => ("run" in definition ? [[definition.id, definition] as const] : [])),
    );
  });

  /** By the id of their layout or codec: those that the draft prints come first, in its order. */
  readonly examples = once((): ReadonlyMap<string, readonly ExampleDefinition[]> => {
    const { definitions } = this.edition;
    const lists = new Map<string, ExampleDefinition[]>();
    for (const id of new Set([...this.draft.targets.keys(), ...definitions.all.keys()])) {
      const definition = definitions.get(id)?.definition;
      if (definition?.kind === "example") addTo(lists, definition.of.id, definition);
    }
    return lists;
  });

  readonly #cidsByDefinition = once((): ReadonlyMap<string, readonly string[]> => {
    const sites = [...this.project.modules.sources.values()].flatMap((source) => source.sites);
    const lists = new Map<string, string[]>();
    prepareReach(this.edition);
    for (const cid of sortedUnique(sites.flatMap(({ cids }) => cids))) {
      for (const id of reachOf(this.edition, cid).definitions) addTo(lists, id, cid);
    }
    return lists;
  });

  /** The CIDs that change a definition, proposals too. */
  cidsOf(id: string): readonly string[] {
    return this.#cidsByDefinition().get(id) ?? [];
  }

  addFigures(assets: ReadonlyMap<string, Uint8Array>): void {
    for (const [name, bytes] of assets) this.figures.set(name, bytes);
  }

  /** A caller that has the CID's comparison passes it, so that its files do not run twice. */
  impactOf(cid: string, comparison?: Comparison): BitImpact {
    return memoize(this.#impacts, cid, () => bitImpact(comparison ?? compareCids(this.edition, [cid])));
  }
}
