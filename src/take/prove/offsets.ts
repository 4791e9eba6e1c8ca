// Follows offsets through the markers that `record` adds to a text.
import { align, byEnds, byKey } from "../../diff/align.ts";
import { splitWords } from "../../diff/words.ts";

/** Text that both versions have. */
interface Kept {
  readonly before: number;
  readonly after: number;
  readonly length: number;
}

const lengthOf = (parts: readonly string[]): number => parts.reduce((sum, part) => sum + part.length, 0);
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const unlessBlank = (part: string): string | undefined => (part.trim() === "" ? undefined : part);
const MATCHERS = [
  byEnds((part: string) => part),
  byKey(unlessBlank),
  byKey(unlessBlank),
  byEnds((part: string) => part),
];

function keptText(before: string, after: string): Kept[] {
  const kept: Kept[] = [];
  const at = { before: 0, after: 0 };
  const read = (old: readonly string[], now: readonly string[], isLines: boolean): void => {
    for (const step of align(old, now, MATCHERS)) {
      if (step.paired) kept.push({ ...at, length: step.before.length });
      if (!step.paired && isLines) read(splitWords(step.before.join("")), splitWords(step.after.join("")), false);
      else {
        at.before += lengthOf([step.before].flat());
        at.after += lengthOf([step.after].flat());
      }
    }
  };
  read(linesOf(before), linesOf(after), true);
  return kept;
}

export type Cling = "before" | "after";

/** Where text is added at an offset, `cling` says whether that stays with the text before it or the text after it. */
export function offsetsThrough(before: string, after: string): (offset: number, cling: Cling) => number {
  const kept = keptText(before, after);
  return (offset, cling) => {
    const part =
      cling === "before"
        ? kept.findLast((one) => one.before < offset)
        : kept.find((one) => one.before + one.length > offset);
    if (!part) return cling === "before" ? 0 : after.length;
    return part.after + Math.min(part.length, Math.max(0, offset - part.before));
  };
}
