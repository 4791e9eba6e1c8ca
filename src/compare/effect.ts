// What one change does to the definitions, found by running the files that hold it once more with it switched.
import { changeKey, cidsText } from "../document/changes.ts";
import { remembered } from "../document/collections.ts";
import { errorAt, type Finding, messageOf } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Progress } from "../document/progress.ts";
import type { Edition } from "../edition/model.ts";
import { failuresIn } from "./findings.ts";
import { differs } from "./fingerprint.ts";
import { poolsOf, separate } from "./pools.ts";
import { callsOf, holds } from "./sites.ts";
import { surveyOf } from "./survey.ts";
import { type Spot, tagSpots } from "./tag-spots.ts";

/** Plain data: the edition that it was compared with is gone. */
export interface Effect {
  /** The ids of the definitions that differ, examples too. */
  readonly ids: readonly string[];
  /** False if they only hold the change, and neither their data, nor their prints, nor their results show it. */
  readonly visible: boolean;
  /** Those of them that are examples, in either edition. */
  readonly examples: readonly string[];
  /** The prints and quoted values that differ, by `useKey`. A value has no spots. */
  readonly uses: ReadonlyMap<string, readonly Spot[]>;
  /** What fails in the other edition alone. */
  readonly findings: readonly Finding[];
}

const NO_EFFECT: Effect = { ids: [], visible: false, examples: [], uses: new Map(), findings: [] };

function differingUses(edition: Edition, other: Edition, id: string): [string, Spot[]][] {
  const { prints, values } = surveyOf(edition);
  const printed = [...(prints.get(id) ?? [])].map(([key, print]): [string, Spot[]] => [
    key,
    tagSpots(print(other), print(edition)),
  ]);
  const quoted = [...(values.get(id) ?? [])].filter(([, read]) => read(other) !== read(edition));
  return [...printed.filter(([, spots]) => spots.length > 0), ...quoted.map(([key]): [string, Spot[]] => [key, []])];
}

/** `other` has the change switched. Of its definitions, only the `suspects` can differ for that reason. */
function effectIn(edition: Edition, other: Edition, change: Cids, suspects: readonly string[]): Effect {
  const calls = callsOf(edition.project, change);
  const findings = failuresIn(other, edition, change);
  const [ids, examples]: [string[], string[]] = [[], []];
  const uses = new Map<string, Spot[]>();
  let visible = false;
  for (const id of suspects) {
    const [here, there] = [edition.definitions.get(id), other.definitions.get(id)];
    const { at, definition } = here ?? there ?? {};
    const holdsCall = calls.some((call) => holds(at, call));
    // A file that fails is a finding; the definitions that it takes along have not changed.
    if (!holdsCall && (here ? !there && other.definitions.failed(id) : edition.definitions.failed(id))) continue;
    try {
      const shows = differs(edition, other, id);
      if (!shows && !holdsCall) continue;
      for (const [key, spots] of shows ? differingUses(edition, other, id) : []) uses.set(key, spots);
      visible ||= shows;
    } catch (thrown) {
      const message = `In ${other.selection.label}, which shows what ${cidsText(change)} did: ${messageOf(thrown)}`;
      findings.push(errorAt("definition", message, edition.project.modules.placeOfThrow(thrown) ?? at, change));
    }
    ids.push(id);
    if (definition?.kind === "example") examples.push(id);
  }
  return { ids, visible, examples, uses, findings };
}

function measure(edition: Edition, change: Cids): Effect {
  if (callsOf(edition.project, change).length === 0) return NO_EFFECT;
  const other = edition.switchedChange(change, !edition.selection.isOn(change));
  return effectIn(edition, other, change, other.definitions.changedFrom(edition.definitions));
}

const effects = new WeakMap<Edition, Map<string, Effect>>();
const effectsIn = (edition: Edition): Map<string, Effect> => remembered(effects, edition, () => new Map());

/** Of switching the change off, or on if it is off. Computed once for an edition. */
export function effectOf(edition: Edition, change: Cids): Effect {
  return remembered(effectsIn(edition), changeKey(change), () => measure(edition, change));
}

/** Prepares `effectOf` for many changes, which costs less than asking one by one where a file holds many. */
export function measureEffects(edition: Edition, changes: readonly Cids[], progress?: Progress): void {
  const known = effectsIn(edition);
  const wanted = changes.filter(
    (change) => !known.has(changeKey(change)) && callsOf(edition.project, change).length > 0,
  );
  let done = 0;
  for (const pool of poolsOf(edition, wanted)) {
    for (const { change, other, ids } of separate(edition, pool))
      known.set(changeKey(change), effectIn(edition, other, change, ids));
    for (const change of pool) {
      progress?.("Tracing changes", done++, wanted.length);
      effectOf(edition, change);
    }
  }
}
