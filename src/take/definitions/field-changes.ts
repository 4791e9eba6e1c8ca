// What the edits of a field table or bit figure ask of its layout.
import { kindOf } from "../../adopt/layouts/field-kinds.ts";
import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import { isMirrored } from "../../edition/print/positions.ts";
import type { Edit } from "../edits.ts";
import type { Matching } from "../match/matching.ts";
import { placeOf, type Survey } from "../place/context.ts";
import { cannotPlace } from "../place/placement.ts";
import type { PrintedCell } from "../printed/units.ts";
import { wordKey } from "../text.ts";
import { type Cell, isDeleted, isInserted, type Row, type Side } from "../word/model.ts";
import { cellsOf, definitionOf, fieldKey, type Part, partsOf, shownIn, type View } from "./views.ts";

/** In bits, by variant. A field that a variant lacks has 0. */
export type Widths = ReadonlyMap<number, number>;

export interface NewField {
  readonly kind: "add";
  readonly name: Cell;
  readonly description?: Cell;
  readonly widths: Widths;
  /** The keys of the fields that stay before and after it. */
  readonly after?: string;
  readonly before?: string;
}

export type FieldChange =
  | NewField
  | { readonly kind: "remove"; readonly key: string }
  | { readonly kind: "resize"; readonly key: string; readonly widths: Widths }
  /** Only where the source has no string yet to take the words. */
  | { readonly kind: "name" | "text"; readonly key: string; readonly cell: Cell };

export const shapesOf = ({ variants }: LayoutDefinition, key: string): (FieldShape | undefined)[] =>
  variants.map(({ fields }) => fields.find((field) => field.key === key));

export const nameKey = (name: string): string => wordKey(name) || name;

const isFiller = (name: string): boolean => kindOf(name, "", 1).kind === "reserved";

/** `4`, `4 bits`, `B0–B3 (4)`, or a dash for none. */
function widthIn({ cell, unit = 1 }: Part & { cell: Cell }, side: Side): number | undefined {
  const text = shownIn(cell, side);
  const [, digits] = /^(?:.*\()?(\d{1,6})(?: (?:bits?|octets?))?\)?$/.exec(text) ?? [];
  return digits === undefined ? (/^[—–-]?$/.test(text) ? 0 : undefined) : Number(digits) * unit;
}

function widthsIn(cells: readonly (Part & { cell: Cell })[]): Widths {
  const widths = cells.map((part) => {
    const bits =
      widthIn(part, "now") ??
      cannotPlace(`"${shownIn(part.cell, "now")}" is no width that can be taken: it must be a whole number.`);
    return [part.variant ?? 0, bits] as const;
  });
  return new Map(widths);
}

function newField(row: Row, view: View, layout: LayoutDefinition): NewField {
  const cells = cellsOf(row, view);
  const cellWith = (holds: Part["holds"]): Cell | undefined => cells.find((part) => part.holds === holds)?.cell;
  const [name, widths] = [cellWith("name"), widthsIn(cells.filter(({ holds }) => holds === "width"))];
  if (!name || !shownIn(name, "now") || ![...widths.values()].some(Boolean))
    cannotPlace("A new field needs a name and a width.");
  const index = view.rows.indexOf(row);
  const nearest = (rows: readonly Row[]): string | undefined =>
    rows
      .map((one) => (isDeleted(one) || isRecast(one, view) ? undefined : fieldKey(view.matching.rowOf(one))))
      .find(Boolean);
  const [above, below] = [nearest(view.rows.slice(0, index).reverse()), nearest(view.rows.slice(index + 1))];
  const [after, before] = isMirrored(layout) ? [below, above] : [above, below];
  return { kind: "add", name, description: cellWith("description"), widths, after, before };
}

/** Reserved bits that get a name, or a field that is renamed Reserved, are another kind of field. */
function isRecast(row: Row, view: View): boolean {
  const name = cellsOf(row, view).find(({ holds }) => holds === "name")?.cell;
  const [old, now] = [shownIn(name, "old"), shownIn(name, "now")];
  return old !== "" && now !== "" && isFiller(old) !== isFiller(now);
}

function resized(key: string, part: Part & { cell: Cell }, layout: LayoutDefinition): FieldChange {
  const [widths, old] = [widthsIn([part]), widthIn(part, "old")];
  const bits = shapesOf(layout, key)[part.variant ?? 0]?.width ?? 0;
  if (old === undefined) cannotPlace("The layout computes this width from other fields.");
  if (old !== bits && widths.get(part.variant ?? 0) !== bits)
    cannotPlace(`The file has ${old} bits for this field, and the draft ${bits}.`);
  return { kind: "resize", key, widths };
}

/** Undefined for an edit of computed text, or of words that a string holds. It may call `cannotPlace`. */
export function fieldChanges(
  edit: Edit,
  view: View,
  survey: Pick<Survey, "matching" | "wasPrinted">,
): FieldChange[] | undefined {
  const { definition: layout, matching } = view;
  if (layout.kind !== "layout" || edit.kind === "look" || !view.rows.some((row) => fieldKey(matching.rowOf(row))))
    return undefined;
  if (!edit.within) {
    return (edit.kind === "rows" ? edit.units : []).flatMap((row): FieldChange[] => {
      if (row.type !== "row") return [];
      if (isInserted(row)) return [newField(row, view, layout)];
      const places = row.items.old.map((item) => placeOf(item, survey));
      return places.map((place) => ({
        kind: "remove",
        key: (place.type === "row" && fieldKey(place)) || cannotPlace("This row shows no field."),
      }));
    });
  }
  const { row, cell } = edit.within;
  const [key, part] = [fieldKey(matching.rowOf(row)), cellsOf(row, view).find((one) => one.cell === cell)];
  if (key === undefined || !part?.holds || part.holds === "position") return undefined;
  if (isRecast(row, view)) return [{ kind: "remove", key }, newField(row, view, layout)];
  if (part.holds === "width") return [resized(key, part, layout)];
  return [{ kind: part.holds === "name" ? "name" : "text", key, cell }];
}

export function printedDescription({ id }: LayoutDefinition, key: string, matching: Matching): PrintedCell | undefined {
  return matching.units
    .flatMap((unit) =>
      unit.type === "row" && unit.node.key === key && definitionOf(unit, matching)?.id === id ? unit.cells : [],
    )
    .find(({ node }) => node?.holds === "description");
}

/** The name that each field prints with. */
export function printedNames({ id }: LayoutDefinition, matching: Matching): Map<string, string> {
  const rows = matching.units.flatMap((unit) =>
    unit.type === "row" && fieldKey(unit) && definitionOf(unit, matching)?.id === id ? unit : [],
  );
  return new Map(
    rows.map((row) => [
      row.node.key ?? "",
      nameKey(row.cells[partsOf(row, matching).findIndex(({ holds }) => holds === "name")]?.text ?? ""),
    ]),
  );
}
