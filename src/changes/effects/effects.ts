// What one change does to the definitions, found by running the files that hold it once more with it switched.
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, messageOf } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { Progress } from "../../support/progress.ts";
import { failuresIn } from "../findings.ts";
import { callsOf, holds } from "../sites.ts";
import { type Spot, tagSpots } from "../tags/positions.ts";
import { cachedEffects } from "./cache.ts";
import { differs } from "./fingerprints.ts";
import { poolsOf, separate } from "./pools.ts";
import { readersOf } from "./readers.ts";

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
  const { prints, values } = readersOf(edition, id);
  const printed = [...prints].map(([key, print]): [string, Spot[]] => [key, tagSpots(print(other), print(edition))]);
  const quoted = [...values].filter(([, read]) => read(other) !== read(edition));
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
const effectsIn = (edition: Edition): Map<string, Effect> => memoize(effects, edition, () => new Map());

/** Of switching the change off, or on if it is off. Computed once for an edition. */
export function effectOf(edition: Edition, change: Cids): Effect {
  return memoize(effectsIn(edition), changeKey(change), () => measure(edition, change));
}

function measurePooled(edition: Edition, changes: readonly Cids[]): Effect[] {
  const known = effectsIn(edition);
  const unknown = changes.filter((change) => !known.has(changeKey(change)));
  for (const pool of poolsOf(edition, unknown)) {
    for (const { change, other, ids } of separate(edition, pool))
      known.set(changeKey(change), effectIn(edition, other, change, ids));
  }
  return changes.map((change) => effectOf(edition, change));
}

/** Prepares `effectOf` for many changes, which costs less than asking one by one, and little in a rebuild. */
export function measureEffects(edition: Edition, changes: readonly Cids[], progress?: Progress): void {
  const known = effectsIn(edition);
  const groups = new Map<string, Cids[]>();
  for (const change of changes) {
    const [call] = known.has(changeKey(change)) ? [] : callsOf(edition.project, change);
    if (call) addTo(groups, `${call.file} ${edition.selection.isOn(change)}`, change);
  }
  for (const [index, [name, group]] of [...groups].entries()) {
    progress?.("Tracing changes", index, groups.size);
    const measured = cachedEffects(edition, name, group, () => measurePooled(edition, group));
    for (const [at, effect] of measured.entries()) known.set(changeKey(group[at] ?? []), effect);
  }
}
