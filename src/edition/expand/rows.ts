import { changeKey } from "../../document/changes.ts";
import type { Block, Cids, List, ListItem, Table, TableCell, TableRow } from "../../document/nodes.ts";
import type { SourceItem, SourceRow, SourceTable, Written } from "../../document/source-nodes.ts";
import { misfitRow } from "../../document/table-grid.ts";
import { expandBlocks } from "./blocks.ts";
import { expandLine } from "./inlines.ts";
import { isPlainCell } from "./plain.ts";
import { inside, report, type Scope, sourced, stands, tagsOf, traced } from "./scope.ts";
import { tagEnd, tagParagraph } from "./tag-block.ts";

/**
 * The items or rows that stand. One that is deleted leaves its tag on the one that replaces it, or else on the one
 * before it; `orphaned` are the tags that found neither.
 */
function switchMembers<Source extends SourceItem | SourceRow, Member extends ListItem | TableRow>(
  sources: readonly Source[],
  scope: Scope,
  expand: (source: Source, scope: Scope) => Member,
): { members: Member[]; orphaned: Cids } {
  const members: Member[] = [];
  let orphaned: Cids = [];
  for (const [index, source] of sources.entries()) {
    const { markers = [] } = source;
    const tags = tagsOf(markers, scope);
    if (markers.every((marker) => stands(marker, scope))) {
      const within = inside(scope, markers);
      members.push(traced(sourced(expand(source, within), within, source.at), source, scope));
    } else if (sources[index + 1]?.markers?.some(({ cids }) => changeKey(cids) === changeKey(tags))) continue;
    const last = members.at(-1);
    const isHeader = last?.type === "tableRow" && last.header && !("header" in source && source.header);
    if (isHeader || !tagEnd(last, tags)) orphaned = [...orphaned, ...tags];
  }
  return { members, orphaned };
}

const withOrphans = (blocks: Block[], orphaned: Cids): Block[] =>
  tagEnd(blocks[0], orphaned) ? blocks : [...blocks, tagParagraph(orphaned)];

export function expandList({ marker, start, children }: List<Written>, scope: Scope): Block[] {
  const { members, orphaned } = switchMembers(children, scope, (item, within): ListItem => {
    return { type: "listItem", children: expandBlocks(item.children, within) };
  });
  const list: List = { type: "list", marker, ...(start !== undefined && { start }), children: members };
  return withOrphans(members.length > 0 ? [list] : [], tagEnd(members[0], orphaned) ? [] : orphaned);
}

function expandRow({ header, key, children }: SourceRow, scope: Scope): TableRow {
  // A clause's plain cells are shared by all editions, so nothing may change them in place.
  const shares = !scope.origin && !scope.definedAt && !scope.tracing;
  const cells = children.map(
    (cell): TableCell =>
      shares && isPlainCell(cell)
        ? cell
        : traced({ ...cell, children: expandBlocks(cell.children, scope) }, cell, scope),
  );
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

export function expandTable({ id, caption, columns, children }: SourceTable, scope: Scope): Block[] {
  const { members, orphaned } = switchMembers(children, scope, expandRow);
  if (members.length === 0) return withOrphans([], orphaned);
  const table: Table = { type: "table", ...(id !== undefined && { id }), columns, children: members };
  if (caption) table.caption = { number: "", children: expandLine(caption, scope) };
  checkSpans(table, scope);
  return withOrphans([table], orphaned);
}
