import type { HouseStyle } from "../../define/house-style.ts";
import { fillFormat } from "../../document/house-style.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { oneLine, TAGS } from "../../office/docx/bits/cells.ts";
import type { WrittenField } from "../../office/docx/bits/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { capitalised } from "../../support/capitalised.ts";
import { squeezed } from "../../support/squeezed.ts";
import { type Context, inside } from "../convert/context.ts";
import { convertTitle } from "../convert/inlines.ts";
import { cellRuns, isBlankBlock, textRun } from "../line.ts";
import { Names, slugWords } from "../outline/ids.ts";
import type { Chosen } from "./choose.ts";
import { type FieldKind, kindOf, shownBits } from "./field-kinds.ts";
import { countsTheRest, mostOctets, namesLength } from "./lengths.ts";
import { bitsOf, type Shape } from "./shape.ts";
import { fieldValues, type Values } from "./values.ts";
import { fieldsOf, type View } from "./views.ts";

/** The key under which an input names its variant. */
export const PARAMETER = "variant";

interface SizedKind extends Omit<FieldKind, "kind"> {
  readonly kind: FieldKind["kind"] | "length" | "octets";
  /** Of a last field: the most octets that it has. */
  readonly most?: number;
}

export interface FieldSpec extends SizedKind {
  readonly key: string;
  /** In each variant. */
  readonly widths: readonly (number | undefined)[];
  readonly name: SourceInline[];
  readonly text: SourceBlock[];
  /** False where the table did not have the line that the field would add. */
  readonly describe: boolean;
  readonly values?: Values;
  readonly repeats?: boolean;
  /** Of an optional field: the octet, from 1, at which the fields begin that are sent or left off with it. */
  readonly optionalFrom?: number;
}

const MOST_KEY_WORDS = 6;

export function camelCase(words: readonly string[]): string {
  return words.map((word, index) => (index > 0 ? capitalised(word) : word)).join("");
}

export function fieldKeys({ fields, variants }: Shape): string[] {
  const keys = new Names("");
  if (variants.length > 0) keys.take(PARAMETER);
  return fields.map(({ field: { name }, widths }) => {
    const shown = shownBits(name, widths.find(Boolean) ?? 0);
    const words = slugWords(shown ? shown.rest || "fixed" : name).slice(0, MOST_KEY_WORDS);
    return keys.take(camelCase(/^[a-z]/.test(words[0] ?? "") ? words : ["field", ...words]));
  });
}

/** Tags on what is computed from now on, or on the name in the figure, move to the name. */
function movedTags(own: WrittenField, all: readonly WrittenField[]): string {
  const tags = all.flatMap(({ nameCell, placeCells, widthCells }) =>
    [nameCell, ...placeCells, ...widthCells].flatMap((cell) => oneLine(cell).match(TAGS) ?? []),
  );
  return [...new Set(tags.map((tag) => tag.trim()))].filter((tag) => !own.name.includes(tag)).join("");
}

function ownLine({ kind, fill }: SizedKind, width: number, { wording }: HouseStyle): string {
  if (kind !== "tail" && kind !== "reserved") return "";
  return fillFormat(kind === "tail" ? wording.setTo : wording.reserved, {
    code: fill === 1 && width > 1 ? "all 1s" : (fill ?? 0),
  });
}

/** What a field is where sizes vary; undefined for one that they do not concern. */
function sizedKind(field: WrittenField, view: View): SizedKind | undefined {
  const most = mostOctets(field, view);
  if (most) return { kind: "octets", most, doubt: `has at most ${most} octets: give it a min` };
  if (field.open) return { kind: "octets" };
  if (field.repeats) return { kind: "uint", doubt: "repeats up to the end: use repeat() if a field counts it" };
  if (countsTheRest(field, view)) return { kind: "length" };
  const varies = fieldsOf(view).some((one) => one.open || one.optional || one.repeats || mostOctets(one, view));
  const doubt = "is a plain number until its definition says what it counts";
  return varies && namesLength(field) ? { kind: "uint", doubt } : undefined;
}

/** Every value is the number as sent, unless a value table names it. Meanings that sentences give stay words. */
export function fieldSpecs({ main, shape, views, printed }: Chosen, context: Context, style: HouseStyle): FieldSpec[] {
  const keys = fieldKeys(shape);
  const isListed = main.first.kind === "table" && printed.includes(main);
  // The same field stands at the same index in each view that shows the fields once.
  const alike = (among: typeof views): WrittenField[][] =>
    among.map(fieldsOf).filter(({ length }) => length === shape.fields.length);
  const [inAll, inPrinted] = [alike(views), alike(printed)];
  const values = shape.variants.length === 0 ? fieldValues(main) : undefined;
  let octet = 0;
  return shape.fields.map(({ field, widths }, index) => {
    const start = field.range?.first ?? bitsOf(fieldsOf(main));
    if (start % 8 === 0) octet = start / 8 + 1;
    const same = (lists: WrittenField[][]): WrittenField[] => [
      ...new Set([field, ...lists.flatMap((fields) => fields[index] ?? [])]),
    ];
    const said = same(inAll).flatMap(({ description, others = [] }) => [description, ...others].map(oneLine));
    const width = widths.find(Boolean) ?? 0;
    const kind: SizedKind = sizedKind(field, main) ?? kindOf(field.name, said.join(" "), width);
    const named = kind.kind === "uint" && !kind.fixed ? values?.get(field) : undefined;
    const blocks = isListed ? (field.description?.blocks.filter((block) => !isBlankBlock(block)) ?? []) : [];
    const line = ownLine(kind, width, style);
    const hasLine = line !== "" && squeezed(blocksText(blocks.slice(-1))) === line;
    const tags = printed.length > 0 ? movedTags(field, same(inPrinted)) : "";
    return {
      ...kind,
      key: keys[index] ?? "",
      widths,
      name: convertTitle([...cellRuns(field.nameCell), textRun(tags)], context),
      text: inside(hasLine ? blocks.slice(0, -1) : blocks, context),
      describe: (line === "" && !kind.fixed && !named) || hasLine || !isListed,
      values: named,
      repeats: field.repeats,
      optionalFrom: field.optional ? octet : undefined,
    };
  });
}
