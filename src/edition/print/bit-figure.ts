import type { FieldShape, FigureForm, LayoutDefinition } from "../../define/model.ts";
import { figureId } from "../../document/figure-ids.ts";
import type { SourceBitFigure, SourceBlock, SourceFigure } from "../../document/source-nodes.ts";
import { counted } from "../../support/counted.ts";
import type { PrintContext } from "./cells.ts";
import { octetGrid } from "./octet-grid.ts";
import { edgeNames, type SymbolRun, symbolRuns, variantName, widthText } from "./positions.ts";

function strip(
  layout: LayoutDefinition,
  fields: readonly FieldShape[],
  { style, inline }: PrintContext,
): SourceBitFigure {
  const boxes = fields.map((field) => {
    const [first, last] = edgeNames(field, layout.symbols, style);
    return {
      key: field.key,
      first,
      last,
      name: inline(field.name),
      width: widthText(field, style).replaceAll("*", ""),
    };
  });
  return { type: "bitFigure", unit: style.labels.bits, boxes };
}

function octetStrip(
  { id }: LayoutDefinition,
  fields: readonly FieldShape[],
  { style, inline }: PrintContext,
): SourceBitFigure {
  const boxes = fields.map(({ key, name, width }) => {
    if (width !== undefined && width % 8 !== 0)
      throw new Error(`The layout "${id}" cannot be drawn in octets: the field "${key}" has ${counted(width, "bit")}.`);
    const octets = width === undefined ? style.wording.variableWidth : String(width / 8);
    return { key, first: "", last: "", name: inline(name), width: octets };
  });
  return { type: "bitFigure", unit: style.labels.octets, boxes };
}

type Draw = (layout: LayoutDefinition, fields: readonly FieldShape[], context: PrintContext) => SourceBlock;

const FORMS: Record<FigureForm, Draw> = {
  bits: strip,
  octets: octetStrip,
  "grid-8-1": octetGrid,
  "grid-7-0": octetGrid,
  "rows-32": strip,
};

/** One strip for each setting of the parameters, and for each symbol whose bits are numbered anew. */
export function bitFigure(layout: LayoutDefinition, context: PrintContext): SourceFigure {
  const { symbols, variants } = layout;
  const children = variants.flatMap((variant) => {
    const fields = variant.fields.filter(({ within, width }) => within === undefined && width !== 0);
    const runs: SymbolRun[] = symbols?.restart ? symbolRuns(fields, symbols, context.style) : [{ name: "", fields }];
    return runs.flatMap((run): SourceBlock[] => {
      const name = [variants.length > 1 ? variantName(layout, variant) : "", run.name].filter(Boolean).join(", ");
      const drawn = FORMS[layout.figureForm](layout, run.fields, context);
      return name ? [{ type: "paragraph", role: "label", children: context.inline(name) }, drawn] : [drawn];
    });
  });
  return { type: "figure", id: figureId(layout.id), caption: context.inline(layout.figureTitle), children };
}
