// Whether a layout would print all that a table or figure of the Word file says.
import { houseStyle } from "../../document/house-style.ts";
import { type GridField, octetRows } from "../../edition/print/octet-grid.ts";
import { shownRuns, untagged } from "../../office/docx/bits/cells.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { paragraphsOf, paragraphText } from "../../office/docx/text.ts";
import { commonest } from "../line.ts";
import { compareWords, wordsIn } from "../proof/losses.ts";
import { mostOctets } from "./lengths.ts";
import { bitsOf, type Shape } from "./shape.ts";
import { fieldsOf, isOctetStrip, type View, widthOf } from "./views.ts";

/** How the file's grids label their rows. */
export const octetFormat = (views: readonly View[]): string | undefined =>
  commonest(views.flatMap(({ first }) => /^(\p{L}+ )1$/u.exec(first.firstOctet ?? "")?.[1]?.concat("{n}") ?? []));

/** A layout draws one box for each field, and numbers only its first and last octet. */
const ONLY_DRAWING = /^(?:\d+|continued|cont|to|bits?|octets?|oct|bytes?|msbs?|lsbs?|\*)$/;

function gridLines(view: View, octet: string | undefined): { text: string }[] {
  const { topBit = 0, rowBits, fields } = view.first;
  if (rowBits !== 8) return fields.map(({ name }) => ({ text: name }));
  const drawn = fields.map((field): GridField => {
    const { name, optional, repeats } = field;
    const [width, most] = [widthOf(field), mostOctets(field, view)];
    return repeats ? { name, entry: Number(width) / 8 } : { name, optional, most, width: most ? undefined : width };
  });
  const rows = octetRows(drawn, houseStyle({ formats: octet ? { octet } : {} }));
  return [
    ...Array.from({ length: 8 }, (_, index) => String(topBit - index)),
    ...rows.flatMap(({ boxes, labels }) => [...boxes.map(({ name }) => name), ...labels]),
  ].map((text) => ({ text }));
}

function unprinted(blocks: readonly WordBlock[], printed: readonly { text: string }[]): string[] {
  return compareWords(Array.from(paragraphsOf(blocks), paragraphText), printed).losses.flatMap(({ words }) => words);
}

/** The words and signs of a grid that its layout has no need to draw, such as those of "(continued)" rows. */
export const redrawnWords = (view: View, octet: string | undefined): string[] =>
  view.first.kind === "grid" ? unprinted(view.entry?.content ?? [], gridLines(view, octet)) : [];

function keepsGrid(view: View, octet: string | undefined): boolean {
  const printed = gridLines(view, octet);
  const known = new Set(printed.flatMap(({ text }) => wordsIn(text.toLowerCase())));
  return unprinted(view.tables, printed).every(
    (word) => known.has(word.toLowerCase()) || ONLY_DRAWING.test(word.toLowerCase()),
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
  if (shape.descending && fields.some(({ placeCells }) => /[\p{L}[]/u.test(placeCells.map(untagged).join())))
    return "its bit numbers have letters or brackets";
  const numbers = shownRuns(fields.flatMap(({ placeCells, widthCells }) => [...placeCells, ...widthCells]));
  if (numbers.some(({ type, format }) => format.underline || type !== "text"))
    return "a position or a width is underlined, or has a footnote";
  const names = [...entry.title, ...shownRuns(fields.map(({ nameCell }) => nameCell))];
  const isLine = names.every(({ type }) => type === "text" || type === "math");
  return isLine ? undefined : "its caption or a name holds a footnote or a picture";
}
