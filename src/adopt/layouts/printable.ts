// Whether a layout would print all that a table or figure of the Word file says.
import { houseStyle } from "../../document/house-style.ts";
import { octetRows } from "../../edition/print/octet-grid.ts";
import { shownRuns } from "../../office/docx/bits/cells.ts";
import { paragraphsOf, paragraphText } from "../../office/docx/text.ts";
import { commonest } from "../line.ts";
import { compareWords } from "../proof/losses.ts";
import { bitsOf, type Shape } from "./shape.ts";
import { fieldsOf, isOctetStrip, type View, widthOf } from "./views.ts";

/** How the file's grids label their rows. */
export const octetFormat = (views: readonly View[]): string | undefined =>
  commonest(views.flatMap(({ first }) => /^(\p{L}+ )1$/u.exec(first.firstOctet ?? "")?.[1]?.concat("{n}") ?? []));

function keepsGrid(view: View, octet: string | undefined): boolean {
  const { topBit = 0, fields } = view.first;
  const style = houseStyle({ formats: octet ? { octet } : {} });
  const rows = octetRows(
    fields.map((field) => ({ name: field.name, width: widthOf(field) })),
    style,
  );
  const printed = [
    ...Array.from({ length: 8 }, (_, index) => String(topBit - index)),
    ...rows.flatMap(({ boxes, labels }) => [...boxes.map(({ name }) => name), ...labels]),
  ];
  const written = Array.from(paragraphsOf(view.tables), paragraphText);
  return (
    compareWords(
      written,
      printed.map((text) => ({ text })),
    ).losses.length === 0
  );
}

function saysMore({ first, layouts, hasLabels }: View, { symbols, variants, fields }: Shape): boolean {
  const bits = bitsOf(fields.map(({ field }) => field));
  const strips = symbols?.restart ? Math.ceil(bits / symbols.bits) : Math.max(1, variants.length);
  if (layouts.some(({ whole }) => !whole) || layouts.length !== strips || (hasLabels && strips === 1)) return true;
  return (first.totals && variants.length === 0) || (!symbols && first.fields.some(({ group }) => group));
}

/** Why a layout of this shape would not print what a view says; undefined if it would. */
export function whyUnprintable(view: View, shape: Shape, octet: string | undefined): string | undefined {
  const { entry, first } = view;
  const fields = fieldsOf(view);
  if (!entry) return "it has no caption, and a printed layout takes a number";
  if ((first.kind === "table") !== (entry.kind === "table")) return `it is captioned as a ${entry.kind}`;
  if (first.inOctets && !isOctetStrip(view)) return "it counts in octets";
  if (saysMore(view, shape) || (first.kind === "grid" && !keepsGrid(view, octet)))
    return "it says more than a layout prints";
  const numbers = shownRuns(fields.flatMap(({ placeCells, widthCells }) => [...placeCells, ...widthCells]));
  if (numbers.some(({ type, format }) => format.underline || type !== "text"))
    return "a position or a width is underlined, or has a footnote";
  const names = [...entry.title, ...shownRuns(fields.map(({ nameCell }) => nameCell))];
  const isLine = names.every(({ type }) => type === "text" || type === "math");
  return isLine ? undefined : "its caption or a name holds a footnote or a picture";
}
