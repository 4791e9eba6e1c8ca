// What an import read, skipped and assumed, in sentences.

import type { TableFile } from "../../../office/sheets/open.ts";
import { columnName } from "../../../office/sheets/sheet.ts";
import { counted } from "../../../support/counted.ts";
import { columnTitle } from "../find/columns.ts";
import { isPrivateHeading } from "../find/headings.ts";
import { shortList } from "../message-parts.ts";
import { rowText } from "../row-place.ts";
import type { CommentFile } from "./file.ts";
import { keptColumns, type ReadTable } from "./table.ts";

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
};

const sentence = (start: string, items: readonly string[], separator?: string): string[] =>
  items.length > 0 ? [`${start}: ${shortList([...new Set(items)], separator)}.`] : [];

function origin(source: TableFile, { tables, rows }: CommentFile): string {
  const [first] = tables;
  const header = typeof first?.header === "number" ? `, below the header in row ${first.header}` : "";
  const read = `Read ${counted(rows.length, "comment")}`;
  if (source.format === "docx") return `${read} from ${counted(tables.length, "table")}.`;
  if (source.format !== "csv") return `${read} from ${first?.label}${header}.`;
  const { encoding, delimiter } = source.sheet;
  return `${read} as ${encoding.replace("w", "W").replace("utf", "UTF")} text with ${DELIMITER_NAMES[delimiter]}${header}.`;
}

function columnsRead({ columns, header, label }: ReadTable): string {
  const pairs = [...columns.keys]
    .sort(([, a], [, b]) => a - b)
    .map(([key, column]) => {
      const heading = columns.headings[column];
      return `${key} = ${heading ? `"${heading}"` : `column ${columnName(column)}`}`;
    });
  const start = {
    content: `There is no header${label && ` in ${label}`}, so the columns were assumed from their content`,
    "page header": "Columns, from the page header",
  }[String(header)];
  return `${start ?? "Columns"}: ${pairs.join(", ")}.`;
}

function contentChoice({ columns }: ReadTable): string[] {
  const [taken, { passedOver }] = [columns.keys.get("comment"), columns];
  if (taken === undefined || passedOver === undefined) return [];
  const [full, empty] = [taken, passedOver].map((column) => `"${columnTitle(columns, column)}"`);
  return [
    `Took the comments from ${full}, as ${empty} is mostly empty; --map comment=${columnName(passedOver)} takes that instead.`,
  ];
}

/** Excel drops the zero of 9.10 when it takes it for a number, and nothing in the file tells. */
function numericClauses({ columns, rows }: ReadTable): string[] {
  const column = columns.keys.get("clause") ?? -1;
  return rows.flatMap(({ cells, number }) => {
    const cell = cells[column];
    return cell?.text === String(cell?.number) && cell.text.includes(".") ? `${cell.text} in row ${number}` : [];
  });
}

export function describeReading(source: TableFile, read: CommentFile): string[] {
  const { tables, rows } = read;
  const hidden = tables.flatMap((table) => table.rows.filter((row) => row.hidden));
  const struck = tables.flatMap((table) => table.rows.filter(({ cells }) => cells.some((cell) => cell?.runs))).length;
  const sheets = "workbook" in source ? source.workbook.sheets.map(({ name }) => `"${name}"`) : [];
  const changes = source.format === "docx" ? source.document.revisions.text : 0;
  return [
    origin(source, read),
    ...sentence(
      "Other sheets, not imported",
      sheets.filter((name) => !tables[0]?.label.endsWith(` ${name}`)),
    ),
    ...new Set(tables.map(columnsRead)),
    ...new Set(tables.flatMap(contentChoice)),
    ...sentence('Kept under "extra"', tables.flatMap(keptColumns)),
    ...sentence(
      "Left out as personal",
      tables.flatMap(({ columns }) => columns.headings.filter(isPrivateHeading).map((name) => `"${name}"`)),
    ),
    ...(hidden.length > 0 ? [`This includes ${counted(hidden.length, "hidden row")}.`] : []),
    ...(struck > 0
      ? [`Text is struck through in ${counted(struck, "row")}. It decides nothing, and is kept as "[struck: …]".`]
      : []),
    ...(changes > 0
      ? [
          `Read with ${counted(changes, "tracked change")} accepted. Edits of the draft's text are left in the file: "take" places them.`,
        ]
      : []),
    ...sentence(
      "Skipped, as they hold no comment",
      tables.flatMap(({ skipped }) => skipped.map((at) => rowText(at))),
      "; ",
    ),
    ...sentence(
      "Several resolutions were joined for",
      rows.flatMap(({ entry, more }) => (more ? `CID ${entry.cid}` : [])),
    ),
    ...sentence("Clauses stored as numbers, which may have lost a last zero", tables.flatMap(numericClauses)),
  ];
}
