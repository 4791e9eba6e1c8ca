import { layoutIn } from "../../changes/impact/fields.ts";
import type { FieldShape, FieldSpan, Json, LayoutDefinition, TableDefinition } from "../../define/model.ts";
import { type Finding, type Place, warningAt } from "../../document/findings.ts";
import type { Edition } from "../../edition/model.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { runsOf } from "../../support/runs.ts";
import type { Rule } from "../rule.ts";

const RULE = "coverage";

const MAY_BE_EMPTY = ["extension", "padding"];

/** `1–3, 7` for rows counted from 0. */
function rowRanges(rows: readonly number[]): string {
  const ranked = rows.map((row, rank) => ({ number: row + 1, offset: row - rank }));
  return runsOf(ranked, ({ offset }) => offset)
    .map(([{ number }, ...rest]) => (rest.length === 0 ? `${number}` : `${number}–${number + rest.length}`))
    .join(", ");
}

function missedValues({ kind, choices }: FieldShape, seen: readonly Json[]): string[] {
  const all = kind === "flag" ? ["false", "true"] : Object.keys(choices ?? {});
  return all.filter((value) => !seen.some((given) => String(given) === value));
}

function layoutGaps(
  { id, variants }: LayoutDefinition,
  values: ReadonlyMap<string, Json[]>,
  { definitions }: Edition,
): Finding[] {
  const fields = uniqueBy(
    variants.flatMap((variant) => variant.fields),
    ({ key }) => key,
  );
  const holders = new Set(fields.map(({ within }) => within));
  const leaves = fields.filter(({ key, kind, layout }) => !holders.has(key) && !layout && !MAY_BE_EMPTY.includes(kind));
  if (leaves.length > 0 && !leaves.some(({ key }) => values.has(`${id}.${key}`))) {
    return [warningAt(RULE, `No example uses the layout "${id}".`, definitions.get(id)?.at)];
  }
  return leaves.flatMap((field) => {
    // The layout in a box has findings of its own.
    if (field.boxed && definitions.get(field.boxed)) return [];
    const seen = values.get(`${id}.${field.key}`);
    const missed = seen && missedValues(field, seen);
    if (missed?.length === 0) return [];
    const message = missed
      ? `No example sets ${id}.${field.key} to ${missed.join(" or ")}.`
      : `No example has the field ${id}.${field.key}.`;
    return warningAt(RULE, message, definitions.fieldPlace(id, field.key));
  });
}

function tableGaps({ id, rows }: TableDefinition, looked: readonly number[], at: Place): Finding[] {
  const seen = new Set(looked);
  const missed = [...rows.keys()].filter((row) => !seen.has(row));
  const which =
    seen.size === 0
      ? "any row"
      : `${missed.length} of the ${rows.length} rows (${missed.length > 1 ? "rows" : "row"} ${rowRanges(missed)})`;
  return missed.length > 0 ? [warningAt(RULE, `No example looks up ${which} of the table "${id}".`, at)] : [];
}

/** The id of the layout in each box, by the box's key. */
function boxesOf(edition: Edition, id: string | undefined): Map<string, string> {
  const fields = (id ? layoutIn(edition, id)?.variants : undefined)?.flatMap((variant) => variant.fields) ?? [];
  return new Map(fields.flatMap(({ key, layout }) => (layout ? [[key, layout] as const] : [])));
}

/** `layout.key` in the layout that was encoded, and in each box around the field. */
function fieldNames({ layout, field }: FieldSpan, boxes: ReadonlyMap<string, string>): string[] {
  const inBoxes = [...field.matchAll(/\./g)].flatMap(({ index }) => {
    const box = boxes.get(field.slice(0, index));
    return box ? `${box}${field.slice(index)}` : [];
  });
  return [`${layout}.${field}`, ...inBoxes];
}

export const coverage: Rule = {
  id: RULE,
  check({ edition, coverage: requested }) {
    if (!requested) return [];
    const values = new Map<string, Json[]>();
    const rows = new Map<string, number[]>();
    const boxesByLayout = new Map<string | undefined, Map<string, string>>();
    for (const { run } of edition.vectors) {
      for (const span of run?.streams.flatMap(({ spans }) => spans) ?? []) {
        const boxes = memoize(boxesByLayout, span.layout, () => boxesOf(edition, span.layout));
        for (const name of fieldNames(span, boxes)) addTo(values, name, span.value);
      }
      for (const { table, row } of run?.lookups ?? []) addTo(rows, table, row);
    }
    return [...edition.definitions.all].flatMap(([id, { definition, at }]) => {
      if (definition.kind === "table") return tableGaps(definition, rows.get(id) ?? [], at);
      return definition.kind === "layout" ? layoutGaps(definition, values, edition) : [];
    });
  },
};
