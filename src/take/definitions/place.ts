// Edits that change what a definition does, and not only its words: fields, widths, rows and values.
import type { LayoutDefinition } from "../../define/model.ts";
import { addTo } from "../../support/collections.ts";
import type { Edit } from "../edits.ts";
import type { Placing } from "../place/context.ts";
import { attempt, type Outcome } from "../place/placement.ts";
import { Codes } from "./code.ts";
import { type FieldChange, fieldChanges } from "./field-changes.ts";
import { fieldsOf, findField, lacksOption } from "./layout-source.ts";
import { LayoutEditor } from "./layouts.ts";
import { TableEditor } from "./tables.ts";
import { type View, viewOf } from "./views.ts";

type Viewed = readonly (readonly [Edit, View])[];

/** The changes of fields stand or fall together: half of a split would shift every later bit. */
function placeInLayout(layout: LayoutDefinition, edits: Viewed, placing: Placing): Outcome[] {
  const codes = new Codes(placing);
  const hasNoString = (change: FieldChange): boolean => {
    if (change.kind !== "name" && change.kind !== "text") return true;
    const field = attempt([], () => findField(change.key, fieldsOf(layout.id, codes), codes));
    return field !== undefined && !("reason" in field) && lacksOption(field, change.kind);
  };
  const read = edits.flatMap(([edit, view]) => {
    const changes = attempt([edit], () => fieldChanges(edit, view, placing));
    return changes && ("reason" in changes || changes.every(hasNoString)) ? { edit, changes } : [];
  });
  const own = read.map(({ edit }) => edit);
  const [refusal] = read.flatMap(({ changes }) => ("reason" in changes ? changes : []));
  if (own.length === 0 || refusal) return refusal ? [{ edits: own, reason: refusal.reason }] : [];
  return [
    attempt(own, () => {
      new LayoutEditor(layout, codes).apply(read.flatMap(({ changes }) => ("reason" in changes ? [] : changes)));
      return { edits: own, splices: codes.splices };
    }),
  ];
}

function placeInTable(view: View, edits: readonly Edit[], placing: Placing): Outcome[] {
  const codes = new Codes(placing);
  const editor = attempt([], () => new TableEditor(view, codes));
  const own = "reason" in editor ? [] : edits.filter((edit) => editor.takes(edit));
  if ("reason" in editor || own.length === 0) return [];
  return [
    attempt(own, () => {
      editor.apply(own);
      return { edits: own, splices: codes.splices };
    }),
  ];
}

/** Takes all edits of one change, and gives an outcome for those that are its business. */
export function placeInDefinitions(edits: readonly Edit[], placing: Placing): Outcome[] {
  const byDefinition = new Map<string, [Edit, View][]>();
  for (const edit of edits) {
    const view = viewOf(edit, placing.matching);
    if (view) addTo(byDefinition, view.definition.id, [edit, view]);
  }
  return [...byDefinition.values()].flatMap((viewed) => {
    const view = viewed[0]?.[1];
    if (view?.definition.kind === "layout") return placeInLayout(view.definition, viewed, placing);
    return view?.definition.kind === "table"
      ? placeInTable(
          view,
          viewed.map(([edit]) => edit),
          placing,
        )
      : [];
  });
}
