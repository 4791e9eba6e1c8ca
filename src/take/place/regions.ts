// The parts of a stretch that are replaced: its hunks, less their labels, and grown to whole references.
import { type Range, sliceOf } from "../../document/range.ts";
import type { WordsEdit } from "../edits.ts";
import { labelRange } from "../match/lines.ts";
import type { PrintedLine } from "../printed/units.ts";
import { isEmpty, tokensOf } from "../text.ts";
import type { BySide, Side, Stretch } from "../word/model.ts";
import { looksOf } from "../word/segments.ts";

export interface Region extends BySide<Range> {
  readonly edits: readonly WordsEdit[];
}

const OTHER = { old: "now", now: "old" } as const;

export function looksAt({ runs }: Stretch, side: Side, offset: number): string[] {
  const placed = runs[side].find(({ start, end }) => start <= offset && offset < end);
  return placed ? looksOf(placed.run) : [];
}

/** Without the words at its ends that were only typed again. */
function trimmed(stretch: Stretch, region: Region): Region {
  const [old, now] = (["old", "now"] as const).map((side) =>
    tokensOf(sliceOf(stretch.text[side], region[side])).map(({ key, start, end }) => ({
      key: key === "\ufffc" ? side : `${key} ${looksAt(stretch, side, region[side].start + start)}`,
      start: region[side].start + start,
      end: region[side].start + end,
    })),
  ) as [ReturnType<typeof tokensOf>, ReturnType<typeof tokensOf>];
  const most = Math.min(old.length, now.length);
  const isSame = (a: Range, b: Range): boolean => sliceOf(stretch.text.old, a) === sliceOf(stretch.text.now, b);
  let { old: a, now: b } = region;
  let [head, tail] = [0, 0];
  for (; head < most && old[head]?.key === now[head]?.key; head++) {
    const [x, y] = [old[head]?.end ?? a.start, now[head]?.end ?? b.start];
    if (!isSame({ start: a.start, end: x }, { start: b.start, end: y })) break;
    [a, b] = [
      { ...a, start: x },
      { ...b, start: y },
    ];
  }
  for (; head + tail < most && old.at(-1 - tail)?.key === now.at(-1 - tail)?.key; tail++) {
    const [x, y] = [old.at(-1 - tail)?.start ?? a.end, now.at(-1 - tail)?.start ?? b.end];
    if (!isSame({ start: x, end: a.end }, { start: y, end: b.end })) break;
    [a, b] = [
      { ...a, end: x },
      { ...b, end: y },
    ];
  }
  const isSpaceAt = (x: number, y: number): boolean =>
    !isEmpty(a) && !isEmpty(b) && stretch.text.old[x] === " " && stretch.text.now[y] === " ";
  if (isSpaceAt(a.start, b.start))
    [a, b] = [
      { ...a, start: a.start + 1 },
      { ...b, start: b.start + 1 },
    ];
  if (isSpaceAt(a.end - 1, b.end - 1))
    [a, b] = [
      { ...a, end: a.end - 1 },
      { ...b, end: b.end - 1 },
    ];
  return { ...region, old: a, now: b };
}

/** The part of a hunk that is neither the label of the first line nor the number of an equation. */
export function regionOf(edit: WordsEdit, [line]: readonly PrintedLine[]): Region {
  const { stretch, hunk } = edit;
  const clipped = (side: Side): Range => {
    const [item] = stretch.items[side];
    const { start, end } = hunk[side];
    const label = item && line ? labelRange(item, line) : undefined;
    if (!label || isEmpty(label)) return hunk[side];
    if (line?.label?.kind === "equation")
      return { start: Math.min(start, label.start), end: Math.min(end, label.start) };
    return { start: Math.max(start, label.end), end: Math.max(end, label.end) };
  };
  return trimmed(stretch, { old: clipped("old"), now: clipped("now"), edits: [edit] });
}

/** The offset on the other side. One inside a hunk goes to that hunk's start or end. */
function across({ hunks }: Stretch, side: Side, offset: number, edge: "start" | "end"): BySide<number> {
  const hunk =
    edge === "start"
      ? hunks.findLast((one) => one[side].start <= offset)
      : hunks.findLast((one) => one[side].start < offset);
  if (!hunk) return { old: offset, now: offset };
  const past = offset - hunk[side].end;
  const isInside = edge === "start" ? past < 0 : past <= 0;
  return isInside
    ? { old: hunk.old[edge], now: hunk.now[edge] }
    : { old: hunk.old.end + past, now: hunk.now.end + past };
}

/** Grows a region over a range of one side. */
export function grown(stretch: Stretch, region: Region, side: Side, range: Range): Region {
  const from = range.start < region[side].start ? across(stretch, side, range.start, "start") : undefined;
  const to = range.end > region[side].end ? across(stretch, side, range.end, "end") : undefined;
  const on = (one: Side): Range => ({
    start: Math.min(region[one].start, from?.[one] ?? Number.POSITIVE_INFINITY),
    end: Math.max(region[one].end, to?.[one] ?? 0),
  });
  return { ...region, [side]: on(side), [OTHER[side]]: on(OTHER[side]) };
}

/** Joins those that overlap. They are in order. */
export function merged(regions: readonly Region[]): Region[] {
  const result: Region[] = [];
  for (const region of regions) {
    const last = result.at(-1);
    if (!last || (last.old.end <= region.old.start && last.now.end <= region.now.start)) {
      result.push(region);
      continue;
    }
    const hull = (side: Side): Range => ({
      start: Math.min(last[side].start, region[side].start),
      end: Math.max(last[side].end, region[side].end),
    });
    result[result.length - 1] = { old: hull("old"), now: hull("now"), edits: [...last.edits, ...region.edits] };
  }
  return result;
}
