// A reader prints one use of a definition, such as its table, as any other edition defines it.
import type { Block } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { expandBlocks } from "../../edition/expand/blocks.ts";
import { nothingGathered } from "../../edition/expand/scope.ts";
import type { Edition, Tagger } from "../../edition/model.ts";
import type { Mention, Project } from "../../project/model.ts";
import type { ModuleSource } from "../../project/modules/modules.ts";
import { addTo } from "../../support/collections.ts";
import { memoize, once } from "../../support/memoize.ts";
import { useKey } from "../uses.ts";

/** Both by `useKey`. */
interface DefinitionReaders {
  readonly prints: Map<string, (other: Edition) => Block[]>;
  readonly values: Map<string, (other: Edition) => string | undefined>;
}

interface MentionInBlock {
  readonly mention: Mention;
  readonly block: SourceBlock | undefined;
}

/** Whether a file's definitions may print or quote other definitions in their text. */
export const mayQuote = (source: ModuleSource | undefined): boolean =>
  source !== undefined && /:(value|table|figure|example|rule)\[/.test(source.text);

export function quotingFiles({ modules }: Project): Set<string> {
  return modules.withImporters([...modules.sources.values()].filter(mayQuote).map(({ file }) => file));
}

/** Collects readers lazily: it expands only the blocks that show the definitions that are asked for. */
export class Readers {
  readonly #edition: Edition;
  readonly #readers = new Map<string, DefinitionReaders>();
  readonly #expanded = new Set<SourceBlock>();
  /** A reader runs the tagger too, but what it meets then belongs to another edition. */
  #collecting = false;

  readonly #tagger: Tagger = {
    embed: (embed, blocks, print) => {
      const printed = new WeakMap<Edition, Block[]>();
      const read = (other: Edition): Block[] => memoize(printed, other, () => print(other));
      if (this.#collecting) memoize(this.#collected(embed.id).prints, useKey(embed), () => read);
      return blocks;
    },
    value: (path, read) => {
      const [id = ""] = path.split(".");
      if (this.#collecting) memoize(this.#collected(id).values, useKey({ view: "value", id, path }), () => read);
      return [];
    },
  };

  readonly #mentions = once(() => {
    const byId = new Map<string, MentionInBlock[]>();
    for (const { blocks, mentions } of this.#edition.project.clauses) {
      for (const mention of mentions) addTo(byId, mention.id, { mention, block: blocks[mention.block] });
    }
    return byId;
  });

  /** A definition that only another's text shows has no mention in the clauses, so such texts are expanded first. */
  readonly #collectQuoted = once(() => {
    const { project, definitions } = this.#edition;
    for (const file of quotingFiles(project)) for (const id of definitions.idsIn(file)) this.#collect(id);
  });

  constructor(edition: Edition) {
    this.#edition = edition;
  }

  of(id: string): DefinitionReaders {
    this.#collectQuoted();
    this.#collect(id);
    return this.#collected(id);
  }

  mentionsOf(id: string): readonly MentionInBlock[] {
    return this.#mentions().get(id) ?? [];
  }

  #collect(id: string): void {
    this.#collecting = true;
    for (const { block } of this.mentionsOf(id)) {
      if (!block || this.#expanded.has(block)) continue;
      this.#expanded.add(block);
      expandBlocks([block], {
        edition: this.#edition,
        tagger: this.#tagger,
        gathered: nothingGathered(),
        printing: [],
      });
    }
    this.#collecting = false;
  }

  #collected(id: string): DefinitionReaders {
    return memoize(this.#readers, id, () => ({ prints: new Map(), values: new Map() }));
  }
}
