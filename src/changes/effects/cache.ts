// An effect is kept between runs for as long as all that it can depend on stays the same.

import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { digest } from "../../project/cache.ts";
import type { ModuleSource } from "../../project/modules/modules.ts";
import { memoize, once } from "../../support/memoize.ts";
import type { Effect } from "./effects.ts";
import { mayQuote, mentionsOf, quotingFiles } from "./readers.ts";

/** JSON has no maps, and writes an infinite offset as null. */
type Stored = Omit<Effect, "uses"> & { uses: [string, { line: number; offset?: number | null }[]][] };

const stored = (effect: Effect): Stored => JSON.parse(JSON.stringify({ ...effect, uses: [...effect.uses] }));

function revived({ uses, ...rest }: Stored): Effect {
  const spots = uses.map(
    ([key, list]) =>
      [
        key,
        list.map(({ line, offset }) =>
          offset === undefined ? { line } : { line, offset: offset ?? Number.POSITIVE_INFINITY },
        ),
      ] as const,
  );
  return { ...rest, uses: new Map(spots) };
}

/** Whether it may read what no key covers: a package, a file through Node, or a picture. */
function reachesOutside({ text, specifiers, imports }: ModuleSource): boolean {
  return text.includes("![") || specifiers.some((name) => !imports.has(name) && !/^(draftwright|zod)(\/|$)/.test(name));
}

/** The source of the files, the state of their changes, and the ways in which the clauses show their definitions. */
function keyOf({ project, selection, definitions }: Edition, files: Iterable<string>): string | undefined {
  const parts: unknown[] = [];
  for (const file of files) {
    const source = project.modules.sources.get(file);
    if (!source || reachesOutside(source)) return undefined;
    const mentions = definitions.idsIn(file).flatMap((id) => mentionsOf(project).get(id) ?? []);
    const standing = mentions.filter(({ mention }) =>
      mention.within.every(({ cids, on }) => selection.isOn(cids) === on),
    );
    const shown = standing.map(({ mention: { id, how } }) => `${how} ${id}`);
    parts.push(
      file,
      source.text,
      source.sites.map(({ cids }) => selection.isOn(cids)),
      shown,
    );
  }
  return digest(JSON.stringify(parts));
}

interface SharedKeys {
  /** Of what every effect depends on. */
  readonly edition: string | undefined;
  /** For definitions that quote others, which may be any. */
  readonly allFiles: () => string | undefined;
}

const sharedKeys = new WeakMap<Edition, SharedKeys>();

function sharedKeysOf(edition: Edition): SharedKeys {
  const { project, selection, definitions } = edition;
  const quoted = keyOf(edition, project.modules.withImports(quotingFiles(project)));
  return {
    edition:
      quoted &&
      digest(
        JSON.stringify([selection.label, project.style, [...definitions.all.keys()], definitions.findings, quoted]),
      ),
    allFiles: once(() => keyOf(edition, project.modules.sources.keys())),
  };
}

/** The effects of a group of changes. Editions with switched CIDs come and go, and are not kept. */
export function cachedEffects(
  edition: Edition,
  group: string,
  changes: readonly Cids[],
  measure: () => Effect[],
): Effect[] {
  const { project, selection } = edition;
  if (selection.label !== selection.draft) return measure();
  const shared = memoize(sharedKeys, edition, () => sharedKeysOf(edition));
  const files = [...project.modules.withImports(project.modules.affectedBy(changes.flat()))];
  const quotes = files.some((file) => mayQuote(project.modules.sources.get(file)?.text ?? ""));
  const key = quotes ? shared.allFiles() : keyOf(edition, files);
  if (key === undefined || shared.edition === undefined) return measure();
  const content = JSON.stringify([shared.edition, key, changes]);
  return project.cache(`effects ${selection.draft} ${group}`, content, () => measure().map(stored)).map(revived);
}
