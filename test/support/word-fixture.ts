// Small Word files, written as the XML that Word writes.
import { strToU8, zipSync } from "fflate";

const OOXML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OOXML}/officeDocument/2006/relationships`;
const NAMESPACES = Object.entries({
  w: `${OOXML}/wordprocessingml/2006/main`,
  r: RELATIONSHIPS,
  m: `${OOXML}/officeDocument/2006/math`,
  mc: `${OOXML}/markup-compatibility/2006`,
  a: `${OOXML}/drawingml/2006/main`,
  wp: `${OOXML}/drawingml/2006/wordprocessingDrawing`,
  wps: "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

const escaped = (text: string) => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
const isXml = (content: string) => /^<(w|m|mc):/.test(content);

/** `format` is the XML inside `w:rPr`. */
export function run(text: string, format = "") {
  const pieces = escaped(text).replaceAll("\t", '</w:t><w:tab/><w:t xml:space="preserve">');
  return `<w:r>${format && `<w:rPr>${format}</w:rPr>`}<w:t xml:space="preserve">${pieces}</w:t></w:r>`;
}

const runs = (content: string | string[]) =>
  [content]
    .flat()
    .map((piece) => (isXml(piece) ? piece : run(piece)))
    .join("");

/** Each piece of content is text or the XML of runs; `properties` is the XML inside `w:pPr`. */
export const p = (content: string | string[] = [], properties = "") =>
  `<w:p><w:pPr>${properties}</w:pPr>${runs(content)}</w:p>`;
export const styled = (style: string, content: string | string[]) => p(content, `<w:pStyle w:val="${style}"/>`);
export const heading = (level: number, content: string | string[]) => styled(`Heading${level}`, content);

export const ins = (content: string | string[], author = "Editor 1") =>
  `<w:ins w:id="1" w:author="${author}">${runs(content)}</w:ins>`;
export const del = (content: string | string[], author = "Editor 1") =>
  `<w:del w:id="2" w:author="${author}">${runs(content)
    .replace(/(<\/?w:)t\b/g, "$1delText")
    .replaceAll("w:instrText", "w:delInstrText")}</w:del>`;
/** For the properties of a row; inside `w:rPr`, for those of a paragraph. */
export const tracked = (kind: "ins" | "del", author = "Editor 1") => `<w:${kind} w:id="3" w:author="${author}"/>`;

export function field(code: string, result: string | string[]) {
  const mark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  return `${mark("begin")}<w:r><w:instrText> ${escaped(code)} </w:instrText></w:r>${mark("separate")}${runs(result)}${mark("end")}`;
}

export const bookmark = (name: string, content: string | string[]) =>
  `<w:bookmarkStart w:id="0" w:name="${name}"/>${runs(content)}<w:bookmarkEnd w:id="0"/>`;

/** Content is text (a paragraph a line) or the XML of blocks; `properties` is the XML inside `w:tcPr`. */
export function cell(content: string, properties = "") {
  const blocks = isXml(content)
    ? content
    : content
        .split("\n")
        .map((line) => p(line))
        .join("");
  return `<w:tc><w:tcPr>${properties}</w:tcPr>${blocks}</w:tc>`;
}

export const span = (columns: number, content: string) => cell(content, `<w:gridSpan w:val="${columns}"/>`);

export const row = (cells: string[], properties = "") =>
  `<w:tr><w:trPr>${properties}</w:trPr>${cells.map((one) => (one.startsWith("<w:tc>") ? one : cell(one))).join("")}</w:tr>`;

export const table = (rows: (string | string[])[]) =>
  `<w:tbl>${rows.map((one) => (Array.isArray(one) ? row(one) : one)).join("")}</w:tbl>`;

export interface WordParts {
  /** The XML inside the root of each part. */
  styles?: string;
  numbering?: string;
  footnotes?: string;
  comments?: string;
  header?: string;
  /** Files below `word/`; the path is also the id of the relationship. */
  media?: Record<string, Uint8Array>;
}

const relationships = (list: string[][]) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${list
    .map(([id, type, target]) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** The parts of a Word file, for a test that alters one before `zipSync`. */
export function wordParts(body: string | string[], { media = {}, ...parts }: WordParts = {}) {
  const xml = (root: string, content: string) =>
    strToU8(`<?xml version="1.0" encoding="UTF-8"?><w:${root} ${NAMESPACES}>${content}</w:${root}>`);
  const override = (name: string, type = name) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
  const names = Object.keys(parts);
  const files: Record<string, Uint8Array> = {
    "[Content_Types].xml": strToU8(
      `<Types xmlns="${OOXML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override("document", "document.main")}${names.map((name) => override(name)).join("")}</Types>`,
    ),
    "_rels/.rels": strToU8(relationships([["main", "officeDocument", "word/document.xml"]])),
    "word/document.xml": xml("document", `<w:body>${[body].flat().join("")}</w:body>`),
    "word/_rels/document.xml.rels": strToU8(
      relationships([
        ...names.map((name) => [name, name, `${name}.xml`]),
        ...Object.keys(media).map((path) => [path, "image", path]),
      ]),
    ),
  };
  for (const [name, content] of Object.entries(parts))
    files[`word/${name}.xml`] = xml(name === "header" ? "hdr" : name, content);
  for (const [path, bytes] of Object.entries(media)) files[`word/${path}`] = bytes;
  return files;
}

/** A DOCX file with these blocks. */
export const wordFile = (body: string | string[], parts?: WordParts) => zipSync(wordParts(body, parts));
