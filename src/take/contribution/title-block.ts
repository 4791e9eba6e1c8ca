// What a submission says of itself: number, revision, title, date and authors.
import { hasStyle } from "../../adopt/line.ts";
import type { WordBlock, WordDocument, WordTable } from "../../office/docx/model.ts";
import { blocksText, cellText } from "../../office/docx/text.ts";
import type { Submission } from "../../project/model.ts";
import { squeezed } from "../../support/squeezed.ts";

export interface TitleBlock extends Partial<Pick<Submission, "number" | "revision" | "title" | "date">> {
  readonly authors: Submission["authors"];
}

const HEADER_NUMBER = /\bdoc\.?: ?(\S.*?) ?r(\d+)\b/i;
/** `11-20-1234-02-00ax-title.docx`, as the IEEE 802 document server names revision 2 of 20/1234. */
const FILE_NUMBER = /^\d\d-(\d\d)-(\d{4})-(\d\d)-/;
const MONTH = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? \d{4}\b/i;

function numberOf(header: string, file: string): Pick<TitleBlock, "number" | "revision"> {
  const [, number, revision] = HEADER_NUMBER.exec(header) ?? [];
  if (number && !/xx|nnn/i.test(number)) return { number, revision: Number(revision) };
  const [, year, serial, count] = FILE_NUMBER.exec(file) ?? [];
  return year ? { number: `${year}/${serial}`, revision: Number(count) } : {};
}

function authorsIn(table: WordTable): Submission["authors"] | undefined {
  const rows = table.rows.map(({ cells }) => cells.map((cell) => squeezed(cellText(cell))));
  const isAffiliation = (text: string): boolean => /^(?:affiliation|company|organi[sz]ation)/i.test(text);
  const head = rows.findIndex(([first = "", ...rest]) => /^(?:name|author)/i.test(first) && rest.some(isAffiliation));
  const column = rows[head]?.findIndex(isAffiliation);
  if (column === undefined) return undefined;
  return rows
    .slice(head + 1)
    .flatMap((cells) => (cells[0] ? { name: cells[0], affiliation: cells[column] || undefined } : []));
}

/** A title, or the table of authors. That may hold their addresses, which never enter a project. */
export const isTitleBlock = (block: WordBlock): boolean =>
  block.type === "table" ? authorsIn(block) !== undefined : hasStyle(block, /^(?:sub)?title$/);

/** `front` is the text before the first comment table or instruction, with its changes accepted. */
export function readTitleBlock(word: WordDocument, front: readonly WordBlock[], file: string): TitleBlock {
  const header = squeezed(blocksText(word.headers));
  const table = front.find((block) => block.type === "table" && authorsIn(block));
  const titles = front.filter((block) => block.type === "paragraph" && isTitleBlock(block));
  const [banner, beside] = (table?.type === "table" && table.rows[0]?.cells.filter(cellText)) || [];
  return {
    ...numberOf(header, file),
    title: squeezed((!beside && cellText(banner)) || blocksText(titles.slice(0, 1))) || undefined,
    date: MONTH.exec(header)?.[0],
    authors: (table?.type === "table" && authorsIn(table)) || [],
  };
}
