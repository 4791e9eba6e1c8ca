// Whether a draft reads as the file does at the place of an edit. It proves what was placed, and spots what is there already.
import { OBJECT } from "../../adopt/line.ts";
import { plainId } from "../../document/figure-ids.ts";
import type { Cids } from "../../document/nodes.ts";
import { covers, type Range, sliceOf } from "../../document/range.ts";
import type { TreeNode } from "../../document/walk.ts";
import { fieldFaults } from "../definitions/proof.ts";
import type { ColumnsEdit, Edit, LookEdit, UnitsEdit, WordsEdit } from "../edits.ts";
import type { Difference } from "../match/correspondence.ts";
import { type Comparison, compareLines, kindOf, labelRange, quoteOf } from "../match/lines.ts";
import type { Matching } from "../match/matching.ts";
import { wordingFault } from "../match/wording.ts";
import { givenLooks } from "../place/new-words.ts";
import { looksAt } from "../place/regions.ts";
import type { PrintedLine, PrintedUnit } from "../printed/units.ts";
import { isBlankText, isEmpty, overlaps, readable, tokensOf, touches, wordKey } from "../text.ts";
import { type Item, isDeleted, isInserted, itemsOf, type Stretch, type Unit } from "../word/model.ts";
import { isSameEquation, newTextFault } from "./new-text.ts";
import type { Reading } from "./reading.ts";

/** An edit can turn these signs into markup further along the line, or markup into them. */
const MARKUP = /[[\]*_`$~^]/;

const NOT_FOUND = "the draft has no such passage";

const isMarked = (nodes: readonly (TreeNode | { origin?: Cids })[], { cids }: Reading): boolean =>
  nodes.some((node) => "origin" in node && node.origin?.some((cid) => cids.has(cid)));

const signature = ({ word, printed }: Difference, { words }: Comparison): string =>
  `${readable(sliceOf(words.word, word))}\n${readable(sliceOf(words.printed, printed))}`;

/** Words cannot tell one equation or picture from another. */
function hasObjects({ stretch, hunk }: WordsEdit, lines: readonly PrintedLine[], reading: Reading): boolean {
  const printed = lines.flatMap((line) => [line.node, ...line.spans.map(({ node }) => node)]);
  return stretch.runs.now.every(({ run, ...range }) => {
    if (run.type === "text" || !overlaps(range, hunk.now) || !sliceOf(stretch.text.old, hunk.old).includes(OBJECT))
      return true;
    if (run.type !== "math") return isMarked([...printed, ...lines.flatMap(({ parents }) => parents)], reading);
    return printed.some((node) => (node.type === "math" || node.type === "inlineMath") && isSameEquation(run, node));
  });
}

function hasLooks(
  { stretch, hunk }: WordsEdit,
  lines: readonly PrintedLine[],
  { words, spans }: Comparison,
  before: readonly PrintedLine[],
): boolean {
  const text = sliceOf(stretch.text.now, hunk.now);
  if (text !== sliceOf(stretch.text.old, hunk.old) || lines.some(({ codeLine }) => codeLine !== undefined)) return true;
  const given = givenLooks(stretch, before);
  return tokensOf(text).every(({ start, key }) => {
    const offset = words.printedOffset(hunk.now.start + start, "after") ?? -1;
    const span = spans.find((one) => one.start <= offset && offset < one.end);
    const own = (looks: readonly string[]): string =>
      looks
        .filter((look) => !given.includes(look))
        .sort()
        .join();
    return !span || key === OBJECT || own(span.looks) === own(looksAt(stretch, "now", hunk.now.start + start));
  });
}

function labelFault({ stretch, hunk }: WordsEdit, [line]: readonly PrintedLine[]): string | undefined {
  const [item] = stretch.items.now;
  const label = item && line?.label ? labelRange(item, line) : undefined;
  if (!label || !line?.label || !covers(label, hunk.now) || (isEmpty(label) && !isEmpty(hunk.now))) return undefined;
  const typed = sliceOf(stretch.text.now, label);
  const isLabelEdit =
    !isEmpty(label) ||
    (stretch.items.old[0] && covers(labelRange(stretch.items.old[0], line), hunk.old) && !isEmpty(hunk.old));
  const isWhole = isEmpty(hunk.now) ? hunk.now.start < label.end || isEmpty(label) : true;
  if (!isLabelEdit || !isWhole || wordKey(typed) === wordKey(line.label.text)) return undefined;
  return `the file has "${readable(typed)}", and the draft counts "${line.label.text}"`;
}

/** Of a sentence that an excerpt quotes alone, and deletes. */
function sentenceFault({ text }: Stretch, { before, after }: Reading): string | undefined {
  const key = wordKey(text.old);
  const count = ({ units }: Matching): number => units.filter((unit) => unit.key.includes(key)).length;
  return count(after) < count(before) ? undefined : `the draft still has "${readable(text.old)}"`;
}

function wordsFault(edit: WordsEdit, reading: Reading): string | undefined {
  const { stretch, hunk } = edit;
  if (isDeleted(stretch)) return sentenceFault(stretch, reading);
  const lines = reading.after.linesOf(stretch);
  if (!lines) return NOT_FOUND;
  const oldLines = reading.before.linesOf(stretch) ?? [];
  const [old, now] = [
    compareLines(stretch.text.old, stretch.items.old, oldLines),
    compareLines(stretch.text.now, stretch.items.now, lines),
  ];
  const known = new Set(oldLines.length > 0 ? old.words.differences.map((one) => signature(one, old)) : []);
  const deleted = wordKey(sliceOf(stretch.text.old, hunk.old));
  const targets = now.spans.flatMap(({ node }) => (node.type === "reference" ? plainId(node.target) : []));
  const leadsWhereTyped = (range: Range): boolean =>
    reading.converter
      .references(stretch, "now")
      .some((found) => overlaps(found, range) && targets.includes(found.node.id));
  const isStrayMarkup = (difference: Difference): boolean =>
    MARKUP.test(sliceOf(now.words.printed, difference.printed) + sliceOf(now.words.word, difference.word)) &&
    !known.has(signature(difference, now)) &&
    !stretch.hunks.some((other) => touches(difference.word, other.now)) &&
    !now.spans.some((span) => span.asker && overlaps(span, difference.printed));
  const fault = now.words.differences.find((difference) => {
    if (!touches(difference.word, hunk.now)) return isStrayMarkup(difference);
    const kind = kindOf(difference, now, stretch.items.now[0]);
    const [word, printed] = [sliceOf(now.words.word, difference.word), sliceOf(now.words.printed, difference.printed)];
    if (kind === "reference" && !/\p{L}{3}/u.test(word) && !isBlankText(word)) return !leadsWhereTyped(difference.word);
    if (kind === "omitted" && !reading.before.isWhole && (deleted === "" || !wordKey(printed).includes(deleted)))
      return false;
    return (
      !known.has(signature(difference, now)) ||
      (!isEmpty(hunk.now) && covers(hunk.now, difference.word) && !isBlankText(word))
    );
  });
  if (fault) return quoteOf(fault, now);
  if (!hasObjects(edit, lines, reading)) return "the draft has another equation or picture";
  return hasLooks(edit, lines, now, oldLines) ? labelFault(edit, lines) : "the draft has other formatting";
}

/** Without numbers, which references and labels may print otherwise. */
const loosely = (key: string): string => key.replace(/\d+[a-z]?\b| /g, "");

/** The draft's units between the kept neighbours of an edit. */
function windowOf({ flow, index, units, passage }: UnitsEdit, { after }: Reading): readonly PrintedUnit[] | undefined {
  const neighbour = (from: number, step: number): PrintedUnit | undefined => {
    for (let at = from, unit: Unit | undefined = flow[at]; unit?.passage === passage; at += step, unit = flow[at]) {
      const item = isInserted(unit) ? undefined : unit.items.now.at(step > 0 ? 0 : -1);
      const place = item && after.places.get(item);
      if (place || (item && !after.isWhole)) return place;
    }
    return undefined;
  };
  const [previous, next] = [neighbour(index - 1, -1), neighbour(index + units.length, 1)];
  const all = previous?.siblings ?? next?.siblings ?? after.flows.get(flow);
  const isBounded = after.isWhole || all !== after.units;
  const reach = isBounded
    ? Number.POSITIVE_INFINITY
    : flow.slice(index).findIndex((unit) => unit.items.old === unit.items.now && unit.items.old.length > 0) +
      units.length +
      2;
  if (!previous && !next) return all;
  const start = previous ? previous.index + 1 : Math.max(0, (next?.index ?? 0) - reach);
  const end = next && next.index >= start && next.index - start <= reach ? next.index : start + reach;
  return all?.slice(start, end);
}

/** The text next to an edit must be in the draft as much as it was. */
function lostNeighbour({ flow, index, units }: UnitsEdit, { before, after }: Reading): Item | undefined {
  const beside = [
    ...itemsOf(flow.slice(Math.max(0, index - 2), index), "now"),
    ...itemsOf(flow.slice(index + units.length, index + units.length + 2), "now"),
  ];
  return beside.find((item) => {
    const [was, is] = [before.places.get(item), after.places.get(item) ?? after.ambiguous.get(item)?.[0]];
    return was && loosely(was.key) === loosely(item.key) && !is;
  });
}

function unitsFault(edit: UnitsEdit, reading: Reading): string | undefined {
  const lost = lostNeighbour(edit, reading);
  if (lost) return `the draft lacks "${readable(lost.text)}"`;
  const window = windowOf(edit, reading);
  if (!window) return NOT_FOUND;
  const added = itemsOf(edit.units, "now");
  const count = (list: readonly { key: string }[], key: string): number => list.filter((one) => one.key === key).length;
  const kept = itemsOf(edit.units.filter(isDeleted), "old").find((item) => {
    const { key } = reading.before.places.get(item) ?? item;
    const isUnbounded = window === reading.after.units && !reading.after.isWhole;
    return (
      count(window, key) > count(added, key) + (isUnbounded ? Math.max(0, count(reading.before.units, key) - 1) : 0)
    );
  });
  if (kept) return `the draft still has "${readable(kept.text)}"`;
  let from = 0;
  for (const item of added) {
    const isNew = (unit: PrintedUnit): boolean =>
      item.key !== OBJECT ||
      isMarked([...unit.parents, unit.node], reading) ||
      (unit.type === "line" &&
        isMarked(
          unit.spans.map(({ node }) => node),
          reading,
        ));
    const alike = window.filter(
      (unit, index) => index >= from && loosely(unit.key) === loosely(item.key) && isNew(unit),
    );
    const faults = alike.map((unit) => newTextFault(item, unit, reading));
    const same = alike[faults.indexOf(undefined)];
    if (!same && alike.length > 0) return faults[0];
    const at = same ? window.indexOf(same) : -1;
    // A cell of a pipe table has all its paragraphs in one line.
    const isInLine = at < 0 && edit.within && window.some((unit) => !wordingFault([item], [unit], { mayAdd: true }));
    if (at < 0 && !isInLine) return `the draft lacks "${readable(item.text)}"`;
    from = Math.max(from, at + 1);
  }
  return undefined;
}

function columnsFault({ rows, cells }: ColumnsEdit, { after }: Reading): string | undefined {
  const fits = rows.every((row) => {
    const printed = after.rowOf(row)?.cells;
    return printed?.length === row.cells.filter((cell) => cells.get(cell) !== "del").length;
  });
  const lacks = [...cells].some(
    ([cell, kind]) => kind === "ins" && wordingFault(itemsOf(cell.flow, "now"), after.cells.get(cell)?.units ?? []),
  );
  return fits && !lacks ? undefined : "the draft's table has other columns";
}

function lookFault({ stretch, paragraph }: LookEdit, { before, after }: Reading): string | undefined {
  const lineIn = (matching: Matching): PrintedLine | undefined =>
    matching.linesOf(stretch)?.[stretch.items[matching.side].findIndex((item) => item.paragraph === paragraph)];
  const shape = (line: PrintedLine | undefined): string | undefined =>
    line &&
    `${line.node.type === "heading" && line.node.depth} ${line.label?.kind === "item" && line.parents.filter(({ type }) => type === "list").length}`;
  const line = lineIn(after);
  const fits =
    (line?.node.type === "heading") === !!paragraph?.outline &&
    (line?.label?.kind === "item") === (!!paragraph?.list && !paragraph.outline);
  return line && fits && shape(line) !== shape(lineIn(before)) ? undefined : "the draft has another style";
}

/** How the draft differs from the file at an edit, as a clause of a sentence. Undefined if the edit holds. */
export function faultOf(edit: Edit, reading: Reading): string | undefined {
  const ofFields = fieldFaults(edit, reading.before, reading.after);
  if (ofFields) return ofFields[0];
  switch (edit.kind) {
    case "words":
      return wordsFault(edit, reading);
    case "columns":
      return columnsFault(edit, reading);
    case "look":
      return lookFault(edit, reading);
    default:
      return unitsFault(edit, reading);
  }
}
