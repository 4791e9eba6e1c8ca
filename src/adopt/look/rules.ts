// The lines of a Word table, as a pattern and the cells that depart from it.
import { SIDES, type Side, sidesByRules, TABLE_RULES, type TableRules } from "../../document/table-rules.ts";
import type { WordCell, WordTable } from "../../office/docx/model.ts";
import { tableGrid } from "../../office/docx/text.ts";

interface Placed {
  readonly cell: WordCell;
  /** The unit lengths of the grid's lines that make up each side. */
  readonly segments: Readonly<Record<Side, number[]>>;
  readonly isOuter: Readonly<Record<Side, boolean>>;
}

/** The cells that depart from a pattern, with the sides that each has a line on. */
export type Departures = ReadonlyMap<WordCell, readonly Side[]>;

function placedCells({ rows, widths }: WordTable): Placed[] {
  const segment = (row: number, column: number, isVertical: boolean): number =>
    2 * (row * (widths.length + 1) + column) + Number(isVertical);
  return rows.flatMap(({ cells }, top) =>
    cells.map((cell) => {
      const { column: left, colSpan, rowSpan } = cell;
      const [bottom, right] = [top + rowSpan, left + colSpan];
      const across = (row: number): number[] =>
        Array.from({ length: colSpan }, (_, index) => segment(row, left + index, false));
      const down = (column: number): number[] =>
        Array.from({ length: rowSpan }, (_, index) => segment(top + index, column, true));
      return {
        cell,
        segments: { top: across(top), left: down(left), bottom: across(bottom), right: down(right) },
        isOuter: { top: top === 0, left: left === 0, bottom: bottom === rows.length, right: right === widths.length },
      };
    }),
  );
}

/** What a cell says of a line counts for more than what the table says, and a line for more than none. */
function drawnSegments(table: WordTable, cells: readonly Placed[]): Set<number> {
  const grid = tableGrid(table);
  const [stated, inherited, refused] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const rowOf = new Map(
    table.rows.flatMap((row, index) => row.cells.map((cell) => [cell, grid[index] ?? []] as const)),
  );
  for (const { cell, segments, isOuter } of cells) {
    // A row that begins late or ends early has the table's outer line there.
    if (!cell.borders) continue;
    const beside = { left: rowOf.get(cell)?.[cell.column - 1], right: rowOf.get(cell)?.[cell.column + cell.colSpan] };
    for (const side of SIDES) {
      const isVertical = side === "left" || side === "right";
      const outer = isVertical ? !beside[side]?.borders : isOuter[side];
      const ofTable = table.look?.borders[outer ? side : isVertical ? "insideV" : "insideH"];
      const own = cell.borders[side];
      const set = own === undefined ? ofTable && inherited : own ? stated : refused;
      if (set) for (const segment of segments[side]) set.add(segment);
    }
  }
  for (const segment of inherited) if (!refused.has(segment)) stated.add(segment);
  return stated;
}

function departures(rules: TableRules, cells: readonly Placed[], drawn: ReadonlySet<number>): Departures {
  const found = new Map<WordCell, Side[]>();
  const covered = new Set<number>();
  const drawnSides = ({ segments }: Placed): Side[] =>
    SIDES.filter((side) => segments[side].every((each) => drawn.has(each)));
  const cover = (placed: Placed, sides: readonly Side[]): void => {
    for (const side of sides) for (const segment of placed.segments[side]) covered.add(segment);
  };
  for (const placed of cells) {
    const [usual, own] = [sidesByRules(rules, placed.isOuter), drawnSides(placed)];
    if (usual.every((side) => own.includes(side))) cover(placed, usual);
    else found.set(placed.cell, []);
  }
  // A line that a neighbour draws anyway needs no mention.
  for (const placed of [
    ...cells.filter(({ cell }) => found.has(cell)),
    ...cells.filter(({ cell }) => !found.has(cell)),
  ]) {
    const lacking = drawnSides(placed).filter((side) => placed.segments[side].some((each) => !covered.has(each)));
    if (lacking.length === 0) continue;
    const usual = found.has(placed.cell) ? [] : sidesByRules(rules, placed.isOuter);
    found.set(
      placed.cell,
      SIDES.filter((side) => lacking.includes(side) || usual.includes(side)),
    );
    cover(placed, lacking);
  }
  return found;
}

/** The pattern from which the fewest cells depart. A grid is the easiest to read, so it must be beaten by half. */
export function readRules(table: WordTable): { rules: TableRules; departures: Departures } {
  const cells = placedCells(table);
  const drawn = drawnSegments(table, cells);
  let best: { rules: TableRules; departures: Departures } = {
    rules: "all",
    departures: departures("all", cells, drawn),
  };
  for (const rules of TABLE_RULES) {
    if (best.departures.size === 0) break;
    const found = departures(rules, cells, drawn);
    if (found.size * (best.rules === "all" ? 2 : 1) < best.departures.size) best = { rules, departures: found };
  }
  return best;
}
