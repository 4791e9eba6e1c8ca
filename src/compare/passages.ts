// The redline of only the blocks that some CIDs touch, at a cost that follows those blocks and not the draft.
import { changeKey } from "../document/changes.ts";
import { addTo } from "../document/collections.ts";
import type { Finding } from "../document/findings.ts";
import { sortedUnique } from "../document/natural-order.ts";
import type { Block, Cids } from "../document/nodes.ts";
import { runsOf } from "../document/runs.ts";
import type { SourceBlock } from "../document/source-nodes.ts";
import { walk } from "../document/walk.ts";
import { excerpt } from "../edition/compose.ts";
import type { Draft, Tagger } from "../edition/model.ts";
import type { Comparison } from "./comparison.ts";
import { causedBy } from "./diff/causes.ts";
import { effectOf } from "./effect.ts";
import { failuresIn, sideFindings } from "./findings.ts";
import { isTouched } from "./lines.ts";
import { numbersOf } from "./numbers.ts";
import { outlineOf } from "./outline.ts";
import { definitionsMarkedBy } from "./reach.ts";
import { surveyOf } from "./survey.ts";
import { untaggedRedline } from "./untagged.ts";

export interface Passage {
  /** The id of the heading that it stands under, or that it changes. */
  readonly clause: string | undefined;
  readonly cids: Cids;
  /** With tracked changes, and no tags. */
  readonly blocks: Block[];
  /** The block before it, where the place of an insertion has to be told. */
  readonly follows: Block | undefined;
}

export interface Passages {
  readonly passages: Passage[];
  readonly assets: ReadonlyMap<string, Uint8Array>;
  /** Of either side. A passage may be missing or have gaps where there is an error. */
  readonly findings: readonly Finding[];
}

export interface PassageOptions {
  /** Default: the base, in which what a proposal adds has no number yet. */
  readonly numbers?: Draft;
  /** Of the new edition. It tells apart the CIDs that change one definition. */
  readonly tagger?: Tagger;
}

/** The indexes of the outline's blocks that may differ, each with the CIDs that may be why. */
function candidates({ base, before, after, changes }: Comparison): Map<number, Cids[]> {
  const { marked, showing } = outlineOf(base);
  const { hosts } = surveyOf(base);
  const shownAt = (id: string): number[] =>
    [id, ...(hosts.get(id) ?? [])].flatMap((shown) => [...(showing.get(shown) ?? [])]);
  const found = new Map<number, Cids[]>();
  for (const change of changes) {
    const ids = [...effectOf(base, change).ids, ...definitionsMarkedBy(base, change)];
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

/** Runs of neighbours, with the block before an insertion, and all notes of a series, as those are counted. */
function withContext(indexes: Iterable<number>, { base, before }: Comparison): number[][] {
  const blockAt = (index: number): SourceBlock | undefined => outlineOf(base).blocks[index]?.block;
  const isOff = (block: SourceBlock | undefined): boolean =>
    block?.type === "blockChange" && before.selection.isOn(block.cids) !== (block.kind === "ins");
  const wanted = new Set(indexes);
  for (const index of [...wanted].filter((at) => blockAt(at)?.type === "blockChange")) {
    for (let at = index - 1; at >= 0 && !wanted.has(at); at--) {
      wanted.add(at);
      if (!isOff(blockAt(at))) break;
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

function trackedCids(blocks: readonly Block[]): Cids {
  const found: Cids[] = [];
  walk(blocks, (node) => {
    found.push((node.type === "tracked" ? node : "tracked" in node ? node.tracked : undefined)?.cids ?? []);
  });
  return sortedUnique(found.flat());
}

const standsAlone = (block: Block | undefined): boolean =>
  block !== undefined && !block.tracked && (block.type === "table" || block.type === "figure");

function cut(redline: readonly Block[], firstClause: string | undefined): Passage[] {
  const found: Omit<Passage, "cids">[] = [];
  let clause = firstClause;
  for (const [index, block] of redline.entries()) {
    const follows = redline[index - 1];
    const opens = block.type === "heading" && !block.tracked;
    if (opens) clause = block.id;
    const open = follows && found.at(-1)?.blocks.at(-1) === follows && !opens && ![block, follows].some(standsAlone);
    if (isTouched(block) && open) found.at(-1)?.blocks.push(block);
    else if (isTouched(block)) found.push({ clause, blocks: [block], follows });
    if (block.type === "heading" && block.tracked?.kind !== "del") clause = block.id;
  }
  return found.map((passage) => ({ ...passage, cids: trackedCids(passage.blocks) }));
}

/** In reading order. Numbers that merely move are left out: renumbering is the editor's. */
export function passagesOf(comparison: Comparison, { numbers, tagger }: PassageOptions = {}): Passages {
  const { base, before, after, changes } = comparison;
  const { blocks } = outlineOf(base);
  const found = candidates(comparison);
  const runs = withContext(found.keys(), comparison);
  const source = runs.flatMap((run) => [SEPARATOR, ...run.flatMap((index) => blocks[index]?.block ?? [])]);
  const numbered = numbers ?? numbersOf(base);
  const [old, now] = [excerpt(before, source, numbered), excerpt(after, source, numbered, { tagger })];
  const [oldRuns, newRuns] = [separate(old.blocks), separate(now.blocks)];
  const cids = sortedUnique(changes.flat());
  const causes = causedBy(cids);
  const passages = runs.flatMap((run, at) => {
    const suspects = sortedUnique(run.flatMap((index) => found.get(index)?.flat() ?? []));
    const redline = untaggedRedline(oldRuns[at] ?? [], newRuns[at] ?? [], { ...causes, otherwise: () => suspects });
    return cut(redline, blocks[run[0] ?? 0]?.clause);
  });
  const findings = [[before, old] as const, [after, now] as const].flatMap(([edition, text]) =>
    sideFindings(
      { edition, findings: [...(edition === base ? [] : failuresIn(edition, base, cids)), ...text.findings] },
      cids,
    ),
  );
  return { passages, assets: new Map([...old.assets, ...now.assets]), findings };
}
