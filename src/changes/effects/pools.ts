// Group testing. A file with 2,000 changes would be run 2,000 times to find what each one alters. Instead each change
// gets a binary code, and is switched in the runs where its code has a 1. The runs in which a definition differs then
// spell the code of the change that alters it. A pool whose results are in doubt is halved and tested again.
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import type { Declaration } from "../../project/modules/scan.ts";
import type { Site } from "../../project/site.ts";
import { addTo } from "../../support/collections.ts";
import { failuresIn } from "../findings.ts";
import { callsOf, holds } from "../sites.ts";
import type { Fingerprints } from "./fingerprints.ts";

/** Fewer changes are run one by one about as quickly. */
const SMALLEST_POOL = 12;

/** A change, and the ids of the definitions that it alters. */
interface Separated {
  readonly change: Cids;
  /** A run that has the change switched, among others that leave these definitions alone. */
  readonly other: Edition;
  readonly ids: readonly string[];
}

function holdersOf({ modules }: Project, call: Site): Declaration[] {
  return modules.sources.get(call.file)?.declarations.filter(({ at }) => holds(at, call)) ?? [];
}

/** The changes in groups that lie in one file, are all on or all off, and have at most one in each definition. */
export function poolsOf({ project, selection }: Edition, changes: readonly Cids[]): Cids[][] {
  const pools = new Map<string, Cids[]>();
  const counts = new Map<unknown, number>();
  for (const change of changes) {
    const calls = callsOf(project, change);
    const [holder = change] = calls.flatMap((call) => holdersOf(project, call));
    const round = counts.get(holder) ?? 0;
    counts.set(holder, round + 1);
    // Switching it by its CIDs must switch no other change.
    const isAlone =
      new Set(project.modules.calls(change)).size === calls.length &&
      !change.some((cid) => project.releases.baked.has(cid));
    addTo(pools, isAlone ? `${selection.isOn(change)} ${round} ${calls[0]?.file}` : change.join(), change);
  }
  return [...pools.values()];
}

/**
 * A constant-weight code with one bit for each run. The weight is odd, so that neither the OR nor the XOR of two
 * patterns is a third: two changes that meet in one definition cannot pass for another change.
 */
function patternsFor(count: number): { runs: number; patterns: number[] } {
  for (let runs = 2; ; runs++) {
    const all = Array.from({ length: 2 ** runs }, (_, pattern) => pattern);
    const halves = all.filter((pattern) => pattern.toString(2).replaceAll("0", "").length === ((runs >> 1) | 1));
    if (halves.length >= count) return { runs, patterns: halves.slice(0, count) };
  }
}

/** The ids of the definitions by the runs in which they differ. Undefined if one differs in two ways, or fails. */
function differencesIn(fingerprints: Fingerprints, runs: readonly Edition[]): Map<number, string[]> | undefined {
  const edition = fingerprints.base;
  const differences = new Map<string, { pattern: number; found: string }>();
  try {
    for (const [run, other] of runs.entries()) {
      if (failuresIn(other, edition, []).length > 0) return undefined;
      for (const id of other.definitions.changedFrom(edition.definitions)) {
        const found = fingerprints.in(other, id);
        if (found === fingerprints.inBase(id)) continue;
        const earlier = differences.get(id) ?? { pattern: 0, found };
        if (earlier.found !== found) return undefined;
        differences.set(id, { pattern: earlier.pattern | (1 << run), found });
      }
    }
  } catch {
    // It is reported when its change is run alone.
    return undefined;
  }
  const ids = new Map<number, string[]>();
  for (const [id, { pattern }] of differences) addTo(ids, pattern, id);
  return ids;
}

/** Undefined if two of the changes meet in a definition. */
function tellApart(fingerprints: Fingerprints, pool: readonly Cids[]): Separated[] | undefined {
  const edition = fingerprints.base;
  const { runs: length, patterns } = patternsFor(pool.length);
  const coded = pool.map((change, at) => ({ change, pattern: patterns[at] as number }));
  const isIn = (pattern: number, run: number): boolean => (pattern & (1 << run)) !== 0;
  const on = !pool.some((change) => edition.selection.isOn(change));
  const runs = Array.from({ length }, (_, run) => {
    const switched = coded.flatMap(({ change, pattern }) => (isIn(pattern, run) ? change : []));
    return edition.switched(switched, on);
  });
  const differences = differencesIn(fingerprints, runs);
  if (!differences || [...differences.keys()].some((pattern) => !patterns.includes(pattern))) return undefined;
  return coded.flatMap(({ change, pattern }) => {
    const [ids, other] = [differences.get(pattern), runs.find((_, run) => isIn(pattern, run))];
    // A definition that holds the change and does not show it may show another change of that run.
    const shown = callsOf(edition.project, change).every((call) =>
      holdersOf(edition.project, call).every(({ id }) => ids?.includes(id)),
    );
    return ids && other && shown ? { change, other, ids } : [];
  });
}

/** The changes of the pool that can be told apart. The others have to be run alone. */
export function* separate(fingerprints: Fingerprints, pool: readonly Cids[]): Generator<Separated> {
  if (pool.length < SMALLEST_POOL) return;
  const separated = tellApart(fingerprints, pool);
  const middle = pool.length >> 1;
  if (separated) yield* separated;
  else for (const half of [pool.slice(0, middle), pool.slice(middle)]) yield* separate(fingerprints, half);
}
