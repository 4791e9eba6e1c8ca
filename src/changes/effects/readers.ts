// How the places where an edition shows a definition would read in another edition.

import type { Block } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { expandBlocks } from "../../edition/expand/blocks.ts";
import { nothingGathered } from "../../edition/expand/scope.ts";
import type { Edition, Tagger } from "../../edition/model.ts";
import type { Mention, Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { useKey } from "../uses.ts";

/** Both by `useKey`. */
export interface Readers {
  readonly prints: Map<string, (other: Edition) => Block[]>;
  readonly values: Map<string, (other: Edition) => string | undefined>;
}

type Mentions = Map<string, { mention: Mention; block: SourceBlock | undefined }[]>;
const mentionsByProject = new WeakMap<Project, Mentions>();

/** By the id of the definition. */
export function mentionsOf(project: Project): Mentions {
  return memoize(mentionsByProject, project, () => {
    const byId: Mentions = new Map();
    for (const { blocks, mentions } of project.clauses) {
      for (const mention of mentions) addTo(byId, mention.id, { mention, block: blocks[mention.block] });
    }
    return byId;
  });
}

/** Whether a definition's source may print or quote another definition in its text. */
export const mayQuote = (source: string): boolean => /:(value|table|figure|example|rule)\[/.test(source);

export function quotingFiles({ modules }: Project): Set<string> {
  return modules.withImporters(
    [...modules.sources.values()].filter(({ text }) => mayQuote(text)).map(({ file }) => file),
  );
}

/** Expands only the blocks that show the definitions that are asked for. */
class ReaderIndex {
  readonly #edition: Edition;
  readonly #readers = new Map<string, Readers>();
  readonly #expanded = new Set<SourceBlock>();
  /** A reader runs the tagger too, but what it meets then belongs to another edition. */
  #noting = false;

  readonly #tagger: Tagger = {
    embed: (embed, blocks, print) => {
      const printed = new WeakMap<Edition, Block[]>();
      const read = (other: Edition): Block[] => memoize(printed, other, () => print(other));
      if (this.#noting) memoize(this.#of(embed.id).prints, useKey(embed), () => read);
      return blocks;
    },
    value: (path, read) => {
      const [id = ""] = path.split(".");
      if (this.#noting) memoize(this.#of(id).values, useKey({ view: "value", id, path }), () => read);
      return [];
    },
  };

  constructor(edition: Edition) {
    this.#edition = edition;
    for (const file of quotingFiles(edition.project))
      for (const id of edition.definitions.idsIn(file)) this.readers(id);
  }

  readers(id: string): Readers {
    this.#noting = true;
    for (const { block } of mentionsOf(this.#edition.project).get(id) ?? []) {
      if (!block || this.#expanded.has(block)) continue;
      this.#expanded.add(block);
      expandBlocks([block], {
        edition: this.#edition,
        tagger: this.#tagger,
        gathered: nothingGathered(),
        printing: [],
      });
    }
    this.#noting = false;
    return this.#of(id);
  }

  #of(id: string): Readers {
    return memoize(this.#readers, id, () => ({ prints: new Map(), values: new Map() }));
  }
}

const indexes = new WeakMap<Edition, ReaderIndex>();

export function readersOf(edition: Edition, id: string): Readers {
  return memoize(indexes, edition, () => new ReaderIndex(edition)).readers(id);
}
