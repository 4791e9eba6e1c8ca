// The lines and fills that a table's source gives it.
import type { Table } from "../../../document/nodes.ts";
import type { Grid, Slot } from "../../../document/table-grid.ts";
import { sidesByRules } from "../../../document/table-rules.ts";
import { ruledBordersXml } from "./table-xml.ts";

export interface Ruling {
  /** For the table's properties. */
  readonly borders: string;
  /** For the properties of a cell in this row. */
  cell(slot: Slot, row: number): string;
}

/**
 * Programs differ on a line that one cell has and its neighbour refuses. So where any cell has rules of its own,
 * the table has none, and each cell states the lines that it has.
 */
export function rulingOf({ rules, children }: Table, { rows, columns }: Grid, line: string): Ruling | undefined {
  if (!children.some((row) => row.children.some((cell) => cell.rules)))
    return rules && { borders: ruledBordersXml(rules, line), cell: () => "" };
  return {
    borders: ruledBordersXml("none", line),
    cell({ cell, column, colSpan, rowSpan }, row) {
      const isOuter = {
        top: row === 0,
        left: column === 0,
        bottom: row + rowSpan === rows.length,
        right: column + colSpan === columns,
      };
      const sides = cell?.rules ?? sidesByRules(rules ?? "all", isOuter);
      return sides.length > 0
        ? `<w:tcBorders>${sides.map((side) => `<w:${side} ${line}/>`).join("")}</w:tcBorders>`
        : "";
    },
  };
}

export const fillXml = ({ cell }: Slot): string =>
  cell?.fill ? `<w:shd w:val="clear" w:color="auto" w:fill="${cell.fill}"/>` : "";
