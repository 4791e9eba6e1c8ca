import { posix } from "node:path";
import type { Document } from "../../../document/nodes.ts";
import { escapeXml } from "../escape.ts";
import { type Parts, paths, type Relationship } from "../package/parts.ts";
import type { StyleId } from "../style-names.ts";
import { type Archive, naming, refuseTemplate } from "./archive.ts";
import { findElements } from "./elements.ts";
import type { Template } from "./read.ts";

/** The parts of ours whose place the template's take. */
const replaced = {
  styles: paths.styles,
  numbering: paths.numbering,
  theme: "word/theme/theme1.xml",
  fontTable: "word/fontTable.xml",
};

/** Word may split what was typed in one go into several runs, so markup can stand between any two letters. */
function fillPlaceholders(xml: string, { title, header, footer }: Document): string {
  const values = new Map([
    ["{title}", title],
    ["{header.left}", header.left],
    ["{header.right}", header.right],
    ["{footer.left}", footer.left],
    ["{footer.right}", footer.right],
  ]);
  return xml.replace(/\{(?:[a-z.]|<(?!\/w:p>)[^>]*>)+\}/g, (typed) => {
    const value = values.get(wordsOf(typed));
    return value === undefined ? typed : escapeXml(value) + (typed.match(/<[^>]*>/g) ?? []).join("");
  });
}

const wordsOf = (xml: string): string => xml.replace(/<[^>]*>/g, "");

/** Pages must say which edition they show, so a template that does not gets a line for it in each header. */
function labelHeaders(margins: readonly Relationship[], parts: Parts, label: string, styleId: StyleId): void {
  const text = escapeXml(label);
  if (margins.some(({ target }) => wordsOf(parts.text(`word/${target}`)).includes(text))) return;
  const look = `<w:pPr><w:pStyle w:val="${styleId("Header")}"/><w:jc w:val="right"/></w:pPr>`;
  for (const { type, target } of margins) {
    if (type.endsWith("/header")) parts.append(`word/${target}`, `<w:p>${look}<w:r><w:t>${text}</w:t></w:r></w:p>`);
  }
}

/** Copies parts with all that they refer to, such as a header's logo. */
function copier(archive: Archive, parts: Parts): { copy(from: string, to: string): void; add(from: string): string } {
  const added = new Map<string, string>();
  const copy = (from: string, to: string): void => {
    const content = from.endsWith(".xml") ? archive.xml(from).text : archive.bytes(from);
    parts.files.set(to, content ?? refuseTemplate(`it is damaged (its part ${from} is missing)`));
    const moved = (found: Relationship): Relationship =>
      found.external ? found : { ...found, target: posix.relative(`/${posix.dirname(to)}`, `/${add(found.target)}`) };
    parts.relate(to, archive.relationships(from).map(moved));
  };
  const add = (from: string): string => {
    const known = added.get(from);
    if (known) return known;
    const { name, ext } = posix.parse(from.replace(/[^\w./]/g, ""));
    const to = `word/${from.endsWith(".xml") ? "" : "media/"}${name.replace(/\d+$/, "")}${101 + added.size}${ext}`;
    added.set(from, to);
    parts.append(
      paths.contentTypes,
      `<Override ContentType="${escapeXml(archive.contentType(from))}" PartName="/${to}"/>`,
    );
    copy(from, to);
    return to;
  };
  return { copy, add };
}

function graft(template: Template, parts: Parts, document: Document): void {
  const { copy, add } = copier(template.archive, parts);
  const missing = findElements(parts.text(paths.styles), "w:style").filter(
    ({ attributes }) => !template.styleIds.has(escapeXml(attributes["w:styleId"] ?? "")),
  );
  for (const [type, to] of Object.entries(replaced)) {
    const from = template.partOf(type);
    if (from) copy(from, to);
  }
  if (template.partOf("styles")) {
    parts.append(
      paths.styles,
      missing.map(({ xml }) => xml.replace(/(type="paragraph"[^>]*) w:default="1"/, "$1")).join(""),
    );
  }
  // Fields in a header may quote these.
  const properties = template.archive.relationships("").find(({ type }) => type.endsWith("/custom-properties"));
  if (properties) copy(properties.target, "docProps/custom.xml");
  const margins = template.margins.map((margin) => ({ ...margin, target: posix.basename(add(margin.target)) }));
  for (const { target } of margins) parts.edit(`word/${target}`, (xml) => fillPlaceholders(xml, document));
  labelHeaders(margins, parts, document.header.right, template.styleId);
  parts.relate(paths.document, margins);
}

/** Puts the template's styles, lists, theme, headers and footers among our parts, and keeps the styles that it lacks. */
export function graftTemplate(template: Template, parts: Parts, document: Document): void {
  naming(template.file, () => graft(template, parts, document));
}
