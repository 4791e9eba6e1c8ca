import { changeKey, cidsText, citeChange } from "../../document/changes.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import { positionsIn } from "../../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Decide, Mark } from "../markers/model.ts";
import { cutsFor, marksOf, settled } from "../markers/settle.ts";
import { applySplices } from "../splices.ts";
import { wayBack, withAdditions } from "./additions.ts";
import { withNeededImports } from "./code/imports.ts";
import { type ModuleSides, markModule } from "./code/module.ts";
import { freshMarks } from "./fresh.ts";
import { markMarkdown } from "./markdown/blocks.ts";
import { withAllColumns } from "./markdown/columns.ts";
import { withDefinitionMoves } from "./moves/definitions.ts";
import { tidied } from "./tidy.ts";
import type { Versions } from "./versions.ts";

export interface FileSides extends ModuleSides {
  /** What has moved, and a table that has other columns, is deleted and inserted whole. */
  readonly copies?: boolean;
  /** Whether another file has lost this piece of source. */
  lostElsewhere?(typed: string): boolean;
}

export interface RecordedFile {
  readonly text: string;
  /** The other changes whose markers only the edited version has. */
  readonly fresh: readonly Cids[];
  readonly findings: readonly Finding[];
}

function withDifferences(edited: FileSides): RecordedFile {
  const { file, cids, names, lostElsewhere = () => false } = edited;
  const [cited, isProse] = [citeChange(cids, names), MARKDOWN_FILE.test(file)];
  const arranged = (): Partial<Versions> =>
    isProse ? withAllColumns(edited, cited) : { now: withDefinitionMoves(edited, edited) };
  const sides = edited.copies ? edited : { ...edited, ...arranged() };
  const fresh = freshMarks(sides, lostElsewhere);
  const freshStarts = new Set(fresh.map(({ start }) => start));
  // Both versions have all columns by now.
  const ownOff: Decide = (mark) => (!mark.isColumn && changeKey(mark.cids) === changeKey(cids) ? false : undefined);
  const newOff: Decide = (mark) => (!mark.isColumn && freshStarts.has(mark.start) ? false : ownOff(mark));
  const cuts = cutsFor(file, sides.now, newOff, names);
  const plain = { old: settled(file, sides.old, ownOff, names), now: applySplices(sides.now, cuts) };
  const back = wayBack(cuts);
  const inFile = (range: Range): string => sliceOf(sides.now, back({ ...range, open: "", close: "", block: "start" }));
  const { additions, findings } = isProse
    ? { additions: markMarkdown({ ...plain, cids: cited, names, inFile }), findings: [] }
    : markModule({ ...sides, ...plain });
  const marked = withAdditions(sides.now, additions.map(back));
  const complete = isProse || marked === edited.now ? marked : withNeededImports(sides, marked);
  const text = additions.length > 0 || sides.now !== edited.now ? tidied(sides, complete) : complete;
  const typed = sides.old === edited.old && sides.now === edited.now ? fresh : freshMarks(edited, lostElsewhere);
  return { text, findings, fresh: typed.map((mark) => mark.cids) };
}

/** The changes that take a mark's text out. A line of code is replaced whole, so its deletion follows the new mark. */
function deletionsOver({ start, end, within }: Mark, marks: readonly Mark[]): Cids[] {
  const ofLine = marks.filter((other) => other.start === start && other.end === end);
  return [...within.filter(({ on }) => !on), ...ofLine.filter(({ kind }) => kind === "del")].map(({ cids }) => cids);
}

/**
 * The edited text with markers that hold its differences from the old one. A search and replace also hits the words
 * that a change which `isOn` has taken out. Only older drafts have those, so they go back to what they were.
 */
export function recordFile(sides: FileSides, isOn: (cids: Cids) => boolean = () => false): RecordedFile {
  const { file, cids, names } = sides;
  const isOwn = (change: Cids): boolean => changeKey(change) === changeKey(cids);
  const hitsIn = (text: string): { mark: Mark; by: Cids }[] => {
    const marks = marksOf(file, text, names);
    return marks.flatMap((mark) => {
      const by = isOwn(mark.cids) && deletionsOver(mark, marks).find((other) => !isOwn(other) && isOn(other));
      return by ? { mark, by } : [];
    });
  };
  const recorded = withDifferences(sides);
  const hits = hitsIn(recorded.text);
  // Markers that stood there before are somebody's work.
  if (hits.length === 0 || hitsIn(sides.now).length > 0) return recorded;
  const positionOf = positionsIn(recorded.text);
  const warnings = hits.map(({ mark, by }) => {
    const message = `Your edit to words that ${cidsText(by)} takes out is undone, as only older drafts have them.`;
    return warningAt("not-recorded", message, { file, line: positionOf(mark.start).line }, cids);
  });
  const isHit = ({ start, end, cids: own }: Mark): boolean =>
    isOwn(own) && hits.some(({ mark }) => mark.start === start && mark.end === end);
  return {
    ...recorded,
    text: settled(file, recorded.text, (mark) => (isHit(mark) ? false : undefined), names),
    findings: [...recorded.findings, ...uniqueBy(warnings, ({ line }) => String(line))],
  };
}
