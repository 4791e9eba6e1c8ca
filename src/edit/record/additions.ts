// Recording only adds to the edited text: markers around what is new, and marked copies of what was removed.
import type { Cut } from "../markers/model.ts";
import { applySplices, inOrder, type Range, type Splice } from "../splices.ts";

/** Puts `open` and `close` around a range, which may be empty. */
export interface Addition extends Range {
  readonly open: string;
  readonly close: string;
  /** It belongs among the words of a block, not between blocks. */
  readonly inline?: boolean;
}

export const insertion = (at: number, open: string): Addition => ({ start: at, end: at, open, close: "" });

/** Additions at one offset keep their order. */
export function withAdditions(text: string, additions: readonly Addition[]): string {
  const splices = additions.flatMap(({ start, end, open, close }): Splice[] => [
    { start, end: start, text: open },
    { start: end, end, text: close },
  ]);
  return applySplices(text, splices);
}

interface Landmark {
  readonly cut: Cut;
  /** Its offset in the cut text, and its range in the whole one, less what earlier cuts cover. */
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Moves additions from the cut text to the whole one. Where an offset touches a cut, an addition goes to the side
 * that keeps it out of the marker which was cut.
 */
export function wayBack(cuts: readonly Cut[]): (addition: Addition) => Addition {
  const landmarks: Landmark[] = [];
  let [done, length] = [0, 0];
  for (const cut of inOrder(cuts)) {
    const from = Math.max(done, cut.start);
    const at = length + from - done;
    [done, length] = [Math.max(from, cut.end), at + cut.text.length];
    landmarks.push({ cut, at, from, to: done });
  }
  const back = (offset: number, passes: (cut: Cut) => boolean): number => {
    let shift = 0;
    for (const { cut, at, from, to } of landmarks) {
      if (at > offset) break;
      if (at === offset && (cut.text !== "" || !passes(cut))) return from;
      if (offset < at + cut.text.length) return to;
      shift = to - at - cut.text.length;
    }
    return offset + shift;
  };
  return (addition) => {
    const byEdge = (cut: Cut): boolean | undefined => (addition.inline && cut.edge ? cut.edge === "start" : undefined);
    const start = back(addition.start, (cut) => byEdge(cut) ?? !cut.opens);
    if (addition.start === addition.end) return { ...addition, start, end: start };
    return { ...addition, start, end: back(addition.end, (cut) => byEdge(cut) ?? (cut.closes ?? -1) >= start) };
  };
}
