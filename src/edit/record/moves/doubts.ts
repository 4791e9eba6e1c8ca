import { isDeepStrictEqual } from "node:util";
import { changeKey, cidsText } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import { markersIn } from "../../../document/walk-source.ts";
import type { Project } from "../../../project/model.ts";
import type { Destination } from "../../destinations.ts";
import type { Doubt } from "../../proof.ts";

/** Says why a proof has failed, if edits have crossed another change's move. `ofText` are the destinations of one text. */
export function moveDoubts(
  ofText: readonly Destination[],
  changes: readonly Cids[],
  edited: Project,
  isOn: (cids: Cids) => boolean,
): Doubt[] {
  const isOwn = (cids: Cids): boolean => changes.some((change) => changeKey(change) === changeKey(cids));
  const [first] = ofText;
  if (first && ofText.every(({ deletedBy }) => deletedBy.some(isOwn))) {
    const cause = `the text that ${cidsText(first.cids)} moves would vanish with its marker, which only "drop" takes out`;
    return [{ cause, at: first.at }];
  }
  const approved = ofText.find(
    ({ cids, deletedBy }) => !isOwn(cids) && isOn(cids) && !deletedBy.some((other) => isOwn(other) || isOn(other)),
  );
  if (!approved || !ofText.some(({ cids }) => isOwn(cids))) return [];
  const typed = markersIn(edited.clauses.find(({ file }) => file === approved.at.file)?.blocks ?? []);
  const { at } = typed.find(({ marker }) => isDeepStrictEqual(marker.quote, approved.quote))?.marker ?? approved;
  return [
    {
      cause: `text would print twice, as ${cidsText(approved.cids)} has moved it here already; it is this marker that must move`,
      at,
    },
  ];
}
