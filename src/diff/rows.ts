import type { Table, TableRow } from "../document/nodes.ts";
import type { Step } from "./align.ts";
import { type Causes, causesIn, preferring, replaced } from "./causes.ts";
import { bandsOf, fromGrid, type GridRow } from "./grid.ts";
import type { BlockDiffer } from "./inlines.ts";
import { type Pairing, pairUp } from "./pairing.ts";

type Band = readonly [GridRow, ...GridRow[]];

/** The cells of a column that comes or goes say nothing of which row it is. */
const keptCells = ({ row }: GridRow): TableRow =>
  row.children.some(({ tracked }) => tracked)
    ? { ...row, children: row.children.filter(({ tracked }) => !tracked) }
    : row;

const rowsOf = (lines: readonly GridRow[]): TableRow[] => lines.map(({ row }) => row);

const linePairing: Pairing<GridRow> = {
  nodes: (line) => [keptCells(line)],
  name: ({ row }) => row.key,
  shape: ({ row, slots }) =>
    `${row.header === true} ${slots.map((slot) => `${slot.cell && slot.colSpan}${slot.covered ? "^" : ""}`)}`,
};

const bandPairing: Pairing<Band> = {
  nodes: (band) => band.map(keptCells),
  name: ([first]) => linePairing.name(first),
  shape: ([first]) => `${first.row.header === true}`,
};

function replacedLines(before: readonly GridRow[], after: readonly GridRow[], causes: Causes): GridRow[] {
  const lines = [...before, ...after];
  return replaced(rowsOf(before), rowsOf(after), causes).map((row, index) => ({
    row,
    slots: lines[index]?.slots ?? [],
  }));
}

function redlineRow(before: GridRow, after: GridRow, outer: Causes, blocks: BlockDiffer): GridRow[] {
  const causes = preferring(outer, () => causesIn([before.row, after.row], outer));
  if (linePairing.shape(before) !== linePairing.shape(after)) return replacedLines([before], [after], causes);
  const slots = after.slots.map((slot, index) => {
    const [old, cell] = [before.slots[index]?.cell, slot.cell];
    if (!cell || !old || slot.covered) return slot;
    const nearer = cell.tracked ? preferring(causes, () => cell.tracked?.cids ?? []) : causes;
    return { ...slot, cell: { ...cell, children: blocks(old.children, cell.children, nearer) } };
  });
  return [{ row: after.row, slots }];
}

/** The row that has changed places with the first is changed where it stands, as the first is. */
function pairSwapped(step: Step<GridRow>, oldFirst: GridRow, newFirst: GridRow): Step<GridRow> {
  if (step.paired || step.before.length + step.after.length !== 2) return step;
  const [[before], [after]] = [step.before, step.after];
  const isSame = (a: GridRow, b: GridRow): boolean => a.row.key !== undefined && a.row.key === b.row.key;
  return before && after && isSame(before, newFirst) && isSame(after, oldFirst)
    ? { paired: true, before, after }
    : step;
}

function redlineBand(before: Band, after: Band, causes: Causes, blocks: BlockDiffer): TableRow[] {
  const lines = (steps: readonly Step<GridRow>[]): GridRow[] =>
    steps.flatMap((step) =>
      step.paired
        ? redlineRow(step.before, step.after, causes, blocks)
        : replacedLines(step.before, step.after, causes),
    );
  // The first row holds the merged cell, so it cannot come or go alone: it is changed into the other's.
  const keepingFirst = (): GridRow[] => [
    ...redlineRow(before[0], after[0], causes, blocks),
    ...lines(
      pairUp(before.slice(1), after.slice(1), linePairing, causes).map((step) =>
        pairSwapped(step, before[0], after[0]),
      ),
    ),
  ];
  const rows =
    before.length + after.length > 2 ? fromGrid(lines(pairUp(before, after, linePairing, causes))) : undefined;
  return rows ?? fromGrid(keepingFirst()) ?? replaced(rowsOf(before), rowsOf(after), causes);
}

/** A row can come or go inside a span. Where the spans themselves are rearranged, the rows they tie go together. */
export function redlineRows(before: Table, after: Table, causes: Causes, blocks: BlockDiffer): TableRow[] {
  return pairUp<Band>(bandsOf(before), bandsOf(after), bandPairing, causes).flatMap((step) =>
    step.paired
      ? redlineBand(step.before, step.after, causes, blocks)
      : replaced(rowsOf(step.before.flat()), rowsOf(step.after.flat()), causes),
  );
}
