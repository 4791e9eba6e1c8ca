// Keeps effects on disk between runs, keyed by all that they can depend on.
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { digest } from "../../project/cache.ts";
import type { ModuleSource } from "../../project/modules/modules.ts";
import { once } from "../../support/memoize.ts";
import type { TagPosition } from "../tags/positions.ts";
import type { Effect } from "./model.ts";
import { mayQuote, quotingFiles, type Readers } from "./readers.ts";

/** With its `changeKey`. */
type KeyedEffect = [string, Effect];

/** JSON has no maps. */
type Stored = Omit<Effect, "uses"> & { key: string; uses: [string, TagPosition[]][] };

const stored = ([key, effect]: KeyedEffect): Stored =>
  JSON.parse(JSON.stringify({ ...effect, key, uses: [...effect.uses] }));

const revived = ({ key, uses, ...rest }: Stored): KeyedEffect => [key, { ...rest, uses: new Map(uses) }];

/** Whether it may read what no key covers: a package, a file through Node, or a picture. */
function reachesOutside({ text, specifiers, imports }: ModuleSource): boolean {
  return text.includes("![") || specifiers.some((name) => !imports.has(name) && !/^(draftwright|zod)(\/|$)/.test(name));
}

export class EffectCache {
  readonly #edition: Edition;
  readonly #readers: Readers;

  /** Covers what every effect depends on. */
  readonly #editionKey = once(() => {
    const { project, selection, definitions } = this.#edition;
    const quoted = this.#keyOf(project.modules.withImports(quotingFiles(project)));
    const parts = [selection.label, project.style, [...definitions.all.keys()], definitions.findings, quoted];
    return quoted && digest(JSON.stringify(parts));
  });

  /** For definitions that quote others, which may be in any file. */
  readonly #allFilesKey = once(() => this.#keyOf(this.#edition.project.modules.sources.keys()));

  constructor(edition: Edition, readers: Readers) {
    this.#edition = edition;
    this.#readers = readers;
  }

  /** The effects of a group of changes. Only those in a draft are kept, as editions with switched CIDs come and go. */
  effects(group: string, changes: readonly Cids[], measure: () => KeyedEffect[]): KeyedEffect[] {
    const { project, selection } = this.#edition;
    if (selection.label !== selection.draft) return measure();
    const files = [...project.modules.withImports(project.modules.affectedBy(changes.flat()))];
    const quotes = files.some((file) => mayQuote(project.modules.sources.get(file)));
    const key = quotes ? this.#allFilesKey() : this.#keyOf(files);
    if (key === undefined || this.#editionKey() === undefined) return measure();
    const content = JSON.stringify([this.#editionKey(), key, changes]);
    return project.cache(`effects ${selection.draft} ${group}`, content, () => measure().map(stored)).map(revived);
  }

  /** Covers the files' source, the state of their changes, and the ways in which the clauses show their definitions. */
  #keyOf(files: Iterable<string>): string | undefined {
    const { project, selection, definitions } = this.#edition;
    const parts: unknown[] = [];
    for (const file of files) {
      const source = project.modules.sources.get(file);
      if (!source || reachesOutside(source)) return undefined;
      const shown = definitions
        .idsIn(file)
        .flatMap((id) => this.#readers.mentionsOf(id))
        .filter(({ mention }) => mention.within.every(({ cids, on }) => selection.isOn(cids) === on))
        .map(({ mention: { id, how } }) => `${how} ${id}`);
      const states = source.sites.map(({ cids }) => [cids, selection.isOn(cids)]);
      parts.push(file, source.text, states, shown);
    }
    return digest(JSON.stringify(parts));
  }
}
