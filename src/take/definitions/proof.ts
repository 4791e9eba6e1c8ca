// Whether a layout has the fields that the file gives it, and where the file's computed text disagrees with it.
import { numberedName } from "../../changes/passages/places.ts";
import type { LayoutDefinition } from "../../define/model.ts";
import type { Edit } from "../edits.ts";
import type { Matching } from "../match/matching.ts";
import { wordingFault } from "../match/wording.ts";
import { attempt, type Unplaced } from "../place/placement.ts";
import type { PrintedCell } from "../printed/units.ts";
import { readable } from "../text.ts";
import { isInserted, itemsOf, type Row } from "../word/model.ts";
import {
  type FieldChange,
  fieldChanges,
  nameKey,
  printedDescription,
  printedNames,
  shapesOf,
  type Widths,
} from "./field-changes.ts";
import { cellsOf, partsOf, shownIn, type View, viewOf } from "./views.ts";

const hasWidths = (layout: LayoutDefinition, key: string, widths: Widths): boolean =>
  [...widths].every(([variant, bits]) => (shapesOf(layout, key)[variant]?.width ?? 0) === bits);

function changeFault(change: FieldChange, view: View, layout: LayoutDefinition, after: Matching): string | undefined {
  if (change.kind === "resize")
    return hasWidths(layout, change.key, change.widths) ? undefined : "the field has another width";
  const names = printedNames(layout, after);
  if (change.kind === "remove") {
    const nameIn = (row: Row): string =>
      nameKey(shownIn(cellsOf(row, view).find(({ holds }) => holds === "name")?.cell, "now"));
    const isMoved = view.rows.some((row) => isInserted(row) && nameIn(row) === names.get(change.key));
    return isMoved || !shapesOf(layout, change.key).some(Boolean) ? undefined : "the layout still has the field";
  }
  if (change.kind !== "add") return undefined;
  const keys = layout.variants[[...change.widths.keys()][0] ?? 0]?.fields.map(({ key }) => key) ?? [];
  const end = keys.indexOf(change.before ?? "");
  const between = keys.slice(keys.indexOf(change.after ?? "") + 1, end < 0 ? undefined : end);
  const name = shownIn(change.name, "now");
  const added = between.find((key) => names.get(key) === nameKey(name) && hasWidths(layout, key, change.widths));
  if (added === undefined) return `the layout lacks the field ${name} at this place`;
  const printed = printedDescription(layout, added, after);
  return (
    change.description &&
    printed &&
    wordingFault(itemsOf(change.description.flow, "now"), printed.units, { mayAdd: true })
  );
}

/**
 * Judges an edit of fields by the layout, as its row has computed text too. The list is empty if the edit holds, and
 * undefined if it is no such edit.
 */
export function fieldFaults(edit: Edit, before: Matching, after: Matching): string[] | undefined {
  const view = viewOf(edit, before);
  const changes = view && attempt([], () => fieldChanges(edit, view, { matching: before, wasPrinted: () => false }));
  if (!view || !changes || "reason" in changes || changes.some(({ kind }) => kind === "name" || kind === "text"))
    return undefined;
  const layout = after.draft.edition.definitions.get(view.definition.id)?.definition;
  if (layout?.kind !== "layout") return ["the definition fails with it"];
  return changes.flatMap((change) => changeFault(change, view, layout, after) ?? []);
}

export interface Disagreement extends Unplaced {
  /** Whether the contributor typed the value, or only left the old one standing. */
  readonly isTyped: boolean;
}

const digits = (text: string): string => text.replace(/[\s–—-]|\bto\b/g, "").toUpperCase();

/** In the tables that the file edits. `listed` are the edits that have a reason of their own. */
export function disagreements(
  edits: readonly Edit[],
  listed: ReadonlySet<Edit>,
  before: Matching,
  after: Matching,
): Disagreement[] {
  const viewed = edits.flatMap((edit) => [viewOf(edit, before) ?? []].flat().map((view) => ({ edit, view })));
  const tables = new Map(viewed.map(({ view }) => [view.rows[0], view]));
  const told = new Set([...listed].map(({ within }) => within?.cell));
  // Where a field could not be placed, all that follows from it differs too.
  const spoiled = new Set(
    viewed.flatMap(({ edit, view }) => (listed.has(edit) && fieldFaults(edit, before, before) ? view.definition : [])),
  );
  return [...tables.values()].flatMap((view) =>
    (spoiled.has(view.definition) ? [] : view.rows).flatMap((row) => {
      const place = after.rowOf(row);
      if (!place) return [];
      const parts = partsOf(place, after);
      const owner = [...place.parents, place.table].findLast((node) => "caption" in node && node.caption);
      const where = numberedName(owner && "id" in owner ? owner.id : undefined, after.draft) ?? view.definition.id;
      const isName = ({ text }: PrintedCell, index: number): boolean =>
        text !== "" && [undefined, "name"].includes(parts[index]?.holds);
      const name = readable(
        (place.cells[parts.findIndex(({ holds }) => holds === "name")] ?? place.cells.find(isName))?.text ?? "",
      );
      return row.cells.flatMap((cell): Disagreement[] => {
        const printed = after.cells.get(cell);
        const { holds } = (printed && parts[place.cells.indexOf(printed)]) ?? {};
        const [ours, theirs] = [readable(printed?.text ?? ""), shownIn(cell, "now")];
        const isComputed =
          holds === "position" || holds === "total" || holds === "bits" || (holds === "width" && /\(/.test(ours));
        if (!isComputed || told.has(cell) || theirs === "" || digits(ours) === digits(theirs)) return [];
        const reason = `The draft computes this: the file has "${theirs}", and its changes give "${ours}".`;
        return [{ text: `${where}, ${name}`, reason, isTyped: theirs !== shownIn(cell, "old") }];
      });
    }),
  );
}
