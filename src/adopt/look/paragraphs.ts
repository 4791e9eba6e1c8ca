// What a paragraph looks like: its style, and the formatting that was applied to it by hand.
import type { RunFormat, WordDocument, WordParagraph, WordStyle } from "../../office/docx/model.ts";
import { child } from "../../ooxml/xml.ts";
import { elementXml, tag } from "../../ooxml/xml-write.ts";
import { type RunLook, runLookXml } from "../../write/docx/package/looks.ts";
import { commonest, isSpace, lineText } from "../line.ts";

export type Emphasis = "bold" | "italic" | "underline";

export interface ParagraphLook {
  readonly style: WordStyle;
  /** What sets it apart from its style at a glance, as XML, by the word that it adds to a style's name. */
  readonly marked: Readonly<Partial<Record<"Boxed" | "Shaded" | "Tabbed" | "Indented" | "Aligned", string>>>;
  readonly run: RunLook;
  /** Paragraphs that differ only in these share a style, which gets the commonest. */
  readonly spacing: string;
  readonly font: string;
  /** The height of the empty paragraphs after it, in twips. */
  readonly gap: number;
  /** In characters. */
  readonly length: number;
}

/** Indents closer than this, in twips, look the same. */
const SLACK = 100;

function indentXml(
  { indent = 0, hanging = 0 }: WordParagraph,
  usual: Pick<WordParagraph, "indent" | "hanging">,
): string {
  if (Math.abs(indent - (usual.indent ?? 0)) <= SLACK && Math.abs(hanging - (usual.hanging ?? 0)) <= SLACK) return "";
  const rounded = (twips: number): number => Math.round(twips / 20) * 20;
  return tag("w:ind", {
    "w:left": rounded(indent),
    [hanging > 0 ? "w:hanging" : "w:firstLine"]: rounded(Math.abs(hanging)),
  });
}

/** `implied` is the emphasis that the converter leaves to the style, as it does in a heading. */
export function paragraphLook(
  paragraph: WordParagraph,
  implied: readonly Emphasis[],
  gap: number,
  word: WordDocument,
): ParagraphLook {
  const { style, properties, runs } = paragraph;
  const usual = word.lookOfStyle(style.id);
  const direct = (name: string): string => {
    const element = child(properties, name);
    return element ? elementXml(element) : "";
  };
  const words = runs.filter((run) => run.type === "text" && !isSpace(run) && !run.format.script);
  /** What all words have, where the style has something else. */
  const shared = <Key extends keyof RunFormat>(key: Key): RunFormat[Key] => {
    const value = words[0]?.format[key];
    return value !== style.format[key] && words.every(({ format }) => format[key] === value) ? value : undefined;
  };
  const emphasis = (key: Emphasis): boolean | undefined => (implied.includes(key) && shared(key)) || undefined;
  const points =
    shared("points") ??
    (words.every(({ format }) => format.points !== style.format.points)
      ? commonest(words.map(({ format }) => format.points))
      : undefined);
  const font = commonest(words.map(({ format }) => format.font));
  return {
    style,
    marked: {
      Boxed: /w:val="(?!nil|none)/.test(direct("w:pBdr")) ? direct("w:pBdr") : "",
      Shaded: /w:fill="(?!auto|FFFFFF)/i.test(direct("w:shd")) ? direct("w:shd") : "",
      Tabbed: lineText(runs).includes("\t") ? direct("w:tabs") : "",
      Indented: indentXml(paragraph, usual),
      Aligned: (paragraph.align ?? "left") === (usual.align ?? "left") ? "" : direct("w:jc"),
    },
    run: {
      bold: emphasis("bold"),
      italics: emphasis("italic"),
      underline: emphasis("underline"),
      color: words.some(({ link }) => link) ? undefined : shared("color"),
      size: points && points * 2,
    },
    spacing: JSON.stringify(child(properties, "w:spacing")?.attributes ?? {}),
    font: font && font !== style.format.font && !/^m(ajor|inor)/.test(font) ? font : "",
    gap,
    length: lineText(runs).length,
  };
}

/** Equal for the looks that share a style. */
export const lookKey = ({ style, marked, run }: ParagraphLook): string => JSON.stringify([style.id, marked, run]);

/** Where fewer paragraphs than this share have empty ones after them, those are accidents. */
const LEAST_SPACED = 0.3;

/** The formatting of the style for paragraphs of one `lookKey`; none if their own style is all that they need. */
export function derivedLook(
  looks: readonly [ParagraphLook, ...ParagraphLook[]],
  word: WordDocument,
): { words: string[]; xml: string } {
  const [{ style, marked, run }] = looks;
  const usual = (key: "spacing" | "font"): string => commonest(looks.map((look) => look[key])) ?? "";
  const spacing: Record<string, string> = JSON.parse(usual("spacing"));
  if (looks.filter(({ gap }) => gap > 0).length >= LEAST_SPACED * looks.length) {
    const gap = looks.reduce((sum, look) => sum + look.gap, 0) / looks.length;
    spacing["w:after"] = String(
      Math.round((Number(spacing["w:after"]) || (word.lookOfStyle(style.id).spaceAfter ?? 0)) + gap),
    );
  }
  const { Boxed = "", Shaded = "", Tabbed = "", Indented = "", Aligned = "" } = marked;
  const spacingXml = Object.keys(spacing).length > 0 ? tag("w:spacing", spacing) : "";
  const paragraph = Boxed + Shaded + Tabbed + spacingXml + Indented + Aligned;
  const words = [
    ...Object.entries(marked).flatMap(([name, xml]) =>
      xml ? (xml.includes('"center"') && name === "Aligned" ? "Centered" : name) : [],
    ),
    ...(run.size ? [`${run.size / 2}pt`] : []),
    ...(run.color ? ["Colored"] : []),
    ...(run.bold ? ["Bold"] : []),
  ];
  return {
    words: words.length > 0 ? words : [spacingXml ? "Spaced" : "Adjusted"],
    xml: (paragraph && tag("w:pPr", {}, paragraph)) + runLookXml({ ...run, font: usual("font") }),
  };
}
