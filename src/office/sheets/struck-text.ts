// People strike text through by hand to show an edit. Read as plain text, a struck 16 before 32 would give 1632.
import type { Cell, TextRun } from "./sheet.ts";

const joined = (runs: readonly TextRun[]): string => runs.map(({ text }) => text).join("");
const isStanding = ({ text, struck }: TextRun): boolean => !struck && text.trim() !== "";

/** Struck runs with nothing but spaces between them become one. */
function merged(runs: readonly TextRun[]): TextRun[] {
  const result: TextRun[] = [];
  for (const run of runs.filter(({ text }) => text !== "")) {
    const last = result.at(-1);
    if (last && (last.struck === run.struck || run.text.trim() === "")) {
      result[result.length - 1] = { text: last.text + run.text, struck: last.struck };
    } else result.push(run);
  }
  return result;
}

export function cellOfRuns(runs: readonly TextRun[]): Cell {
  const standing = joined(runs.filter(({ struck }) => !struck));
  if (!runs.some(({ text, struck }) => struck && text.trim() !== "")) return { text: standing };
  return { text: runs.some(isStanding) ? standing : joined(runs), runs: merged(runs) };
}

export const isWhollyStruck = (cell: Cell | undefined): boolean => cell?.runs?.some(isStanding) === false;

/** As plain text: `Set it to [struck: 16]32.` */
export function markStruck(runs: readonly TextRun[]): string {
  return runs.map(({ text, struck }) => (struck ? text.replace(/\S(?:.*\S)?/s, "[struck: $&]") : text)).join("");
}
