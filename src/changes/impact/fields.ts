import type { FieldShape, LayoutDefinition, LayoutVariant } from "../../define/model.ts";
import type { Edition } from "../../edition/model.ts";
import { bitNumber } from "../../edition/print/positions.ts";

/** Null where it depends on the value. */
export interface BitRange {
  readonly start: number | null;
  readonly width: number | null;
  /** The numbers of its highest and lowest bit, in a layout that numbers them downwards. */
  readonly numbers?: readonly [number, number];
}

type FieldChangeKind = "added" | "removed" | "resized" | "recoded" | "moved" | "reworded";

export interface FieldChange {
  readonly layout: string;
  /** Of the variant, for a layout that has parameters. */
  readonly parameters?: LayoutVariant["parameters"];
  readonly key: string;
  readonly name: string;
  /** The weightiest that holds. `recoded`: other bits stand for its values, or other values are legal. */
  readonly change: FieldChangeKind;
  readonly before: BitRange | null;
  readonly after: BitRange | null;
}

export function layoutIn({ definitions }: Edition, id: string): LayoutDefinition | undefined {
  const definition = definitions.get(id)?.definition;
  return definition?.kind === "layout" ? definition : undefined;
}

function rangeOf(field: FieldShape | undefined, layout: LayoutDefinition | undefined): BitRange | null {
  if (!field) return null;
  const { start = null, width = null } = field;
  if (layout?.numbering !== "descending" || start === null || width === null) return { start, width };
  const edges = [start, start + width - 1].map((position) => bitNumber(layout, position));
  return { start, width, numbers: [Math.max(...edges), Math.min(...edges)] };
}

/** With the lines that are computed for it, such as "Set to 1 if…". */
const wordingOf = ({ name, text, facts }: FieldShape): string => JSON.stringify([name, text, facts]);

function kindOf(
  before: FieldShape | undefined,
  after: FieldShape | undefined,
  isMarked: (text: string) => boolean,
): FieldChangeKind | undefined {
  if (!before || !after) return after ? "added" : "removed";
  if (before.width !== after.width) return "resized";
  if (JSON.stringify(before.coding) !== JSON.stringify(after.coding)) return "recoded";
  if (before.start !== after.start) return "moved";
  return wordingOf(before) !== wordingOf(after) || isMarked(wordingOf(after)) ? "reworded" : undefined;
}

function fieldsByVariant(layout: LayoutDefinition | undefined): Map<string, Map<string, FieldShape>> {
  return new Map(
    layout?.variants.map(({ parameters, fields }) => [
      JSON.stringify(parameters),
      new Map(fields.map((field) => [field.key, field])),
    ]),
  );
}

/**
 * In the order of their bits. `isMarked` tells whether a text holds a marker of the changes compared. Unless `everyDepth`
 * is set, the fields of a box are left to the layout in it.
 */
export function fieldChanges(
  id: string,
  before: Edition,
  after: Edition,
  isMarked: (text: string) => boolean,
  everyDepth = false,
): FieldChange[] {
  const [oldLayout, newLayout] = [layoutIn(before, id), layoutIn(after, id)];
  const [old, now] = [fieldsByVariant(oldLayout), fieldsByVariant(newLayout)];
  const isListedApart = ({ boxed }: Partial<FieldShape> = {}): boolean =>
    !everyDepth && boxed !== undefined && (layoutIn(before, boxed) ?? layoutIn(after, boxed)) !== undefined;
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((variant) => {
    const [was, is] = [old.get(variant), now.get(variant)];
    const parameters = variant === "{}" ? {} : { parameters: JSON.parse(variant) };
    const changes = [...new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])].flatMap((key): FieldChange[] => {
      const [from, to] = [was?.get(key), is?.get(key)];
      const change = isListedApart(to ?? from) ? undefined : kindOf(from, to, isMarked);
      const name = (to ?? from)?.name ?? key;
      return change
        ? [
            {
              layout: id,
              ...parameters,
              key,
              name,
              change,
              before: rangeOf(from, oldLayout),
              after: rangeOf(to, newLayout),
            },
          ]
        : [];
    });
    const start = (field: FieldChange): number => (field.after ?? field.before)?.start ?? Number.MAX_SAFE_INTEGER;
    return changes.sort((a, b) => start(a) - start(b));
  });
}

/** Equal for layouts that put the same bits on the wire, whatever their fields are called. */
export function wireShape({ order, variants }: LayoutDefinition): string {
  const shapes = variants.map(({ parameters, fields }) => [
    parameters,
    // The row of a box only stands over the rows of its fields.
    fields.filter(({ kind }) => kind !== "layout").map(({ start, width, coding }) => [start, width, coding]),
  ]);
  return JSON.stringify([order, shapes]);
}

/** Fields of one width and coding can change places and leave the shape as it was. */
export function isReordered(before: LayoutDefinition, after: LayoutDefinition): boolean {
  const now = fieldsByVariant(after);
  return [...fieldsByVariant(before)].some(([variant, was]) => {
    const is = now.get(variant) ?? was;
    const [oldOrder, newOrder] = [
      [...was.keys()].filter((key) => is.has(key)),
      [...is.keys()].filter((key) => was.has(key)),
    ];
    return oldOrder.some((key, index) => key !== newOrder[index]);
  });
}
