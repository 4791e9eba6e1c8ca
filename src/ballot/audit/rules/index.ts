import type { AuditRule } from "../audited.ts";
import { bitOrder } from "./bit-order.ts";
import { bitRange } from "./bit-range.ts";
import { duplicateRow } from "./duplicate-row.ts";
import { emptyAcceptance } from "./empty-acceptance.ts";
import { figureMismatch } from "./figure-mismatch.ts";
import { misDecoded } from "./mis-decoded.ts";
import { missingReason } from "./missing-reason.ts";
import { missingRow } from "./missing-row.ts";
import { missingStatus } from "./missing-status.ts";
import { placeholder } from "./placeholder.ts";
import { rejectedEdit } from "./rejected-edit.ts";
import { selfReference } from "./self-reference.ts";
import { strayCid } from "./stray-cid.ts";
import { swappedClause } from "./swapped-clause.ts";
import { undecidedStatus } from "./undecided-status.ts";
import { unlistedRow } from "./unlisted-row.ts";
import { wrongReference } from "./wrong-reference.ts";

/** In the order of their findings. */
export const auditRules: readonly AuditRule[] = [
  missingRow,
  unlistedRow,
  strayCid,
  duplicateRow,
  missingStatus,
  undecidedStatus,
  rejectedEdit,
  emptyAcceptance,
  missingReason,
  swappedClause,
  bitRange,
  figureMismatch,
  bitOrder,
  wrongReference,
  selfReference,
  placeholder,
  misDecoded,
];
