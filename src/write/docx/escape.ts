import { escapeMarkup } from "../../ooxml/xml-write.ts";
import { replaceUnprintable } from "../unprintable.ts";

const suspect = /[^\x20\x21\x23-\x25\x27-\x3B\x3D\x3F-\uD7FF]/;

/** Whether the text is XML as it stands, with no tab or line end either. */
export const isPlain = (text: string): boolean => !suspect.test(text);

/** For element content and for attribute values in double quotes. */
export function escapeXml(text: string): string {
  return isPlain(text) ? text : escapeMarkup(replaceUnprintable(text));
}

/** One argument of a field instruction, where a quote or a backslash would start the next. */
export function quoteUrl(url: string): string {
  return `"${url.replace(/["\\\s]/g, encodeURIComponent)}"`;
}
