import { errorAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import { abstractOf, listedCids } from "../abstract.ts";
import type { AuditRule } from "../audited.ts";

export const unlistedRow: AuditRule = (audited) => {
  const abstract = abstractOf(audited);
  const listed = listedCids(abstract);
  // A CID that stands anywhere in the abstract is given the benefit of the doubt.
  const words = new Set(abstract.flatMap(({ text }) => text.toUpperCase().match(/\w+(?:[-.]\w+)*/g) ?? []));
  if (listed.size === 0) return [];
  return audited.rows.flatMap(({ entry: { cid }, at }) =>
    cid === undefined || listed.has(cid) || words.has(cid)
      ? []
      : rowFinding(errorAt, "unlisted-row", at, cid, "the abstract does not list this CID."),
  );
};
