// Finds the edition that a returned file was made from.

import { bareCid } from "../../define/cid-form.ts";
import { editionId } from "../../document/edition-id.ts";
import { compose, composeTraced } from "../../edition/compose.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Edition } from "../../edition/model.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { Project } from "../../project/model.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { approvedCids, withCids } from "../editions.ts";
import { Matching } from "../match/matching.ts";
import type { Returned } from "../returned.ts";
import type { Flow } from "../word/model.ts";
import { withUntracked } from "./flow.ts";

/** How many of the latest motions are undone in the search. Each costs a build. */
const MOST_MOTIONS = 8;

export interface Base {
  readonly matching: Matching;
  /** The file with its differences from that edition as changes. */
  readonly flow: Flow;
  /** Whether those differences must be the contributor's, and not ones that the sources have had since. */
  readonly isCertain: boolean;
}

/** The working draft as it was before each of the latest motions. */
function* beforeMotions(project: Project): Generator<Edition> {
  const unreleased = approvedCids(project).flatMap((cid) => {
    const { motion, editedIn } = project.comments.get(bareCid(cid)) ?? {};
    return motion !== undefined && (editedIn ?? project.workingDraft) === project.workingDraft ? { cid, motion } : [];
  });
  const motions = [...new Set(unreleased.map(({ motion }) => motion))].sort(naturalOrder).reverse();
  for (let count = 1; count <= Math.min(motions.length, MOST_MOTIONS); count++) {
    const undone = motions.slice(0, count);
    yield createEdition(project).switched(
      unreleased.flatMap(({ cid, motion }) => (undone.includes(motion) ? cid : [])),
      false,
    );
  }
}

/** Other than the working draft, the likeliest first. */
function* candidates(project: Project, { draft, without }: Returned): Generator<Edition> {
  const older = readableDrafts(project).slice(0, -1).reverse();
  if (draft !== undefined && older.includes(draft)) yield createEdition(project, { draft });
  if (without.length > 0) yield createEdition(project).switched(without, false);
  yield* beforeMotions(project);
  for (const name of older) if (name !== draft) yield createEdition(project, { draft: name });
}

const changedUnits = ({ flow }: Base, own: ReadonlySet<unknown>): number =>
  flow.filter((unit) => !own.has(unit)).length;

/** `working` is the matching with the working draft, and `named` the draft that the user names. */
export function findBase(flow: Flow, working: Matching, returned: Returned, named: string | undefined): Base {
  const { project } = working.draft.edition;
  const { edition: id } = returned.word;
  const baseFor = (matching: Matching): Base => {
    const { edition, document } = matching.draft;
    const isSealed =
      edition.selection.draft === returned.draft &&
      returned.draft !== project.workingDraft &&
      project.releases.sealed.has(edition.selection.draft);
    const hasId = (): boolean =>
      id === editionId(document.children) ||
      (returned.shown.length > 0 &&
        id === editionId(compose(edition.switched(returned.shown, false)).document.children));
    const tracked = withUntracked(flow, matching, returned.isOurs);
    const isCertain =
      named !== undefined || tracked === flow || (id === undefined ? returned.isOurs && isSealed : hasId());
    return { matching, flow: tracked, isCertain };
  };
  const matched = (edition: Edition): Matching =>
    new Matching(flow, "old", composeTraced(withCids(edition, returned.shown)), { isWhole: working.isWhole });
  if (named !== undefined && named !== project.workingDraft)
    return baseFor(matched(createEdition(project, { draft: named })));
  let best = baseFor(working);
  const own = new Set(flow);
  for (const edition of candidates(project, returned)) {
    if (best.isCertain) break;
    const base = baseFor(matched(edition));
    if (base.isCertain || changedUnits(base, own) < changedUnits(best, own)) best = base;
  }
  return best;
}
