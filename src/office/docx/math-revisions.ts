import { child, type XmlElement } from "../../ooxml/xml.ts";
import type { WordRevision } from "./model.ts";
import { type RevisionMark, revisionOf } from "./revisions.ts";

export function firstRevision(element: XmlElement): RevisionMark | undefined {
  return element.children.reduce<RevisionMark | undefined>(
    (found, inner) => found ?? firstRevision(inner),
    revisionOf(element),
  );
}

export const hasText = (element: XmlElement): boolean => element.text.trim() !== "" || element.children.some(hasText);

/** The equation with only one side of its changes. A fraction or the like is marked in its `m:ctrlPr`. */
export function oneSide(element: XmlElement, kind: WordRevision["kind"]): XmlElement {
  const isOther = (found: XmlElement): boolean => (revisionOf(found)?.kind ?? kind) !== kind;
  const children = element.children.flatMap((inner) => {
    if (isOther(inner)) return [];
    const kept = oneSide(inner, kind);
    if (revisionOf(inner)) return kept.children;
    const control = child(child(inner, `${inner.name}Pr`), "m:ctrlPr");
    return control?.children.some(isOther) && !hasText(kept) ? [] : [kept];
  });
  return { ...element, children };
}
