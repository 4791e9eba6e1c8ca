import type { FieldShape, FigureForm, LayoutDefinition } from "../../define/model.ts";
import { figureId } from "../../document/figure-ids.ts";
import type { SourceBlock, SourceFigure } from "../../document/source-nodes.ts";
import type { PrintContext } from "./cells.ts";
import { octetGrid } from "./octet-grid.ts";
import { type SymbolRun, symbolRuns, variantName } from "./positions.ts";
import { bitStrip, octetStrip } from "./strips.ts";
import { wordGrid } from "./word-grid.ts";

type Draw = (layout: LayoutDefinition, fields: readonly FieldShape[], context: PrintContext) => SourceBlock[];

const FORMS: Record<FigureForm, Draw> = {
  bits: bitStrip,
  octets: octetStrip,
  "grid-8-1": octetGrid,
  "grid-7-0": octetGrid,
  "rows-32": wordGrid,
};

/** Octets that only a later revision will define are not drawn. */
const isDrawn = ({ within, width, kind }: FieldShape): boolean =>
  within === undefined && width !== 0 && kind !== "extension";

/** One strip for each setting of the parameters, and for each symbol whose bits are numbered anew. */
export function bitFigure(layout: LayoutDefinition, context: PrintContext): SourceFigure {
  const { symbols, variants } = layout;
  const children = variants.flatMap((variant) => {
    const fields = variant.fields.filter(isDrawn);
    const runs: SymbolRun[] = symbols?.restart ? symbolRuns(fields, symbols, context.style) : [{ name: "", fields }];
    return runs.flatMap((run): SourceBlock[] => {
      const name = [variants.length > 1 ? variantName(layout, variant) : "", run.name].filter(Boolean).join(", ");
      const drawn = FORMS[layout.figureForm](layout, run.fields, context);
      return name ? [{ type: "paragraph", role: "label", children: context.inline(name) }, ...drawn] : drawn;
    });
  });
  return { type: "figure", id: figureId(layout.id), caption: context.inline(layout.figureTitle), children };
}
