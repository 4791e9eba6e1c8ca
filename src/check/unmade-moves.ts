// A move of a field or row is passed over where what it names is missing, and the member is then back on its old line.
import { analysisOf } from "../changes/analysis.ts";
import { changesOf, holds } from "../changes/sites.ts";
import type { MoveReport } from "../define/model.ts";
import { changeKey } from "../document/changes.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import { sourceLines } from "../project/pinpoint.ts";
import type { Site } from "../project/site.ts";
import { uniqueBy } from "../support/collections.ts";
import { pendingChanges, releasedIn } from "./proposals.ts";

export interface UnmadeMove {
  /** Of the move. Empty for one that no `cid()` switches. */
  readonly cids: Cids;
  readonly at: Place;
  /** `"head" has no field "mode"` */
  readonly lack: string;
  /** The changes that decide whether it is there. With none, the name is a slip. */
  readonly by: readonly Cids[];
  /** It takes a proposal to bring this about. */
  readonly isProposed: boolean;
}

function reportIn({ definitions }: Edition, id: string): MoveReport | undefined {
  const definition = definitions.get(id)?.definition;
  return definition?.kind === "layout" || definition?.kind === "table" ? definition.moveReport?.() : undefined;
}

const flipped = (edition: Edition, change: Cids): Edition =>
  edition.switchedChange(change, !edition.selection.isOn(change));

/** Nothing is lost where the members keep their order without the landmark, or a released move's member is deleted. */
function isHarmless(unmade: MoveReport, made: MoveReport, isLandmark: boolean, isReleased: boolean): boolean {
  const shared = (one: MoveReport, other: MoveReport): string[] => one.order.filter((key) => other.order.includes(key));
  const kept = shared(unmade, made);
  const keepsOrder = shared(made, unmade).every((key, index) => key === kept[index]);
  return keepsOrder && (isLandmark || (isReleased && kept.length === unmade.order.length));
}

/** The changes of the `calls` that stand in a definition, and those that reach it from elsewhere. */
function changesTo(edition: Edition, id: string, { file }: Place, calls: readonly Site[]): Cids[] {
  const { modules, sites } = edition.project;
  const files = modules.withImports([file]);
  const reaches = (site: Site): boolean =>
    site.kind === "call" && files.has(site.file) && analysisOf(edition).effects.of(site.cids).ids.includes(id);
  return changesOf([...calls, ...sites.filter(reaches)]);
}

function unmadeIn(base: Edition, edition: Edition, id: string, at: Place, calls: readonly Site[]): UnmadeMove[] {
  const { project } = base;
  const report = reportIn(edition, id);
  if (!report?.moves.some(({ lacks }) => lacks)) return [];
  const others = changesTo(base, id, at, calls).flatMap((change) => {
    const other = reportIn(flipped(edition, change), id);
    return other ? { change, other } : [];
  });
  return report.moves.flatMap(({ text, lacks }) => {
    if (!lacks) return [];
    const moveIn = (other: MoveReport): MoveReport["moves"][number] | undefined =>
      other.moves.find((move) => move.text === text);
    const cids = others.find(({ other }) => !moveIn(other))?.change ?? [];
    const causes = others.filter(({ other }) => moveIn(other) && moveIn(other)?.lacks?.what !== lacks.what);
    const isReleased = releasedIn(project, cids) !== undefined;
    if (causes.some(({ other }) => isHarmless(report, other, lacks.isLandmark, isReleased))) return [];
    const own = calls.filter((call) => changeKey(call.cids) === changeKey(cids));
    const call = own.find(({ file, line }) => /\bmoves?:/.test(sourceLines(project.files, file)[line - 1] ?? ""));
    const by = causes.map(({ change }) => change);
    return { cids, at: call ?? own[0] ?? at, lack: `"${id}" has no ${lacks.what}`, by, isProposed: edition !== base };
  });
}

/** In the edition, and with each proposal on that changes a definition with moves. */
export function unmadeMoves(edition: Edition): UnmadeMove[] {
  const found = [...edition.definitions.all].flatMap(([id, { at }]) => {
    if (!reportIn(edition, id)) return [];
    const calls = edition.project.sites.filter((site) => site.kind === "call" && holds(at, site));
    const held = new Set(calls.map(({ cids }) => changeKey(cids)));
    const proposals = pendingChanges(edition).filter((change) => held.has(changeKey(change)));
    const editions = [edition, ...proposals.map((change) => flipped(edition, change))];
    return editions.flatMap((one) => unmadeIn(edition, one, id, at, calls));
  });
  return uniqueBy(found, ({ cids, lack }) => `${changeKey(cids)} ${lack}`);
}
