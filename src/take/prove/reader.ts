import type { Cids } from "../../document/nodes.ts";
import type { Project } from "../../project/model.ts";
import type { FileComparison } from "../comparison.ts";
import { workingWith } from "../editions.ts";
import type { Edit } from "../edits.ts";
import { Matching } from "../match/matching.ts";
import type { Survey } from "../place/context.ts";
import type { Converter } from "../place/converter.ts";
import { isDeleted, itemsOf } from "../word/model.ts";
import { faultOf } from "./holds.ts";

export interface Reader {
  /** Of the file's new side. */
  readonly after: Matching;
  /** How the edition differs from the file at an edit. Undefined if the edit holds. */
  faultOf(edit: Edit): string | undefined;
}

/** Compares the file with the working draft of a project, with these CIDs on. */
export function readerFor(
  { flow, survey }: FileComparison,
  project: Project,
  cids: Cids,
  converter: Converter,
): Reader {
  const before = survey.matching;
  const { edition } = before.draft;
  const isSame = project === edition.project && cids.every((cid) => edition.selection.isOn([cid]));
  const { draft, units } = isSame ? before : { draft: workingWith(project, cids), units: undefined };
  const after = new Matching(flow, "now", draft, { isWhole: before.isWhole, units });
  const reading = { before, after, converter, cids: new Set(cids) };
  return { after, faultOf: (edit) => faultOf(edit, reading) };
}

/** Whether an edition has had the edit. A deletion of text that the draft never had would look the same. */
export function hasEdit(reader: () => Reader, edit: Edit, { matching, wasPrinted }: Survey): boolean {
  const deleted = edit.kind === "blocks" || edit.kind === "rows" ? itemsOf(edit.units.filter(isDeleted), "old") : [];
  return (
    deleted.every((item) => matching.places.has(item) || wasPrinted(item.text)) && reader().faultOf(edit) === undefined
  );
}
