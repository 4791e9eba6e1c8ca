// A table as rows of typed cells, whether it has pipes or is written as a list.
import { columnWords, delimiterRow, pipeCells } from "../../../document/dialect/table-syntax.ts";
import type { Range } from "../../../document/range.ts";
import type { SourceTable } from "../../../document/source-nodes.ts";
import { past } from "../../splices.ts";
import type { TypedNode } from "./typed-tree.ts";

export interface TypedRow {
  readonly row: TypedNode;
  /** One for each column, merge signs too: what stands between two pipes, or a list item. */
  readonly cells: readonly Range[];
}

export interface TypedTable {
  readonly node: SourceTable;
  readonly rows: readonly TypedRow[];
  /** What else has one entry for each column: the `|---|` row, and `widths` and `align`. */
  readonly settings: ReadonlyMap<string, readonly Range[]>;
}

export function typedTable(text: string, table: TypedNode): TypedTable | undefined {
  const body = table.children.find(({ node }) => node.type === "rows");
  if (table.node.type !== "table" || !body) return undefined;
  const rows = body.children.flatMap((row) => {
    if (row.node.type !== "tableRow") return [];
    return { row, cells: row.form === "pipeRow" ? pipeCells(text, row) : (row.node.squares ?? []) };
  });
  const settings = columnWords(text, { start: table.start, end: body.start });
  const [header] = body.children;
  if (header?.form === "pipeRow") settings.set("delimiters", pipeCells(text, delimiterRow(text, header)));
  return { node: table.node, rows, settings };
}

/** Where the words of a typed cell start: after the spaces behind its pipe, or after its item's label. */
export function wordsStart(text: string, { row }: TypedRow, { start, end }: Range): number {
  const lead = row.form === "pipeRow" ? / +(?=[^ ])| ?/y : /\S+ ?/y;
  return start + past(lead, text.slice(start, end), 0);
}
