import { type Alternative, isMeant, splitAlternatives } from "./alternatives.ts";
import type { BitRange, WrittenField, WrittenLayout } from "./model.ts";

interface BitFault {
  /** Rows that cover the same bits again are an `alternative` if the table shows that it is meant, or else a `repeat`. */
  readonly kind: "overlap" | "gap" | "width" | "alternative" | "repeat";
  readonly row: number;
  readonly message: string;
}

export const ascending = ({ first, last }: BitRange): BitRange => ({
  first: Math.min(first, last),
  last: Math.max(first, last),
});

export const rangeText = ({ first, last }: BitRange): string => (first === last ? `B${first}` : `B${first}–B${last}`);

export const rangeWidth = ({ first, last }: BitRange): number => Math.abs(last - first) + 1;

function widthFault({ name, row, range, width }: WrittenField): BitFault[] {
  if (!range || width === undefined || width === rangeWidth(range)) return [];
  const message = `"${name}" has the width ${width}, but ${rangeText(range)} is ${rangeWidth(range)} wide.`;
  return [{ kind: "width", row, message }];
}

/** Bits before the first range are no gap, as the table may be an excerpt; nor are any if a range is unreadable. */
function rangeFaults(fields: readonly WrittenField[]): BitFault[] {
  const faults: BitFault[] = [];
  const placed = fields.flatMap(({ name, row, range }) => (range ? { name, row, ...ascending(range) } : []));
  let [before] = placed.sort((a, b) => a.first - b.first);
  for (const field of placed.slice(1)) {
    if (before && field.first <= before.last) {
      const message = `"${field.name}" (${rangeText(field)}) overlaps "${before.name}" (${rangeText(before)}).`;
      faults.push({ kind: "overlap", row: field.row, message });
    } else if (before && field.first > before.last + 1 && placed.length === fields.length) {
      const gap = rangeText({ first: before.last + 1, last: field.first - 1 });
      faults.push({
        kind: "gap",
        row: field.row,
        message: `No field has ${gap}, between "${before.name}" and "${field.name}".`,
      });
    }
    if (!before || field.last > before.last) before = field;
  }
  return faults;
}

function alternativeFault(alternative: Alternative): BitFault[] {
  const [[field], [other]] = [alternative.fields, alternative.replaced];
  if (!field?.range || !other?.range) return [];
  const message = `"${field.name}" (${rangeText(field.range)}) overlaps "${other.name}" (${rangeText(other.range)}).`;
  return [{ kind: isMeant(alternative) ? "alternative" : "repeat", row: field.row, message }];
}

/** Where the ranges overlap, leave a gap or disagree with their widths. */
export function bitFaults({ kind, fields }: WrittenLayout): BitFault[] {
  const { main, alternatives } = kind === "table" ? splitAlternatives(fields) : { main: fields, alternatives: [] };
  return [
    ...fields.flatMap(widthFault),
    ...rangeFaults(main),
    ...alternatives.flatMap((alternative) => [...alternativeFault(alternative), ...rangeFaults(alternative.fields)]),
  ].sort((a, b) => a.row - b.row);
}
