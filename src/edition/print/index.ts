// The views of a definition, as the source blocks that an author would otherwise have typed.
import type { Definition, FigureDefinition, RuleDefinition, TableDefinition } from "../../define/model.ts";
import type { Embed, SourceBlock, SourceFigure, SourceTable } from "../../document/source-nodes.ts";
import { bitFigure } from "./bit-figure.ts";
import { gridCells, headerRows, markdownBlocks, noteRows, type PrintContext, row } from "./cells.ts";
import { exampleTable } from "./example-table.ts";
import { fieldTable } from "./field-table.ts";

export type { PrintContext } from "./cells.ts";
export { printValue } from "./value.ts";

function dataTable(table: TableDefinition, context: PrintContext): SourceTable {
  const { columns, head, body } = table.grid();
  const rows = body.map((cells) => row(gridCells(cells, context)));
  return {
    type: "table",
    id: table.id,
    caption: context.inline(table.title),
    columns: columns.map((column) => ({ ...column })),
    children: [...headerRows(head, context), ...rows, ...noteRows(table.notes, columns.length, context)],
  };
}

function drawing(figure: FigureDefinition, context: PrintContext): SourceFigure {
  const { id, title, alt } = figure;
  return {
    type: "figure",
    id,
    caption: context.inline(title),
    children: [{ type: "drawing", name: id, svg: figure.svg(), alt }],
  };
}

type Views = Partial<Record<Embed["view"], () => SourceBlock[]>>;

function viewsOf(definition: Definition, context: PrintContext): Views {
  const sentences = (rules: readonly RuleDefinition[]): Views =>
    rules.length > 0 ? { rule: () => rules.flatMap(({ text }) => markdownBlocks(text, context)) } : {};
  switch (definition.kind) {
    case "layout":
      return {
        table: () => [fieldTable(definition, context)],
        figure: () => [bitFigure(definition, context)],
        ...sentences(definition.rules),
      };
    case "codec":
      return sentences(definition.rules);
    case "rule":
      return sentences([definition]);
    case "table":
      return { table: () => [dataTable(definition, context)] };
    case "figure":
      return { figure: () => [drawing(definition, context)] };
    case "example":
      return { example: () => [exampleTable(definition, context)] };
    case "constant":
      return {};
  }
}

/** Throws an Error with a message for the author if there is no such view, and a Refusal for a refused example. */
export function printView(definition: Definition, view: Embed["view"], context: PrintContext): SourceBlock[] {
  const views = viewsOf(definition, context);
  const print = views[view];
  if (print) return print();
  const { id, kind } = definition;
  const offered = kind === "constant" ? [`:value[${id}]`] : Object.keys(views).map((name) => `::${name}[${id}]`);
  const hint = offered.length > 0 ? `Write ${offered.join(" or ")}.` : "Print an example of it.";
  throw new Error(`The ${kind} "${id}" has no ${view} to print. ${hint}`);
}
