import { isUtf8 } from "node:buffer";
import { refuse } from "../../document/findings.ts";
import { type Archive, readPart } from "../../ooxml/zip.ts";
import { packPart, writeZip } from "../../ooxml/zip-write.ts";
import { columnIndex, columnName } from "./sheet.ts";
import { textCellXml } from "./xlsx-escape.ts";
import type { XlsxWorkbook } from "./xlsx-read.ts";

/** New texts by row number, then by column. */
type CellTexts = ReadonlyMap<number, ReadonlyMap<number, string>>;

const ROW = /<((?:\w+:)?)row(\s[^>]*?)?(?:\/>|>([\s\S]*?)<\/\1row>)/g;
const CELL = /<((?:\w+:)?)c(\s[^>]*?)?(?:\/>|>[\s\S]*?<\/\1c>)/g;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const CALCULATION = /<(?:\w+:)?calcPr\b/;
/** The schema's order puts `calcPr` before the first of these. */
const AFTER_CALCULATION =
  /<(\w+:)?(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|<\/(\w+:)?workbook>/;

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
}

/** A cell that does not exist yet looks as its column says. */
function columnStyle(columns: readonly string[], column: number): string | undefined {
  const covers = (tag: string): boolean =>
    Number(attribute(tag, "min")) <= column + 1 && column < Number(attribute(tag, "max"));
  return attribute(columns.find(covers) ?? "", "style");
}

interface RowPatch {
  readonly file: string;
  readonly number: number;
  readonly prefix: string;
  readonly texts: ReadonlyMap<number, string>;
  styleOf(column: number): string | undefined;
}

function patchCells(content: string, { file, number, prefix, texts, styleOf }: RowPatch): string {
  const written = (column: number, style = styleOf(column)): string =>
    textCellXml(`${columnName(column)}${number}`, style, texts.get(column) ?? "", prefix);
  const between = (after: number, before: number): string => {
    const columns = [...texts.keys()].filter((column) => column > after && column < before).sort((a, b) => a - b);
    return columns.map((column) => written(column)).join("");
  };
  let column = -1;
  const patched = content.replace(CELL, (cell: string, _: string, attributes = "") => {
    const [previous, reference] = [column, attribute(attributes, "r")];
    column = reference ? columnIndex(reference) : column + 1;
    if (!texts.has(column)) return between(previous, column) + cell;
    if (cell.includes(`<${prefix}f`)) {
      refuse("formula", `Cell ${columnName(column)}${number} holds a formula, which would be lost.`, {
        file,
        line: number,
      });
    }
    return between(previous, column) + written(column, attribute(attributes, "s"));
  });
  return patched + between(column, Number.POSITIVE_INFINITY);
}

function patchSheet(xml: string, texts: CellTexts, file: string): string {
  const columns = xml.match(/<(?:\w+:)?col\s[^>]*>/g) ?? [];
  let number = 0;
  return xml.replace(ROW, (row: string, prefix: string, attributes = "", content = "") => {
    number = Number(attribute(attributes, "r")) || number + 1;
    const wanted = texts.get(number);
    if (!wanted) return row;
    const styleOf = (column: number): string | undefined => attribute(attributes, "s") ?? columnStyle(columns, column);
    const cells = patchCells(content, { file, number, prefix, texts: wanted, styleOf });
    return `<${prefix}row${attributes}>${cells}</${prefix}row>`;
  });
}

/** Has Excel compute every formula when it opens the workbook, as their stored results are stale. */
function withFullCalculation(workbook: string): string {
  const setting = 'fullCalcOnLoad="1"';
  if (CALCULATION.test(workbook)) {
    return workbook.replace(/\sfullCalcOnLoad\s*=\s*["'][^"']*["']/, "").replace(CALCULATION, `$& ${setting}`);
  }
  return workbook.replace(AFTER_CALCULATION, `<$1$2calcPr ${setting}/>$&`);
}

/**
 * The workbook with new text in some cells of rows that exist. They keep their style, and all else its bytes, except
 * that a workbook with formulas is marked for calculation.
 */
export function patchXlsx(archive: Archive, workbook: XlsxWorkbook, part: string, texts: CellTexts): Uint8Array {
  const hasFormulas = (sheet: { part: string }): boolean =>
    FORMULA.test(Buffer.from(readPart(archive, sheet.part)).toString("latin1"));
  const patches = new Map([[part.toLowerCase(), (xml: string): string => patchSheet(xml, texts, archive.file)]]);
  if (texts.size > 0 && workbook.sheets.some(hasFormulas))
    patches.set(workbook.part.toLowerCase(), withFullCalculation);
  const parts = archive.names.map((name) => {
    const [bytes, patch] = [readPart(archive, name), patches.get(name.toLowerCase())];
    if (!patch) return packPart(name, bytes);
    if (!isUtf8(bytes))
      refuse("file-format", "The sheet is not in UTF-8. Open it in Excel and save it again.", archive.file);
    return packPart(name, patch(Buffer.from(bytes).toString()));
  });
  return writeZip(parts);
}
