// The editions of the project that a Word file is compared with.
import { bareCid } from "../define/cid-form.ts";
import type { Cids } from "../document/nodes.ts";
import { composeTraced } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition, TracedDraft } from "../edition/model.ts";
import { isApproved, readableDrafts } from "../edition/selection.ts";
import type { Project } from "../project/model.ts";
import { chosenCid, hasLost, rivalsOf } from "../project/rivals.ts";
import { once } from "../support/memoize.ts";
import { lineKey } from "./labels.ts";
import { type PrintedUnit, printedUnits } from "./printed/units.ts";
import { wordKey } from "./text.ts";

/** Of two rivals, the later one counts. */
export function withCids(edition: Edition, cids: Cids): Edition {
  const { project, selection } = edition;
  const live = cids.filter((cid) => !hasLost(project, cid));
  const on = live.filter(
    (cid, index) =>
      !selection.isOn([cid]) &&
      !live.slice(index + 1).some((other) => other !== cid && bareCid(other) === bareCid(cid)),
  );
  if (on.length === 0) return edition;
  const off = rivalsOf(project, on).filter((cid) => selection.isOn([cid]));
  return (off.length > 0 ? edition.switched(off, false) : edition).switched(on, true);
}

export const workingWith = (project: Project, cids: Cids): TracedDraft =>
  composeTraced(withCids(createEdition(project), cids));

function keysOf(units: readonly PrintedUnit[], into = new Set<string>()): Set<string> {
  for (const unit of units) {
    into.add(unit.key);
    for (const inner of unit.type === "row" ? unit.cells.map((cell) => cell.units) : unit.notes) keysOf(inner, into);
  }
  return into;
}

/** The approved changes that can still be switched off. */
export function approvedCids({ comments, sitesByCid, releases }: Project): string[] {
  return [...comments.values()]
    .filter((comment) => isApproved(comment) && !releases.baked.has(comment.cid))
    .map(chosenCid)
    .filter((cid) => sitesByCid.has(cid));
}

/** A phrase with fewer words is in some earlier paragraph by chance. */
const LEAST_PHRASE = 3;

/**
 * Returns whether some words are from a paragraph or row that an earlier edition has, and `current` has not.
 * `shown` are the proposals that `current` has on: the working draft is then such an edition too.
 */
export function earlierText(
  project: Project,
  current: readonly PrintedUnit[],
  shown: Cids,
): (words: string) => boolean {
  const lost = once(() => {
    const approved = approvedCids(project);
    const earlier =
      approved.length === 0
        ? []
        : [
            createEdition(project).switched(approved, false),
            ...readableDrafts(project)
              .slice(1, -1)
              .map((draft) => createEdition(project, { draft })),
          ];
    const editions = shown.length > 0 ? [createEdition(project), ...earlier] : earlier;
    if (editions.length === 0) return { keys: new Set<string>(), text: "" };
    const kept = keysOf(current);
    const keys = new Set(
      editions.flatMap((edition) => [...keysOf(printedUnits(composeTraced(edition)))].filter((key) => !kept.has(key))),
    );
    return { keys, text: ` ${[...keys].join(" \n ")} ` };
  });
  return (words) => {
    const key = wordKey(words);
    return (
      lost().keys.has(key) ||
      lost().keys.has(lineKey(words)) ||
      (key.split(" ").length >= LEAST_PHRASE && lost().text.includes(` ${key} `))
    );
  };
}
