// What a template has before its `{text}` prints before the draft: a cover, and the place of the contents list.
import { CONTENTS_PLACE, TEXT_PLACE } from "../../../office/docx/template-marks.ts";
import { descendants, type XmlElement } from "../../../ooxml/xml.ts";

const wordsOf = (element: XmlElement): string =>
  element.name === "w:p"
    ? descendants(element, "w:t")
        .map(({ text }) => text)
        .join("")
        .trim()
    : "";

/** Undefined if the body has no place for the text. */
export function frontOf(body: XmlElement | undefined): XmlElement[] | undefined {
  const place = body?.children.findIndex((element) => wordsOf(element) === TEXT_PLACE) ?? -1;
  return place < 0 ? undefined : body?.children.slice(0, place);
}

/** A contents list with so many levels of headings, or a list of captions. */
export type Listing = { readonly depth: number } | { readonly kind: "table" | "figure" };

/** The list that this line stands for. */
export function listingAt(element: XmlElement): Listing | undefined {
  const [found, depth = 9, kind] = CONTENTS_PLACE.exec(wordsOf(element)) ?? [];
  if (!found) return undefined;
  return kind === "table" || kind === "figure" ? { kind } : { depth: Number(depth) };
}
