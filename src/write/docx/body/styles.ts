// The style that a paragraph gets, and what it must say beside it.
import { warningAt } from "../../../document/findings.ts";
import { atLevel, type Style, type StyleKey, type TemplateStyle } from "../style-names.ts";
import { listIndent, numberProperties } from "./numbering.ts";
import type { Writer } from "./writer.ts";

/** Between a label and its text, where the style has no hanging indent. In twips. */
const labelRoom = 280;

export function namedStyle(
  name: string | undefined,
  type: "paragraph" | "table",
  writer: Writer,
): TemplateStyle | undefined {
  const style = name === undefined ? undefined : writer.styles.named(name);
  if (name === undefined || style?.type === type) return style;
  const message = `The Word template has no ${type} style "${name}", so the usual one is printed.`;
  writer.findings.push(warningAt("style", message, writer.at));
  return undefined;
}

/** The style that the source names, or else the template's for this kind of text, so deep in lists, or else ours. */
export function styleFor(key: StyleKey, name: string | undefined, depth: number | undefined, writer: Writer): Style {
  return namedStyle(name, "paragraph", writer) ?? writer.styles.forSlot(atLevel(key, depth ?? 0)) ?? key;
}

/** A template's style may count its paragraphs, and so would print a second number. */
export function withoutOwnNumber(style: Style, writer: Writer): string {
  return (typeof style === "string" ? writer.styles.isNumbered(style) : style.isNumbered) ? numberProperties(0, 0) : "";
}

export const hangs = (style: Style): boolean => typeof style !== "string" && style.hanging > 0;

/** A list's own indents would take the place of the style's. */
export function ownIndent(style: Style): string {
  if (typeof style === "string") return "";
  const { indent, hanging } = style;
  return `<w:ind w:left="${indent}" w:${hanging > 0 ? "hanging" : "firstLine"}="${Math.abs(hanging)}"/>`;
}

/** For the paragraph that bears the marker of an item. */
export function markerIndent(style: Style): string {
  if (typeof style === "string" || hangs(style)) return ownIndent(style);
  return ownIndent({ ...style, indent: style.indent - style.hanging + labelRoom, hanging: labelRoom });
}

/** For a paragraph without a marker. One that is `continued` has no label of any kind. */
export function plainIndent(style: Style, depth: number | undefined, continued: boolean): string {
  if (typeof style === "string") return depth ? `<w:ind w:left="${depth * listIndent}"/>` : "";
  if (continued && hangs(style)) return ownIndent({ ...style, hanging: 0 });
  return style.isNumbered ? ownIndent(style) : "";
}
