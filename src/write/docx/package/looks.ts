// The formatting that our own styles use. Lengths are in twips, and each element stands where the schema wants it.
import { tag } from "../../../ooxml/xml-write.ts";
import { numberProperties } from "../body/numbering.ts";

type Attributes = Readonly<Record<string, string | number>>;

export interface ParagraphLook {
  keepNext?: boolean;
  keepLines?: boolean;
  pageBreakBefore?: boolean;
  widowControl?: boolean;
  numbering?: { list: number; level: number };
  suppressLineNumbers?: boolean;
  rule?: "top" | "bottom";
  tabStops?: readonly Attributes[];
  spacing?: Attributes;
  indent?: Attributes;
  alignment?: "left" | "center" | "right" | "both";
  outlineLevel?: number;
}

export interface RunLook {
  font?: string;
  bold?: boolean;
  italics?: boolean;
  noProof?: boolean;
  color?: string;
  /** In half points. */
  size?: number;
  underline?: boolean;
  superScript?: boolean;
}

function withAttributes(name: string, attributes: Attributes | undefined): string {
  if (!attributes) return "";
  return tag(`w:${name}`, Object.fromEntries(Object.entries(attributes).map(([key, value]) => [`w:${key}`, value])));
}

export function valueXml(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined) return "";
  return tag(`w:${name}`, value === true ? {} : { "w:val": String(value) });
}

const wrapped = (name: string, content: string | undefined): string => (content ? tag(`w:${name}`, {}, content) : "");

export function paragraphLookXml(look: ParagraphLook = {}): string {
  const flags = (["keepNext", "keepLines", "pageBreakBefore", "widowControl"] as const).map((key) =>
    valueXml(key, look[key]),
  );
  return wrapped(
    "pPr",
    flags.join("") +
      (look.numbering ? numberProperties(look.numbering.list, look.numbering.level) : "") +
      valueXml("suppressLineNumbers", look.suppressLineNumbers) +
      wrapped("pBdr", look.rule && withAttributes(look.rule, { val: "single", color: "auto", sz: 6, space: 2 })) +
      wrapped("tabs", look.tabStops?.map((stop) => withAttributes("tab", stop)).join("")) +
      withAttributes("spacing", look.spacing) +
      withAttributes("ind", look.indent) +
      valueXml("jc", look.alignment) +
      valueXml("outlineLvl", look.outlineLevel),
  );
}

export function runLookXml({
  font,
  bold,
  italics,
  noProof,
  color,
  size,
  underline,
  superScript,
}: RunLook = {}): string {
  const forAllScripts = (name: string, value: number | boolean | undefined): string =>
    valueXml(name, value) + valueXml(`${name}Cs`, value);
  return wrapped(
    "rPr",
    (font ? withAttributes("rFonts", { ascii: font, cs: font, eastAsia: font, hAnsi: font }) : "") +
      forAllScripts("b", bold) +
      forAllScripts("i", italics) +
      valueXml("noProof", noProof) +
      valueXml("color", color) +
      forAllScripts("sz", size) +
      (underline ? valueXml("u", "single") : "") +
      (superScript ? valueXml("vertAlign", "superscript") : ""),
  );
}
