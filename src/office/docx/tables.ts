import { refuse } from "../../document/findings.ts";
import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import { COLUMN_LIMIT } from "../sheets/sheet.ts";
import type { WordCell, WordRow, WordTable } from "./model.ts";
import { integer, isOn, setting } from "./properties.ts";
import { changesProperties } from "./revisions.ts";
import { type Story, unwrapAll } from "./story.ts";
import { lineOf, readBorders, readFill, readTableLook, withoutSlivers } from "./table-look.ts";

function continues(properties: XmlElement | undefined, name: string): boolean {
  return child(properties, name) !== undefined && setting(properties, name) !== "restart";
}

/** Lays the rows of one table on its grid. */
class Grid {
  readonly rows: WordRow[] = [];
  /** The first line that a cell states. */
  line: string | undefined;
  /** Whether a row or cell that the table had before has a tracked change of its properties. */
  isReformatted = false;
  /** For each row, the first column that it does not fill. */
  readonly #ends: number[] = [];
  /** The cells of the row above that a merge may continue, by column. */
  #above = new Map<number, WordCell>();
  readonly #story: Story;

  constructor(story: Story) {
    this.#story = story;
  }

  addRow(element: XmlElement): void {
    const properties = child(element, "w:trPr");
    const fate = this.#story.revisions.fateOf(properties);
    if (fate === "goes") return;
    const row: WordRow = { header: isOn(child(properties, "w:tblHeader")), cells: [] };
    if (fate !== "stays") row.revision = fate;
    else this.isReformatted ||= changesProperties(properties) || changesProperties(child(element, "w:tblPrEx"));
    const merging = new Map<number, WordCell>();
    let column = this.#pad(row, 0, integer(setting(properties, "w:gridBefore")) ?? 0);
    for (const cell of unwrapAll(element.children, "w:tc")) column += this.#addCell(cell, row, column, merging);
    this.#above = merging;
    this.rows.push(row);
    this.#ends.push(column);
  }

  /** Fills the rows that end early, and returns the number of columns. */
  finish(): number {
    const columns = this.#ends.reduce((most, end) => Math.max(most, end), 0);
    for (const [index, row] of this.rows.entries()) this.#pad(row, this.#ends[index] ?? columns, columns);
    return columns;
  }

  #pad(row: WordRow, from: number, to: number): number {
    this.#checkWidth(to);
    for (let column = from; column < to; column++) row.cells.push({ column, colSpan: 1, rowSpan: 1, blocks: [] });
    return Math.max(from, to);
  }

  /** Returns how many columns the cell takes. */
  #addCell(element: XmlElement, row: WordRow, column: number, merging: Map<number, WordCell>): number {
    const properties = child(element, "w:tcPr");
    const fate = this.#story.revisions.fateOf(properties);
    if (fate === "goes") return 0;
    if (fate === "stays" && !row.revision) this.isReformatted ||= changesProperties(properties);
    const colSpan = Math.max(1, integer(setting(properties, "w:gridSpan")) ?? 1);
    this.#checkWidth(column + colSpan);
    const blocks = this.#story.blocks(element);
    const borders = readBorders(child(properties, "w:tcBorders"));
    this.line ??= lineOf(child(properties, "w:tcBorders"));
    const above = continues(properties, "w:vMerge") ? this.#above.get(column) : undefined;
    const left = continues(properties, "w:hMerge") ? row.cells.at(-1) : undefined;
    if (above?.colSpan === colSpan) {
      above.rowSpan++;
      above.borders = { ...above.borders, bottom: borders.bottom ?? above.borders?.bottom };
      merging.set(column, above);
    } else if (left && left.column + left.colSpan === column) left.colSpan += colSpan;
    else {
      const cell = {
        column,
        colSpan,
        rowSpan: 1,
        blocks,
        borders,
        fill: readFill(properties),
        ...(fate !== "stays" && { revision: fate }),
      };
      row.cells.push(cell);
      merging.set(column, cell);
    }
    return colSpan;
  }

  #checkWidth(columns: number): void {
    if (columns <= COLUMN_LIMIT) return;
    refuse("limit", `A table has ${columns} columns; the limit is ${COLUMN_LIMIT}.`, this.#story.file);
  }
}

/** Undefined if no row is left. */
export function readTable(element: XmlElement, story: Story): WordTable | undefined {
  const grid = new Grid(story);
  for (const row of unwrapAll(element.children, "w:tr")) grid.addRow(row);
  const stated = childrenNamed(child(element, "w:tblGrid"), "w:gridCol");
  const widths = Array.from({ length: grid.finish() }, (_, column) => integer(stated[column]?.attributes["w:w"]) ?? 0);
  if (widths.length === 0) return undefined;
  const look = readTableLook(child(element, "w:tblPr"), story.styles, grid.line);
  const table: WordTable = { type: "table", widths: withoutSlivers(widths, grid.rows), rows: grid.rows, look };
  const isOld = grid.rows.some(({ revision }) => !revision);
  const isReformatted = grid.isReformatted || (isOld && changesProperties(child(element, "w:tblPr")));
  return isReformatted && story.revisions.choice === "keep" ? { ...table, isReformatted } : table;
}
