import type { Row, Span } from "./page-text.ts";

/** So many numbers from 1 down the edge of the text are line numbers, wherever the header stands. */
const fullRuler = 25;
/** How far a line may sit from its number, in points. */
const tolerance = 7;

const isNumber = ({ text }: Span): boolean => /^\s*\d{1,6}\s*$/.test(text);

const overlap = (a: Span, b: Span): boolean => a.left < b.right && a.right > b.left;

/** The numbers left and right of all other text. */
function outside(numbers: readonly Span[], others: readonly Span[]): Span[][] {
  const left = others.reduce((edge, span) => Math.min(edge, span.left), Number.POSITIVE_INFINITY);
  const right = others.reduce((edge, span) => Math.max(edge, span.right), 0);
  return [numbers.filter((span) => span.right < left), numbers.filter((span) => span.left > right)];
}

/** The outermost column, if it counts up: a table of numbers may stand further in. */
function ruler(numbers: readonly Span[], side: number): Span[] {
  const [outermost] = numbers.toSorted((a, b) => (side === 0 ? a.left - b.left : b.right - a.right));
  const column = numbers.filter((span) => outermost && overlap(span, outermost));
  column.sort((a, b) => a.baseline - b.baseline);
  return column.every(({ text }, index) => Number(text) > Number(column[index - 1]?.text ?? 0)) ? column : [];
}

/** The line numbers of a page, from the top. `margins` is the text near its top and bottom edge. */
export function lineNumbers(body: readonly Span[], margins: readonly Span[]): Span[] {
  const numbers = body.filter(isNumber);
  const words = body.filter((span) => !isNumber(span));
  const sure = outside(numbers, words.concat(margins.filter((span) => !isNumber(span)))).map(ruler);
  const full = outside(numbers, words)
    .map(ruler)
    .filter((column) => column.length >= fullRuler && Number(column[0]?.text) === 1);
  const column = [...sure, ...full].reduce((best, other) => (other.length > best.length ? other : best), []);
  return extended(column, margins.filter(isNumber));
}

/** Where the margins are narrow, the first and last numbers stand as near the edge as a header would. */
function extended(column: readonly Span[], near: readonly Span[]): Span[] {
  const [first, last] = [column[0], column.at(-1)];
  if (!first || !last) return [];
  const continues = (span: Span, end: Span, step: number): boolean =>
    overlap(span, end) && Number(span.text) === Number(end.text) + step;
  const before = near.find((span) => span.baseline < first.baseline && continues(span, first, -1));
  const after = near.find((span) => span.baseline > last.baseline && continues(span, last, 1));
  return before || after ? extended([before ?? [], column, after ?? []].flat(), near) : [...column];
}

/** Word numbers each line but those of tables; FrameMaker prints a fixed ruler, which the lines need not meet. */
export function numberOf({ baseline }: Row, numbers: readonly Span[]): number | undefined {
  const distance = (span: Span): number => Math.abs(span.baseline - baseline);
  const [nearest] = numbers.filter((span) => distance(span) <= tolerance).sort((a, b) => distance(a) - distance(b));
  return nearest && Number(nearest.text);
}
