import { type Comparison, compareCids } from "../../changes/comparison.ts";
import { type BitImpact, bitImpact } from "../../changes/impact/impact.ts";
import { redlineDocument } from "../../changes/redline/document.ts";
import { partsChangedBy, prepareTrace } from "../../changes/trace/changed-parts.ts";
import type { CodecDefinition, ExampleDefinition, LayoutDefinition } from "../../define/model.ts";
import type { Document } from "../../document/nodes.ts";
import type { Draft, Edition } from "../../edition/model.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize, once } from "../../support/memoize.ts";
import { naturalOrder, sortedUnique } from "../../support/natural-order.ts";
import { type Changes, composedLike, cutLike, withDeletionTag } from "./draft/changes.ts";
import { type Pagination, pageNamesOf, paginate } from "./draft/pagination.ts";

export type Explorable = LayoutDefinition | CodecDefinition;

/** What the pages of one site share. All that is costly is computed when a page first needs it. */
export class Website {
  readonly draft: Draft;
  readonly edition: Edition;
  readonly project: Project;
  readonly pagination: Pagination;
  /** Those that the sources still hold, from the oldest to the one that is shown. */
  readonly draftNames: readonly string[];
  readonly previous: string | undefined;
  /** The pictures that the pages written so far show. A redline has some that the draft lacks. */
  readonly figures: Map<string, Uint8Array>;
  readonly #drafts = new Map<string, Draft>();
  readonly #clauseIds = new Map<Draft, ReadonlyMap<string, string>>();
  readonly #impacts = new Map<string, BitImpact>();

  constructor(draft: Draft) {
    this.draft = draft;
    this.edition = draft.edition;
    this.project = draft.edition.project;
    this.pagination = paginate(draft.document.children);
    const readable = readableDrafts(this.project);
    this.draftNames = readable.slice(0, readable.indexOf(this.edition.selection.draft) + 1);
    this.previous = this.draftNames.at(-2);
    this.figures = new Map(draft.document.assets);
  }

  readonly pageNames = once(() => pageNamesOf(this.pagination));

  /** A draft of `draftNames`. */
  draftNamed(name: string): Draft {
    if (name === this.edition.selection.draft) return this.draft;
    return memoize(this.#drafts, name, () => composedLike(this.draft, name));
  }

  /** The id of the clause that a comment cites by number. The number is that of the draft commented on. */
  citedClause({ draft: name, clause }: Comment): string | undefined {
    if (clause === undefined || (name !== undefined && !this.draftNames.includes(name))) return undefined;
    const draft = name === undefined ? this.draft : this.draftNamed(name);
    const ids = memoize(this.#clauseIds, draft, () => {
      const clauses = [...draft.targets.values()].filter(({ kind }) => kind === "clause");
      return new Map(clauses.map(({ number, id }) => [number, id]));
    });
    return ids.get(clause.replace(/^(annex|clause) /i, "").replace(/\.$|\s.*/, ""));
  }

  /** Its pictures join those of the site. */
  redline(from: string, to: string): Document {
    const document = redlineDocument(this.draftNamed(from), this.draftNamed(to));
    this.addFigures(document.assets);
    return { ...document, children: document.children.map(withDeletionTag) };
  }

  /** Since the previous draft. */
  readonly changes = once((): Changes | undefined => {
    if (this.previous === undefined) return undefined;
    return cutLike(this.redline(this.previous, this.edition.selection.draft).children, this.pagination.pages);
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
    prepareTrace(this.edition);
    for (const cid of sortedUnique(sites.flatMap(({ cids }) => cids))) {
      for (const id of partsChangedBy(this.edition, cid).definitions) addTo(lists, id, cid);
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
