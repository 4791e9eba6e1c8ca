// Where one change would take out what another does, whichever of them are on.

import { everyBranch } from "../document/branches.ts";
import { changeKey } from "../document/changes.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Marker } from "../document/source-nodes.ts";
import { eachSourceBranch, type SourceNode, walkSource } from "../document/walk-source.ts";
import { changeContent, isSameMarker } from "../edition/digest/change-content.ts";
import { changesIn, isOrigin } from "../edition/digest/changes.ts";
import { switchOf } from "../edition/digest/code/switches.ts";
import type { Change, MarkedText } from "../edition/digest/model.ts";
import { ParsedSources } from "../edition/digest/parsed-sources.ts";
import type { Project } from "../project/model.ts";
import { bare } from "../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../project/source-files.ts";
import { addTo, uniqueBy } from "../support/collections.ts";
import { memoize } from "../support/memoize.ts";

export interface Removal {
  /** Of the change that would not print. */
  readonly cids: Cids;
  readonly at: Place;
  /** The changes that take it out, if all of them are on. */
  readonly by: readonly Cids[];
  /** Whether it stands in text that they delete, or they delete all that it inserts. */
  readonly how: "buried" | "overwritten";
}

/** Spares parsing the definitions' files that hold only one change. */
function nestingFiles({ sites }: Project): Set<string> {
  const first = new Map<string, string>();
  const files = new Set<string>();
  for (const { file, cids } of sites)
    if (MARKDOWN_FILE.test(file) || memoize(first, file, () => changeKey(cids)) !== changeKey(cids)) files.add(file);
  return files;
}

const isOwn = (outer: Cids, { cids }: Change): boolean => cids.every((cid) => outer.includes(cid));

/** A change that replaces a block may have copied the markers in it to its new text, and those are not lost. */
function buried(changes: readonly Change[], sources: ParsedSources): Removal[] {
  const content = (change: Change): string =>
    changeContent(change, (cids) => changeKey(cids) === changeKey(change.cids), sources);
  const copies = new Map<string, Change[]>();
  for (const change of changes.filter((one) => !("marker" in one && one.carrier)))
    for (const { cids, on } of change.within) if (on) addTo(copies, changeKey(cids), change);
  const takeCopy = (change: Change, outer: Cids): boolean => {
    const candidates = copies.get(changeKey(outer)) ?? [];
    const index = candidates.findIndex((copy) => content(copy) === content(change));
    if (index >= 0) candidates.splice(index, 1);
    return index >= 0;
  };
  return changes.flatMap((change) => {
    const carrier = "marker" in change ? change.carrier : undefined;
    // Of what surrounds a moved copy, only the deletions around the destination are new.
    const around = carrier
      ? change.within.slice(
          0,
          change.within.findIndex(({ cids }) => cids === carrier.cids),
        )
      : change.within;
    return uniqueBy(
      around.filter(({ on }) => !on),
      ({ cids }) => changeKey(cids),
    )
      .filter(({ cids }) => !isOwn(cids, change) && !takeCopy(change, cids))
      .map(
        ({ cids }): Removal => ({
          cids: change.cids,
          at: change.at,
          by: carrier ? [cids, carrier.cids] : [cids],
          how: "buried",
        }),
      );
  });
}

/** A word, a picture, a reference, an equation and the like. */
function saysSomething(node: SourceNode): boolean {
  if (node.type === "text") return /[\p{L}\p{N}]/u.test(node.value);
  let isLeaf = node.type !== "break";
  eachSourceBranch(
    node,
    everyBranch(() => {
      isLeaf = false;
    }),
  );
  return isLeaf;
}

/** The deletions that between them cover all that a marker inserts. */
function deletionsIn({ marker, node }: MarkedText): Cids[] {
  const deletions: (Marker | undefined)[] = [];
  walkSource([node], (inner, around) => {
    const index = around.findIndex((outer) => isSameMarker(outer, marker));
    if (index < 0 || !saysSomething(inner)) return;
    const later = around.slice(index + 1).filter((outer) => !isOrigin(outer));
    // What others insert is theirs, but a move takes it along.
    if (marker.quote || later.every(({ kind }) => kind === "del"))
      deletions.push(later.find(({ kind }) => kind === "del"));
  });
  return deletions.includes(undefined) ? [] : deletions.flatMap((deletion) => (deletion ? [deletion.cids] : []));
}

function overwritten(change: Change): Removal[] {
  let by: Cids[];
  if ("marker" in change) by = change.marker.kind === "ins" && !change.carrier ? deletionsIn(change) : [];
  else {
    const inner = change.now && switchOf(bare(change.now), change.scope.module);
    by = inner?.was ? [inner.cids] : [];
  }
  if (by.length === 0 || by.every((cids) => isOwn(cids, change))) return [];
  return [{ cids: change.cids, at: change.at, by: uniqueBy(by, changeKey), how: "overwritten" }];
}

export function removalsIn(project: Project): Removal[] {
  const sources = new ParsedSources(project);
  const byKey = new Map<string, Change[]>();
  for (const change of changesIn(sources, nestingFiles(project))) addTo(byKey, changeKey(change.cids), change);
  return [...byKey.values()].flatMap((changes) => [...buried(changes, sources), ...changes.flatMap(overwritten)]);
}
