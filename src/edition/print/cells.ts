// The pieces that all printed tables are made of.
import type { HouseStyle } from "../../define/house-style.ts";
import type { Fact, GridCell } from "../../define/model.ts";
import { fillFormat } from "../../document/house-style.ts";
import type { TableCell } from "../../document/nodes.ts";
import type { SourceBlock, SourceInline, SourceRow, Written } from "../../document/source-nodes.ts";

export interface PrintContext {
  readonly style: HouseStyle;
  inline(markdown: string): SourceInline[];
  blocks(markdown: string): SourceBlock[];
}

export type Cell = TableCell<Written>;
type Extras = Omit<Cell, "type" | "children">;

export function cell(children: SourceBlock[], { colSpan = 1, rowSpan = 1, position, holds }: Extras = {}): Cell {
  return {
    type: "tableCell",
    ...(colSpan > 1 ? { colSpan } : {}),
    ...(rowSpan > 1 ? { rowSpan } : {}),
    ...(position ? { position } : {}),
    ...(holds && { holds }),
    children,
  };
}

const paragraph = (children: SourceInline[]): SourceBlock[] =>
  children.length > 0 ? [{ type: "paragraph", children }] : [];

const literal = (value: string): SourceInline[] => (value ? [{ type: "text", value }] : []);

/** Text that is no Markdown: one paragraph a line. */
export function plainCell(text: string, extras?: Extras): Cell {
  return cell(
    text.split("\n").flatMap((line) => paragraph(literal(line))),
    extras,
  );
}

/** One line is never a list or a heading, so `-` and `1. Mode` stay as they are. */
export function markdownBlocks(text: string, context: PrintContext): SourceBlock[] {
  if (text.trim() === "") return [];
  return text.includes("\n") ? context.blocks(text) : paragraph(context.inline(text));
}

export function markdownCell(text: string, context: PrintContext, extras?: Extras): Cell {
  return cell(markdownBlocks(text, context), extras);
}

export function row(children: Cell[], key?: string): SourceRow {
  return { type: "tableRow", ...(key === undefined ? {} : { key }), children };
}

export const gridCells = (cells: readonly GridCell[], context: PrintContext): Cell[] =>
  cells.map((one) => markdownCell(one.text, context, one));

export function headerRows(head: readonly (readonly GridCell[])[], context: PrintContext): SourceRow[] {
  return head.map((cells) => ({ ...row(gridCells(cells, context)), header: true }));
}

/** The last row of a table, across all its columns. */
export function noteRows(notes: readonly string[], colSpan: number, context: PrintContext): SourceRow[] {
  if (notes.length === 0) return [];
  return [
    row(
      [
        cell(
          notes.map((note) => ({ type: "note", children: markdownBlocks(note, context) })),
          { colSpan },
        ),
      ],
      ".notes",
    ),
  ];
}

export function factText({ wording, values }: Fact, style: HouseStyle): string {
  const parts = Object.entries(values).map(([name, part]) => [
    name,
    typeof part === "object" ? factText(part, style) : part,
  ]);
  return fillFormat(style.wording[wording], Object.fromEntries(parts));
}
