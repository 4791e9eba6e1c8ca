// Comparing a project with what a plan would make of it, before anything is written.

import { errorAt, type Finding, findingKey, isError, type Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { pictureIn } from "../edition/digest/clauses.ts";
import { type Part, partsOf, type Reading } from "../edition/digest/content.ts";
import { definitionEntry, vectorEntry } from "../edition/digest/definitions.ts";
import { ParsedSources } from "../edition/digest/parsed-sources.ts";
import type { Edition } from "../edition/model.ts";
import { isApproved } from "../edition/selection.ts";
import { loadProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import { proposalsFor } from "../project/rivals.ts";
import { overlayFiles } from "../project/source-files.ts";
import { uniqueBy } from "../support/collections.ts";
import type { Texts } from "./text.ts";

export interface Doubt {
  readonly cause: string;
  readonly at: Place | string;
}

export function withTexts({ files }: Project, texts: Texts): Project {
  const contents = [...texts].map(([file, text]) => [file, text ? Buffer.from(text) : undefined] as const);
  return loadProject(overlayFiles(files, new Map(contents)));
}

/** A file that the project lacks has no parts. */
export function partsIn(project: Project, file: string, state: Reading["state"]): Part[] {
  const blocks = project.clauses.find((clause) => clause.file === file)?.blocks ?? [];
  return partsOf(blocks, { state, picture: pictureIn(project, file) });
}

/** The first place of `wanted` that `found` does not have. */
export function textDoubts(file: string, wanted: readonly Part[], found: readonly Part[]): Doubt[] {
  const index = wanted.findIndex(({ content }, at) => content !== found[at]?.content);
  if (index < 0 && wanted.length === found.length) return [];
  return [{ cause: "the text would not read the same", at: { file, line: wanted.at(index)?.at?.line ?? 0 } }];
}

/** Of these files and their importers. `found` may have further definitions, or with `mayLose` fewer, but the same examples. */
export function definitionDoubts(
  files: readonly string[],
  wanted: Edition,
  found: Edition,
  { mayLose = false } = {},
): Doubt[] {
  if (files.length === 0) return [];
  const known = new Set(wanted.definitions.findings.map(({ message }) => message));
  const failures = found.definitions.findings.filter((fault) => isError(fault) && !known.has(fault.message));
  if (failures.length > 0)
    return failures.map(({ message, file }) => ({
      cause: `the file would fail: ${message.replace(/\.$/, "")}`,
      at: file,
    }));
  const entriesOf = (edition: Edition): ((id: string) => string | undefined) => {
    const sources = new ParsedSources(edition.project);
    return (id) => {
      const [placed, vector] = [edition.definitions.get(id), edition.vector(id)];
      return (
        placed &&
        definitionEntry(placed.definition, edition, sources) + (vector ? vectorEntry(vector, edition, sources) : "")
      );
    };
  };
  const [wantedEntry, foundEntry] = [entriesOf(wanted), entriesOf(found)];
  const affected = (edition: Edition): string[] => {
    const reached = edition.project.modules.withImporters(files);
    return [...edition.definitions.all].flatMap(([id, { file, definition }]) =>
      reached.has(file) && (edition === (mayLose ? found : wanted) || definition.kind === "example") ? id : [],
    );
  };
  const differing = [...new Set([...affected(wanted), ...affected(found)])].filter(
    (id) => wantedEntry(id) !== foundEntry(id),
  );
  return differing.map((id) => ({
    cause: `"${id}" would not be the same`,
    at: (wanted.definitions.get(id) ?? found.definitions.get(id))?.at ?? "",
  }));
}

export function sourceDoubts({ findings }: Project): Doubt[] {
  return findings
    .filter(isError)
    .map(({ message, file }) => ({ cause: `the file would have a fault: ${message.replace(/\.$/, "")}`, at: file }));
}

/** The CIDs that have changes and are off in the working draft. Of rival proposals, only one can be on: the first. */
export function proposalsOf(project: Project): string[] {
  return [...project.comments.values()].flatMap((comment) => {
    const first = proposalsFor(project, comment.cid).find((cid) => project.sitesByCid.has(cid));
    return first === undefined || isApproved(comment) ? [] : first;
  });
}

export function doubtFindings(
  rule: string,
  doubts: readonly Doubt[],
  sentence: (cause: string) => string,
  cids: Cids = [],
): Finding[] {
  const findings = doubts.map(({ cause, at }) => errorAt(rule, sentence(cause), at, cids));
  return uniqueBy(findings, findingKey);
}
