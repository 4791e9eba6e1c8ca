import type { File, IStylesOptions, XmlComponent } from "docx";
import type { Document } from "../../../document/nodes.ts";
import { replaceUnprintable } from "../../unprintable.ts";
import { loadDocx } from "../libraries.ts";
import { type StyleId, styleKeys, styleNames } from "../style-names.ts";
import { marginParagraph } from "./margins.ts";
import type { PageSetup } from "./page-setup.ts";
import { Parts, paths } from "./parts.ts";
import { characterStyles, halfPoints, paragraphStyles } from "./styles.ts";
import { tableStylesXml } from "./table-styles.ts";

function styleOptions(document: Document, width: number, styleId: StyleId): IStylesOptions {
  const { DocumentDefaults, StyleForCharacter, StyleForParagraph } = loadDocx();
  const { body, points } = document.style.fonts;
  const paragraphs = paragraphStyles(document, width);
  const characters = characterStyles(document);
  const styles = styleKeys.flatMap((key): XmlComponent[] => {
    const names = { id: styleId(key), name: styleNames[key] };
    const run = characters[key];
    if (run) return [new StyleForCharacter({ ...names, run })];
    if (!paragraphs[key]) return [];
    const { basedOn = "Normal", next, ...look } = paragraphs[key];
    const links = {
      ...(key === "Normal" ? {} : { basedOn: styleId(basedOn) }),
      ...(next ? { next: styleId(next) } : {}),
    };
    return [new StyleForParagraph({ ...names, ...links, ...look, quickFormat: true })];
  });
  return { importedStyles: [new DocumentDefaults({ run: { font: body, size: halfPoints(points) } }), ...styles] };
}

/** Packer's own compiler, which it keeps private: zipping the parts only to unzip them would double the time.
 * The version of docx is pinned, and a test compares this with its public way. */
export function unpacked(file: File): Map<string, string | Uint8Array> {
  return Reflect.get(loadDocx().Packer, "compiler").compile(file);
}

/** All parts but for their content: styles, settings, properties, and a header and footer where `setup` has none. */
export function skeleton(
  document: Document,
  setup: PageSetup,
  styleId: StyleId,
  evenPages: boolean,
): { parts: Parts; setup: PageSetup } {
  const docx = loadDocx();
  const page = new docx.TextRun({ children: [docx.PageNumber.CURRENT] });
  const header = marginParagraph("header", undefined, styleId("Header"), setup.width, document);
  const footer = marginParagraph("footer", page, styleId("Footer"), setup.width, document);
  const section = {
    children: [],
    headers: setup.elements["w:headerReference"] ? {} : { default: new docx.Header({ children: [header] }) },
    footers: setup.elements["w:footerReference"] ? {} : { default: new docx.Footer({ children: [footer] }) },
  };
  const file = new docx.Document({
    title: replaceUnprintable(document.title),
    creator: "",
    lastModifiedBy: "",
    compatibility: { version: 15, doNotExpandShiftReturn: true },
    evenAndOddHeaderAndFooters: evenPages,
    styles: styleOptions(document, setup.width, styleId),
    sections: [section],
  });
  const parts = new Parts(unpacked(file));
  parts.edit("docProps/core.xml", (xml) => xml.replace(/<(dcterms:\w+) .*?<\/\1>/g, ""));
  parts.append(paths.styles, tableStylesXml(styleId));
  const references = parts.text(paths.document).matchAll(/<(w:\w+erReference) [^>]*>/g);
  const elements = { ...setup.elements, ...Object.fromEntries(Array.from(references, ([xml, name]) => [name, xml])) };
  return { parts, setup: { ...setup, elements } };
}
