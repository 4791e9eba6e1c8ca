// The columns that `comments export` writes, and by which `comments import` knows to take each cell as it stands.
import type { ScalarKey } from "../../project/ledger/keys.ts";

export const OWN_COLUMNS: Readonly<Record<ScalarKey, { readonly heading: string; readonly width: number }>> = {
  cid: { heading: "CID", width: 8 },
  commenter: { heading: "Commenter", width: 14 },
  clause: { heading: "Clause", width: 13 },
  page: { heading: "Page", width: 8 },
  line: { heading: "Line", width: 7 },
  comment: { heading: "Comment", width: 50 },
  proposed: { heading: "Proposed Change", width: 40 },
  status: { heading: "Status", width: 11 },
  resolution: { heading: "Resolution", width: 50 },
  assignee: { heading: "Assignee", width: 14 },
  submission: { heading: "Submission", width: 14 },
  motion: { heading: "Motion", width: 10 },
  editedIn: { heading: "Edited in Draft", width: 10 },
  draft: { heading: "Draft", width: 8 },
  category: { heading: "Category", width: 12 },
  mustSatisfy: { heading: "Must Be Satisfied", width: 12 },
  duplicateOf: { heading: "Duplicate of CID", width: 12 },
  statusAsWritten: { heading: "Status as Written", width: 14 },
  digest: { heading: "Motion Digest", width: 20 },
  picked: { heading: "Picked Proposal", width: 14 },
};

export const OWN_KEYS = Object.keys(OWN_COLUMNS) as ScalarKey[];

/** Holds the text that `{submission}` became in the resolution, so that an import can put the placeholder back. */
export const CITED_HEADING = "Submission as Cited";
export const SUBMISSION_PLACEHOLDER = "{submission}";

/** The column of the site's ballot form with the words that the voter had selected. */
export const QUOTE_HEADING = "Quoted Text";
