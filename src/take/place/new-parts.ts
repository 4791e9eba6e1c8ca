import { allWords, labelledRuns, lineText, runsFrom, textRun } from "../../adopt/line.ts";
import { type Entry, isEntry, type Part } from "../../adopt/outline/model.ts";
import { readOutline } from "../../adopt/outline/outline.ts";
import type { HouseStyle } from "../../define/house-style.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { plainText } from "../../document/walk.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { runsText } from "../../office/docx/text.ts";
import { runsOf } from "../../support/runs.ts";
import type { UnitsEdit } from "../edits.ts";
import { typedLabelLike } from "../labels.ts";
import { wordingFault } from "../match/wording.ts";
import { tokensOf, wordKey } from "../text.ts";
import { acceptedBlocks } from "../word/accepted.ts";
import { isDeleted, itemsOf, type Side, type Unit } from "../word/model.ts";
import type { Survey } from "./context.ts";
import { type Cut, typedText } from "./deletions.ts";
import { looksAt } from "./regions.ts";

/** Text that the file deletes elsewhere keeps its source, and with it its ids, values and markers. */
interface Moved {
  readonly cut: Cut;
  /** How the file has its first paragraph now. */
  readonly first: Part | undefined;
}

export type NewPart = Part | Moved;

export const isMoved = (part: NewPart): part is Moved => "cut" in part;

/** A program that saves a file keeps one copy of a picture that it has twice. */
const objectsIn = (unit: Unit, side: Side): string[] =>
  unit.type === "row"
    ? []
    : unit.runs[side].flatMap(({ run }) =>
        run.type === "graphic" ? `${run.data ?? run.picture}` : run.type === "math" ? runsText([run]) : [],
      );

/** The words that have formatting, and the text of the footnotes. */
function details(unit: Unit, side: Side): string[] {
  if (unit.type === "row") return unit.cells.flatMap(({ flow }) => flow.flatMap((inner) => details(inner, side)));
  const formatted = tokensOf(unit.text[side]).flatMap(({ key, start }) => {
    const looks = looksAt(unit, side, start);
    return looks.length > 0 && /\p{L}/u.test(key) ? `${key} ${looks}` : [];
  });
  return [...formatted, ...[...unit.notes.values()].flatMap((flow) => itemsOf(flow, side).map(({ text }) => text))];
}

/** Equal for text that has only moved, though its numbers may have changed. */
const saying = (units: readonly Unit[], side: Side): string =>
  itemsOf(units, side)
    .map(({ key, text, paragraph, unit }) => {
      const signs = text.replace(/[\p{L}\p{N}\s().–-]/gu, "");
      return `${paragraph?.outline} ${key} ${signs} ${objectsIn(unit, side)} ${details(unit, side)}`;
    })
    .join("\n");

/** Text that is edited as well is typed anew, as its old source would lose the edit. */
function hasOnlyMoved({ units: old }: Cut, units: readonly Unit[], { matching }: Survey): boolean {
  const places = itemsOf(old, "old").flatMap((item) => matching.places.get(item) ?? []);
  return saying(old, "old") === saying(units, "now") && !wordingFault(itemsOf(units, "now"), places);
}

/** A typed number makes a heading of a bold line, and says how deep it is, if the draft has the clause above it. */
function withOutline(block: WordBlock, { matching }: Survey): WordBlock {
  if (block.type !== "paragraph" || (block.number && !block.outline)) return block;
  const text = lineText(block.runs);
  const [label, parent, last] = /^\s*([\dA-Z][\w.]*)\.(\d+[a-z]*|x+)\.?\s+(?=\S)/.exec(text) ?? [];
  const isBold = allWords(block.runs, ({ format }) => format.bold) && !/[.:;]\s*$/.test(text);
  if (!label || !(block.outline || isBold)) return block;
  const above = matching.units.find(({ node }) => "depth" in node && node.number === parent)?.node;
  if (!above || !("depth" in above)) return block;
  const number = textRun(`${parent}.${last?.replace(/^x+$/, "0x")}\t`);
  return {
    ...block,
    number: undefined,
    outline: above.depth + 1,
    runs: [number, ...runsFrom(block.runs, label.length)],
  };
}

/** What replaces a deleted heading, table, figure or equation of the same title or number takes over its id. */
function withOldId(entry: Entry, cuts: readonly Cut[], taken: Set<string>, { matching }: Survey): Entry {
  const { targets } = matching.draft;
  const ids = cuts.flatMap(({ node }) => (node && "id" in node && node.id && node.type !== "embed" ? node.id : []));
  const free = ids
    .flatMap((id) => (taken.has(id) || isImplicitId(id) ? [] : (targets.get(id) ?? [])))
    .filter(({ kind }) => kind === entry.kind);
  const title = wordKey(lineText(entry.title));
  const old =
    free.find((target) => title !== "" && wordKey(plainText(target.title)) === title) ??
    free.find(({ number }) => number === entry.number);
  if (old) taken.add(old.id);
  return Object.assign(entry, old && { id: old.id });
}

/** `cuts` are all that the edit's change deletes. `taken` gathers the ids that have been taken over. */
export function newParts(
  { units: all }: UnitsEdit,
  cuts: readonly Cut[],
  taken: Set<string>,
  survey: Survey,
): NewPart[] {
  const units = all.filter((unit) => !isDeleted(unit));
  const movable = cuts.filter((cut) => cut.node?.type !== "tableRow" && !cut.source.isString && typedText(cut) !== "");
  const parts: NewPart[] = [];
  let waiting: Unit[] = [];
  const close = (): void => {
    for (const part of readOutline(
      acceptedBlocks(waiting).map((block) => withOutline(block, survey)),
      new Map(),
    ).parts)
      parts.push(isEntry(part) ? withOldId(part, cuts, taken, survey) : part);
    waiting = [];
  };
  for (let at = 0, unit = units[0]; unit; unit = units[at]) {
    const key = unit.items.now[0]?.key;
    const candidates = movable.filter((one) => key !== undefined && one.units[0]?.items.old[0]?.key === key);
    const filled = candidates.length > 0 ? units.slice(at).filter(({ items }) => items.now.length > 0) : [];
    const cut = candidates.find((one) => hasOnlyMoved(one, filled.slice(0, one.units.length), survey));
    if (!cut) {
      waiting.push(unit);
      at++;
      continue;
    }
    close();
    if (cut.node && "id" in cut.node && cut.node.id) taken.add(cut.node.id);
    parts.push({ cut, first: acceptedBlocks([unit])[0] });
    at = units.indexOf(filled[cut.units.length - 1] as Unit) + 1;
  }
  close();
  return parts;
}

/** The converter counts notes only if they say NOTE and begin at 1, which those that join others do not. */
export function renumberedNotes(parts: readonly Part[], { labels, formats }: HouseStyle): Part[] {
  const labelOf = (part: Part): string => {
    const label = part.type === "paragraph" ? typedLabelLike(lineText(labelledRuns(part)), "note", labels.note) : "";
    return /[—–:-]/.test(label) || (label.includes(formats.separator.trim()) && formats.separator.trim() !== "")
      ? label
      : "";
  };
  return runsOf(parts, (part) => labelOf(part) !== "").flatMap((run) =>
    run.map((part, index) => {
      if (part.type !== "paragraph" || labelOf(part) === "") return part;
      const label = textRun(run.length > 1 ? `NOTE ${index + 1}—` : "NOTE—");
      return { ...part, number: undefined, runs: [label, ...runsFrom(labelledRuns(part), labelOf(part).length)] };
    }),
  );
}
