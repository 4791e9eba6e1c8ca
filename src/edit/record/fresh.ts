import { changeKey } from "../../document/changes.ts";
import { sliceOf } from "../../document/range.ts";
import { addTo } from "../../support/collections.ts";
import type { Mark } from "../markers/model.ts";
import { marksOf } from "../markers/settle.ts";

import type { Change, Versions } from "./versions.ts";

/**
 * Markers that were typed or recorded since the old version. They stay as they are, and count as off. One
 * that `hasArrived` from another file is not among them.
 */
export function freshMarks(
  { file, old, now, names }: Versions & Change,
  hasArrived: (typed: string) => boolean,
): Mark[] {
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
      ? marks.flatMap(({ mark, source }) => (known.has(source) || hasArrived(sliceOf(now, mark)) ? [] : mark))
      : [];
  });
}
