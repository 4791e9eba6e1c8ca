// The redline of only the blocks that some CIDs touch, at a cost that follows those blocks and not the draft.

import { causedBy, causesIn } from "../../diff/causes.ts";
import { untaggedRedlineRuns } from "../../diff/redline.ts";
import { changeKey } from "../../document/changes.ts";
import { plainId } from "../../document/figure-ids.ts";
import type { Finding } from "../../document/findings.ts";
import type { Block, Cids } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { excerpt } from "../../edition/compose.ts";
import type { Draft, Edition, Tagger } from "../../edition/model.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { runsOf } from "../../support/runs.ts";
import { analysisOf } from "../analysis.ts";
import type { Comparison } from "../comparison.ts";
import { failuresIn, sideFindings } from "../findings.ts";
import { useKey } from "../uses.ts";
import { cut, type Passage } from "./cut.ts";
import { movedSubclauses, movePassages, unmoved } from "./moved-subclauses.ts";

export type { Passage };

interface Passages {
  readonly passages: Passage[];
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** Of either side. A passage may be missing or have gaps where there is an error. */
  readonly findings: readonly Finding[];
}

interface PassageOptions {
  /** Default: the base, in which what a proposal adds has no number yet. */
  readonly numbers?: Draft;
  /** Of the new edition. It tells apart the CIDs that change one definition. */
  readonly tagger?: Tagger;
}

/** The indexes of the outline's blocks that may differ, each with the CIDs that may be why. */
function candidates({ base, before, after, changes }: Comparison): Map<number, Cids[]> {
  const { marked, showing } = analysisOf(base).outline();
  const { hosts } = analysisOf(base).uses();
  const shownAt = (id: string): number[] =>
    [id, ...(hosts.get(id) ?? [])].flatMap((shown) => [...(showing.get(shown) ?? [])]);
  const found = new Map<number, Cids[]>();
  for (const change of changes) {
    const ids = [...analysisOf(base).effects.of(change).ids, ...analysisOf(base).markedDefinitions().by(change)];
    for (const index of [...(marked.get(changeKey(change)) ?? []), ...ids.flatMap(shownAt)])
      addTo(found, index, change);
  }
  // Together, changes can do what none does alone.
  const jointly = changes.length > 1 ? after.definitions.changedFrom(before.definitions) : [];
  for (const index of jointly.flatMap(shownAt)) if (!found.has(index)) found.set(index, [...changes]);
  return found;
}

function isNote(block: SourceBlock | undefined): boolean {
  return block?.type === "note" || (block?.type === "blockChange" && block.children.some(isNote));
}

function holdsHeading(block: SourceBlock | undefined): boolean {
  return block?.type === "heading" || (block?.type === "blockChange" && block.children.some(holdsHeading));
}

/** Runs of neighbours, with the blocks around an insertion or deletion, and all notes of a series, as those are counted. */
function withContext(indexes: Iterable<number>, { base, before }: Comparison): number[][] {
  const blockAt = (index: number): SourceBlock | undefined => analysisOf(base).outline().blocks[index]?.block;
  const isOff = (block: SourceBlock | undefined): boolean =>
    block?.type === "blockChange" && before.selection.isOn(block.cids) !== (block.kind === "ins");
  const wanted = new Set(indexes);
  for (const index of [...wanted].filter((at) => blockAt(at)?.type === "blockChange")) {
    for (const step of holdsHeading(blockAt(index)) ? [-1, 1] : [-1]) {
      for (let at = index + step; blockAt(at) && !wanted.has(at); at += step) {
        wanted.add(at);
        if (!isOff(blockAt(at))) break;
      }
    }
  }
  for (const index of wanted) {
    if (isNote(blockAt(index))) for (const near of [index - 1, index + 1]) if (isNote(blockAt(near))) wanted.add(near);
  }
  const sorted = [...wanted].sort((a, b) => a - b).map((index, rank) => ({ index, offset: index - rank }));
  return runsOf(sorted, ({ offset }) => offset).map((run) => run.map(({ index }) => index));
}

/** Parts the runs, which are expanded together so that one can refer to what another inserts. */
const SEPARATOR: SourceBlock = { type: "thematicBreak", at: { file: "", line: 0 } };

function separate(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const block of blocks) {
    if (block.at === SEPARATOR.at) runs.push([]);
    else runs.at(-1)?.push(block);
  }
  return runs;
}

/** The CIDs of those changes that alter a definition's table or figure. */
function reprinting(edition: Edition, changes: readonly Cids[], block: Block): Cids {
  if ((block.type !== "table" && block.type !== "figure") || block.id === undefined) return [];
  const id = plainId(block.id);
  const isExample = edition.definitions.get(id)?.definition.kind === "example";
  const key = useKey({ id, view: isExample ? "example" : block.type });
  return changes.filter((change) => analysisOf(edition).effects.of(change).uses.has(key)).flat();
}

/** In reading order, and then the moves of subclauses. Numbers that merely move are left out: renumbering is the editor's. */
export function passagesOf(comparison: Comparison, { numbers, tagger }: PassageOptions = {}): Passages {
  const { base, before, after, changes } = comparison;
  const { blocks } = analysisOf(base).outline();
  const found = candidates(comparison);
  const runs = withContext(found.keys(), comparison);
  const typed = runs.flatMap((run) => [SEPARATOR, ...run.flatMap((index) => blocks[index]?.block ?? [])]);
  const moves = movedSubclauses(typed, comparison);
  const source = unmoved(typed, moves);
  const numbered = numbers ?? analysisOf(base).numbers();
  const [old, now] = [excerpt(before, source, numbered), excerpt(after, source, numbered, { tagger })];
  const [oldRuns, newRuns] = [separate(old.blocks), separate(now.blocks)];
  const cids = sortedUnique(changes.flat());
  const causes = causedBy(cids);
  const sides = runs.map((run, at) => {
    const suspects = sortedUnique(run.flatMap((index) => found.get(index)?.flat() ?? []));
    return { before: oldRuns[at] ?? [], after: newRuns[at] ?? [], otherwise: () => suspects };
  });
  const redlines = untaggedRedlineRuns(sides, causes);
  const edits = runs.flatMap((run, at) => {
    const near = uniqueBy(
      run.flatMap((index) => found.get(index) ?? []),
      changeKey,
    );
    // A change inside an insertion, or one whose row gave way to another's, is the author of no tracked change.
    const unnamed = (block: Block): Cids => [...causesIn([block], causes), ...reprinting(base, near, block)];
    return cut(redlines[at] ?? [], blocks[run[0] ?? 0]?.clause, unnamed);
  });
  const findings = [[before, old] as const, [after, now] as const].flatMap(([edition, text]) =>
    sideFindings(
      { edition, findings: [...(edition === base ? [] : failuresIn(edition, base, cids)), ...text.findings] },
      cids,
    ),
  );
  const passages = [...edits, ...movePassages(moves, comparison, numbered)];
  return { passages, assets: new Map([...old.assets, ...now.assets]), findings };
}
