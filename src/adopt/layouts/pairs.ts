// Which figure shows which table.

import { TAGS } from "../../office/docx/bits/cells.ts";
import { rangeText } from "../../office/docx/bits/faults.ts";
import type { WrittenField } from "../../office/docx/bits/model.ts";
import { runsText } from "../../office/docx/text.ts";
import { capitalised } from "../../support/capitalised.ts";
import { addTo } from "../../support/collections.ts";
import { counted } from "../../support/counted.ts";
import { slugWords } from "../outline/ids.ts";
import { fieldsOf, type View, viewName, widthOf } from "./views.ts";

const CAPTION_WORD =
  /^(the|an?|of|in|for|(sub)?fields?|format|structure|layout|definitions?|descriptions?|contents?|encoding)$/;
/** These occur in every layout, and so tell none from another. */
const COMMON_NAME = /^(reserved|spare|crc|tail|padding)$/;

const nameKey = ({ name }: WrittenField): string =>
  name
    .replace(TAGS, "")
    .toLowerCase()
    .replace(/[\s\p{Pd}_.]/gu, "");
const titleKey = ({ entry }: View): string =>
  slugWords(runsText(entry?.title ?? []))
    .filter((word) => !CAPTION_WORD.test(word))
    .join(" ");

function described(field: WrittenField | undefined): string {
  if (!field) return "nothing more";
  const width = widthOf(field);
  return `"${field.name}" (${field.range ? rangeText(field.range) : width === undefined ? "no fixed width" : counted(width, "bit")})`;
}

function differs(a: WrittenField | undefined, b: WrittenField | undefined, byPlace: boolean): boolean {
  if (!a || !b || nameKey(a) !== nameKey(b) || widthOf(a) !== widthOf(b)) return true;
  const [one, other] = [a, b].map(({ range }) => range && Math.min(range.first, range.last));
  return byPlace && one !== undefined && other !== undefined && one !== other;
}

const countsUpInOctet = (fields: readonly WrittenField[]): boolean =>
  fields.some(
    ({ range }, index) => range && range.first % 8 !== 0 && fields[index - 1]?.range?.last === range.first - 1,
  );

/** The first difference between a table and a figure; undefined if the figure shows the table, or one part of it. */
export function disagreement(table: View, figure: View): string | undefined {
  // A row behind a dash is a part of the field above it.
  const listed = fieldsOf(table).filter(({ name }) => !name.startsWith("– "));
  const drawn = fieldsOf(figure);
  // A grid's places count from its first octet's highest bit, and a table's need not.
  const byPlace = figure.first.kind !== "grid";
  const firstDifference = (fields: readonly WrittenField[]): number =>
    (fields.length > drawn.length ? fields : drawn).findIndex((_, index) =>
      differs(fields[index], drawn[index], byPlace),
    );
  const at = firstDifference(listed);
  if (at < 0 && !byPlace && countsUpInOctet(listed))
    return `${capitalised(viewName(table))} counts the bits of an octet up from the first field, and ${viewName(figure)} counts them down.`;
  if (at < 0 || table.layouts.some(({ fields }) => firstDifference(fields) < 0)) return undefined;
  return `As field ${at + 1}, ${viewName(table)} has ${described(listed[at])}, and ${viewName(figure)} has ${described(drawn[at])}.`;
}

/** The share of the shorter one's names that the other has too. */
function likeness(table: View, figure: View): number {
  const names = (view: View): Set<string> =>
    new Set(
      fieldsOf(view)
        .map(nameKey)
        .filter((key) => !COMMON_NAME.test(key)),
    );
  const [a, b] = [names(table), names(figure)];
  return [...a].filter((key) => b.has(key)).length / Math.max(1, Math.min(a.size, b.size));
}

/** The figure of each table: by a like title, or else by like fields in the same clause. Surer pairs go first. */
export function pairViews(views: readonly View[]): Map<View, View> {
  const pairs = new Map<View, View>();
  const taken = new Set<View>();
  const pair = (groupOf: (view: View) => unknown, fits: (table: View, figure: View) => boolean): void => {
    const figures = new Map<unknown, View[]>();
    for (const view of views) if (view.first.kind !== "table") addTo(figures, groupOf(view), view);
    for (const table of views.filter((view) => view.first.kind === "table" && !pairs.has(view))) {
      const figure = figures.get(groupOf(table))?.find((found) => !taken.has(found) && fits(table, found));
      if (figure) taken.add(figure);
      if (figure) pairs.set(table, figure);
    }
  };
  const byClause = ({ heading }: View): unknown => heading;
  const byTitle = (view: View): unknown => titleKey(view) || view;
  pair(byClause, (table, figure) => byTitle(table) === byTitle(figure));
  pair(byClause, (table, figure) => !disagreement(table, figure));
  pair(byTitle, (table, figure) => likeness(table, figure) >= 0.5);
  pair(byClause, (table, figure) => likeness(table, figure) > 0.5);
  return pairs;
}
