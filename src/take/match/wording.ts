// Whether new text of the file is the draft's to the letter. Keys ignore case, signs and a leading number, so they cannot tell.
import { sliceOf } from "../../document/range.ts";
import { typedLabel } from "../labels.ts";
import type { PrintedLine, PrintedUnit } from "../printed/units.ts";
import { isBlankText, isEmpty, overlaps, PARAGRAPH, readable, touches } from "../text.ts";
import { type Item, itemsOf } from "../word/model.ts";
import type { Difference } from "./correspondence.ts";
import { compareLines, kindOf, quoteOf } from "./lines.ts";

/** The new side's paragraphs, also those in the cells of rows. */
export const paragraphsIn = (items: readonly Item[]): Item[] =>
  items.flatMap((item) =>
    item.unit.type === "row" ? item.unit.cells.flatMap(({ flow }) => paragraphsIn(itemsOf(flow, "now"))) : item,
  );

export const linesIn = (units: readonly PrintedUnit[]): PrintedLine[] =>
  units.flatMap((unit) => (unit.type === "row" ? unit.cells.flatMap((cell) => linesIn(cell.units)) : unit));

/** A box's position is typed in many ways, as `B0 B7` or `B0–B7`. */
const isPosition = (text: string): boolean => /^[\s–-]*$/.test(text);

/**
 * The first difference as a clause of a sentence, apart from spaces, labels and what references print.
 * With `mayAdd`, the draft may have more words than the file.
 */
export function wordingFault(
  items: readonly Item[],
  units: readonly PrintedUnit[],
  { mayAdd = false } = {},
): string | undefined {
  const lines = linesIn(units);
  let text = "";
  const joined = paragraphsIn(items).map((item) => {
    const start = text.length;
    text += item.text + PARAGRAPH;
    return { ...item, start, end: start + item.text.length };
  });
  const comparison = compareLines(text.slice(0, -1), joined, lines);
  const { words, spans } = comparison;
  const counts = (difference: Difference): boolean => {
    const [ours, theirs] = [sliceOf(words.word, difference.word), sliceOf(words.printed, difference.printed)];
    const unbroken = (part: string): string => readable(part.replaceAll(PARAGRAPH, "")).replaceAll(" ", "");
    if (unbroken(ours) === unbroken(theirs) || (mayAdd && isBlankText(ours))) return false;
    if (lines[0]?.box !== undefined && isPosition(ours + theirs)) return false;
    const item = joined.findLast(({ start }) => start <= difference.word.end);
    if (kindOf(difference, comparison, item) === "counted") return false;
    // Where a cell's paragraphs and lines do not pair off, typed bullets are left standing.
    const isBullet = isBlankText(theirs) && unbroken(typedLabel(`${unbroken(ours)} `, "item")) === unbroken(ours);
    if (isBullet && joined.length !== lines.length) return false;
    const meets = isEmpty(difference.printed) ? touches : overlaps;
    return !spans.some((span) => span.computed === "reference" && meets(span, difference.printed));
  };
  const fault = words.differences.find(counts);
  return fault && quoteOf(fault, comparison);
}
