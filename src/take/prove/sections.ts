// The parts of files that `record` is given to mark. A few blocks are marked far faster than their whole file.
import type { Cids } from "../../document/nodes.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import { lineStart } from "../../edit/splices.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import type { FileSplice, Placement } from "../place/placement.ts";
import { wordKey } from "../text.ts";

/** The share of its pairs of words that inserted text must have in common with deleted text, to be a move perhaps. */
const LEAST_MOVED = 0.5;

function pairsOf(text: string): string[] {
  const words = wordKey(text).split(" ").filter(Boolean);
  return words.length === 1 && text.includes("\n")
    ? words
    : words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

/** The files of one change's moves, which `record` finds only between whole files. */
function filesWithMoves(splices: readonly FileSplice[], texts: ReadonlyMap<string, string>): string[] {
  const removals = new Map<string, FileSplice[]>();
  for (const splice of splices)
    for (const pair of pairsOf(sliceOf(texts.get(splice.file) ?? "", splice))) addTo(removals, pair, splice);
  return splices.flatMap((splice) => {
    const pairs = pairsOf(splice.text);
    const origins = pairs.flatMap((pair) => removals.get(pair)?.find((other) => other !== splice) ?? []);
    return origins.length > 0 && origins.length >= LEAST_MOVED * pairs.length
      ? [splice, ...origins].map(({ file }) => file)
      : [];
  });
}

/** Where each outermost block begins, and last where the file ends. */
function blockStarts(file: string, text: string, { clauses }: Project): number[] | undefined {
  const blocks = clauses.find((clause) => clause.file === file)?.blocks;
  if (!blocks || text.includes(":move[")) return undefined;
  return [0, ...blocks.slice(1).flatMap(({ range }) => (range ? lineStart(text, range.start) : [])), text.length];
}

/** The blocks that the splices lie in, with their neighbours where whole lines come or go. */
function rangesAround(splices: readonly FileSplice[], starts: readonly number[], text: string): Range[] {
  const ranges: Range[] = [];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    const reach = (splice.text + sliceOf(text, splice)).includes("\n") ? 1 : 0;
    const first = starts.findLastIndex((offset, index) => offset <= splice.start && index < starts.length - 1);
    const next = starts.findIndex((offset) => offset > splice.end);
    let [start, end] = [
      starts[Math.max(0, first - reach)] ?? 0,
      (next < 0 ? undefined : starts[next + reach]) ?? text.length,
    ];
    for (let last = ranges.at(-1); last && last.end > start; last = ranges.at(-1)) {
      [start, end] = [Math.min(start, last.start), Math.max(end, last.end)];
      ranges.pop();
    }
    ranges.push({ start, end });
  }
  return ranges;
}

/** By file, in order. Footnotes, moves and columns need the whole file, as does a definition. */
export function sectionsOf(
  proposals: readonly (Placement & { readonly cids: Cids })[],
  texts: ReadonlyMap<string, string>,
  project: Project,
): Map<string, Range[]> {
  const [byChange, byFile] = [new Map<Cids, FileSplice[]>(), new Map<string, FileSplice[]>()];
  const whole = new Set<string>();
  for (const { cids, splices, edits } of proposals) {
    for (const splice of splices) {
      addTo(byChange, cids, splice);
      addTo(byFile, splice.file, splice);
      if (splice.text.includes("[^") || edits.some(({ kind }) => kind === "columns")) whole.add(splice.file);
    }
  }
  for (const splices of byChange.values()) for (const file of filesWithMoves(splices, texts)) whole.add(file);
  return new Map(
    [...texts].map(([file, text]) => {
      const starts = whole.has(file) ? undefined : blockStarts(file, text, project);
      const ranges = starts && rangesAround(byFile.get(file) ?? [], starts, text);
      return [
        file,
        ranges?.every((range) => !sliceOf(text, range).includes("[^")) ? ranges : [{ start: 0, end: text.length }],
      ];
    }),
  );
}
