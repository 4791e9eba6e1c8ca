// Recording only adds to the edited text: markers around what is new, and marked copies of what was removed.
import type { Range } from "../../document/range.ts";
import type { Cut } from "../markers/model.ts";
import { applySplices, inOrder, type Splice } from "../splices.ts";

/** Puts `open` and `close` around a range, which may be empty. */
export interface Addition extends Range {
  readonly open: string;
  readonly close: string;
  /** It belongs among the words of a block, not between blocks. */
  readonly inline?: boolean;
  /** It belongs outside all the words of the block that starts, or ends, at its `start`. */
  readonly block?: "start" | "end";
}

export const insertion = (at: number, open: string): Addition => ({ start: at, end: at, open, close: "" });

export const beforeBlock = (at: number, open: string): Addition => ({ ...insertion(at, open), block: "start" });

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
  const closers = new Map(cuts.flatMap(({ closes, start }) => (closes === undefined ? [] : [[closes, start]])));
  return (addition) => {
    const passes = (cut: Cut, side: "start" | "end"): boolean | undefined => {
      if (addition.inline) return cut.edge && cut.edge === "start";
      return addition.block && !cut.edge ? side === "end" : undefined;
    };
    const outerStart = back(addition.start, (cut) => passes(cut, addition.block ?? "start") ?? !cut.opens);
    if (addition.start === addition.end) return { ...addition, start: outerStart, end: outerStart };
    const end = back(addition.end, (cut) => passes(cut, "end") ?? (cut.closes ?? -1) >= outerStart);
    // What ends inside a marker must start inside it.
    const endsInside = (cut: Cut): boolean => (closers.get(cut.start) ?? -1) >= end;
    return {
      ...addition,
      start: back(addition.start, (cut) => passes(cut, "start") ?? (!cut.opens || endsInside(cut))),
      end,
    };
  };
}
