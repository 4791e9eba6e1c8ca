import { refuse } from "../../document/findings.ts";

const CELL_LIMIT = 32_767;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const UNSAFE = /[&<>\ufffe\uffff\p{Cs}]|[^\P{Cc}\n\t]|_(?=x[\dA-Fa-f]{4})/gu;

/** A workbook spells what XML forbids as `_x0001_`, so no character is lost. */
function escapeText(text: string): string {
  const coded = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? `_x${coded(character)}_`);
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Excel cuts a longer text while it "repairs" the file. */
export function checkCellLength(text: string, what: string, cid: string): void {
  if (text.length <= CELL_LIMIT) return;
  const message = `${what} of CID ${cid} has ${text.length} characters; Excel's limit for a cell is ${CELL_LIMIT}. Shorten it, or export to .csv.`;
  refuse("limit", message, undefined, [cid]);
}

/** A string cell, which Excel never takes for a formula. `prefix` is that of the sheet's own elements. */
export function textCellXml(reference: string, style: string | undefined, text: string, prefix = ""): string {
  const start = `<${prefix}c r="${reference}"${style === undefined ? "" : ` s="${style}"`}`;
  if (text === "") return `${start}/>`;
  const content = `<${prefix}is><${prefix}t xml:space="preserve">${escapeText(text)}</${prefix}t></${prefix}is>`;
  return `${start} t="inlineStr">${content}</${prefix}c>`;
}
