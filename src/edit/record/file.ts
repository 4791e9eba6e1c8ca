import { changeKey, cidsText, citeChange } from "../../document/changes.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import { positionsIn } from "../../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import type { Decide, Mark } from "../markers/model.ts";
import { cutsFor, marksOf, settled } from "../markers/settle.ts";
import { applySplices, removal } from "../splices.ts";
import { wayBack, withAdditions } from "./additions.ts";
import { withNeededImports } from "./code/imports.ts";
import { type ModuleSides, markModule } from "./code/module.ts";
import { markMarkdown } from "./markdown/blocks.ts";
import { withAllColumns } from "./markdown/columns.ts";
import { withDefinitionMoves } from "./moves/definitions.ts";
import type { Versions } from "./versions.ts";

export interface FileSides extends ModuleSides {
  /** What has moved, and a table that has other columns, is deleted and inserted whole. */
  readonly copies?: boolean;
}

export interface RecordedFile {
  readonly text: string;
  /** The other changes whose markers only the edited version has. */
  readonly fresh: readonly Cids[];
  readonly findings: readonly Finding[];
}

/** Markers that were typed or recorded since the old version. They stay as they are, and count as off. */
function freshMarks({ file, old, now, names }: ModuleSides): Mark[] {
  const [before, after] = [old, now].map((text) => {
    const groups = new Map<string, { mark: Mark; source: string }[]>();
    for (const mark of marksOf(file, text, names))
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

/** Code and math end at the bracket of a marker only if its braces follow. */
const canBeShort = (words: string): boolean => [..."$`"].every((sign) => words.split(sign).length % 2 === 1);

/** A change inside itself is no change, two markers that touch are one, and a replacement names its CIDs once. */
function tidied({ file, cids, names }: ModuleSides, text: string): string {
  const isOwn = (change: { cids: Cids }): boolean => changeKey(change.cids) === changeKey(cids);
  const flat = settled(file, text, (mark) => (isOwn(mark) ? mark.within.find(isOwn)?.on : undefined), names);
  const inline = marksOf(file, flat, names).filter((mark) => isOwn(mark) && mark.words);
  const joints = inline.flatMap((mark, index) => {
    const previous = inline[index - 1];
    if (!previous?.words || !mark.words || previous.end !== mark.start) return [];
    if (previous.kind === mark.kind) return removal(previous.words.end, mark.words.start);
    return previous.kind === "del" && canBeShort(sliceOf(flat, previous.words))
      ? removal(previous.words.end + 1, previous.end)
      : [];
  });
  return applySplices(flat, joints);
}

function withDifferences(edited: FileSides): RecordedFile {
  const { file, cids, names } = edited;
  const [cited, isProse] = [citeChange(cids, names), MARKDOWN_FILE.test(file)];
  const arranged = (): Partial<Versions> =>
    isProse ? withAllColumns(edited, cited) : { now: withDefinitionMoves(edited, edited) };
  const sides = edited.copies ? edited : { ...edited, ...arranged() };
  const fresh = freshMarks(sides);
  const freshStarts = new Set(fresh.map(({ start }) => start));
  // Both versions have all columns by now.
  const off =
    (isOff: (mark: Mark) => boolean): Decide =>
    (mark) =>
      !mark.isColumn && isOff(mark) ? false : undefined;
  const isOwn = (mark: Mark): boolean => changeKey(mark.cids) === changeKey(cids);
  const cuts = cutsFor(
    file,
    sides.now,
    off((mark) => freshStarts.has(mark.start) || isOwn(mark)),
    names,
  );
  const plain = { old: settled(file, sides.old, off(isOwn), names), now: applySplices(sides.now, cuts) };
  const back = wayBack(cuts);
  const inFile = (range: Range): string => sliceOf(sides.now, back({ ...range, open: "", close: "", block: "start" }));
  const { additions, findings } = isProse
    ? { additions: markMarkdown({ ...plain, cids: cited, names, inFile }), findings: [] }
    : markModule({ ...sides, ...plain });
  const marked = withAdditions(sides.now, additions.map(back));
  const complete = isProse || marked === edited.now ? marked : withNeededImports(sides, marked);
  const text = additions.length > 0 || sides.now !== edited.now ? tidied(sides, complete) : complete;
  return { text, findings, fresh: freshMarks(edited).map((mark) => mark.cids) };
}

/**
 * The edited text with markers that hold its differences from the old one. A search and replace also hits the words
 * that a change which `isOn` has taken out. Only older drafts have those, so they go back to what they were.
 */
export function recordFile(sides: FileSides, isOn: (cids: Cids) => boolean = () => false): RecordedFile {
  const { file, cids, names } = sides;
  const isOwn = (change: Cids): boolean => changeKey(change) === changeKey(cids);
  const takenOutBy = (mark: Mark): Cids | undefined =>
    isOwn(mark.cids)
      ? mark.within.find((outer) => !outer.on && !isOwn(outer.cids) && isOn(outer.cids))?.cids
      : undefined;
  const recorded = withDifferences(sides);
  const hits = marksOf(file, recorded.text, names).filter(takenOutBy);
  // Markers that stood there before are somebody's work.
  if (hits.length === 0 || marksOf(file, sides.now, names).some(takenOutBy)) return recorded;
  const positionOf = positionsIn(recorded.text);
  const warnings = hits.map((mark) => {
    const message = `Your edit to words that ${cidsText(takenOutBy(mark) ?? [])} takes out is undone, as only older drafts have them.`;
    return warningAt("not-recorded", message, { file, line: positionOf(mark.start).line }, cids);
  });
  return {
    ...recorded,
    text: settled(file, recorded.text, (mark) => (takenOutBy(mark) ? false : undefined), names),
    findings: [...recorded.findings, ...uniqueBy(warnings, ({ line }) => String(line))],
  };
}
