// A long table is often cut by hand, and goes on under a second caption.

import { CONTINUED, oneLine } from "../../office/docx/bits/cells.ts";
import type { WordBlock, WordRow, WordTable } from "../../office/docx/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import { squeezed } from "../../support/squeezed.ts";
import { isBlankBlock, lineText } from "../line.ts";
import { type Caption, readCaption } from "./caption-labels.ts";

const titleOf = ({ title }: Caption): string => squeezed(lineText(title));

const rowKey = (row: WordRow | undefined): string =>
  JSON.stringify(row?.cells.map((cell) => [cell.column, cell.colSpan, cell.rowSpan, oneLine(cell)]));

/** Whether leaving the blocks out loses nothing but their text. */
const isPlain = (blocks: readonly WordBlock[]): boolean =>
  [...paragraphsOf(blocks)].every(
    ({ runs, revision }) => !revision && runs.every((run) => run.type === "text" && !run.revision),
  );

function goesOn(first: Caption, next: Caption): boolean {
  const title = titleOf(next).replace(CONTINUED, "");
  const repeats = title === titleOf(first) || title === "";
  return next.number === first.number && CONTINUED.test(titleOf(next)) && repeats && isPlain(next.source);
}

/** Undefined unless the second has the columns of the first. The header rows that it repeats are left out. */
function joined(first: WordTable, second: WordTable): WordTable | undefined {
  if (first.widths.length !== second.widths.length || first.revision || second.revision) return undefined;
  const [top] = second.rows;
  const depth = Math.max(
    second.rows.findIndex(({ header }) => !header),
    ...(top?.cells.map(({ rowSpan }) => rowSpan) ?? []),
  );
  const head = second.rows.slice(0, depth);
  const repeats =
    head.every((row, index) => !row.revision && rowKey(row) === rowKey(first.rows[index])) &&
    isPlain([{ ...second, rows: head }]);
  return { ...first, rows: [...first.rows, ...second.rows.slice(repeats ? depth : 0)] };
}

function tableCaption(block: WordBlock | undefined): Caption | undefined {
  const caption = block?.type === "paragraph" ? readCaption(block) : undefined;
  return caption?.kind === "table" && caption.number ? caption : undefined;
}

/** The body with each table that is "(continued)" joined to its beginning. */
export function joinContinued(body: readonly WordBlock[], onJoin?: (caption: Caption) => void): WordBlock[] {
  const result: (WordBlock | undefined)[] = [...body];
  const filled = [...body.keys()].filter((at) => body[at] && !isBlankBlock(body[at]));
  let open: { caption: Caption; table: WordTable; at: number; end: number } | undefined;
  for (const [index, at] of filled.entries()) {
    const [table, captionAt = -1] = [body[at], filled[index - 1]];
    const caption = table?.type === "table" ? tableCaption(body[captionAt]) : undefined;
    if (table?.type !== "table" || !caption) continue;
    const whole = open?.end === index - 2 && goesOn(open.caption, caption) ? joined(open.table, table) : undefined;
    if (open && whole) {
      result.fill(undefined, open.at, at + 1);
      result[open.at] = whole;
      onJoin?.(caption);
    }
    open = open && whole ? { ...open, table: whole, end: index } : { caption, table, at, end: index };
  }
  return result.filter((block) => block !== undefined);
}
