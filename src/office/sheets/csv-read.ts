import { CsvError, type Options, parse } from "csv-parse/sync";
import { refuse } from "../../document/findings.ts";
import { decodeText, type TextEncoding } from "../../support/text-file.ts";
import { addRow, type Row, type Sheet } from "./sheet.ts";

export interface CsvSheet extends Sheet {
  readonly delimiter: string;
  readonly encoding: TextEncoding;
}

const DELIMITERS = [",", ";", "\t", "|"];
const LINE_END = /\r\n?|\n/;
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 50;

/** The delimiter that gives the most cells in rows of equal width. Quoted text does not count. */
function detectDelimiter(text: string): string {
  const unquoted = text.slice(0, SAMPLE_LENGTH).replace(/(?<=^|[,;\t|] *)"(?:[^"]|"")*"/gm, "");
  const lines = unquoted.split(LINE_END).filter(Boolean).slice(0, SAMPLE_ROWS);
  const scores = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    return Math.max(0, ...counts.map((count) => count * counts.filter((other) => other === count).length));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function refuseQuote(number: number, file: string): never {
  const message = `A quoted cell in row ${number} is not closed, or has a quote inside that is not doubled ("").`;
  refuse("csv-quote", message, { file, line: number });
}

/**
 * A quote inside plain text, as in `5" disk` or `"May" is wrong`, is text. The parser takes an unclosed quote for
 * the same, once it meets the next; that shows in a cell that starts with a quote and has swallowed other cells.
 */
function hasRunaway(record: readonly string[], raw: string, delimiter: string): boolean {
  const swallows = (text: string): boolean => text.startsWith('"') && (LINE_END.test(text) || text.includes(delimiter));
  return record.some((text) => swallows(text) && !raw.includes(`"${text.replaceAll('"', '""')}"`));
}

/** Programs write `="9.10"` so that Excel keeps the text as it is. */
function withoutTextFormula(text: string): string {
  return /^="((?:[^"]|"")*)"$/.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
}

function readRows(text: string, delimiter: string, file: string): Row[] {
  const rows: Row[] = [];
  let number = 0;
  const options: Options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    raw: true,
    relax_quotes: true,
    relax_column_count: true,
    on_record(parsed) {
      // The library's types do not know what `raw` does to a record.
      const { record, raw } = parsed as unknown as { record: string[]; raw: string };
      if (hasRunaway(record, raw, delimiter)) refuseQuote(number + 1, file);
      const cells = record.map((text) => (text ? { text: withoutTextFormula(text) } : undefined));
      addRow(rows, { number: ++number, cells, fields: record.length }, file);
      return undefined;
    },
  };
  try {
    parse(withoutPadding(text, delimiter), options);
  } catch (thrown) {
    if (thrown instanceof CsvError) refuseQuote(number + 1, file);
    throw thrown;
  }
  return rows;
}

/** Removes the spaces that people type around a quoted cell. */
function withoutPadding(text: string, delimiter: string): string {
  return text.replace(
    new RegExp(`(?<=^|[${delimiter}\\r\\n]) *("[^"]*(?:""[^"]*)*") *(?=$|[${delimiter}\\r\\n])`, "g"),
    "$1",
  );
}

function refuseOtherFormat(start: string, file: string): void {
  if (/^[^\r\n]*\0|\0\0\0|^%PDF/.test(start)) refuse("file-format", "This is not a CSV, Excel or Word file.", file);
  // Web tools often name such a file .xls.
  if (/^\s*(?:<(?:\?xml|!doctype|html|table)|\{\\rtf)/i.test(start)) {
    refuse("file-format", "This is HTML, XML or RTF. Open it in Office and save it as .xlsx or .docx.", file);
  }
}

export function readCsv(bytes: Uint8Array, file: string): CsvSheet {
  const { encoding } = decodeText(bytes);
  // With its line ends as they are: those in a quoted cell are part of its text.
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  if (text.trim() === "") refuse("damaged-file", "The file is empty.", file);
  refuseOtherFormat(text.slice(0, SAMPLE_LENGTH), file);
  // Excel hides a first line such as "sep=;", and old programs end a file with Ctrl-Z.
  const [hint = "", named] = /^"?sep=([,;\t|])"?(?:\r\n?|\n)/i.exec(text) ?? [];
  const body = text.slice(hint.length, text.endsWith("\x1a") ? -1 : undefined);
  const delimiter = named ?? detectDelimiter(body);
  return { label: "", rows: readRows(body, delimiter, file), delimiter, encoding };
}
