import type { CellLook, Paragraph } from "../../nodes.ts";
import { SIDES } from "../../table-rules.ts";

type Attribute = string | false | undefined;

export const styleAttributes = ({ style, continued }: Pick<Paragraph, "style" | "continued">): Attribute[] => [
  style && `.${style}`,
  continued && "continued",
];

export function cellAttributes({ rules, fill }: CellLook = {}): Attribute[] {
  const sides = rules?.length === SIDES.length ? "all" : rules?.join(",") || "none";
  return [rules && `rules=${sides}`, fill && `fill=${fill}`];
}
