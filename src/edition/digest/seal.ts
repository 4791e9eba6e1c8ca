import type { Project } from "../../project/model.ts";
import type { Seal } from "../../project/releases.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { createEdition } from "../edition.ts";
import type { Edition } from "../model.ts";
import { isApproved } from "../selection.ts";
import { clauseEntry, clausesOf } from "./clauses.ts";
import { definitionEntry, vectorEntry } from "./definitions.ts";

export type Digests = Pick<Seal, "clauses" | "definitions" | "vectors">;

const byId = (entries: [string, string][]): Record<string, string> =>
  Object.fromEntries(entries.sort(([a], [b]) => naturalOrder(a, b)));

export function digestsOf(edition: Edition): Digests {
  return {
    clauses: clausesOf(edition).map((clause) => clauseEntry(edition.project, clause)),
    definitions: byId(
      [...edition.definitions.all].map(([id, { definition }]) => [id, definitionEntry(definition, edition)]),
    ),
    vectors: byId(edition.vectors.map((vector) => [vector.id, vectorEntry(vector)])),
  };
}

/** The approved changes that no released draft holds yet. */
export function unreleasedCids({ comments }: Project): string[] {
  return [...comments.values()]
    .filter((comment) => isApproved(comment) && comment.editedIn === undefined)
    .map(({ cid }) => cid);
}

/** A draft as it was released. If it is still the working draft, what was approved since is no part of it. */
export function releasedEdition(project: Project, draft: string): Edition {
  return createEdition(project, { draft, without: draft === project.workingDraft ? unreleasedCids(project) : [] });
}
