// A table or figure of the Word file that a definition prints, and what each of its cells shows.
import type { Definition } from "../../define/model.ts";
import type { TableCell } from "../../document/nodes.ts";
import type { Edit } from "../edits.ts";
import type { Matching } from "../match/matching.ts";
import type { PrintedRow } from "../printed/units.ts";
import { readable } from "../text.ts";
import type { Cell, Row, Side } from "../word/model.ts";
import { cellText } from "../word/rows.ts";

export interface View {
  readonly definition: Definition;
  /** All of the Word table. */
  readonly rows: readonly Row[];
  readonly matching: Matching;
}

export interface Part {
  readonly holds: TableCell["holds"];
  /** Of a width: the bits in its unit, and the index of its variant if the layout has several. */
  readonly unit?: number;
  readonly variant?: number;
}

export function definitionOf({ table }: PrintedRow, { draft }: Matching): Definition | undefined {
  return draft.edition.definitions.get(draft.provenance.get(table)?.embed?.id ?? "")?.definition;
}

export function viewOf(edit: Edit, matching: Matching): View | undefined {
  const [unit] = edit.kind === "rows" && !edit.within ? edit.units : [edit.within?.row];
  const own = unit?.type === "row" ? matching.rowOf(unit) : undefined;
  if (unit?.type !== "row" || (own && !definitionOf(own, matching))) return undefined;
  const [flow = []] = matching.flows.keys();
  const rows = flow.filter((row): row is Row => row.type === "row" && row.table === unit.table);
  const place = rows.map((row) => matching.rowOf(row)).find(Boolean);
  const definition = place && definitionOf(place, matching);
  return definition && { definition, rows, matching };
}

/** The key of the field that a row or box shows. */
export function fieldKey(place: PrintedRow | undefined): string | undefined {
  const key = place?.node.key;
  return key?.startsWith(".") ? undefined : key;
}

/** One for each cell of the row. */
export function partsOf(place: PrintedRow, matching: Matching): Part[] {
  const { table, parents, cells } = place;
  const definition = definitionOf(place, matching);
  const variants = definition?.kind === "layout" ? definition.variants.length : 1;
  if (table.type === "bitFigure") {
    const figure = parents.findLast((node) => node.type === "figure");
    const strips = figure?.children.filter(({ type }) => type === "bitFigure") ?? [];
    const variant = variants > 1 ? Math.floor((strips.indexOf(table) * variants) / strips.length) : undefined;
    const unit = table.unit === matching.draft.document.style.labels.octets ? 8 : 1;
    return [{ holds: "position" }, { holds: "name" }, { holds: "width", unit, variant }];
  }
  const isField = definition?.kind === "layout" && fieldKey(place) !== undefined;
  return cells.map(({ node }, index): Part => {
    if (isField && variants > 1 && index > 0 && index <= variants)
      return { holds: "width", unit: 1, variant: index - 1 };
    // A frame's table counts octets.
    return isField && node?.holds === "total" ? { holds: "width", unit: 8 } : { holds: node?.holds, unit: 1 };
  });
}

/** The cells of a row with what they show. A new row is read like a neighbour, from the right: a symbol's cell may be merged. */
export function cellsOf(row: Row, { rows, matching }: View): (Part & { cell: Cell })[] {
  const places = [row, ...rows].map((one) => matching.rowOf(one));
  const model = places[0] ?? places.find(fieldKey);
  const parts = model ? partsOf(model, matching) : [];
  return row.cells.map((cell, index) => ({
    holds: undefined,
    ...parts[index - row.cells.length + parts.length],
    cell,
  }));
}

export const shownIn = (cell: Cell | undefined, side: Side): string => (cell ? readable(cellText(cell, side)) : "");
