import { cidsText } from "../../../document/changes.ts";
import { errorAt, warningAt } from "../../../document/findings.ts";
import { counted } from "../../../support/counted.ts";
import { abstractOf, listedCids } from "../abstract.ts";
import type { AuditRule } from "../audited.ts";

export const missingRow: AuditRule = (audited) => {
  const { rows, file } = audited;
  const present = new Set(rows.map(({ entry }) => entry.cid));
  const listed = listedCids(abstractOf(audited));
  const missing = [...listed].filter((cid) => !present.has(cid));
  if (missing.length === 0) return [];
  const lists = `The abstract lists ${counted(listed.size, "CID")}`;
  // Some authors set out each comment as prose.
  if (rows.length === 0)
    return [warningAt("missing-row", `${lists}, but no table of comments was found.`, file, missing)];
  return [errorAt("missing-row", `${lists}, but no table has a row for ${cidsText(missing)}.`, file, missing)];
};
