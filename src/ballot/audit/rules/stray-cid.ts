import { cidsText } from "../../../document/changes.ts";
import { warningAt } from "../../../document/findings.ts";
import { abstractOf, headedCids, listedCids } from "../abstract.ts";
import { type AuditRule, passageFinding } from "../audited.ts";

export const strayCid: AuditRule = (audited) => {
  if (audited.rows.length === 0) return [];
  const known = new Set([...audited.rows.map(({ entry }) => entry.cid), ...listedCids(abstractOf(audited))]);
  return audited.passages.flatMap((passage) => {
    const stray = headedCids(passage).filter((cid) => !known.has(cid));
    const message = `neither the abstract nor a table has ${cidsText(stray)}.`;
    return stray.length > 0 ? passageFinding(warningAt, "stray-cid", audited, passage, message, stray) : [];
  });
};
