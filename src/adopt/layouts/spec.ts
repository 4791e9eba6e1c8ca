import type { HouseStyle } from "../../define/house-style.ts";
import type { FigureForm } from "../../define/model.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { type Context, inside } from "../convert/context.ts";
import { convertTitle } from "../convert/inlines.ts";
import type { Chosen } from "./choose.ts";
import { type FieldSpec, fieldSpecs } from "./fields.ts";
import type { Shape } from "./shape.ts";
import { isOctetStrip, type View } from "./views.ts";

/** A layout's definition, with its texts as trees. */
export interface LayoutSpec {
  readonly id: string;
  readonly title: SourceInline[];
  readonly figureTitle?: SourceInline[];
  readonly figureForm?: FigureForm;
  readonly order: Chosen["order"];
  readonly variants: Shape["variants"];
  readonly symbols: Shape["symbols"];
  readonly descending: Shape["descending"];
  /** In transmission order. */
  readonly fields: FieldSpec[];
  readonly notes: SourceBlock[][];
  /** Whether a clause still holds a table or figure of its own for it. */
  readonly repeated: boolean;
}

function figureFormOf(view: View): FigureForm | undefined {
  if (view.first.rowBits === 32) return "rows-32";
  if (view.first.kind === "grid") return view.first.topBit === 8 ? "grid-8-1" : "grid-7-0";
  return isOctetStrip(view) ? "octets" : undefined;
}

export function layoutSpec(chosen: Chosen, context: Context, style: HouseStyle): LayoutSpec {
  const { id, main, shape, order, views, printed } = chosen;
  const titleOf = ({ entry, heading }: View): SourceInline[] => {
    const title = convertTitle(
      (entry ?? heading)?.title.filter(({ type }) => type === "text" || type === "math") ?? [],
      context,
    );
    return title.length > 0 ? title : [{ type: "text", value: id }];
  };
  const fields = fieldSpecs(chosen, context, style);
  for (const { key, doubt } of fields) {
    if (doubt) context.note({ kind: "layout", message: `${id}.${key} ${doubt}.`, phrase: ` ${key}: ` });
  }
  const notes = printed.includes(main) ? inside(main.first.notes?.blocks ?? [], context) : [];
  return {
    id,
    title: titleOf(main),
    figureTitle: printed[1] && titleOf(printed[1]),
    figureForm: views.map(figureFormOf).find(Boolean),
    order,
    variants: shape.variants,
    symbols: shape.symbols,
    descending: shape.descending,
    fields: shape.descending && order === "lsb-first" ? fields.toReversed() : fields,
    notes: notes.map((block) => (block.type === "note" ? block.children : [block])),
    repeated: printed.length < views.length,
  };
}

/** Every text of a layout. */
export function textsOf({ title, figureTitle = [], fields, notes }: LayoutSpec): (SourceBlock | SourceInline)[] {
  return [title, figureTitle, ...notes, ...fields.flatMap(({ name, text }) => [name, text])].flat();
}
