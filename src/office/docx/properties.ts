import { child, type XmlElement } from "../../ooxml/xml.ts";
import type { RunFormat, WordParagraph } from "./model.ts";

export const setting = (parent: XmlElement | undefined, name: string): string | undefined =>
  child(parent, name)?.attributes["w:val"];

export function integer(text: string | undefined): number | undefined {
  const value = Number.parseInt(text ?? "", 10);
  return Number.isSafeInteger(value) ? value : undefined;
}

export function isOn(element: XmlElement | undefined): boolean {
  return element !== undefined && !/^(0|false|off|none|nil)$/.test(element.attributes["w:val"] ?? "");
}

function formatChange(property: XmlElement): RunFormat | undefined {
  const { "w:val": value, "w:ascii": ascii, "w:hAnsi": ansi, "w:asciiTheme": theme } = property.attributes;
  switch (property.name) {
    case "w:b":
      return { bold: isOn(property) };
    case "w:i":
      return { italic: isOn(property) };
    case "w:u":
      return { underline: isOn(property) };
    case "w:strike":
      return { strike: isOn(property) };
    case "w:dstrike":
      return isOn(property) ? { strike: true } : undefined;
    case "w:caps":
      return { capitals: isOn(property) };
    case "w:vanish":
      return { hidden: isOn(property) };
    case "w:vertAlign":
      return { script: value === "subscript" || value === "superscript" ? value : undefined };
    case "w:position":
      return { raised: (integer(value) ?? 0) / 2 };
    case "w:rFonts":
      return (theme ?? ascii ?? ansi) ? { font: theme ?? ascii ?? ansi } : undefined;
    case "w:color":
      return { color: /^(?!0{6})[\da-f]{6}$/i.test(value ?? "") ? value?.toUpperCase() : undefined };
    case "w:sz":
      return { points: (integer(value) ?? 0) / 2 };
    default:
      return undefined;
  }
}

/** The format with what a `w:rPr` states laid over it. */
export function applyFormat(base: RunFormat, properties: XmlElement | undefined): RunFormat {
  let format = base;
  for (const property of properties?.children ?? []) {
    const change = formatChange(property);
    if (change) format = { ...format, ...change };
  }
  return format;
}

export type ParagraphSettings = Pick<
  WordParagraph,
  "outline" | "align" | "indent" | "hanging" | "spaceAfter" | "hasTabs" | "ruled"
> & {
  listId?: string;
  listLevel?: number;
  /** The indent was stated with the list or after it, and so counts for more than the list's. */
  outranksList?: boolean;
};

const ALIGNMENTS: Readonly<Record<string, WordParagraph["align"]>> = { center: "center", right: "right", end: "right" };
const BODY_TEXT_LEVEL = 9;

function paragraphChange(property: XmlElement, base: ParagraphSettings): ParagraphSettings | undefined {
  const { "w:val": value = "", "w:left": left, "w:start": start } = property.attributes;
  switch (property.name) {
    case "w:outlineLvl": {
      const level = integer(value) ?? BODY_TEXT_LEVEL;
      return { outline: level >= 0 && level < BODY_TEXT_LEVEL ? level + 1 : undefined };
    }
    case "w:jc":
      return { align: Object.hasOwn(ALIGNMENTS, value) ? ALIGNMENTS[value] : "left" };
    case "w:ind": {
      const firstLine = integer(property.attributes["w:firstLine"]);
      const hanging =
        integer(property.attributes["w:hanging"]) ?? (firstLine === undefined ? base.hanging : 0 - firstLine);
      return {
        indent: integer(left ?? start) ?? base.indent,
        hanging,
        outranksList: (left ?? start) !== undefined || base.outranksList,
      };
    }
    case "w:spacing":
      return { spaceAfter: integer(property.attributes["w:after"]) ?? base.spaceAfter };
    case "w:tabs":
      return { hasTabs: true };
    case "w:pBdr":
      return { ruled: isOn(child(property, "w:bottom")) };
    case "w:numPr":
      return {
        outranksList: false,
        listId: setting(property, "w:numId") ?? base.listId,
        listLevel: integer(setting(property, "w:ilvl")) ?? base.listLevel,
      };
    default:
      return undefined;
  }
}

/** The settings with what a `w:pPr` states laid over them. */
export function applySettings(base: ParagraphSettings, properties: XmlElement | undefined): ParagraphSettings {
  let settings = base;
  for (const property of properties?.children ?? []) {
    const change = paragraphChange(property, settings);
    if (change) settings = { ...settings, ...change };
  }
  return settings;
}
