// From a clause, table, definition, field or bit to the CIDs that shaped it.

import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import { plainId } from "../../document/figure-ids.ts";
import { refuse } from "../../document/findings.ts";
import { numberLabel } from "../../document/labels.ts";
import { walkSource } from "../../document/walk-source.ts";
import type { Edition, Target } from "../../edition/model.ts";
import { bitNumber } from "../../edition/print/positions.ts";
import { proposalEntries } from "../../project/rivals.ts";
import { didYouMean } from "../../support/suggest.ts";
import { analysisOf } from "../analysis.ts";
import { compareCids } from "../comparison.ts";
import { type FieldChange, layoutIn } from "../impact/fields.ts";
import { changedFields } from "../impact/impact.ts";
import { labelOf } from "../labels.ts";
import { holds } from "../sites.ts";
import { partsChangedBy, prepareTrace } from "./changed-parts.ts";
import { type Line, type Resolved, resolved } from "./resolved.ts";

export interface HistoryEntry extends Resolved {
  /** For a field or bit: what the CID did there. */
  readonly fields?: readonly FieldChange[];
}

export interface History {
  readonly subject: string;
  readonly kind: string;
  readonly label: string;
  /** Where it is written. */
  readonly at?: Line;
  /** In the order of the ledgers, proposals too. */
  readonly changes: readonly HistoryEntry[];
}

type Found = Omit<History, "subject">;

const lineOf = (at: Line | undefined): Line | undefined => at && { file: at.file, line: at.line };

function entriesWhere(edition: Edition, test: (cid: string) => boolean): Resolved[] {
  const { project } = edition;
  prepareTrace(edition);
  const changes = (cid: string): boolean => project.sitesByCid.has(cid) || project.releases.baked.has(cid);
  return [...project.comments.values()]
    .flatMap((comment) => proposalEntries(project, comment))
    .filter(({ cid }) => changes(cid) && test(cid))
    .map((entry) => resolved(project, entry));
}

function ofClause(edition: Edition, id: string): Found {
  const { targets } = analysisOf(edition).numbers();
  const isWithin = (clause: string | undefined): boolean =>
    clause === id || (clause !== undefined && isWithin(targets.get(clause)?.clause));
  const at = lineOf(analysisOf(edition).outline().headings.get(id)?.heading.at);
  return {
    kind: "clause",
    label: labelOf(edition, id),
    at,
    changes: entriesWhere(edition, (cid) => partsChangedBy(edition, cid).clauses.some(isWithin)),
  };
}

/** A table, figure or equation that is typed in a clause. */
function ofTarget(edition: Edition, { id, kind, at }: Pick<Target, "id" | "kind" | "at">): Found {
  const touches = (cid: string): boolean =>
    at !== undefined && (edition.project.sitesByCid.get(cid) ?? []).some((site) => holds(at, site) || holds(site, at));
  return { kind, label: labelOf(edition, id), at: lineOf(at), changes: entriesWhere(edition, touches) };
}

/** The same where this edition lacks it, as a change has deleted it or is yet to insert it. */
function ofAbsentTarget(edition: Edition, id: string): Found | undefined {
  let found: Found | undefined;
  for (const { blocks } of edition.project.clauses) {
    walkSource(blocks, (node) => {
      const isTarget = node.type === "table" || node.type === "figure" || node.type === "math";
      if (isTarget && node.id === id)
        found ??= ofTarget(edition, { id, kind: node.type === "math" ? "equation" : node.type, at: node.at });
    });
  }
  return found;
}

function cidsOfDefinition(edition: Edition, id: string): Resolved[] {
  return entriesWhere(edition, (cid) => {
    const { definitions, examples } = partsChangedBy(edition, cid);
    return definitions.includes(id) || examples.includes(id);
  });
}

function ofDefinition(edition: Edition, id: string): Found {
  const placed = edition.definitions.get(id);
  const kind = placed?.definition.kind ?? "definition";
  return { kind, label: labelOf(edition, id), at: lineOf(placed?.at), changes: cidsOfDefinition(edition, id) };
}

/** A baked CID is known to have changed the layout, but no longer which of its fields. */
export function fieldEntries(edition: Edition, id: string, test: (field: FieldChange) => boolean): HistoryEntry[] {
  return cidsOfDefinition(edition, id).flatMap((entry) => {
    if (edition.project.releases.baked.has(entry.cid)) return entry;
    const fields = changedFields(compareCids(edition, [entry.cid]), [id], true).filter(test);
    return fields.length > 0 ? { ...entry, fields } : [];
  });
}

const fieldsOf = ({ variants }: LayoutDefinition): FieldShape[] => variants.flatMap(({ fields }) => fields);

function ofField(edition: Edition, layout: LayoutDefinition, key: string): Found {
  const isPart = (field: { key: string }): boolean => field.key === key || field.key.startsWith(`${key}.`);
  const changes = fieldEntries(edition, layout.id, isPart);
  const field = fieldsOf(layout).find(isPart) ?? changes.flatMap(({ fields = [] }) => fields)[0];
  if (!field) {
    const keys = fieldsOf(layout).map((known) => known.key);
    refuse("unknown-id", `The layout "${layout.id}" has no field "${key}".${didYouMean(key, keys)}`);
  }
  const label = `${field.key === key ? field.name : key} in ${labelOf(edition, layout.id)}`;
  return { kind: "field", label, at: lineOf(edition.definitions.fieldPlace(layout.id, key)), changes };
}

function ofBit(edition: Edition, layout: LayoutDefinition, bit: number): Found {
  const position = bitNumber(layout, bit);
  const covers = (range: { start?: number | null; width?: number | null } | null): boolean =>
    typeof range?.start === "number" && range.start <= position && position < range.start + (range.width ?? 0);
  const fields = fieldsOf(layout).filter((field) => covers(field) && field.kind !== "layout");
  const changes = fieldEntries(edition, layout.id, ({ before, after }) => covers(before) || covers(after));
  if (fields.length === 0 && changes.every((change) => !change.fields)) {
    const { start = 0, width = 1 } = fieldsOf(layout).findLast((field) => field.start !== undefined) ?? {};
    const end = start + width - 1;
    refuse("unknown-id", `The layout "${layout.id}" has no bit ${bit} at a fixed place; those end at bit ${end}.`);
  }
  const names = [...new Set(fields.map(({ name }) => name))].join(" or ") || "No field";
  const at = edition.definitions.fieldPlace(layout.id, fields[0]?.key ?? "");
  return { kind: "bit", label: `${names} in ${labelOf(edition, layout.id)}`, at: lineOf(at), changes };
}

function byName(edition: Edition, name: string): Found | undefined {
  const { targets } = analysisOf(edition).numbers();
  const isLabel = ({ kind, number }: Target): boolean =>
    number !== "" &&
    [numberLabel(kind, number, edition.project.style), number].some(
      (label) => label.toLowerCase() === name.toLowerCase(),
    );
  const known =
    edition.definitions.get(name) ??
    edition.project.modules.declaration(name) ??
    analysisOf(edition).outline().headings.get(name);
  const target = targets.get(name) ?? (known ? undefined : [...targets.values()].find(isLabel));
  const id = target ? plainId(target.id) : name;
  if (analysisOf(edition).outline().headings.has(id)) return ofClause(edition, id);
  if (edition.definitions.get(id) || (known && !target)) return ofDefinition(edition, id);
  return target ? ofTarget(edition, target) : ofAbsentTarget(edition, id);
}

function byPart(edition: Edition, subject: string): Found | undefined {
  const [, id = "", key, bit] = /^([^.:]+)(?:\.(.+)|:B?(\d+))$/i.exec(subject) ?? [];
  const { kind } = edition.definitions.get(id)?.definition ?? {};
  const layout = layoutIn(edition, id);
  if (layout) return key === undefined ? ofBit(edition, layout, Number(bit)) : ofField(edition, layout, key);
  if (!kind) return undefined;
  return refuse("unknown-id", `Only a layout has fields and bits. Trace the ${kind} "${id}" as a whole.`);
}

/** `subject` is an id or a printed number, `ID.FIELD` or `ID:B19`. Undefined if nothing has that name. */
export function historyOf(edition: Edition, subject: string): History | undefined {
  const found = byName(edition, subject) ?? byPart(edition, subject);
  return found && { subject, ...found };
}
