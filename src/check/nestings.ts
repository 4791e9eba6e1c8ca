// Where one change can keep another from printing, whichever of them are on.
import { splitWords } from "../diff/words.ts";
import { everyBranch } from "../document/branches.ts";
import { changeKey } from "../document/changes.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Marker } from "../document/source-nodes.ts";
import { eachSourceBranch, type SourceNode, sourceText, walkSource } from "../document/walk-source.ts";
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
import { Uses } from "./unused-code.ts";

export interface Nesting {
  /** Of the change that may not print. */
  readonly cids: Cids;
  readonly at: Place;
  readonly how: "in-deletion" | "in-insertion" | "overwritten" | "unused";
  /** The change that it stands in, and the move that brings it there; or the deletions of all it inserts, or of all uses. */
  readonly by: readonly Cids[];
}

/** Spares parsing the definitions' files that hold only one change, and that no other imports. */
function nestingFiles({ sites, modules }: Project): Set<string> {
  const first = new Map<string, string>();
  const files = new Set<string>();
  for (const { file, cids } of sites)
    if (MARKDOWN_FILE.test(file) || memoize(first, file, () => changeKey(cids)) !== changeKey(cids)) files.add(file);
  for (const file of first.keys()) if (modules.withImporters([file]).size > 1) files.add(file);
  return files;
}

type Condition = Change["within"][number];

const isOwn = (outer: Cids, { cids }: Change): boolean => cids.every((cid) => outer.includes(cid));

const carrierOf = (change: Change): Marker | undefined => ("marker" in change ? change.carrier : undefined);

const isCodeLine = (change: Change): change is MarkedText => "marker" in change && change.node.type === "paragraph";
const wordsOfLine = ({ node }: MarkedText): string[] => splitWords(sourceText([node])).filter((word) => word.trim());

/** Returns whether one marker of a change is a copy of another. */
function copyTest(changes: readonly Change[], sources: ParsedSources): (change: Change, copy: Change) => boolean {
  const content = (change: Change): string =>
    "marker" in change && change.marker.quote
      ? `move ${change.marker.quote.first}`
      : changeContent(change, (cids) => changeKey(cids) === changeKey(change.cids), sources);
  const deleted = changes.filter(isCodeLine).flatMap((line) => (line.marker.kind === "del" ? wordsOfLine(line) : []));
  return (change, copy) => {
    if (!isCodeLine(change) || !isCodeLine(copy)) return content(change) === content(copy);
    // A line is replaced whole, so the copy may be reworded, as long as it keeps some of the words that were new.
    const fresh = wordsOfLine(change).filter((word) => !deleted.includes(word));
    const keepsWords = fresh.length === 0 || wordsOfLine(copy).some((word) => fresh.includes(word));
    return change.marker.kind === copy.marker.kind && keepsWords;
  };
}

/**
 * Where the markers of one change stand in another's text. One that replaces a block may hold copies of them on both
 * its sides, and those print either way.
 */
function enclosed(changes: readonly Change[], sources: ParsedSources): Nesting[] {
  const sideKey = ({ cids, on }: Condition): string => `${on} ${changeKey(cids)}`;
  const isCopy = copyTest(changes, sources);
  const unpaired = new Map<string, Change[]>();
  for (const change of changes.filter((one) => !carrierOf(one)))
    for (const outer of uniqueBy(change.within, sideKey)) addTo(unpaired, sideKey(outer), change);
  const takeCopy = (change: Change, { cids, on }: Condition): boolean => {
    const opposite = unpaired.get(sideKey({ cids, on: !on })) ?? [];
    const index = opposite.findIndex((copy) => isCopy(change, copy));
    if (index >= 0) opposite.splice(index, 1);
    return index >= 0;
  };
  return changes.flatMap((change) => {
    const { cids, at, within } = change;
    const carrier = carrierOf(change);
    // Of what surrounds moved text, only what surrounds the destination is new.
    const end = carrier && within.findIndex((outer) => outer.cids === carrier.cids);
    return uniqueBy(within.slice(0, end), sideKey).flatMap((outer): Nesting[] => {
      if (isOwn(outer.cids, change) || (!carrier && takeCopy(change, outer))) return [];
      return [
        {
          cids,
          at,
          how: outer.on ? "in-insertion" : "in-deletion",
          by: [outer.cids, ...(carrier ? [carrier.cids] : [])],
        },
      ];
    });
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

function overwritten(change: Change): Nesting[] {
  let by: Cids[];
  if ("marker" in change) by = change.marker.kind === "ins" && !change.carrier ? deletionsIn(change) : [];
  else {
    const inner = change.now && switchOf(bare(change.now), change.scope.module);
    by = inner?.was ? [inner.cids] : [];
  }
  if (by.length === 0 || by.every((cids) => isOwn(cids, change))) return [];
  return [{ cids: change.cids, at: change.at, by: uniqueBy(by, changeKey), how: "overwritten" }];
}

function unused(change: Change, uses: Uses): Nesting[] {
  const { cids, at, codeOffset } = change;
  const by = codeOffset === undefined ? [] : uses.deletionsAt(at.file, codeOffset);
  return by.every((other) => isOwn(other, change)) ? [] : [{ cids, at, by: uniqueBy(by, changeKey), how: "unused" }];
}

export function nestingsIn(project: Project): Nesting[] {
  const sources = new ParsedSources(project);
  const uses = new Uses(sources);
  const byKey = new Map<string, Change[]>();
  for (const change of changesIn(sources, nestingFiles(project))) addTo(byKey, changeKey(change.cids), change);
  const nestings = [...byKey.values()].flatMap((changes) => [
    ...enclosed(changes, sources),
    ...changes.flatMap(overwritten),
    ...changes.flatMap((change) => unused(change, uses)),
  ]);
  // Moved text is at the mercy of its destination only as far as the move itself is.
  const ofMoves = new Set(nestings.map(({ how, cids, by }) => `${how} ${changeKey(cids)} ${by.map(changeKey)}`));
  return nestings.filter(
    ({ how, by: [outer, move] }) =>
      !how.startsWith("in-") || !outer || !move || ofMoves.has(`${how} ${changeKey(move)} ${changeKey(outer)}`),
  );
}
