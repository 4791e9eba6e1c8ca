// Where in the source new blocks go, and how deep in a list.
import { isDeeper, type Item as ListEntry, readItem, SLACK } from "../../adopt/convert/lists.ts";
import { textRun } from "../../adopt/line.ts";
import type { Part } from "../../adopt/outline/model.ts";
import { rangeOf } from "../../document/range.ts";
import type { SourceNode } from "../../document/walk-source.ts";
import type { UnitsEdit } from "../edits.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { type Item, isDeleted, type Unit } from "../word/model.ts";
import { placeOf, type Survey } from "./context.ts";
import { ownersIn } from "./deletions.ts";
import { cannotPlace } from "./placement.ts";

export interface Anchor {
  readonly place: PrintedUnit;
  readonly side: "after" | "before";
}

/** How far the search for the first line of a list item goes. */
const LONGEST_ITEM = 200;

/** The old text's items on one side of an edit, nearest first, within its passage. */
export function* itemsBeside({ flow, index, units, passage }: UnitsEdit, step: 1 | -1): Generator<Item> {
  const first = units.findIndex((unit) => unit.items.now.length > 0);
  for (
    let at = index + first + step, unit: Unit | undefined = flow[at];
    unit?.passage === passage;
    at += step, unit = flow[at]
  )
    yield* step > 0 ? unit.items.old : unit.items.old.toReversed();
}

/** By an instruction such as "insert after 9.4.2". */
function namedAnchor({ passage: { subject, insertAt } }: UnitsEdit, { matching }: Survey): Anchor | undefined {
  const within = subject && insertAt ? matching.units.filter((unit) => matching.isWithin(unit, subject)) : [];
  const place = insertAt === "after" ? within.at(-1) : within[0];
  return place && { place, side: insertAt === "before" ? "before" : "after" };
}

export function anchorOf(edit: UnitsEdit, survey: Survey): Anchor {
  const { matching, sources } = survey;
  const [[before], [after]] = [itemsBeside(edit, -1), itemsBeside(edit, 1)];
  const placed = (item: Item | undefined): PrintedUnit | undefined => {
    const place = item && matching.places.get(item);
    return place && sources.hasSource(place) && (edit.kind === "blocks" || item.unit.type === "row")
      ? place
      : undefined;
  };
  const [previous, next] = [placed(before), placed(after)];
  const isSameTable = (item: Item | undefined): boolean =>
    edit.kind === "blocks" ||
    (item?.unit.type === "row" &&
      edit.units.some((unit) => unit.type === "row" && item.unit.type === "row" && unit.table === item.unit.table));
  if (previous && isSameTable(before)) return { place: previous, side: "after" };
  if (next && (isSameTable(after) || !previous)) return { place: next, side: "before" };
  if (previous) return { place: previous, side: "after" };
  const named = namedAnchor(edit, survey);
  if (named) return named;
  const quoted = [before, after].find((item) => item && (matching.ambiguous.has(item) || isDeleted(item.unit)));
  if (quoted) placeOf(quoted, survey);
  return cannotPlace("No text of the draft stands beside it, so its place is not known.");
}

/** A list item of the source, and how the file has its first line. */
export interface OpenItem {
  readonly node: SourceNode;
  readonly entry: ListEntry | undefined;
}

/** The items around an anchor, outermost first. */
export function openItems(edit: UnitsEdit, { place, side }: Anchor, survey: Survey): OpenItem[] {
  const entries = new Map<SourceNode | undefined, ListEntry | undefined>();
  const nodes = ownersIn(place, survey).filter(({ type }) => type === "listItem");
  let count = 0;
  for (const item of nodes.length > 0 ? itemsBeside(edit, side === "after" ? -1 : 1) : []) {
    const line = survey.matching.places.get(item);
    const node =
      line?.type === "line" && line.label?.kind === "item"
        ? ownersIn(line, survey).find(({ type }) => type === "listItem")
        : undefined;
    if (node && item.paragraph && !entries.has(node))
      entries.set(node, readItem({ ...item.paragraph, runs: [textRun(item.text)] }));
    if (entries.has(nodes.at(-1)) || ++count > LONGEST_ITEM) break;
  }
  return nodes.toReversed().map((node) => ({ node, entry: entries.get(node) }));
}

/** In how many of the open items a new part stays. */
export function depthOf(part: Part | undefined, open: readonly OpenItem[]): number {
  if (part?.type !== "paragraph") return 0;
  const item = readItem(part);
  const holds = ({ entry }: OpenItem): boolean => {
    if (!entry) return false;
    return item ? isDeeper(item, entry) : entry.indent > SLACK && (part.indent ?? 0) >= entry.indent - SLACK;
  };
  const depth = open.findLastIndex(holds) + 1;
  return item && open.at(-1)?.entry === undefined ? Math.max(depth, open.length - 1) : depth;
}

/** `- ` or `b) `, as the item is typed. */
export function typedLabelOf(item: SourceNode, text: string): string {
  const { start } = rangeOf(item);
  return /^\S+/.exec(text.slice(start, start + 12))?.[0] ?? "-";
}
