// One cell of a worksheet, with its shared string and its style.
import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import { refuseDamaged } from "../../ooxml/zip.ts";
import { numberCell } from "./number-cell.ts";
import type { Cell } from "./sheet.ts";
import { cellOfRuns } from "./struck-text.ts";
import { unescapeText } from "./xlsx-escape.ts";

/** A run without a font of its own has the cell's, so `struck` is undefined there. */
export type RichText = readonly { readonly text: string; readonly struck?: boolean }[];

interface CellStyle {
  /** A format code, or the id of a built-in one. */
  readonly format: string | number;
  readonly struck: boolean;
}

/** What the cells of a workbook refer to. */
export interface CellTables {
  readonly file: string;
  readonly from1904: boolean;
  strings(): readonly RichText[];
  styles(): readonly CellStyle[];
}

const PLAIN: CellStyle = { format: 0, struck: false };

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

function isStruck(font: XmlElement | undefined): boolean {
  const strike = child(font, "strike");
  return strike !== undefined && isTrue(strike.attributes.val ?? "1");
}

/** Phonetic hints (`rPh`) are not part of the text. */
export function richText(item: XmlElement | undefined): RichText {
  return (item?.children ?? []).flatMap((part) => {
    const [holder, font] = [part.name === "r" ? child(part, "t") : part, child(part, "rPr")];
    return holder?.name === "t" ? { text: unescapeText(holder.text), struck: font && isStruck(font) } : [];
  });
}

export function readStyles(styles: XmlElement | undefined): CellStyle[] {
  const custom = childrenNamed(child(styles, "numFmts"), "numFmt");
  const codes = new Map(custom.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  const fonts = childrenNamed(child(styles, "fonts"), "font");
  return childrenNamed(child(styles, "cellXfs"), "xf").map(({ attributes: { numFmtId = "0", fontId = "0" } }) => ({
    format: codes.get(numFmtId) ?? Number(numFmtId),
    struck: isStruck(fonts[Number(fontId)]),
  }));
}

function textCell(text: RichText, style: CellStyle): Cell {
  return cellOfRuns(text.map(({ text, struck = style.struck }) => ({ text, struck })));
}

function valueCell(type: string, value: string, { format }: CellStyle, from1904: boolean): Cell {
  if (type === "b") return { text: isTrue(value) ? "TRUE" : "FALSE" };
  if (type === "e" || type === "d") return { text: value, kind: type === "e" ? "error" : "date" };
  if (type !== "n" || !Number.isFinite(Number(value))) return { text: unescapeText(value) };
  return numberCell(Number(value), format, from1904);
}

export function readCell(tables: CellTables, cell: XmlElement): Cell | undefined {
  const { t: type = "n", s: styleIndex = "0", r: reference = "" } = cell.attributes;
  const style = tables.styles()[Number(styleIndex)] ?? PLAIN;
  if (type === "inlineStr") return textCell(richText(child(cell, "is")), style);
  const value = child(cell, "v")?.text;
  if (!value) {
    const formula = type === "str" && value === "" ? undefined : child(cell, "f");
    return formula && { text: `=${formula.text}`, kind: "uncomputed" };
  }
  if (type === "s") {
    const text = tables.strings()[Number(value)];
    return text ? textCell(text, style) : refuseDamaged(tables.file, `the text of cell ${reference} is missing`);
  }
  const read = valueCell(type, value, style, tables.from1904);
  return style.struck ? { ...read, runs: [{ text: read.text, struck: true }] } : read;
}
