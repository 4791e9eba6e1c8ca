import { warningAt } from "../../../document/findings.ts";
import { addTo } from "../../../support/collections.ts";
import { type Audited, type AuditRule, passageFinding } from "../audited.ts";
import { captionOf, citationsIn, type Label, titleKey } from "../citations.ts";

const POSITION = /^B\d+(?: ?B ?\d+)?$/;
const BOX_LENGTH = 25;
const LEAST_POSITIONS = 3;

const nameOf = ({ kind, number }: Label): string => `${kind} ${number}`.trim();

/** A caption loses its number when it is pasted from a draft. It is a figure's if bit positions and boxes precede it. */
function bareFigureCaptions({ passages }: Audited): Label[] {
  let positions = 0;
  return passages.flatMap((passage) => {
    if (POSITION.test(passage.text)) positions++;
    if (passage.text.length <= BOX_LENGTH) return [];
    const isCaption = positions >= LEAST_POSITIONS && !captionOf(passage);
    positions = 0;
    return isCaption ? { kind: "Figure", number: "", title: titleKey(passage.text) } : [];
  });
}

function titleFault(cited: Label, captions: readonly Label[] = []): string | undefined {
  const fits = ({ kind, number }: Label): boolean => kind === cited.kind && (number === cited.number || number === "");
  const [caption] = captions;
  if (!caption || captions.some(fits)) return undefined;
  return `"${nameOf(cited)}" is cited with the title of ${caption.number ? nameOf(caption) : "a figure"}.`;
}

export const wrongReference: AuditRule = (audited) => {
  const captions = [...audited.passages.flatMap((passage) => captionOf(passage) ?? []), ...bareFigureCaptions(audited)];
  const names = new Set(captions.map(nameOf));
  const byTitle = new Map<string, Label[]>();
  for (const caption of captions) if (caption.title) addTo(byTitle, caption.title, caption);
  function faultOf(cited: Label): string | undefined {
    const hyphenated = nameOf(cited).replace(".", "-");
    if (!names.has(nameOf(cited)) && names.has(hyphenated))
      return `"${nameOf(cited)}" is written "${hyphenated}" in its caption.`;
    return titleFault(cited, byTitle.get(cited.title));
  }
  return audited.passages.flatMap((passage) => {
    const faults = new Set(citationsIn(passage).flatMap((cited) => faultOf(cited) ?? []));
    return [...faults].map((message) => passageFinding(warningAt, "wrong-reference", audited, passage, message));
  });
};
