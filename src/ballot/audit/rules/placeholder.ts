import { findPlaceholders } from "../../../check/text/placeholders.ts";
import { warningAt } from "../../../document/findings.ts";
import { addTo } from "../../../support/collections.ts";
import { shortList } from "../../comments/message-parts.ts";
import { rowPlace, rowText } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";
import { taggedCids } from "../tags.ts";

/** One finding for each placeholder, as a missing document number stands in every row. */
export const placeholder: AuditRule = ({ rows, passages, file }) => {
  const places = new Map<string, { where: string; line: number; cids: string[] }[]>();
  // What commenters write is not the author's to mend, and a resolution may well speak of the TBD that it removes.
  for (const { entry, at } of rows) {
    const place = { where: rowText(at, entry.cid), line: rowPlace(at).line, cids: entry.cid ? [entry.cid] : [] };
    const found = findPlaceholders(`${entry.resolution ?? ""}\n${entry.submission ?? ""}`);
    for (const text of found) if (!/^TB[DC]/.test(text)) addTo(places, text, place);
  }
  for (const { text, where } of passages) {
    for (const found of findPlaceholders(text)) addTo(places, found, { where, line: 0, cids: taggedCids(text) });
  }
  return [...places].map(([text, found]) => {
    const message = `"${text}" is a placeholder, in ${shortList([...new Set(found.map(({ where }) => where))], "; ")}.`;
    const cids = [...new Set(found.flatMap((place) => place.cids))];
    return warningAt("placeholder", message, { file, line: found[0]?.line ?? 0 }, cids);
  });
};
