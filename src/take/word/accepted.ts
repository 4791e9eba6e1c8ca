// New text as plain Word blocks, for adopt's converter.
import { textRun } from "../../adopt/line.ts";
import type { Range } from "../../document/range.ts";
import type { WordBlock, WordCell, WordRow, WordRun } from "../../office/docx/model.ts";
import { runsOf } from "../../support/runs.ts";
import { overlaps } from "../text.ts";
import type { Cell, Row, Stretch, Unit } from "./model.ts";
import { standsOn } from "./segments.ts";

/** The runs of a range of the new text. */
export function acceptedRuns({ runs, text, notes }: Stretch, range: Range): WordRun[] {
  const accepted: WordRun[] = [];
  let done = range.start;
  for (const { run, start, end } of runs.now.filter((placed) => overlaps(placed, range))) {
    if (start > done) accepted.push(textRun(text.now.slice(done, start)));
    done = Math.min(end, range.end);
    const plain = { ...run, revision: undefined };
    if (plain.type === "text") plain.text = text.now.slice(Math.max(start, range.start), done);
    if (plain.type === "note") plain.blocks = acceptedBlocks(notes.get(run) ?? []);
    accepted.push(plain);
  }
  return done < range.end ? [...accepted, textRun(text.now.slice(done, range.end))] : accepted;
}

export const acceptedCell = ({ source, flow }: Cell): WordCell => ({
  ...source,
  revision: undefined,
  blocks: acceptedBlocks(flow),
});

export const acceptedRow = ({ source, cells }: Row): WordRow => ({
  header: source?.header === true,
  cells: cells.filter((cell) => standsOn("now", cell.source)).map(acceptedCell),
});

function acceptedTable([first, ...rest]: readonly [Row, ...Row[]]): WordBlock[] {
  const rows = [first, ...rest].filter((row) => standsOn("now", row.source ?? {}));
  if (first.source) return [{ ...first.table, rows: rows.map(acceptedRow) }];
  const byCell = new Map(rows.flatMap(({ cells }) => cells.map((cell) => [cell.source.blocks[0], cell])));
  const settled = (cell: WordCell): WordCell => {
    const known = byCell.get(cell.blocks[0]);
    const blocks = cell.blocks.map((block) =>
      block.type === "paragraph"
        ? { ...block, revision: undefined, runs: block.runs.map((run) => ({ ...run, revision: undefined })) }
        : block,
    );
    return { ...cell, blocks: known ? acceptedBlocks(known.flow) : blocks };
  };
  return [
    { ...first.table, rows: first.table.rows.map(({ header, cells }) => ({ header, cells: cells.map(settled) })) },
  ];
}

function acceptedParagraphs(stretch: Stretch): WordBlock[] {
  const [first] = stretch.paragraphs;
  if (stretch.items.now.length === 0)
    return first?.revision?.kind === "ins" ? [{ ...first, revision: undefined, runs: [] }] : [];
  return stretch.items.now.flatMap((item) =>
    item.paragraph ? { ...item.paragraph, revision: undefined, runs: acceptedRuns(stretch, item) } : [],
  );
}

export function acceptedBlocks(units: readonly Unit[]): WordBlock[] {
  return runsOf(units, (unit) => (unit.type === "row" ? unit.table : unit)).flatMap(([first, ...rest]) =>
    first.type === "row"
      ? acceptedTable([first, ...rest.filter((unit) => unit.type === "row")])
      : acceptedParagraphs(first),
  );
}
