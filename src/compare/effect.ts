// What one change does to the definitions, found by running the files that hold it once more with it switched.
import type { Definition } from "../define/model.ts";
import { changeKey, cidsText } from "../document/changes.ts";
import { remembered, uniqueBy } from "../document/collections.ts";
import { errorAt, type Finding, findingKey, messageOf, type Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import type { Project, Site } from "../project/model.ts";
import { inEdition } from "./findings.ts";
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

/** Their content is all that they print. The others may print through functions of their own. */
const PLAIN_KINDS: readonly Definition["kind"][] = ["layout", "constant", "rule"];

const contents = new WeakMap<Definition, string>();

export function contentOf(definition: Definition): string {
  return remembered(contents, definition, () => JSON.stringify(definition.content()));
}

export function holds(outer: Place | undefined, { file, line }: Place): boolean {
  return outer?.file === file && outer.line <= line && line <= (outer.endLine ?? outer.line);
}

/** The distinct changes of these sites. */
export function changesOf(sites: readonly Site[]): Cids[] {
  return uniqueBy(
    sites.map((site) => site.cids),
    changeKey,
  );
}

export function sitesOf({ sitesByCid }: Project, cids: Cids): Site[] {
  return [...new Set(cids.flatMap((cid) => sitesByCid.get(cid) ?? []))];
}

/** An example's result, as text that is equal where the results are. */
export function outcomeOf(edition: Edition, id: string): string {
  const vector = edition.vector(id);
  return JSON.stringify(vector?.error ?? vector?.run?.output) ?? "";
}

/** The findings of the other edition's definitions that this one has not, saying which edition that is. */
export function failuresIn(other: Edition, edition: Edition, cids: Cids): Finding[] {
  const known = new Set(edition.definitions.findings.map(findingKey));
  const fresh = other.definitions.findings.filter((found) => !known.has(findingKey(found)));
  return fresh.map((found) => inEdition({ ...found, cids }, other.selection.label, cids));
}

function differingUses(edition: Edition, other: Edition, id: string): [string, Spot[]][] {
  const { prints, values } = surveyOf(edition);
  const printed = [...(prints.get(id) ?? [])].map(([key, print]): [string, Spot[]] => [
    key,
    tagSpots(print(other), print(edition)),
  ]);
  const quoted = [...(values.get(id) ?? [])].filter(([, read]) => read(other) !== read(edition));
  return [...printed.filter(([, spots]) => spots.length > 0), ...quoted.map(([key]): [string, Spot[]] => [key, []])];
}

function effectBetween(edition: Edition, other: Edition, calls: readonly Site[], cids: Cids): Effect {
  const ids: string[] = [];
  const uses = new Map<string, Spot[]>();
  let visible = false;
  const findings = failuresIn(other, edition, cids);
  for (const id of other.definitions.changedFrom(edition.definitions)) {
    const [here, there] = [edition.definitions.get(id), other.definitions.get(id)];
    const holdsCall = calls.some((call) => holds((here ?? there)?.at, call));
    // A file that fails is a finding; the definitions that it takes along have not changed.
    if (!holdsCall && (here ? !there && other.definitions.failed(id) : edition.definitions.failed(id))) continue;
    try {
      const differs = !here || !there || contentOf(here.definition) !== contentOf(there.definition);
      const plain = !differs && PLAIN_KINDS.includes(here.definition.kind);
      const differing = plain ? [] : differingUses(edition, other, id);
      for (const [key, spots] of differing) uses.set(key, spots);
      const shows = differs || differing.length > 0 || outcomeOf(edition, id) !== outcomeOf(other, id);
      if (shows || holdsCall) ids.push(id);
      visible ||= shows;
    } catch (thrown) {
      const message = `In ${other.selection.label}, which shows what ${cidsText(cids)} did: ${messageOf(thrown)}`;
      findings.push(
        errorAt("definition", message, edition.project.modules.placeOfThrow(thrown) ?? (there ?? here)?.at, cids),
      );
      ids.push(id);
    }
  }
  const examples = ids.filter(
    (id) => (edition.definitions.get(id) ?? other.definitions.get(id))?.definition.kind === "example",
  );
  return { ids, visible, examples, uses, findings };
}

function measure(edition: Edition, change: Cids): Effect {
  const key = changeKey(change);
  const calls = edition.project.modules.calls(change).filter((call) => changeKey(call.cids) === key);
  if (calls.length === 0) return NO_EFFECT;
  return effectBetween(edition, edition.switchedChange(change, !edition.selection.isOn(change)), calls, change);
}

const effects = new WeakMap<Edition, Map<string, Effect>>();

/** Of switching the change off, or on if it is off. Computed once for an edition. */
export function effectOf(edition: Edition, change: Cids): Effect {
  const known = remembered(effects, edition, () => new Map());
  return remembered(known, changeKey(change), () => measure(edition, change));
}
