import { warningAt } from "../../../document/findings.ts";
import { rangeText, rangeWidth } from "../../../office/docx/bits/faults.ts";
import type { BitRange, WrittenField, WrittenLayout } from "../../../office/docx/bits/model.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { rowText } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";
import type { BitTable } from "../bit-tables.ts";
import { titleKey } from "../citations.ts";

/** A figure and a table show one format if they have this share of the figure's names in common. */
const SHARED_NAMES = 0.7;
const NEIGHBOURS = 2;

interface Mismatch {
  readonly field: WrittenField;
  readonly message: string;
}

const isSpare = ({ name }: WrittenField): boolean => /^(reserved|rsvd?|spare)\b/i.test(name);
const named = ({ fields }: WrittenLayout): Map<string, WrittenField> =>
  new Map(fields.filter((field) => !isSpare(field)).map((field) => [titleKey(field.name), field]));
const covers = ({ first, last }: BitRange, bit: number): boolean =>
  Math.min(first, last) <= bit && bit <= Math.max(first, last);
const sameBits = (a: BitRange, b: BitRange): boolean =>
  a.first + a.last === b.first + b.last && rangeWidth(a) === rangeWidth(b);

/** Names may be shortened in a figure, so a field counts as absent only where the other side reserves its bits. */
function absent(fields: ReadonlyMap<string, WrittenField>, other: WrittenLayout): WrittenField[] {
  const there = named(other);
  const isReserved = (bit: number): boolean =>
    other.fields.some((field) => isSpare(field) && field.range && covers(field.range, bit));
  return [...fields]
    .filter(([key, { range }]) => !there.has(key) && range && isReserved(range.first))
    .map(([, field]) => field);
}

/** Undefined if the two show different formats. */
function mismatches(figure: WrittenLayout, table: WrittenLayout): Mismatch[] | undefined {
  const [drawn, listed] = [named(figure), named(table)];
  const pairs = [...drawn].flatMap(([key, box]) => {
    const field = listed.get(key);
    return field ? { box, field } : [];
  });
  if (pairs.length < 2 || pairs.length < SHARED_NAMES * drawn.size) return undefined;
  const isWhole = pairs.length === drawn.size && pairs.length === listed.size;
  const moved = pairs.flatMap(({ box, field }) => {
    if (!isWhole || !box.range || !field.range || sameBits(box.range, field.range)) return [];
    return { field, message: `"${field.name}" is ${rangeText(field.range)} here, but ${rangeText(box.range)} in` };
  });
  return [
    ...moved,
    ...absent(listed, figure).map((field) => ({ field, message: `"${field.name}" is missing from` })),
    ...absent(drawn, table).flatMap(({ name, range }) => {
      const field = table.fields.find((spare) => spare.range && range && covers(spare.range, range.first));
      return field ? { field, message: `these bits are reserved here, but hold "${name}" in` } : [];
    }),
  ];
}

function compared(figure: WrittenLayout, tables: readonly BitTable[]): { table: BitTable; found: Mismatch[] }[] {
  return tables.flatMap((table) =>
    table.layouts.flatMap((layout) => {
      const found = layout.kind === "table" ? mismatches(figure, layout) : undefined;
      return found ? { table, found } : [];
    }),
  );
}

export const figureMismatch: AuditRule = ({ bitTables, file }) =>
  bitTables.flatMap(({ label, layouts, cids }, index) => {
    const near = bitTables.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
    return layouts
      .filter(({ kind }) => kind === "figure")
      .flatMap((figure) => {
        const [closest] = compared(figure, near).sort((a, b) => a.found.length - b.found.length);
        if (!closest) return [];
        const { table, found } = closest;
        return found.map(({ field, message }) => {
          const where = capitalised(rowText({ label: table.label, row: field.row }));
          return warningAt("figure-mismatch", `${where}: ${message} the figure in ${label}.`, file, [
            ...new Set([...table.cids, ...cids]),
          ]);
        });
      });
  });
