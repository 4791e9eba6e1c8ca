import type { WordTable } from "../model.ts";
import { tableGrid } from "../text.ts";
import { bandLayouts, readBands } from "./bit-figure.ts";
import { readFieldTable } from "./field-table.ts";
import type { WrittenLayout } from "./model.ts";
import { readOctetGrid } from "./octet-grid.ts";

/**
 * The runs of fields in a field table, a bit figure or an octet grid; none for any other table. `offsetUnit` is the bits
 * that offsets and sizes count where their headings do not say.
 */
export function readBitLayouts(table: WordTable, offsetUnit?: number): WrittenLayout[] {
  const grid = tableGrid(table);
  const listed = readFieldTable(grid, offsetUnit);
  if (listed.length > 0) return listed;
  const octets = readOctetGrid(grid, table);
  return octets.length > 0 ? octets : bandLayouts(readBands(grid), offsetUnit);
}
