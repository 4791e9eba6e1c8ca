import { namespaces } from "../../../ooxml/namespaces.ts";
import { contentXml, declaration, tag } from "../../../ooxml/xml-write.ts";
import type { Writer } from "../body/writer.ts";
import { type StyleKey, styleKeys, styleNames } from "../style-names.ts";
import type { Template } from "../template/read.ts";
import { paragraphLookXml, runLookXml, valueXml } from "./looks.ts";
import { characterStyles, halfPoints, paragraphStyles } from "./styles.ts";
import { tableStyles } from "./table-styles.ts";

/** `defaults` are the styles that apply where none is named. */
function ownStylesXml(keys: readonly StyleKey[], defaults: readonly StyleKey[], writer: Writer): string {
  const { document, styleId, page, headingLists } = writer;
  const paragraphs = paragraphStyles(document, page.width, headingLists.styleList);
  const characters = characterStyles(document);
  const link = (name: string, key: StyleKey | undefined): string => (key ? `<w:${name} w:val="${styleId(key)}"/>` : "");
  const styleXml = (key: StyleKey): string => {
    const style = (type: string, content: string, more = ""): string =>
      `<w:style w:type="${type}"${more}${defaults.includes(key) ? ' w:default="1"' : ""} w:styleId="${styleId(key)}">` +
      `${valueXml("name", styleNames[key])}${content}</w:style>`;
    if (characters[key])
      return style("character", `<w:uiPriority w:val="99"/><w:unhideWhenUsed/>${runLookXml(characters[key])}`);
    if (tableStyles[key]) {
      const look = tag("w:tblPr", {}, tableStyles[key]);
      return key === "TableNormal"
        ? style("table", look)
        : style("table", link("basedOn", "TableNormal") + look, ' w:customStyle="1"');
    }
    const { basedOn = key === "Normal" ? undefined : "Normal", next, paragraph, run } = paragraphs[key] ?? {};
    return style(
      "paragraph",
      `${link("basedOn", basedOn)}${link("next", next)}<w:qFormat/>${paragraphLookXml(paragraph)}${runLookXml(run)}`,
    );
  };
  return keys.map(styleXml).join("");
}

/** `styles.xml`: the template's styles, and those of ours that it lacks. */
export function styleSheetXml(writer: Writer, template: Template | undefined): string {
  if (template?.stylesRoot) {
    const missing = styleKeys.filter((key) => !template.styles.has(key));
    // The template may have a default of the kind under another name.
    const hasDefault = (type: string): boolean =>
      template.stylesRoot?.children.some(
        ({ attributes }) => attributes["w:type"] === type && attributes["w:default"],
      ) ?? false;
    const defaults: StyleKey[] = [
      ...(hasDefault("paragraph") ? [] : ["Normal" as const]),
      ...(hasDefault("table") ? [] : ["TableNormal" as const]),
    ];
    const content = contentXml(template.stylesRoot) + ownStylesXml(missing, defaults, writer);
    return declaration + tag("w:styles", template.stylesRoot.attributes, content);
  }
  const { body, points } = writer.document.style.fonts;
  const run = runLookXml({ font: body, size: halfPoints(points) });
  const defaults = `<w:docDefaults><w:rPrDefault>${run}</w:rPrDefault><w:pPrDefault/></w:docDefaults>`;
  const styles = ownStylesXml(styleKeys, ["Normal", "TableNormal"], writer);
  return declaration + tag("w:styles", { "xmlns:w": namespaces.w }, defaults + styles);
}
