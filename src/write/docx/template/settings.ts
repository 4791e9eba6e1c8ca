import { type XmlElement, xmlElement } from "../../../ooxml/xml.ts";

/** Those that bear on the pages, in the order that the schema demands. */
const LAYOUT = [
  ...[
    "mirrorMargins",
    "gutterAtTop",
    "trackRevisions",
    "defaultTabStop",
    "autoHyphenation",
    "consecutiveHyphenLimit",
    "hyphenationZone",
  ],
  ...[
    "doNotHyphenateCaps",
    "evenAndOddHeaders",
    "characterSpacingControl",
    "compat",
    "themeFontLang",
    "clrSchemeMapping",
  ],
];

const MODE = { "w:name": "compatibilityMode", "w:uri": "http://schemas.microsoft.com/office/word", "w:val": "15" };

/** In an older mode Word would not edit equations and drawings. */
function inTodaysMode(compat: XmlElement | undefined): XmlElement {
  const others = compat?.children.filter(({ attributes }) => attributes["w:name"] !== MODE["w:name"]) ?? [];
  return xmlElement("w:compat", [...others, xmlElement("w:compatSetting", [], MODE)]);
}

export function layoutSettings({ children }: Pick<XmlElement, "children">, tracking = false): XmlElement[] {
  return LAYOUT.flatMap((name) => {
    if (name === "trackRevisions") return tracking ? xmlElement("w:trackRevisions") : [];
    const given = children.find((element) => element.name === `w:${name}`);
    return name === "compat" ? inTodaysMode(given) : (given ?? []);
  });
}
