import type { SourceTable } from "../../document/source-nodes.ts";
import { bordersByRules, type TableRules } from "../../document/table-rules.ts";
import type { WordTable } from "../../office/docx/model.ts";
import { tag } from "../../ooxml/xml-write.ts";
import { ruledBordersXml, thinLine } from "../../write/docx/body/table-xml.ts";
import { commonest } from "../line.ts";

export interface SeenTable {
  readonly node: SourceTable;
  readonly table: WordTable;
  readonly rules: TableRules;
  /** Some of its cells depart from the rules. */
  readonly departs: boolean;
}

/** Equal for the tables that share a style. */
export const tableKey = ({ table: { look } }: SeenTable): string => `${look?.style} ${look?.align} ${look?.margins}`;

/** The fill that all first rows have that are a header. */
function headerFill(tables: readonly SeenTable[]): string | undefined {
  const fills = new Set(
    tables.flatMap(({ node: { children } }) =>
      children[0]?.header ? children[0].children.map(({ fill }) => fill) : [],
    ),
  );
  return fills.size === 1 ? [...fills][0] : undefined;
}

/**
 * The formatting of the style for tables of one `tableKey`; none if their own style is all that they need.
 * What the style then says is taken off the tables.
 */
export function settleTables(tables: readonly SeenTable[]): string {
  const usual = <Value>(value: (seen: SeenTable) => Value): Value | undefined => commonest(tables.map(value));
  const rules = usual((seen) => seen.rules) ?? "all";
  const fill = headerFill(tables);
  for (const { node, ...seen } of tables) {
    if (seen.rules !== (seen.departs ? "all" : rules)) node.rules = seen.rules;
    if (fill && node.children[0]?.header) for (const cell of node.children[0].children) delete cell.fill;
  }
  const look = tables[0]?.table.look;
  const line = commonest(tables.flatMap(({ table }) => table.look?.line ?? [])) ?? thinLine;
  const given = Object.keys(look?.styleBorders ?? {})
    .filter((side) => look?.styleBorders[side])
    .sort();
  const isRuled =
    given.join() === bordersByRules(rules).toSorted().join() && tables.every(({ table }) => !table.look?.line);
  const properties =
    (look?.align ? tag("w:jc", { "w:val": look.align }) : "") +
    (usual(({ table }) => table.look?.indent) ?? "") +
    (isRuled ? "" : ruledBordersXml(rules, line)) +
    (usual(({ table }) => table.look?.margins) ?? "");
  const shading = fill && tag("w:tcPr", {}, tag("w:shd", { "w:val": "clear", "w:color": "auto", "w:fill": fill }));
  return (
    (properties && tag("w:tblPr", {}, properties)) +
    (shading ? tag("w:tblStylePr", { "w:type": "firstRow" }, shading) : "")
  );
}
