// What a contribution adds to the project beside its edits: ledger entries, and a submission.
import { bareCid } from "../../define/cid-form.ts";
import type { Cids } from "../../document/nodes.ts";
import { ledgerChanges } from "../../edit/ledger/plan.ts";
import { type FileChange, newFile } from "../../edit/plan.ts";
import type { Entry } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import type { Contribution } from "./index.ts";

export interface Taken {
  /** The marker CIDs of the edits. A rival's, such as `145@bob`, needs the submission that it names. */
  readonly cids: Cids;
  /** An editor's entry for each author whose edits answer no comment. */
  readonly entries: readonly Entry[];
}

export interface Paperwork {
  readonly changes: readonly FileChange[];
  /** The CIDs of the ledger entries that the file's comments became. */
  readonly comments: Cids;
}

/** It is asked twice: for all edits, to prove them, and then for those that are placed. */
export function paperwork(project: Project, { name }: Contribution, { cids, entries }: Taken): Paperwork {
  const isRival =
    cids.some((cid) => bareCid(cid) !== cid) && !project.submissions.some((submission) => submission.name === name);
  const listed = [...new Set(cids.map(bareCid))].map((cid) => JSON.stringify(cid)).join(", ");
  const head = `---\nnumber: ${JSON.stringify(name)}\nrevision: 0\ntitle: ${JSON.stringify(name)}\ncids: [${listed}]\n---\n`;
  return {
    changes: [
      ...ledgerChanges(project, new Map(), { entries, name: "tracked-changes" }),
      ...(isRival ? [newFile(`submissions/${name}.md`, head)] : []),
    ],
    comments: [],
  };
}
