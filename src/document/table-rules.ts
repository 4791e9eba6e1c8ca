// The lines of a table: a pattern for all of it, and the sides of single cells that depart from it.

export const SIDES = ["top", "left", "bottom", "right"] as const;
export type Side = (typeof SIDES)[number];

/** As in HTML's old attribute, but that all except `none` have a line around the table. */
export const TABLE_RULES = ["all", "box", "rows", "columns", "none"] as const;
export type TableRules = (typeof TABLE_RULES)[number];

const INNER: Record<TableRules, readonly ("insideH" | "insideV")[]> = {
  all: ["insideH", "insideV"],
  box: [],
  rows: ["insideH"],
  columns: ["insideV"],
  none: [],
};

/** By Word's names. */
export const bordersByRules = (rules: TableRules): string[] => (rules === "none" ? [] : [...SIDES, ...INNER[rules]]);

/** The sides on which a pattern gives a cell a line. */
export function sidesByRules(rules: TableRules, isOuter: Readonly<Record<Side, boolean>>): Side[] {
  if (rules === "none") return [];
  return SIDES.filter(
    (side) => isOuter[side] || INNER[rules].includes(side === "top" || side === "bottom" ? "insideH" : "insideV"),
  );
}
