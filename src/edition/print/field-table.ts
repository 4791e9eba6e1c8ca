import type { FieldShape, LayoutDefinition, LayoutVariant } from "../../define/model.ts";
import { headRows } from "../../define/table/grid.ts";
import type { Column } from "../../document/nodes.ts";
import type { SourceBlock, SourceRow, SourceTable } from "../../document/source-nodes.ts";
import {
  type Cell,
  cell,
  factText,
  headerRows,
  markdownBlocks,
  markdownCell,
  noteRows,
  type PrintContext,
  plainCell,
  row,
} from "./cells.ts";
import { mergeOrder } from "./merge-order.ts";
import { positionText, symbolRuns, variantName, widthText } from "./positions.ts";

interface Body {
  readonly columns: (Column & { heading: string | string[] })[];
  readonly rows: SourceRow[];
}

const printedFields = ({ fields }: LayoutVariant): FieldShape[] => fields.filter(({ boxed }) => !boxed);

const descriptionLines = ({ text, facts }: FieldShape, { style }: PrintContext): string[] =>
  [text, ...facts.map((fact) => factText(fact, style))].filter(Boolean);

function description(lines: readonly string[], context: PrintContext): Cell {
  return cell(
    lines.flatMap((line): SourceBlock[] => markdownBlocks(line, context)),
    { holds: "description" },
  );
}

/** A field of a repeated or optional layout stands under that one's row, behind a dash. */
function nameCell({ name, within }: FieldShape, context: PrintContext): Cell {
  return markdownCell(within === undefined ? name : `–\u00a0${name}`, context, { holds: "name" });
}

function singleBody({ symbols }: LayoutDefinition, variant: LayoutVariant, context: PrintContext): Body {
  const { style } = context;
  const fields = printedFields(variant);
  const cells = (field: FieldShape): Cell[] => [
    plainCell(positionText(field, symbols, style), { position: true, holds: "position" }),
    nameCell(field, context),
    markdownCell(widthText(field, style), context, { holds: "width" }),
    description(descriptionLines(field, context), context),
  ];
  const columns: Body["columns"] = [
    { heading: style.labels.bit, align: "center", width: 13 },
    { heading: style.labels.subfield, width: 19 },
    { heading: style.labels.width, align: "center", width: 11 },
    { heading: style.labels.description, width: symbols ? 46 : 57 },
  ];
  if (!symbols) return { columns, rows: fields.map((field) => row(cells(field), field.key)) };
  const rows = symbolRuns(fields, symbols, style).flatMap((run) => {
    const symbol = markdownCell(run.name, context, { rowSpan: run.fields.length, position: true });
    return run.fields.map((field, index) => row([...(index === 0 ? [symbol] : []), ...cells(field)], field.key));
  });
  return { columns: [{ heading: style.labels.symbol, align: "center", width: 11 }, ...columns], rows };
}

/** A line that not all variants have is led by the names of those that do. */
function sharedLines(shapes: readonly { name: string; field: FieldShape }[], context: PrintContext): string[] {
  const described = shapes.map(({ name, field }) => ({ name, lines: descriptionLines(field, context) }));
  return mergeOrder(described.map(({ lines }) => lines)).map((line) => {
    const having = described.filter(({ lines }) => lines.includes(line));
    return having.length === shapes.length ? line : `${having.map(({ name }) => name).join("; ")}: ${line}`;
  });
}

function variantsBody(layout: LayoutDefinition, context: PrintContext): Body {
  const { style } = context;
  const variants = layout.variants.map((variant) => ({
    ...variant,
    name: variantName(layout, variant),
    byKey: new Map(printedFields(variant).map((field) => [field.key, field])),
  }));
  const allocation = (field: FieldShape | undefined): Cell => {
    if (!field) return plainCell("—");
    const [position, width] = [positionText(field, layout.symbols, style), widthText(field, style)];
    return markdownCell(position ? `${position} (${width})` : width, context, { holds: "width" });
  };
  const rows = mergeOrder(variants.map(({ byKey }) => [...byKey.keys()])).map((key) => {
    const shapes = variants.flatMap(({ name, byKey }) =>
      [byKey.get(key) ?? []].flat().map((field) => ({ name, field })),
    );
    const names = [...new Map(shapes.map(({ field }) => [field.name, field])).values()];
    const name = cell(
      names.flatMap((field) => nameCell(field, context).children),
      { holds: "name" },
    );
    return row(
      [
        name,
        ...variants.map(({ byKey }) => allocation(byKey.get(key))),
        description(sharedLines(shapes, context), context),
      ],
      key,
    );
  });
  const totals = variants.map(({ width }) =>
    plainCell(String(width ?? style.wording.variableWidth), { position: true, holds: "total" }),
  );
  return {
    columns: [
      { heading: style.labels.subfield, width: 14 },
      ...variants.map(({ name }) => ({
        heading: [style.labels.allocation, name],
        align: "center" as const,
        width: 15,
      })),
      { heading: style.labels.description, width: 30 },
    ],
    rows: [...rows, row([plainCell(style.labels.total), ...totals, plainCell("")], ".total")],
  };
}

export function fieldTable(layout: LayoutDefinition, context: PrintContext): SourceTable {
  const [only, second] = layout.variants;
  const { columns, rows } = only && !second ? singleBody(layout, only, context) : variantsBody(layout, context);
  const head = headerRows(headRows(columns.map(({ heading }) => heading)), context);
  return {
    type: "table",
    id: layout.id,
    caption: context.inline(layout.title),
    columns: columns.map(({ heading: _, ...column }) => column),
    children: [...head, ...rows, ...noteRows(layout.notes, columns.length, context)],
  };
}
