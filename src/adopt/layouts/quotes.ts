// A field table that stays in its clause quotes its positions and widths from the layout, so that they cannot drift.
import type { HouseStyle } from "../../define/house-style.ts";
import type { SourceInline } from "../../document/source-nodes.ts";
import { positionText } from "../../edition/print/positions.ts";
import { oneLine, shownRuns, TAGS, untagged } from "../../office/docx/bits/cells.ts";
import type { WordCell } from "../../office/docx/model.ts";
import type { Chosen } from "./choose.ts";
import { fieldKeys } from "./fields.ts";
import { fieldsOf, widthOf } from "./views.ts";

/** These name a value of the layout itself. */
const TAKEN_KEYS = ["bits", "octets", "title", "fields"];

const dashed = (text: string): string => text.replace(/ ?\p{Pd} ?/u, "–");

function quote(cell: WordCell, printed: string, path: string): SourceInline[] | undefined {
  const isPlain = shownRuns([cell]).every(({ type, format }) => type === "text" && !format.underline && !format.strike);
  if (!isPlain || dashed(untagged(cell)) !== dashed(printed)) return undefined;
  const tags = oneLine(cell).match(TAGS)?.join("");
  return [{ type: "value", path }, ...(tags ? [{ type: "text" as const, value: tags }] : [])];
}

/** What takes the place of each cell's text. None unless all can be quoted, as a table must not half follow its layout. */
export function quotedCells({ id, shape, views, printed }: Chosen, style: HouseStyle): [WordCell, SourceInline[]][] {
  const table = views.find((view) => view.first.kind === "table" && !printed.includes(view));
  const fields = table && !table.first.inOctets && shape.variants.length === 0 ? fieldsOf(table) : [];
  if (fields.length !== shape.fields.length) return [];
  const keys = fieldKeys(shape);
  const quoted: [WordCell, SourceInline[]][] = [];
  let start = 0;
  for (const [index, field] of fields.entries()) {
    const [key = "", width = 0] = [keys[index], widthOf(field)];
    const path = TAKEN_KEYS.includes(key) ? `${id}.fields.${key}` : `${id}.${key}`;
    const position = shape.descending
      ? positionText({ start: field.range?.last, width }, { numbering: "descending", order: "lsb-first" }, style)
      : positionText({ start, width }, { symbols: shape.symbols }, style);
    const lines = [
      ...field.placeCells.map((cell) => [cell, quote(cell, position, `${path}.position`)] as const),
      ...field.widthCells.map((cell) => [cell, quote(cell, String(width), `${path}.bits`)] as const),
    ];
    for (const [cell, line] of lines) {
      if (!line) return [];
      quoted.push([cell, line]);
    }
    start += width;
  }
  return quoted;
}
