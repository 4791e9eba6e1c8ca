// What `check` asks about changes: whether one alters nothing, and whether proposals get in each other's way.
import { changeKey, cidsText } from "../document/changes.ts";
import { addTo, uniqueBy } from "../document/collections.ts";
import { errorAt, type Finding, findingKey, warningAt } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import type { Site } from "../project/model.ts";
import { compareChange } from "./comparison.ts";
import { effectOf, measureEffects } from "./effect.ts";
import { type FieldChange, fieldChanges } from "./fields.ts";
import { failuresIn } from "./findings.ts";
import { passagesOf } from "./passages.ts";
import { changesOf, sitesOfChange } from "./sites.ts";
import { wireVerdict } from "./wire.ts";

const unmet = ({ within }: Site, { selection }: Edition): Site["within"] =>
  within.filter(({ cids, on }) => selection.isOn(cids) !== on);

/** False also where this edition cannot tell: for a change inside one that is off, or inside an encoder. */
export function altersNothing(edition: Edition, change: Cids): boolean {
  const effect = effectOf(edition, change);
  if (effect.visible || effect.findings.length > 0) return false;
  const sites = sitesOfChange(edition.project, change);
  if (sites.some((site) => unmet(site, edition).length > 0 || (site.kind === "marker" && !site.file.endsWith(".md"))))
    return false;
  const comparison = compareChange(edition, change);
  const { passages, findings } = passagesOf(comparison);
  return passages.length + findings.length === 0 && wireVerdict(comparison).wire === false;
}

/** The changes that are off, and that a comment still may bring: it is not rejected, and not yet in a later draft. */
export function pendingChanges({ project, selection }: Edition): Cids[] {
  const isLive = (cid: string): boolean => project.comments.get(cid)?.status !== "rejected";
  return changesOf(project.sites).filter((cids) => !selection.isOn(cids) && cids.some(isLive));
}

/** Changes that stand inside an insertion which is off: an error if they are on, and a warning while they are proposals. */
export function dependencyFindings(edition: Edition): Finding[] {
  const pending = new Set(pendingChanges(edition).map(changeKey));
  const together = (a: Cids, b: Cids): boolean =>
    edition.project.submissions.some(({ cids }) => [a, b].every((change) => change.some((cid) => cids.includes(cid))));
  const findings = edition.project.sites.flatMap((site) => {
    const outer = unmet(site, edition).find(({ on, cids }) => on && changeKey(cids) !== changeKey(site.cids));
    if (!outer) return [];
    const cids = [...site.cids, ...outer.cids];
    const where = `inside the text of ${cidsText(outer.cids)}, which is off`;
    if (edition.selection.isOn(site.cids)) {
      return errorAt(
        "depends-on",
        `The change of ${cidsText(site.cids)} is on, but does not print: it stands ${where}.`,
        site,
        cids,
      );
    }
    if (!pending.has(changeKey(site.cids)) || (pending.has(changeKey(outer.cids)) && together(site.cids, outer.cids)))
      return [];
    return warningAt(
      "depends-on",
      `The proposal of ${cidsText(site.cids)} stands ${where}. It does nothing unless that is approved too.`,
      site,
      cids,
    );
  });
  return uniqueBy(findings, ({ cids }) => cids.join());
}

interface Claim {
  readonly change: Cids;
  readonly fields: readonly FieldChange[];
}

/** The bits to which a new or wider field gives a meaning: from the first to behind the last. */
function taken({ before, after }: FieldChange): [number, number] {
  const start = after?.start ?? Number.NaN;
  return [start + (before?.width ?? 0), start + (after?.width ?? 0)];
}

function overlap(one: FieldChange, other: FieldChange): boolean {
  const [[from, to], [otherFrom, otherTo]] = [taken(one), taken(other)];
  return Math.max(from, otherFrom) < Math.min(to, otherTo);
}

/** Two proposals that give the same bits a meaning, or that change one field. */
function sameBits(a: Claim, b: Claim): [FieldChange, FieldChange] | undefined {
  for (const one of a.fields) {
    const variant = JSON.stringify(one.parameters);
    const other = b.fields.find(
      (field) => JSON.stringify(field.parameters) === variant && (field.key === one.key || overlap(field, one)),
    );
    if (other) return [one, other];
  }
  return undefined;
}

function claimOn(edition: Edition, id: string, change: Cids): Claim {
  const fields = fieldChanges(id, edition, edition.switchedChange(change, true), () => false);
  // Several proposals may each take their own bits of one reserved field.
  const shrinks = ({ before, after }: FieldChange): boolean =>
    (after?.width ?? 0) < (before?.width ?? 0) && after !== null;
  return {
    change,
    fields: fields.filter((field) => field.change !== "moved" && field.change !== "reworded" && !shrinks(field)),
  };
}

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [T, T] => [first, second]));
}

function bitCollisions(edition: Edition, id: string, changes: readonly Cids[]): Finding[] {
  if (edition.definitions.get(id)?.definition.kind !== "layout") return [];
  return pairsOf(changes.map((change) => claimOn(edition, id, change))).flatMap(([a, b]) => {
    const [one, other] = sameBits(a, b) ?? [];
    if (!one || !other) return [];
    const what =
      one.key === other.key ? `both change ${one.name}` : `put ${one.name} and ${other.name} on the same bits`;
    const message = `The proposals of ${cidsText(a.change)} and ${cidsText(b.change)} ${what} of "${id}". If both pass, the format is one that neither shows.`;
    return warningAt("collision", message, sitesOfChange(edition.project, b.change)[0], [...a.change, ...b.change]);
  });
}

/** What fails with both proposals on, and with neither alone. */
function jointFailures(edition: Edition, [a, b]: [Cids, Cids]): Finding[] {
  const both = edition.switchedChange(a, true).switchedChange(b, true);
  const refused = both.definitions.changedFrom(edition.definitions).flatMap((id) => {
    const { error, at } = both.vector(id) ?? {};
    const refusedAlone = (change: Cids): boolean =>
      edition.switchedChange(change, true).vector(id)?.error !== undefined;
    if (error === undefined || refusedAlone(a) || refusedAlone(b)) return [];
    return errorAt("collision", `In ${both.selection.label} the example "${id}" is refused: ${error}`, at, [
      ...a,
      ...b,
    ]);
  });
  const failsAlone = [a, b].some((change) => effectOf(edition, change).findings.length > 0);
  return failsAlone
    ? []
    : [...failuresIn(both, edition, [...a, ...b]), ...refused].map((found) => ({ ...found, rule: "collision" }));
}

/** Past this many pairs, they are run one by one only if something fails with all proposals on. */
const PAIRS_ALWAYS_RUN = 500;

function failsTogether(edition: Edition, changes: readonly Cids[]): boolean {
  const all = edition.switched(changes.flat(), true);
  return all.definitions.findings.length > 0 || all.vectors.some(({ error }) => error !== undefined);
}

/** Of the pairs of pending proposals that change one definition or its examples. Clashes in the text show once all of them are on. */
export function collisionFindings(edition: Edition): Finding[] {
  const pending = pendingChanges(edition);
  measureEffects(edition, pending);
  const byDefinition = new Map<string, Cids[]>();
  for (const change of pending) {
    const ids = effectOf(edition, change).ids.map((id) => edition.vector(id)?.of ?? id);
    for (const id of new Set(ids)) addTo(byDefinition, id, change);
  }
  const shared = [...byDefinition].filter(([, changes]) => changes.length > 1);
  const pairs = uniqueBy(
    shared.flatMap(([, changes]) => pairsOf(changes)),
    (pair) => pair.map(changeKey).join(" "),
  );
  const suspects = pairs.length <= PAIRS_ALWAYS_RUN || failsTogether(edition, pending) ? pairs : [];
  const findings = [
    ...shared.flatMap(([id, changes]) => bitCollisions(edition, id, changes)),
    ...suspects.flatMap((pair) => jointFailures(edition, pair)),
  ];
  return uniqueBy(findings, findingKey);
}
