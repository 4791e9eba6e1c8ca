import { changeKey } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import { sliceOf } from "../../document/range.ts";
import { marksOf, settled } from "../markers/settle.ts";
import { applySplices, removal } from "../splices.ts";

import type { Change, Versions } from "./versions.ts";

/** Code and math end at the bracket of a marker only if its braces follow. */
const canBeShort = (words: string): boolean => [..."$`"].every((sign) => words.split(sign).length % 2 === 1);

/** A change inside itself is no change, two markers that touch are one, and a replacement names its CIDs once. */
export function tidied({ file, cids, names }: Versions & Change, text: string): string {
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
