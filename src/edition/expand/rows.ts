import type { Block, Cids, Column, List, ListItem, Table, TableCell, TableRow } from "../../document/nodes.ts";
import type { SourceCell, SourceColumn, SourceRow, SourceTable, Written } from "../../document/source-nodes.ts";
import { hasMarkedColumns, keepColumns } from "../../document/table-columns.ts";
import { misfitRow, tableGrid } from "../../document/table-grid.ts";
import { expandBlocks } from "./blocks.ts";
import { expandLine } from "./inlines.ts";
import { switchMembers, withOrphans } from "./members.ts";
import { isPlainCell } from "./plain.ts";
import { inside, report, type Scope, stands, tagsOf, traced } from "./scope.ts";
import { tagEnd } from "./tag-block.ts";

export function expandList({ marker, start, children }: List<Written>, scope: Scope): Block[] {
  const { members, orphaned } = switchMembers(children, scope, (item, within): ListItem => {
    return { type: "listItem", children: expandBlocks(item.children, within) };
  });
  const list: List = { type: "list", marker, ...(start !== undefined && { start }), children: members };
  return withOrphans(members.length > 0 ? [list] : [], tagEnd(members[0], orphaned) ? [] : orphaned);
}

function expandCell(source: SourceCell, scope: Scope): TableCell {
  const { markers = [], ...cell } = source;
  return traced({ ...cell, children: expandBlocks(cell.children, inside(scope, markers)) }, source, scope);
}

/** A clause's plain cells are shared by all editions unless `mayShare` is false, so nothing may change them in place. */
export function expandRow({ header, key, children }: SourceRow, scope: Scope, mayShare = true): TableRow {
  const shares = mayShare && !scope.origin && !scope.definedAt && !scope.tracing;
  const cells = children.map((cell) => (shares && !cell.markers && isPlainCell(cell) ? cell : expandCell(cell, scope)));
  return { type: "tableRow", ...(header && { header }), ...(key !== undefined && { key }), children: cells };
}

/** Switching a row off or on under a merged cell would shift its neighbours into other columns. */
function checkSpans(table: Table, scope: Scope): void {
  if (!table.children.some((row) => row.children.some((cell) => cell.rowSpan))) return;
  const row = misfitRow(table);
  if (!row) return;
  const message = `In ${scope.edition.selection.label} the merged cells do not fit this table's rows. Mark the whole table as changed.`;
  report(scope, "table-shape", message, row.at, "rows");
}

const columnStands = ({ markers = [] }: SourceColumn, scope: Scope): boolean =>
  markers.every((marker) => stands(marker, scope));

function printedColumn({ markers = [], ...column }: SourceColumn): Column {
  return markers.length > 0 ? { ...column, origin: markers.flatMap(({ cids }) => cids) } : column;
}

/** A new column is tagged in its first cell. Returns the tags that are left, as those of a deleted column are. */
function tagColumns(table: Table, typed: readonly SourceColumn[], scope: Scope): Cids {
  const slots = tableGrid(table).rows.flatMap((row) => row.slots);
  let index = -1;
  return typed.flatMap((column) => {
    const tags = tagsOf(column.markers ?? [], scope);
    if (!columnStands(column, scope)) return tags;
    index++;
    const own = slots.find((slot) => slot.column === index && slot.colSpan === 1 && slot.cell?.children.length);
    return tagEnd(own?.cell?.children.at(-1), tags) ? [] : tags;
  });
}

export function expandTable(source: SourceTable, scope: Scope): Block[] {
  const isMarked = hasMarkedColumns(source);
  const { id, caption, columns, children } = isMarked
    ? keepColumns(source, (column) => columnStands(column, scope))
    : source;
  const { members, orphaned } = switchMembers(children, scope, (row, within) => expandRow(row, within, !isMarked));
  if (members.length === 0 || columns.length === 0) return withOrphans([], orphaned);
  const table: Table = {
    type: "table",
    ...(id !== undefined && { id }),
    ...(source.style && { style: source.style }),
    ...(source.cells && { cells: source.cells }),
    ...(source.rules && { rules: source.rules }),
    ...(source.width && { width: source.width }),
    columns: isMarked ? columns.map(printedColumn) : columns,
    children: members,
  };
  if (caption) table.caption = { number: "", children: expandLine(caption, scope) };
  checkSpans(table, scope);
  return withOrphans([table], isMarked ? [...orphaned, ...tagColumns(table, source.columns, scope)] : orphaned);
}
