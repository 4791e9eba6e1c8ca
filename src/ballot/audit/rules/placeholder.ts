import { findPlaceholders } from "../../../check/text/placeholders.ts";
import { warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import { type AuditRule, passageFinding } from "../audited.ts";

const message = (found: string): string => `"${found}" is a placeholder.`;
const distinctIn = (text: string): string[] => [...new Set(findPlaceholders(text))];

/** What commenters write is not the author's to mend, and a resolution may well speak of the TBD that it removes. */
export const placeholder: AuditRule = (audited) => [
  ...audited.rows.flatMap(({ entry: { cid, resolution = "", submission = "" }, at }) =>
    distinctIn(`${resolution}\n${submission}`)
      .filter((found) => !/^TB[DC]/.test(found))
      .map((found) => rowFinding(warningAt, "placeholder", at, cid, message(found))),
  ),
  ...audited.passages.flatMap((passage) =>
    distinctIn(passage.text).map((found) => passageFinding(warningAt, "placeholder", audited, passage, message(found))),
  ),
];
