// Bit tables and figures as their author wrote them, mistakes included.
import type { WordCell } from "../model.ts";

export interface BitRange {
  readonly first: number;
  readonly last: number;
}

export interface WrittenField {
  readonly name: string;
  /** The table's row that names it, from 1. */
  readonly row: number;
  /** Absent where none is written, or none that is a plain number. */
  readonly range?: BitRange;
  /** In bits; absent in the same way. */
  readonly width?: number;
  /** Its octets are starred, as those that need not be sent. */
  readonly optional?: boolean;
  /** It is the last, and has any number of octets. */
  readonly open?: boolean;
  /** It is the last, and is sent any number of times. The range is that of the first time. */
  readonly repeats?: boolean;
  /** Each of its octets has a row of its own. */
  readonly continued?: boolean;
  readonly nameCell: WordCell;
  /** The cells that give its place and its width. */
  readonly placeCells: readonly WordCell[];
  readonly widthCells: readonly WordCell[];
  readonly description?: WordCell;
  /** The other cells of its row. */
  readonly others?: readonly WordCell[];
  /** A first column that names groups of rows. */
  readonly group?: WordCell;
}

/** One run of fields that count their bits together. */
export interface WrittenLayout {
  /** A `grid` has a row for each octet, or for each 32 bits; its ranges count from the leftmost bit of the first. */
  readonly kind: "table" | "figure" | "grid";
  /** What tells it from others in the same table: a column's heading, or a group of rows. */
  readonly label?: string;
  /** The heading of its column, where the table has several columns of places. */
  readonly variant?: string;
  readonly fields: readonly WrittenField[];
  /** Whether the table says nothing that is not read here. */
  readonly whole: boolean;
  /** Whether its widths are written in octets. */
  readonly inOctets?: boolean;
  /** Whether it gives offsets and sizes with no unit; they are then read as bits. */
  readonly lacksUnit?: boolean;
  /** Of a figure: the label in front of its widths, if all its bands have the same. */
  readonly unit?: string;
  /** Of a grid: the number of its leftmost bit, and the label of its first row. */
  readonly topBit?: number;
  readonly firstOctet?: string;
  /** Of a grid: 8 or 32. */
  readonly rowBits?: number;
  /** Why a grid is not whole. */
  readonly doubt?: string;
  /** A last row that holds the table's NOTEs. */
  readonly notes?: WordCell;
  /** Whether a row gives the total. */
  readonly totals?: boolean;
}
