// What one change does to the definitions, found by running the files that hold it once more with it switched.
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, messageOf } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { Progress } from "../../support/progress.ts";
import { failuresIn } from "../findings.ts";
import { callsOf, holds } from "../sites.ts";
import { type TagPosition, tagPositions } from "../tags/positions.ts";
import { EffectCache } from "./cache.ts";
import type { Fingerprints } from "./fingerprints.ts";
import type { Effect } from "./model.ts";
import { poolsOf, separate } from "./pools.ts";
import type { Readers } from "./readers.ts";

const NO_EFFECT: Effect = { ids: [], visible: false, examples: [], uses: new Map(), findings: [] };

export class Effects {
  readonly #edition: Edition;
  readonly #readers: Readers;
  readonly #fingerprints: Fingerprints;
  readonly #cache: EffectCache;
  readonly #known = new Map<string, Effect>();

  constructor(edition: Edition, readers: Readers, fingerprints: Fingerprints) {
    this.#edition = edition;
    this.#readers = readers;
    this.#fingerprints = fingerprints;
    this.#cache = new EffectCache(edition, readers);
  }

  /** The effect of switching the change off, or on if it is off. */
  of(change: Cids): Effect {
    return memoize(this.#known, changeKey(change), () => this.#measureAlone(change));
  }

  /** Prepares `of` for many changes, which costs less than asking one by one, and little in a rebuild. */
  measure(changes: readonly Cids[], progress?: Progress): void {
    const { project, selection } = this.#edition;
    const groups = new Map<string, Cids[]>();
    for (const change of changes) {
      const [call] = this.#known.has(changeKey(change)) ? [] : callsOf(project, change);
      if (call) addTo(groups, `${call.file} ${selection.isOn(change)}`, change);
    }
    for (const [index, [name, group]] of [...groups].entries()) {
      progress?.("Tracing changes", index, groups.size);
      const measured = this.#cache.effects(name, group, () => this.#measurePooled(group));
      for (const [key, effect] of measured) this.#known.set(key, effect);
    }
  }

  #measureAlone(change: Cids): Effect {
    const edition = this.#edition;
    if (callsOf(edition.project, change).length === 0) return NO_EFFECT;
    const other = edition.switchedChange(change, !edition.selection.isOn(change));
    return this.#compare(other, change, other.definitions.changedFrom(edition.definitions));
  }

  #measurePooled(changes: readonly Cids[]): [string, Effect][] {
    for (const pool of poolsOf(this.#edition, changes)) {
      for (const { change, other, ids } of separate(this.#fingerprints, pool))
        this.#known.set(changeKey(change), this.#compare(other, change, ids));
    }
    return changes.map((change) => [changeKey(change), this.of(change)]);
  }

  /** `other` has the change switched. Of its definitions, only the `suspects` can differ for that reason. */
  #compare(other: Edition, change: Cids, suspects: readonly string[]): Effect {
    const edition = this.#edition;
    const calls = callsOf(edition.project, change);
    const findings = failuresIn(other, edition, change);
    const [ids, examples]: [string[], string[]] = [[], []];
    const uses = new Map<string, TagPosition[]>();
    let visible = false;
    for (const id of suspects) {
      const [here, there] = [edition.definitions.get(id), other.definitions.get(id)];
      const { at, definition } = here ?? there ?? {};
      const holdsCall = calls.some((call) => holds(at, call));
      // A file that fails is a finding; the definitions that it takes along have not changed.
      if (!holdsCall && (here ? !there && other.definitions.failed(id) : edition.definitions.failed(id))) continue;
      try {
        const differs = this.#fingerprints.differs(other, id);
        if (!differs && !holdsCall) continue;
        if (differs) this.#addDifferingUses(other, id, uses);
        visible ||= differs;
      } catch (thrown) {
        const message = `In ${other.selection.label}, which shows what ${cidsText(change)} did: ${messageOf(thrown)}`;
        findings.push(errorAt("definition", message, edition.project.modules.placeOfThrow(thrown) ?? at, change));
      }
      ids.push(id);
      if (definition?.kind === "example") examples.push(id);
    }
    return { ids, visible, examples, uses, findings };
  }

  #addDifferingUses(other: Edition, id: string, uses: Map<string, TagPosition[]>): void {
    const { prints, values } = this.#readers.of(id);
    for (const [key, print] of prints) {
      const positions = tagPositions(print(other), print(this.#edition));
      if (positions.length > 0) uses.set(key, positions);
    }
    for (const [key, read] of values) if (read(other) !== read(this.#edition)) uses.set(key, []);
  }
}
