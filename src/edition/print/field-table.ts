import type { FieldShape, LayoutDefinition, LayoutVariant } from "../../define/model.ts";
import { headRows } from "../../define/table/grid.ts";
import type { SourceTable } from "../../document/source-nodes.ts";
import { type Cell, cell, headerRows, markdownCell, noteRows, type PrintContext, plainCell, row } from "./cells.ts";
import { type Body, description, descriptionLines, nameCell, printedFields } from "./field-cells.ts";
import { identifiersBody, octetsBody, orderBody } from "./frame-tables.ts";
import { mergeOrder } from "./merge-order.ts";
import { isMirrored, positionText, symbolRuns, variantName, widthText } from "./positions.ts";

/** From the highest bit down. The parts of a field stay under it. */
function mirroredRows(fields: readonly FieldShape[], holder?: string): FieldShape[] {
  const own = fields.filter(({ within }) => within === holder).reverse();
  return own.flatMap((field) => [field, ...mirroredRows(fields, field.key)]);
}

function singleBody(layout: LayoutDefinition, variant: LayoutVariant, context: PrintContext): Body {
  const { style } = context;
  const { symbols } = layout;
  const fields = isMirrored(layout) ? mirroredRows(printedFields(variant)) : printedFields(variant);
  const cells = (field: FieldShape): Cell[] => [
    plainCell(positionText(field, layout, style), { position: true, holds: "position" }),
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
    const [position, width] = [positionText(field, layout, style), widthText(field, style)];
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

function bodyOf(layout: LayoutDefinition, context: PrintContext): Body {
  const { variants, tableForm, figureForm, descriptor } = layout;
  const [only, second] = variants;
  if (!only || second) return variantsBody(layout, context);
  if (tableForm === "order") return orderBody(only, context);
  if (tableForm === "identifiers") return identifiersBody(layout, only, context);
  const inOctets = figureForm === "octets" && descriptor.isFrame ? octetsBody(only, context) : undefined;
  return inOctets ?? singleBody(layout, only, context);
}

export function fieldTable(layout: LayoutDefinition, context: PrintContext): SourceTable {
  const { columns, rows } = bodyOf(layout, context);
  const head = headerRows(headRows(columns.map(({ heading }) => heading)), context);
  return {
    type: "table",
    id: layout.id,
    caption: context.inline(layout.title),
    columns: columns.map(({ heading: _, ...column }) => column),
    children: [...head, ...rows, ...noteRows(layout.notes, columns.length, context)],
  };
}
