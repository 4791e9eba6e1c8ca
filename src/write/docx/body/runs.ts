import { unprintableWarnings } from "../../unprintable.ts";
import { escapeXml, isPlain } from "../escape.ts";
import { isDeletion } from "./revisions.ts";
import type { Format, RunScope, Writer } from "./writer.ts";

export const tabRun = "<w:r><w:tab/></w:r>";
export const breakRun = "<w:r><w:br/></w:r>";

export function formatted(scope: RunScope, format: Format): RunScope {
  return { ...scope, format: { ...scope.format, ...format } };
}

export function runProperties(format: Format | undefined, writer: Writer): string {
  if (!format) return "";
  const properties =
    (format.style ? `<w:rStyle w:val="${writer.styleId(format.style)}"/>` : "") +
    (format.bold ? "<w:b/>" : "") +
    (format.italic ? "<w:i/>" : "") +
    (format.strike ? "<w:strike/>" : "") +
    (format.underline ? '<w:u w:val="single"/>' : "") +
    (format.script ? `<w:vertAlign w:val="${format.script}"/>` : "");
  return `<w:rPr>${properties}</w:rPr>`;
}

const isSpaced = (text: string): boolean => /^ | $| {2}/.test(text);

function textElement(xml: string, name: string): string {
  return `<${name}${isSpaced(xml) ? ' xml:space="preserve"' : ""}>${xml}</${name}>`;
}

function specialText(text: string, name: string, writer: Writer): string {
  for (const found of unprintableWarnings(text, writer.at)) writer.findings.push(found);
  const element = (part: string, index: number): string => {
    if (index % 2 === 1) return part === "\t" ? "<w:tab/>" : "<w:br/>";
    return part && textElement(escapeXml(part), name);
  };
  return text
    .split(/(\t|\r\n?|\n)/)
    .map(element)
    .join("");
}

export function textRun(text: string, scope: RunScope, writer: Writer): string {
  if (!text) return "";
  const plain = isPlain(text);
  // The most common run, in the fewest pieces.
  if (plain && !scope.format && !scope.revision)
    return isSpaced(text) ? `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>` : `<w:r><w:t>${text}</w:t></w:r>`;
  const name = isDeletion(scope.revision) ? "w:delText" : "w:t";
  const content = plain ? textElement(text, name) : specialText(text, name, writer);
  return `<w:r>${runProperties(scope.format, writer)}${content}</w:r>`;
}

export function fieldStart(instruction: string, scope: RunScope, writer: Writer): string {
  const name = isDeletion(scope.revision) ? "w:delInstrText" : "w:instrText";
  // An updated field takes its look from its instruction.
  const run = `<w:r>${runProperties(scope.format, writer)}`;
  return (
    `${run}<w:fldChar w:fldCharType="begin"/></w:r>` +
    `${run}<${name} xml:space="preserve"> ${escapeXml(instruction).replaceAll("&quot;", '"')} </${name}></w:r>` +
    `${run}<w:fldChar w:fldCharType="separate"/></w:r>`
  );
}

export const fieldEnd = '<w:r><w:fldChar w:fldCharType="end"/></w:r>';

/** LibreOffice gives a REF field the look of its end. */
function fieldEndIn({ format }: RunScope, writer: Writer): string {
  return format ? `<w:r>${runProperties(format, writer)}<w:fldChar w:fldCharType="end"/></w:r>` : fieldEnd;
}

/** A complex field: unlike a simple one it can be tracked, and every reader shows its result. */
export function field(instruction: string, result: string, scope: RunScope, writer: Writer): string {
  return fieldStart(instruction, scope, writer) + result + fieldEndIn(scope, writer);
}

/** A passage that is printed twice has its bookmarks the first time. */
export function bookmark(name: string | undefined, runs: string, writer: Writer): string {
  if (!name || writer.bookmarks.has(name)) return runs;
  writer.bookmarks.add(name);
  const id = writer.nextId();
  return `<w:bookmarkStart w:id="${id}" w:name="${name}"/>${runs}<w:bookmarkEnd w:id="${id}"/>`;
}
