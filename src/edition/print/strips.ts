// A layout drawn as one strip of boxes, with its widths in bits or in octets.
import type { FieldShape, LayoutDefinition } from "../../define/model.ts";
import { fillFormat } from "../../document/house-style.ts";
import type { SourceBitFigure, SourceBlock } from "../../document/source-nodes.ts";
import { counted } from "../../support/counted.ts";
import type { PrintContext } from "./cells.ts";
import { edgeNames, isMirrored, octetsText, widthText } from "./positions.ts";

type Box = SourceBitFigure["boxes"][number];

function box({ key, name }: FieldShape, [first, last]: [string, string], width: string, { inline }: PrintContext): Box {
  const plain = width.replaceAll("*", "");
  return {
    key,
    first,
    last,
    name: inline(name),
    width: plain,
    ...(plain === width ? {} : { styledWidth: inline(width) }),
  };
}

export function bitStrip(
  layout: LayoutDefinition,
  fields: readonly FieldShape[],
  context: PrintContext,
): SourceBlock[] {
  const { style } = context;
  const boxes = fields.map((field) => box(field, edgeNames(field, layout, style), widthText(field, style), context));
  return [{ type: "bitFigure", unit: style.labels.bits, boxes: isMirrored(layout) ? boxes.reverse() : boxes }];
}

/** What the letters among the widths stand for. */
function legend(fields: readonly FieldShape[], { style, inline }: PrintContext): SourceBlock[] {
  const lines = fields.flatMap(({ letter, name }) =>
    letter ? fillFormat(style.wording.entriesLetter, { letter, name }) : [],
  );
  return lines.length > 0 ? [{ type: "paragraph", children: inline(lines.join(" ")) }] : [];
}

export function octetStrip(
  { id }: LayoutDefinition,
  fields: readonly FieldShape[],
  context: PrintContext,
): SourceBlock[] {
  const boxes = fields.map((field) => {
    const octets = octetsText(field, context.style);
    if (octets !== undefined) return box(field, ["", ""], octets, context);
    throw new Error(
      `The layout "${id}" cannot be drawn in octets: the field "${field.key}" has ${counted(Number(field.width), "bit")}. Gather the subfields of its octets in a layout of their own.`,
    );
  });
  return [{ type: "bitFigure", unit: context.style.labels.octets, boxes }, ...legend(fields, context)];
}
