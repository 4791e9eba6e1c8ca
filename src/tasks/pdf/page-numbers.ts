import { type Row, rowText } from "./page-text.ts";

const numbersIn = (text: string): number[] => (text.match(/(?<![\w./])\d{1,5}(?!\w|\.\d)/g) ?? []).map(Number);

/**
 * From the rows of each page's header and footer. Of the numbers there, the page's is the one that counts on from the
 * page before or to the next; failing that, one that stands alone.
 */
export function printedNumbers(margins: readonly (readonly Row[])[]): (number | undefined)[] {
  const candidates = margins.map((rows) => rows.flatMap((row) => numbersIn(rowText(row))));
  return candidates.map((numbers, index) => {
    const counts = (number: number): number =>
      [-2, -1, 1, 2].filter((step) => candidates[index + step]?.includes(number + step)).length;
    const [counting] = numbers.filter(counts).sort((a, b) => counts(b) - counts(a));
    const alone = margins[index]
      ?.flatMap(({ spans }) => spans)
      .findLast(({ text }) => /^\s*(page )?\d+\s*$/i.test(text));
    return counting ?? numbersIn(alone?.text ?? "")[0];
  });
}
