// Where an edition differs from the digests that were taken of it.
import { align, byKey, type Step } from "../diff/align.ts";
import type { Place } from "../document/findings.ts";
import {
  type Clause,
  clausesOf,
  lineDigests,
  type PlacedPart,
  partDigest,
  sealedClause,
} from "../edition/digest/clauses.ts";
import { FORMATS } from "../edition/digest/formats.ts";
import { LINE_DIGEST_LENGTH } from "../edition/digest/hash.ts";
import type { ParsedSources } from "../edition/digest/parsed-sources.ts";
import { type Digests, targetsOf } from "../edition/digest/seal.ts";
import type { Edition } from "../edition/model.ts";
import type { Project } from "../project/model.ts";
import { sourceLines } from "../project/pinpoint.ts";

interface Alteration {
  /** The start of a sentence, such as `This text was changed`. */
  readonly what: string;
  readonly at: Place | undefined;
}

/** A part as sealed, or as it is today. */
export interface PartDigest {
  readonly digest: string;
  readonly lines?: string;
  readonly part?: PlacedPart;
}

/** A clause whose parts are read only if it has changed. */
interface ClauseDigest {
  readonly digest: string;
  parts(): readonly PartDigest[];
}

/** Pairs the sealed clauses with those of today that have the same content. */
export function alignClauses(entries: readonly string[], clauses: readonly Clause[]): Step<ClauseDigest>[] {
  const sealed = entries.map(
    (entry): ClauseDigest => ({ digest: entry.slice(0, entry.indexOf(" ")), parts: () => sealedClause(entry).parts }),
  );
  const today = clauses.map(
    ({ digest, parts }): ClauseDigest => ({
      digest,
      parts: () => parts.map((part) => ({ digest: partDigest(part), part })),
    }),
  );
  return align(sealed, today, [byKey(({ digest }) => digest)]);
}

export const alignParts = (sealed: readonly PartDigest[], today: readonly PartDigest[]): Step<PartDigest>[] =>
  align(sealed, today, [byKey(({ digest }) => digest)]);

/** A line that has gained a marker differs too, but for a good reason. */
function editedLine(project: Project, part: PlacedPart, sealed = ""): Place {
  const { file, line } = part.at;
  const known = sealed.match(new RegExp(`.{${LINE_DIGEST_LENGTH}}`, "g")) ?? [];
  const edited = lineDigests(project, part).flatMap((digest, index) =>
    known.some((old) => old === digest) ? [] : line + index,
  );
  return {
    file,
    line:
      edited.find((number) => !sourceLines(project.files, file)[number - 1]?.includes("{cid=")) ?? edited[0] ?? line,
  };
}

function partAlterations(
  project: Project,
  sealed: readonly PartDigest[],
  today: readonly PartDigest[],
  before: Place | undefined,
): Alteration[] {
  let previous = before;
  return alignParts(sealed, today).flatMap((step): Alteration[] => {
    if (step.paired) {
      previous = step.after.part?.at;
      return [];
    }
    if (step.after.length === 0) {
      const at = previous ? { file: previous.file, line: previous.endLine ?? previous.line } : today[0]?.part?.at;
      return [{ what: `Text was removed ${previous ? "after" : "before"} this line`, at }];
    }
    const edited = step.before.length === step.after.length ? step.after : step.after.slice(0, 1);
    const what = `This text was ${step.before.length === 0 ? "added" : "changed"}`;
    return edited.map(({ part }, index) => ({
      what,
      at: part && editedLine(project, part, step.before[index]?.lines),
    }));
  });
}

function textAlterations(entries: readonly string[], clauses: readonly Clause[], project: Project): Alteration[] {
  let passed = 0;
  return alignClauses(entries, clauses).flatMap((step) => {
    const [previous, next] = [clauses[passed - 1]?.parts.at(-1)?.at, clauses[passed]?.parts[0]?.at];
    passed += step.paired ? 1 : step.after.length;
    if (step.paired) return [];
    const found = partAlterations(
      project,
      step.before.flatMap(({ parts }) => parts()),
      step.after.flatMap(({ parts }) => parts()),
      previous,
    );
    return found.length > 0
      ? found.map(({ what, at }) => ({ what, at: at ?? next }))
      : [{ what: "This clause was changed", at: next }];
  });
}

function editedField(edition: Edition, id: string, sealed: string, today: string): Place | undefined {
  const known = new Set(sealed.split(" "));
  const field = today
    .split(" ")
    .slice(1)
    .find((entry) => !known.has(entry));
  return field === undefined
    ? undefined
    : edition.definitions.fieldPlace(id, decodeURI(field.slice(0, field.lastIndexOf("="))));
}

/** A definition that is only added alters nothing until a clause prints it, or it is an example. */
function definitionAlterations(
  { format, definitions, vectors }: Digests,
  edition: Edition,
  sources: ParsedSources,
): Alteration[] {
  const { definitionEntry, vectorEntry } = FORMATS[format];
  const found = new Map<string, Alteration>();
  for (const [id, sealed] of Object.entries(definitions)) {
    const placed = edition.definitions.get(id);
    if (!placed) {
      if (!edition.definitions.failed(id))
        found.set(id, { what: `The definition "${id}" was removed`, at: edition.project.modules.declaration(id)?.at });
      continue;
    }
    const today = definitionEntry(placed.definition, edition, sources);
    if (today !== sealed)
      found.set(id, {
        what: `The ${placed.definition.kind} "${id}" was changed`,
        at: editedField(edition, id, sealed, today) ?? placed.at,
      });
  }
  for (const vector of edition.vectors.filter(({ id }) => !found.has(id))) {
    if (!Object.hasOwn(vectors, vector.id))
      found.set(vector.id, { what: `The example "${vector.id}" was added`, at: vector.at });
    else if (vectors[vector.id] !== vectorEntry(vector, edition, sources) && !found.has(vector.of)) {
      found.set(vector.of, {
        what: `The bits that "${vector.of}" gives for "${vector.id}" were changed`,
        at: edition.definitions.get(vector.of)?.at ?? vector.at,
      });
    }
  }
  return [...found.values()];
}

function movedIds({ targets }: Digests, clauses: readonly Clause[]): Alteration[] {
  return [...targetsOf(clauses)]
    .filter(([id, { ordinal }]) => Object.hasOwn(targets, id) && targets[id] !== String(ordinal))
    .map(([id, { at }]) => ({ what: `The id "${id}" was moved here`, at }));
}

export function alterations(digests: Digests, edition: Edition, sources: ParsedSources): Alteration[] {
  const clauses = clausesOf(edition, FORMATS[digests.format]);
  const text = textAlterations(digests.clauses, clauses, edition.project);
  // Ordinals can be compared only while the text is as sealed.
  return [
    ...(text.length > 0 ? text : movedIds(digests, clauses)),
    ...definitionAlterations(digests, edition, sources),
  ];
}
