import { bareCid } from "../define/cid-form.ts";
import type { HouseStyle } from "../define/house-style.ts";
import { fillFormat } from "./house-style.ts";
import type { Cids, Heading, TargetKind } from "./nodes.ts";

/** How a reference names its target: `27.3`, `Annex Z`, `Table 27-28`, `Equation (27-21)`. */
export function numberLabel(kind: TargetKind, number: string, { labels }: HouseStyle): string {
  if (kind === "clause") return /^[A-Z]+$/.test(number) ? `${labels.annex} ${number}` : number;
  return kind === "equation" ? `${labels.equation} (${number})` : `${labels[kind]} ${number}`;
}

/** Whether a word after this text stands within a sentence. */
export const isMidSentence = (before: string): boolean => /[^\s.!?:—]\s*$|\b(?:e\.g|i\.e|cf)\.\s*$/.test(before);

/** What stands before a heading's title: `27.3` or `Annex Z (informative)`. */
export function headingLabel({ number, annex }: Pick<Heading, "number" | "annex">, style: HouseStyle): string {
  return numberLabel("clause", number, style) + (annex ? ` (${annex})` : "");
}

/** A tag names comments, whichever rival proposal made the change. */
export const taggedCids = (cids: Cids): Cids => [...new Set(cids.map(bareCid))];

export function tagLabel(cids: Cids, { formats }: HouseStyle): string {
  return `(${taggedCids(cids)
    .map((cid) => fillFormat(formats.tag, { cid }))
    .join(", ")})`;
}
