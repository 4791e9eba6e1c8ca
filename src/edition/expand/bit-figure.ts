import { BOX_COLUMNS } from "../../document/bit-rows.ts";
import type { BitBox, Block, Cids, Inline, TableRow } from "../../document/nodes.ts";
import type { SourceBitFigure } from "../../document/source-nodes.ts";
import { expandLine } from "./inlines.ts";
import { switchMembers, withOrphans } from "./members.ts";
import { expandRow } from "./rows.ts";
import type { Scope } from "./scope.ts";
import { appendTag } from "./tag-block.ts";
import { tidy } from "./tidy.ts";

const words = (value: string): Inline[] => (value ? [{ type: "text", value }] : []);

function boxOf({ children, origin, moved }: TableRow, index: number): BitBox {
  const line = (column: number): Inline[] =>
    children[column]?.children.flatMap((block) => (block.type === "paragraph" ? block.children : [])) ?? [];
  const { first, last, name, width } = BOX_COLUMNS;
  const box = { key: String(index), first: line(first), last: line(last), name: line(name), width: line(width) };
  return { ...box, ...(origin && { origin }), ...(moved && { moved }) };
}

const tagsIn = (line: readonly Inline[]): Cids => line.flatMap((node) => (node.type === "tag" ? node.cids : []));

/** Tags stand in the names. A position that merely moved gets none, unless the figure shows nothing else of the change. */
function gatherTags(boxes: readonly BitBox[], orphaned: Cids): void {
  const shown = new Set([...orphaned, ...boxes.flatMap(({ name, width }) => tagsIn([...name, ...width]))]);
  for (const [index, box] of boxes.entries()) {
    const moving = tagsIn([...box.first, ...box.last]).filter((cid) => !shown.has(cid));
    for (const cid of moving) shown.add(cid);
    const cids = [...(index === 0 ? orphaned : []), ...moving, ...tagsIn(box.width)];
    for (const part of ["first", "last", "width"] as const)
      box[part] = tidy(
        box[part].filter(({ type }) => type !== "tag"),
        { joinText: false },
      );
    if (cids.length > 0) appendTag(box.name, cids);
  }
}

export function expandBitFigure({ unit, boxes: plain, rows }: SourceBitFigure, scope: Scope): Block[] {
  if (!rows) {
    const boxes = plain.map(({ key, first, last, name, width, styledWidth }) => ({
      key,
      first: words(first),
      last: words(last),
      name: expandLine(name, scope),
      width: styledWidth ? expandLine(styledWidth, scope) : words(width),
    }));
    return [{ type: "bitFigure", unit, boxes }];
  }
  const { members, orphaned } = switchMembers(rows, scope, (row, within) => expandRow(row, within, false));
  if (members.length === 0) return withOrphans([], orphaned);
  const boxes = members.map(boxOf);
  gatherTags(boxes, orphaned);
  return [{ type: "bitFigure", unit, boxes }];
}
