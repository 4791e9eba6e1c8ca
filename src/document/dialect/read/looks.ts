// Attributes that say how a block looks in Word: `{.B1}`, `{rules=box width=80}`, `{fill=D9D9D9}`.
import type { Node } from "mdast";
import type { CellLook, Paragraph, TableLook } from "../../nodes.ts";
import { SIDES, TABLE_RULES } from "../../table-rules.ts";
import type { Attributes } from "./attributes.ts";
import { type Context, fail } from "./context.ts";

export const PARAGRAPH_ATTRIBUTES = ["style", "continued"];
export const CELL_ATTRIBUTES = ["rules", "fill"];
export const TABLE_ATTRIBUTES = ["style", "cells", "rules", "width"];

/** In percent. A table may reach into the margins. */
const WIDEST_TABLE = 200;

export function styleOf(attributes: Attributes): Pick<Paragraph, "style" | "continued"> {
  const style = attributes.get("style");
  return { ...(style && { style }), ...(attributes.has("continued") && { continued: true }) };
}

export function cellLookOf(attributes: Attributes, node: Node, context: Context): CellLook {
  const [rules, fill] = [attributes.get("rules"), attributes.get("fill")];
  const look: CellLook = {};
  const words = rules === "all" ? SIDES : rules === "none" ? [] : rules?.split(/[\s,]+/);
  const sides = SIDES.filter((side) => words?.includes(side));
  if (words && sides.length === words.length) look.rules = sides;
  else if (words)
    fail(context, "attribute", `The rules of a cell are all, none, or sides such as "top left", not "${rules}".`, node);
  if (fill !== undefined && /^#?[\da-f]{6}$/i.test(fill)) look.fill = fill.replace("#", "").toUpperCase();
  else if (fill !== undefined) fail(context, "attribute", `The fill "${fill}" is not a colour such as D9D9D9.`, node);
  return look;
}

export function tableLookOf(attributes: Attributes, node: Node, context: Context): TableLook {
  const [typedRules, typedWidth] = [attributes.get("rules"), attributes.get("width")];
  const rules = TABLE_RULES.find((name) => name === typedRules);
  const percent = Number(typedWidth?.replace(/%$/, ""));
  const width = percent >= 1 && percent <= WIDEST_TABLE ? percent : undefined;
  if (typedRules !== undefined && !rules) {
    fail(context, "table", `"rules" is one of ${TABLE_RULES.join(", ")}, not "${typedRules}".`, node);
  }
  if (typedWidth !== undefined && !width) {
    fail(
      context,
      "table",
      `"width" is a percentage of the text's width, from 1 to ${WIDEST_TABLE}, not "${typedWidth}". For columns, write "widths".`,
      node,
    );
  }
  const cells = attributes.get("cells");
  return { ...styleOf(attributes), ...(cells && { cells }), ...(rules && { rules }), ...(width && { width }) };
}
