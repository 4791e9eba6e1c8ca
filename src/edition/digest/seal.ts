import type { Place } from "../../document/findings.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import type { Project } from "../../project/model.ts";
import type { Seal } from "../../project/releases.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { createEdition } from "../edition.ts";
import type { Edition } from "../model.ts";
import { isApproved } from "../selection.ts";
import { type Clause, clauseEntry, clausesOf } from "./clauses.ts";
import { FORMATS, NEWEST_FORMAT } from "./formats.ts";
import { ParsedSources } from "./parsed-sources.ts";

export type Digests = Omit<Seal, "file" | "draft">;

const byId = (entries: [string, string][]): Record<string, string> =>
  Object.fromEntries(entries.sort(([a], [b]) => naturalOrder(a, b)));

/**
 * For each id that the author gave, the part that it names, counted from the start of the draft. An id is no content,
 * but one that comes to name something else alters every reference to it.
 */
export function targetsOf(clauses: readonly Clause[]): Map<string, { ordinal: number; at: Place }> {
  const parts = clauses.flatMap((clause) => clause.parts);
  return new Map(
    parts.flatMap(({ node, at }, ordinal) =>
      node.type !== "embed" && "id" in node && node.id !== undefined && !isImplicitId(node.id)
        ? [[node.id, { ordinal, at }]]
        : [],
    ),
  );
}

export function digestsOf(edition: Edition): Digests {
  const format = FORMATS[NEWEST_FORMAT];
  const [clauses, sources] = [clausesOf(edition, format), new ParsedSources(edition.project)];
  return {
    format: NEWEST_FORMAT,
    clauses: clauses.map((clause) => clauseEntry(edition.project, clause)),
    targets: byId([...targetsOf(clauses)].map(([id, { ordinal }]) => [id, String(ordinal)])),
    definitions: byId(
      [...edition.definitions.all].map(([id, { definition }]) => [
        id,
        format.definitionEntry(definition, edition, sources),
      ]),
    ),
    vectors: byId(edition.vectors.map((vector) => [vector.id, format.vectorEntry(vector, edition, sources)])),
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
