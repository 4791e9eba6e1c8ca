// What a file changes without tracking it. An edit, a misquote and an older build look alike, so most of it is only listed.

import { OBJECT } from "../../adopt/line.ts";
import { sliceOf } from "../../document/range.ts";
import { earlierText } from "../editions.ts";
import { type Edit, findEdits } from "../edits.ts";
import { typedLabel } from "../labels.ts";
import { compareLines, inContext, isExplained, kindOf, quoteOf } from "../match/lines.ts";
import { Matching } from "../match/matching.ts";
import { placeName, type Survey } from "../place/context.ts";
import type { Unplaced } from "../place/placement.ts";
import type { Returned } from "../returned.ts";
import { readable } from "../text.ts";
import { type Flow, itemsOf, type Side, UNTRACKED } from "../word/model.ts";
import { findBase } from "./base.ts";
import { changedObjects } from "./objects.ts";

export interface Untracked {
  /** The file, with the untracked differences that are taken as changes. */
  readonly flow: Flow;
  /** Why such a change is not taken after all, if it is not. */
  reasonAgainst(edit: Edit, matching: Matching): string | undefined;
  readonly listed: readonly Unplaced[];
}

const RESTORES = "It is not tracked, and only restores the words of an earlier edition.";

const OBJECTS =
  "It is not tracked, and a program may lose an equation or a picture when it saves a file. Ask for it as a tracked change.";

/** Also the number that a lost equation leaves behind. */
function concernsObject(edit: Edit): boolean {
  if (edit.kind === "look" || edit.kind === "columns") return false;
  const texts = (side: Side): string[] =>
    edit.kind === "words"
      ? [sliceOf(edit.stretch.text[side], edit.hunk[side])]
      : itemsOf(edit.units, side).map(({ text }) => text);
  const isNumber = (text: string): boolean =>
    edit.kind === "blocks" && /^[\s|]*$/.test(text.slice(0, text.length - typedLabel(text, "equation").length));
  return texts("old").some((text) => text.includes(OBJECT)) || texts("now").some(isNumber);
}

/** Those in a passage that has an edit are told with the edit. */
export function misquotes({ matching, wasPrinted }: Pick<Survey, "matching" | "wasPrinted">): Unplaced[] {
  return [...matching.places].flatMap(([item, place]) => {
    const { unit } = item;
    if (unit.type !== "stretch" || place.type !== "line" || unit.hunks.length > 0) return [];
    const comparison = compareLines(unit.text.old, [item], [place]);
    const wrong = comparison.words.differences.find(
      (one) => kindOf(one, comparison, item) === "words" && !isExplained(one, comparison, wasPrinted),
    );
    return wrong
      ? {
          text: readable(item.text),
          reason: `The passage misquotes ${placeName(place, matching)}: ${quoteOf(wrong, comparison)}.`,
        }
      : [];
  });
}

function restores(edit: Edit, matching: Matching, wasPrinted: (words: string) => boolean): boolean {
  if (edit.within?.row.items.now.some(({ text }) => wasPrinted(text))) return true;
  if (edit.kind === "words") return wasPrinted(inContext(edit.stretch.text.now, edit.hunk.now));
  if (edit.kind !== "blocks" && edit.kind !== "rows") return false;
  const isFromChange = itemsOf(edit.units, "old").every((item) => {
    const place = matching.places.get(item);
    return place?.node.origin?.some((cid) => matching.draft.edition.selection.isOn([cid]));
  });
  return isFromChange && itemsOf(edit.units, "now").every(({ text }) => wasPrinted(text));
}

/** `named` is the draft that the user says the file was made from. */
export function readUntracked(flow: Flow, survey: Survey, returned: Returned, named: string | undefined): Untracked {
  if (survey.quotes) return { flow, reasonAgainst: () => undefined, listed: misquotes(survey) };
  const { project } = survey.matching.draft.edition;
  const base = findBase(flow, survey.matching, returned, named);
  const wasPrinted =
    base.matching === survey.matching ? survey.wasPrinted : earlierText(project, base.matching.units, returned.shown);
  const reasonAgainst: Untracked["reasonAgainst"] = (edit, matching) => {
    if (edit.author !== UNTRACKED) return undefined;
    return concernsObject(edit) ? OBJECTS : restores(edit, matching, wasPrinted) ? RESTORES : undefined;
  };
  const objects = returned.isOurs ? changedObjects(base.matching, returned.word) : [];
  if (base.isCertain) return { flow: base.flow, reasonAgainst, listed: objects };
  const { draft, isWhole, units } = base.matching;
  const matching = new Matching(base.flow, "old", draft, { isWhole, units });
  const doubt =
    returned.word.edition === undefined
      ? "It is not tracked, and the file does not say for certain which edition it was made from."
      : "It is not tracked, and the sources have been edited since the file was built, so it may be the editor's change.";
  const hint = `${doubt} If it is the contributor's, name that edition: --draft ${draft.edition.selection.draft}.`;
  const edits = findEdits(base.flow, matching).filter(({ author }) => author === UNTRACKED);
  return {
    flow,
    reasonAgainst,
    listed: [...edits.map((edit) => ({ text: edit.text, reason: reasonAgainst(edit, matching) ?? hint })), ...objects],
  };
}
