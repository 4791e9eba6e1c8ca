// The house style that the Word file follows, as far as it differs from the default.
import type { ProjectConfig } from "../define/config.ts";
import { houseStyle, ieeeStyle } from "../document/house-style.ts";
import { isMidSentence } from "../document/labels.ts";
import { untagged } from "../office/docx/bits/cells.ts";
import type { WrittenField } from "../office/docx/bits/model.ts";
import type { WordBlock, WordCell, WordRow } from "../office/docx/model.ts";
import { paragraphsOf } from "../office/docx/text.ts";
import type { Chosen } from "./layouts/choose.ts";
import { octetFormat } from "./layouts/printable.ts";
import { commonest, lineText } from "./line.ts";
import type { Entry } from "./outline/model.ts";
import { findPins } from "./pins.ts";

export type StyleChanges = NonNullable<ProjectConfig["style"]>;

/** Of the formats that the captions suggest, the one that needs the fewest pins. */
function numberFormat(entries: readonly Entry[]): string | undefined {
  const numbered = entries.filter(({ kind, number }) => kind !== "clause" && number);
  const joints = numbered.map(({ number }) => /([-.–])[^-.–]*$/.exec(number)?.[1] ?? "");
  const joint = commonest(joints);
  if (!joint) return joint === undefined ? undefined : "{count}";
  const pins = (number: string): number => findPins(entries, houseStyle({ formats: { number } })).size;
  const [inClause, inSubclause] = [`{clause}${joint}{count}`, `{subclause}${joint}{count}`];
  return pins(inSubclause) < pins(inClause) ? inSubclause : inClause;
}

/** Whether most references within a sentence read "table 4". */
function hasSmallLabels(body: readonly WordBlock[]): boolean {
  let balance = 0;
  for (const { runs } of paragraphsOf(body)) {
    const line = lineText(runs);
    for (const { 0: label, index } of line.matchAll(/\b(?:[Tt]able|[Ff]igure)\s[A-Z]?\.?\d/g))
      if (isMidSentence(line.slice(Math.max(0, index - 8), index))) balance += label < "a" ? -1 : 1;
  }
  return balance > 0;
}

const isTotal = ({ cells }: WordRow): boolean => /^total\b/i.test(untagged(cells[0]));

export function differing<Part extends object>(
  usual: Part,
  found: { [Key in keyof Part]?: Part[Key] | undefined },
): Partial<Part> {
  const defaults = new Map(Object.entries(usual));
  return Object.fromEntries(
    Object.entries(found).filter(([key, value]) => (value || value === false) && value !== defaults.get(key)),
  ) as Partial<Part>;
}

export function styleOf(
  entries: readonly Entry[],
  layouts: readonly Chosen[],
  body: readonly WordBlock[],
): StyleChanges {
  const printed = layouts.flatMap((layout) => layout.printed);
  const unit = (inOctets: boolean): string | undefined =>
    commonest(printed.flatMap(({ first }) => (first.inOctets === inOctets && first.unit) || []));
  const numbered = entries.filter(({ kind, number }) => kind !== "clause" && number);
  const captions = numbered.filter(({ kind }) => kind !== "equation");
  const label = (kind: Entry["kind"]): string | undefined =>
    commonest(entries.flatMap((entry) => (entry.kind === kind && entry.label) || []));
  const tables = printed.filter(({ first }) => first.kind === "table");
  const heading = (
    cellOf: (field: WrittenField, variant: string | undefined) => WordCell | undefined,
  ): string | undefined =>
    commonest(
      tables.flatMap(({ first: { fields, variant }, tables: [table] }) => {
        const column = fields[0] && cellOf(fields[0], variant)?.column;
        return untagged(table?.rows[0]?.cells.find((cell) => cell.column === column)) || [];
      }),
    );
  const placed = printed.length > 0 ? printed : layouts.flatMap(({ views }) => views);
  const registers = layouts.flatMap(({ shape, views }) => (shape.descending ? views : []));
  const places = placed.flatMap((view) => (!registers.includes(view) && view.first.fields[0]?.placeCells[0]) || []);
  const joints = registers
    .flatMap(({ first }) => (first.kind === "table" ? first.fields : []))
    .flatMap(({ placeCells }) => /^\d+(\D+)\d+$/.exec(untagged(placeCells[0]))?.[1] ?? []);
  return {
    labels: differing(ieeeStyle.labels, {
      table: label("table"),
      figure: label("figure"),
      annex: label("clause"),
      bit: heading(({ placeCells }, variant) => (variant ? undefined : placeCells[0])),
      allocation: heading(({ placeCells }, variant) => (variant ? placeCells[0] : undefined)),
      bits: unit(false),
      octets: unit(true),
      symbol: heading(({ group }) => group),
      total: commonest(
        tables.flatMap(
          ({ first, tables: [table] }) => (first.totals && untagged(table?.rows.findLast(isTotal)?.cells[0])) || [],
        ),
      ),
      subfield: heading(({ nameCell }) => nameCell),
      width: heading(({ widthCells }) => widthCells[0]),
      description: heading(({ description }) => description),
    }),
    formats: differing(ieeeStyle.formats, {
      number: numberFormat(entries),
      smallLabels: hasSmallLabels(body),
      separator: commonest(captions.flatMap(({ separator }) => separator || [])),
      octet: octetFormat(layouts.flatMap(({ views }) => views)),
      descendingBits: commonest(joints.map((joint) => `{first}${joint}{last}`)),
      bit: commonest(places.map((cell) => `${/^[a-z]?(?=\d)/i.exec(untagged(cell))?.[0] ?? ""}{n}`)),
    }),
  };
}
