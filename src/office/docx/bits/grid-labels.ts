// Which octets the rows of a grid stand for.
import { CONTINUED, oneLine } from "./cells.ts";
import { type GridRow, isOneBox } from "./grid-rows.ts";

const ELLIPSIS = /^(?:…|\.{3}|:|⋮)$/;
const MARK = /^(\d+|[a-z])(\*?)$/i;

export interface Octets {
  /** Undefined for a row that ends at a letter. */
  readonly count: number | undefined;
  readonly optional: boolean;
}

/** The octets of each row, or else why the labels do not count on from the first without a gap. */
export function octetsOf(rows: readonly GridRow[]): Octets[] | string {
  if (rows.every(({ labels }) => labels.length === 0)) return rows.map(() => ({ count: 1, optional: false }));
  const all: Octets[] = [];
  let next = /^0\b/.test(rows[0]?.labels[0] ?? "") ? 0 : 1;
  for (const row of rows) {
    const label = row.labels.join(" ");
    const marks = label.split(/(?:\s|\bto\b|[-‐-―−~…]|\.{2,3})+/).map((mark) => MARK.exec(mark));
    const numbers = marks.map((mark) => Number(mark?.[1]));
    const last = numbers.at(-1) ?? Number.NaN;
    const isOpen = Number.isNaN(last) && row === rows.at(-1);
    const counted = isOpen ? numbers.slice(0, -1) : numbers;
    if (!label) return `row ${row.row} has no octet number`;
    if (marks.includes(null) || counted.some(Number.isNaN))
      return `the place of row ${row.row} ("${label}") depends on what is sent before it`;
    if (counted[0] !== next || counted.some((number, at) => at > 0 && number <= Number(counted[at - 1])))
      return `row ${row.row} ("${label}") does not go on at octet ${next}`;
    if (marks.length > 1 && !isOneBox(row)) return `row ${row.row} has several boxes for several octets`;
    const optional = marks[0]?.[2] === "*";
    if (!optional && marks.some((mark) => mark?.[2])) return `only a part of row ${row.row} is optional`;
    if (!optional && all.at(-1)?.optional) return `an optional octet stands before row ${row.row}, which is not`;
    all.push({ count: isOpen ? undefined : last - next + 1, optional });
    next = last + 1;
  }
  return all;
}

const isEllipsis = ({ cells }: GridRow): boolean => cells.some((cell) => ELLIPSIS.test(oneLine(cell)));

const nameOf = (row: GridRow): string => (isOneBox(row) ? oneLine(row.cells[0]).replace(CONTINUED, "") : "");

/** `2k+3` for an entry k of two octets. */
function placeOfEntry(label: string, letter: string): { size: number; offset: number } | undefined {
  const [, size, own, offset = "0"] = /^(\d*)([a-z])([+-]\d+)?\*?$/.exec(label.replaceAll(" ", "")) ?? [];
  return own === letter ? { size: Number(size || 1), offset: Number(offset) } : undefined;
}

/**
 * The rows up to the first entry of a closing list, "Code 1, …, Code k"; all of them if there is no list. Else why the
 * list cannot be read.
 */
export function withoutRepeats(rows: readonly GridRow[]): { rows: readonly GridRow[]; repeats: boolean } | string {
  const gap = rows.findIndex(isEllipsis);
  if (gap < 0) {
    const indexed = rows.flatMap(({ cells }) => cells.map(oneLine)).find((name) => /\s[a-z]\+1$/.test(name));
    return indexed ? `"${indexed}" repeats, and nothing says how often` : { rows, repeats: false };
  }
  const [head, tail] = [rows.slice(0, gap), rows.slice(rows.findLastIndex(isEllipsis) + 1)];
  const [, name, letter = ""] = /^(.+) ([a-z])$/.exec(tail[0] ? nameOf(tail[0]) : "") ?? [];
  const first = head.filter((row) => nameOf(row) === `${name} 1`);
  const isList =
    first.length === tail.length &&
    first.at(-1) === head.at(-1) &&
    rows.slice(gap, -tail.length).every(isEllipsis) &&
    tail.every((row, at) => {
      const place = placeOfEntry(row.labels.join(), letter);
      const isInStep = place?.size === tail.length && place.size + place.offset === Number(first[at]?.labels.join());
      return nameOf(row) === `${name} ${letter}` && isInStep;
    });
  return isList ? { rows: head, repeats: true } : "it repeats a part that is not one field of a fixed width";
}
