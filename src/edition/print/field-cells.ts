// What the tables of a layout's fields share.
import type { FieldShape, LayoutVariant } from "../../define/model.ts";
import type { Column } from "../../document/nodes.ts";
import type { SourceBlock, SourceRow } from "../../document/source-nodes.ts";
import { type Cell, cell, factText, markdownBlocks, markdownCell, type PrintContext } from "./cells.ts";

export interface Body {
  readonly columns: (Column & { heading: string | string[] })[];
  readonly rows: SourceRow[];
}

export const printedFields = ({ fields }: LayoutVariant): FieldShape[] => fields.filter(({ boxed }) => !boxed);

export const descriptionLines = ({ text, facts }: FieldShape, { style }: PrintContext): string[] =>
  [text, ...facts.map((fact) => factText(fact, style))].filter(Boolean);

export function description(lines: readonly string[], context: PrintContext): Cell {
  return cell(
    lines.flatMap((line): SourceBlock[] => markdownBlocks(line, context)),
    { holds: "description" },
  );
}

/** A field of a repeated or optional layout stands under that one's row, behind a dash. */
export function nameCell({ name, within }: FieldShape, context: PrintContext): Cell {
  return markdownCell(within === undefined ? name : `–\u00a0${name}`, context, { holds: "name" });
}
