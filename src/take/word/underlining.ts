// Many contributors underline what they insert and strike what they delete, in place of tracking it.
import { isSpace } from "../../adopt/line.ts";
import type { WordBlock, WordParagraph, WordRun } from "../../office/docx/model.ts";
import { runsText } from "../../office/docx/text.ts";
import { lineKey } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import type { Passage } from "./model.ts";
import { looksOf } from "./segments.ts";

/** A shorter line that is all underlined is a heading such as "Discussion". */
const LEAST_WORDS = 4;

interface Draft {
  readonly lines: ReadonlySet<string>;
  /** The lines that are underlined or struck themselves, as an amendment's are. */
  readonly marked: ReadonlySet<string>;
}

function draftOf(
  units: readonly PrintedUnit[],
  draft = { lines: new Set<string>(), marked: new Set<string>() },
): Draft {
  for (const unit of units) {
    draft.lines.add(unit.key);
    if (unit.type === "line" && unit.spans.some(({ looks }) => looks.includes("add") || looks.includes("strike")))
      draft.marked.add(unit.key);
    for (const inner of unit.type === "row" ? unit.cells.map((cell) => cell.units) : unit.notes) draftOf(inner, draft);
  }
  return draft;
}

function markOf(run: WordRun, { style }: WordParagraph): "ins" | "del" | undefined {
  if (run.revision || run.reformatted) return undefined;
  if (run.format.strike && !style.format.strike) return "del";
  return looksOf(run).includes("add") && !style.format.underline ? "ins" : undefined;
}

function asTracked(paragraph: WordParagraph, draft: Draft, inTable: boolean, hasTracking: boolean): WordParagraph {
  const { runs } = paragraph;
  if (!runs.some((run) => markOf(run, paragraph) && !isSpace(run))) return paragraph;
  const keyOf = (keeps: (run: WordRun) => boolean): string =>
    lineKey(runsText(runs.filter((run) => run.revision?.kind !== "ins" && keeps(run))));
  const [all, old] = [keyOf(() => true), keyOf((run) => markOf(run, paragraph) !== "ins")];
  if (draft.marked.has(all)) return paragraph;
  const isLong = all.split(" ").length >= LEAST_WORDS;
  const isEmphasis =
    old === ""
      ? !inTable &&
        (hasTracking ||
          !(isLong || /^\d|\.\s*$/.test(runsText(runs).trim()) || paragraph.number) ||
          (/:\s*$/.test(runsText(runs)) && !isLong))
      : isLong && draft.lines.has(all) && !draft.lines.has(old);
  const tracked = runs.flatMap((run) => {
    const kind = markOf(run, paragraph);
    if (!kind || (kind === "ins" && isEmphasis)) return run;
    const isBoth = kind === "del" && looksOf(run).includes("add");
    return isBoth
      ? []
      : { ...run, format: { ...run.format, underline: false, strike: false }, revision: { kind, author: "" } };
  });
  return { ...paragraph, runs: tracked };
}

const hasLines = (block: WordBlock): boolean =>
  block.type === "paragraph"
    ? block.runs.some(({ format }) => format.underline || format.strike)
    : block.rows.some(({ cells }) => cells.some(({ blocks }) => blocks.some(hasLines)));

/** With underlined words as inserted and struck words as deleted, unless the draft has them so itself. */
export function withUnderliningTracked(
  passages: readonly Passage[],
  units: readonly PrintedUnit[],
  hasTracking: boolean,
): Passage[] {
  let draft: Draft | undefined;
  const convert = (blocks: readonly WordBlock[], inTable: boolean): WordBlock[] =>
    blocks.map((block) => {
      if (!hasLines(block)) return block;
      if (block.type === "table") {
        const rows = block.rows.map((row) => ({
          ...row,
          cells: row.cells.map((cell) => ({ ...cell, blocks: convert(cell.blocks, true) })),
        }));
        return { ...block, rows };
      }
      draft ??= draftOf(units);
      return asTracked(block, draft, inTable, hasTracking);
    });
  return passages.map((passage) => ({ ...passage, blocks: convert(passage.blocks, false) }));
}
