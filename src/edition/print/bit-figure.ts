import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import type { SourceBitFigure, SourceBlock, SourceFigure } from "../../document/source-nodes.ts";
import type { PrintContext } from "./cells.ts";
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

/** One strip for each setting of the parameters, and for each symbol whose bits are numbered anew. */
export function bitFigure(layout: LayoutDefinition, context: PrintContext): SourceFigure {
  const { symbols, variants } = layout;
  const children = variants.flatMap((variant) => {
    const fields = variant.fields.filter(({ within, width }) => within === undefined && width !== 0);
    const runs: SymbolRun[] = symbols?.restart ? symbolRuns(fields, symbols, context.style) : [{ name: "", fields }];
    return runs.flatMap((run): SourceBlock[] => {
      const name = [variants.length > 1 ? variantName(layout, variant) : "", run.name].filter(Boolean).join(", ");
      const drawn = strip(layout, run.fields, context);
      return name ? [{ type: "paragraph", role: "label", children: context.inline(name) }, drawn] : [drawn];
    });
  });
  return { type: "figure", id: `${layout.id}.figure`, caption: context.inline(layout.figureTitle), children };
}
