import { addTo, remembered } from "../document/collections.ts";
import type { Block } from "../document/nodes.ts";
import { expandBlocks } from "../edition/expand/blocks.ts";
import { nothingGathered } from "../edition/expand/scope.ts";
import type { Edition, Tagger, Use } from "../edition/model.ts";
import { outlineOf } from "./outline.ts";

/** Where an edition prints and quotes its definitions, and how each of those places would read in another edition. */
export interface Survey {
  /** All four by the id of the definition. */
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  /** The definitions in whose text it is quoted or printed. */
  readonly hosts: ReadonlyMap<string, readonly string[]>;
  readonly prints: ReadonlyMap<string, ReadonlyMap<string, (other: Edition) => Block[]>>;
  readonly values: ReadonlyMap<string, ReadonlyMap<string, (other: Edition) => string | undefined>>;
}

/** Names one way in which the text shows a definition: `table status` or `value status.bits`. */
export function useKey({ view, id, path }: Pick<Use, "view" | "id" | "path">): string {
  return `${view} ${path ?? id}`;
}

function note<Reader>(readers: Map<string, Map<string, Reader>>, id: string, key: string, reader: Reader): void {
  remembered(
    remembered(readers, id, () => new Map<string, Reader>()),
    key,
    () => reader,
  );
}

/** Expands only the blocks that show a definition. */
function usesIn(edition: Edition, tagger: Tagger): Use[] {
  const { blocks, showing } = outlineOf(edition);
  const wanted = new Set([...showing.values()].flatMap((indexes) => [...indexes]));
  const gathered = nothingGathered();
  for (const { block, clause } of blocks.filter((_, index) => wanted.has(index))) {
    gathered.clause = clause;
    expandBlocks([block], { edition, tagger, gathered, printing: [] });
  }
  return gathered.uses;
}

function takeSurvey(edition: Edition): Survey {
  const prints = new Map<string, Map<string, (other: Edition) => Block[]>>();
  const values = new Map<string, Map<string, (other: Edition) => string | undefined>>();
  let composing = true;
  const tagger: Tagger = {
    embed(embed, blocks, print) {
      if (composing) note(prints, embed.id, useKey(embed), print);
      return blocks;
    },
    value(path, read) {
      const [id = ""] = path.split(".");
      if (composing) note(values, id, useKey({ view: "value", id, path }), read);
      return [];
    },
  };
  const found = usesIn(edition, tagger);
  composing = false;
  const uses = new Map<string, Use[]>();
  const hosts = new Map<string, string[]>();
  let host = "";
  for (const use of found) {
    addTo(uses, use.id, use);
    if (edition.project.modules.sources.has(use.at?.file ?? "")) addTo(hosts, use.id, host);
    else host = use.id;
  }
  return { uses, hosts, prints, values };
}

const surveys = new WeakMap<Edition, Survey>();

export function surveyOf(edition: Edition): Survey {
  return remembered(surveys, edition, () => takeSurvey(edition));
}
