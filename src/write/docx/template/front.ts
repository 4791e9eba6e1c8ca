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

/** How many levels the contents list has that this line stands for. */
export function contentsDepthAt(element: XmlElement): number | undefined {
  const found = CONTENTS_PLACE.exec(wordsOf(element));
  return found ? Number(found[1] ?? 9) : undefined;
}
