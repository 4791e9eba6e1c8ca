// The row of a field that holds others, and then theirs.
import { fixedWidth } from "../descriptor/extent.ts";
import { hidesFields, memberAt, variantOf } from "../descriptor/kinds.ts";
import type {
  Alternative,
  FieldDescriptor,
  LayoutDescriptor,
  ListField,
  NestedField,
  OneOfField,
  OptionalField,
  RepeatField,
  SizedField,
  TrailingField,
  Variant,
} from "../descriptor/types.ts";
import { joinPath, toJson } from "../json.ts";
import type { Fact, FieldShape } from "../model.ts";
import { amountWords, conditionFact, testWords } from "./expressions.ts";
import { fact } from "./facts.ts";
import { type Placing, rowOf } from "./placing.ts";

export function memberRows(
  layout: LayoutDescriptor,
  variant: Variant,
  outer: Pick<Placing, "key" | "start" | "rows">,
): FieldShape[] {
  const members = [...layout.context, ...variant.members];
  const after = (start: number | undefined, width: number | undefined): number | undefined =>
    start === undefined || width === undefined ? undefined : start + width;
  // A trailing field is there only if those before it are, so it has a place where others have none.
  let [next, nextTrailing] = [outer.start, outer.start];
  return variant.members.flatMap(({ key, field }) => {
    const isTrailing = field.kind === "trailing";
    const start = isTrailing ? nextTrailing : next;
    next = after(next, fixedWidth(field));
    nextTrailing = after(nextTrailing, fixedWidth(isTrailing ? field.item : field));
    return outer.rows(field, { layout, members, member: key, key: joinPath(outer.key, key), start, rows: outer.rows });
  });
}

const under = (key: string, rows: readonly FieldShape[]): FieldShape[] =>
  rows.map((row) => ({ ...row, within: row.within ?? key }));

export function nestedRows(field: NestedField, at: Placing): FieldShape[] {
  const rows = memberRows(field.layout, variantOf(field), at);
  if (!field.boxed) return rows;
  const head = { ...rowOf(field, at, { kind: field.kind }, []), layout: field.layout.id };
  if (!hidesFields(field, at.layout)) return [head, ...under(at.key, rows)];
  return [head, ...under(at.key, rows).map((row) => ({ ...row, boxed: row.boxed ?? field.layout.id }))];
}

/** One row stands for both the holder and its item. */
function holderRows(
  field: FieldDescriptor & { item: FieldDescriptor },
  at: Placing,
  rule: object,
  facts: Fact[],
): FieldShape[] {
  const inner = at.rows(field.item, { ...at, start: field.kind === "trailing" ? at.start : undefined });
  const item = inner[0]?.key === at.key ? inner[0] : undefined;
  // Whether a layout is boxed changes no bit.
  const sent = item?.kind === "layout" ? {} : { item: item?.coding, itemWidth: item?.width };
  const { size: _size, octets: _octets, letter: _letter, ...described } = item ?? {};
  const head: FieldShape = {
    ...described,
    ...rowOf(field, at, { ...rule, ...sent }, [...facts, ...(item?.facts ?? [])]),
    text: [field.text, item?.text].filter(Boolean).join("\n\n"),
  };
  return [head, ...under(at.key, inner.slice(item ? 1 : 0))];
}

export function repeatRows(field: RepeatField, at: Placing): FieldShape[] {
  const { count, item } = field;
  if (count.op !== "constant") {
    const isPlain = count.op === "value" && count.field.length === 1;
    const line = isPlain
      ? fact("countedBy", { name: String(memberAt(count.field, at.members)?.name) })
      : fact("entriesGivenBy", { amount: amountWords(count, at.members) });
    return holderRows(field, at, { count }, [line]);
  }
  const [rows, width] = [holderRows(field, at, { count }, []), fixedWidth(item)];
  if (count.value === 1 || width === undefined) return rows;
  return rows.with(0, { ...(rows[0] as FieldShape), size: fact("repeatedWidth", { count: count.value, width }) });
}

export function listRows(field: ListField, at: Placing): FieldShape[] {
  const { kind, min, max } = field;
  const line = max === undefined ? fact("entriesAtLeast", { min }) : fact("entriesBetween", { min, max });
  return holderRows(field, at, { kind, min, max }, [line]);
}

export function optionalRows(field: OptionalField, at: Placing): FieldShape[] {
  return holderRows(field, at, { when: field.when }, [conditionFact("present", field.when, at.members)]);
}

export function trailingRows(field: TrailingField, at: Placing): FieldShape[] {
  const rows = holderRows(field, at, { kind: field.kind }, [fact("presentIfRoom")]);
  return rows.with(0, { ...(rows[0] as FieldShape), widthIfPresent: fixedWidth(field.item) });
}

export function sizedRows(field: SizedField, at: Placing): FieldShape[] {
  const { kind, octets } = field;
  const facts = octets.op === "constant" ? [] : [fact("octetsGivenBy", { amount: amountWords(octets, at.members) })];
  return holderRows(field, at, { kind, octets }, facts);
}

function choiceFacts({ key, when, probes }: Alternative, { otherwise }: OneOfField, { members }: Placing): Fact[] {
  if (key === otherwise) return [fact("usedOtherwise")];
  const [first, ...more] = probes.flatMap(({ name, low }) =>
    name === undefined ? [] : fact("identifier", { name, code: low }),
  );
  const identifiers = first && more.reduce((left, second) => fact("bothHold", { first: left, second }), first);
  return [
    ...(when ? [fact("usedIf", { condition: testWords(when, members) })] : []),
    ...(identifiers ? [fact("identifiedBy", { identifiers })] : []),
  ];
}

export function oneOfRows(field: OneOfField, at: Placing): FieldShape[] {
  const rows = field.alternatives.flatMap((alternative) => {
    const [head, ...inner] = at.rows(alternative.field, {
      ...at,
      key: joinPath(at.key, alternative.key),
      start: undefined,
    }) as [FieldShape];
    const chosen = alternative.field.describe === false ? [] : choiceFacts(alternative, field, at);
    const isFallback = alternative.key === field.otherwise;
    const coding = toJson({ when: alternative.when, isFallback, item: head.coding });
    const facts = [...chosen, ...head.facts];
    return [{ ...head, kind: "alternative", coding, facts, ...(isFallback && { isFallback }) }, ...inner];
  });
  return [rowOf(field, at, { kind: field.kind }, [fact("oneOf")]), ...under(at.key, rows)];
}
