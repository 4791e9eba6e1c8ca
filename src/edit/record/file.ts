import { changeKey, cidsText } from "../../document/changes.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { sliceOf } from "../../document/range.ts";
import { positionsIn } from "../../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import type { Decide, Mark } from "../markers/model.ts";
import { cutsFor, marksOf, settled } from "../markers/settle.ts";
import { applySplices, removal } from "../splices.ts";
import { type Addition, wayBack, withAdditions } from "./additions.ts";
import { withNeededImports } from "./code/imports.ts";
import { type ModuleSides, markModule } from "./code/module.ts";
import { markMarkdown } from "./markdown/blocks.ts";

export interface RecordedFile {
  readonly text: string;
  /** The other changes whose markers only the edited version has. */
  readonly fresh: readonly Cids[];
  readonly findings: readonly Finding[];
}

/** Markers that were typed or recorded since the old version. They stay as they are, and count as off. */
function freshMarks({ file, old, now }: ModuleSides): Mark[] {
  const [before, after] = [old, now].map((text) => {
    const groups = new Map<string, { mark: Mark; source: string }[]>();
    for (const mark of marksOf(file, text))
      addTo(groups, `${mark.kind} ${changeKey(mark.cids)}`, { mark, source: sliceOf(text, mark).replace(/\s+/g, "") });
    return groups;
  });
  return [...(after ?? [])].flatMap(([key, marks]) => {
    const known = new Set(before?.get(key)?.map(({ source }) => source));
    const sources = new Set(marks.map(({ source }) => source));
    // If an old one was edited, there is no telling it from a new one.
    return [...known].every((source) => sources.has(source))
      ? marks.flatMap(({ mark, source }) => (known.has(source) ? [] : mark))
      : [];
  });
}

/** A change inside itself is no change, and two markers that touch are one. */
function tidied(file: string, text: string, key: string): string {
  const isOwn = ({ cids }: { cids: Cids }): boolean => changeKey(cids) === key;
  const flat = settled(file, text, (mark) => (isOwn(mark) ? mark.within.find(isOwn)?.on : undefined));
  const inline = marksOf(file, flat).filter((mark) => isOwn(mark) && mark.words);
  const joints = inline.flatMap((mark, index) => {
    const previous = inline[index - 1];
    return previous?.words && mark.words && previous.end === mark.start && previous.kind === mark.kind
      ? removal(previous.words.end, mark.words.start)
      : [];
  });
  return applySplices(flat, joints);
}

function withDifferences(sides: ModuleSides): RecordedFile {
  const { file, cids } = sides;
  const key = changeKey(cids);
  const fresh = freshMarks(sides);
  const freshStarts = new Set(fresh.map(({ start }) => start));
  const ownOff: Decide = (mark) => (changeKey(mark.cids) === key ? false : undefined);
  const cuts = cutsFor(file, sides.now, (mark) => (freshStarts.has(mark.start) ? false : ownOff(mark)));
  const plain = { old: settled(file, sides.old, ownOff), now: applySplices(sides.now, cuts) };
  const back = wayBack(cuts);
  const withMarkers = (additions: readonly Addition[]): string => withAdditions(sides.now, additions.map(back));
  const result = { fresh: fresh.map((mark) => mark.cids), findings: [] };
  if (MARKDOWN_FILE.test(file)) {
    const additions = markMarkdown({
      ...plain,
      cids,
      inFile: (range) => sliceOf(sides.now, back({ ...range, open: "", close: "", block: "start" })),
    });
    return { ...result, text: additions.length > 0 ? tidied(file, withMarkers(additions), key) : sides.now };
  }
  const { additions, findings } = markModule({ ...sides, ...plain });
  const text = additions.length > 0 ? tidied(file, withNeededImports(sides, withMarkers(additions)), key) : sides.now;
  return { ...result, text, findings };
}

/**
 * The edited text with markers that hold its differences from the old one. A search and replace also hits the words
 * that a change which `isOn` has taken out. Only older drafts have those, so they go back to what they were.
 */
export function recordFile(sides: ModuleSides, isOn: (cids: Cids) => boolean = () => false): RecordedFile {
  const { file, cids } = sides;
  const isOwn = (change: Cids): boolean => changeKey(change) === changeKey(cids);
  const takenOutBy = (mark: Mark): Cids | undefined =>
    isOwn(mark.cids)
      ? mark.within.find((outer) => !outer.on && !isOwn(outer.cids) && isOn(outer.cids))?.cids
      : undefined;
  const recorded = withDifferences(sides);
  const hits = marksOf(file, recorded.text).filter(takenOutBy);
  // Markers that stood there before are somebody's work.
  if (hits.length === 0 || marksOf(file, sides.now).some(takenOutBy)) return recorded;
  const positionOf = positionsIn(recorded.text);
  const warnings = hits.map((mark) => {
    const message = `Your edit to words that ${cidsText(takenOutBy(mark) ?? [])} takes out is undone, as only older drafts have them.`;
    return warningAt("not-recorded", message, { file, line: positionOf(mark.start).line }, cids);
  });
  return {
    ...recorded,
    text: settled(file, recorded.text, (mark) => (takenOutBy(mark) ? false : undefined)),
    findings: [...recorded.findings, ...uniqueBy(warnings, ({ line }) => String(line))],
  };
}
