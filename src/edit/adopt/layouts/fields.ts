import type { HouseStyle } from "../../../define/house-style.ts";
import { fillFormat } from "../../../document/house-style.ts";
import type { SourceBlock, SourceInline } from "../../../document/source-nodes.ts";
import { oneLine, TAGS } from "../../../office/docx/bits/cells.ts";
import type { WrittenField } from "../../../office/docx/bits/model.ts";
import { blocksText } from "../../../office/docx/text.ts";
import { type Context, inside } from "../convert/context.ts";
import { convertTitle } from "../convert/inlines.ts";
import { cellRuns, isBlankBlock, squeezed, textRun } from "../line.ts";
import { Names, wordsOf } from "../outline/ids.ts";
import type { Chosen } from "./choose.ts";

/** The key under which an input names its variant. */
export const PARAMETER = "variant";

export interface FieldSpec {
  readonly key: string;
  readonly kind: "uint" | "reserved" | "tail";
  /** In each variant. */
  readonly widths: readonly (number | undefined)[];
  readonly name: SourceInline[];
  readonly text: SourceBlock[];
  readonly fill?: 0 | 1;
  /** False where the table did not have the line that the field would add. */
  readonly describe: boolean;
  /** What the Word file leaves open. */
  readonly doubt?: string;
}

const ONES = /\b(?:(?:set|equal) to (?:all )?(?:1s?|ones?|1+)|all[ -](?:1['’]?s?|ones))\b(?!\.\d)/i;
const ZEROS =
  /\b(?:(?:set|equal) to (?:all )?(?:0+s?|zero(?:e?s)?)|all[ -](?:0['’]?s?|zero(?:e?s)?)|(?:shall|must) be (?:0|zero))\b(?!\.\d)/i;
const CHECKSUM = /\b(?:crc|fcs|checksum|parity)/i;
const MOST_KEY_WORDS = 6;

export function camelCase(words: readonly string[]): string {
  return words.map((word, index) => (index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join("");
}

function keyOf(name: string, keys: Names): string {
  const words = wordsOf(name).slice(0, MOST_KEY_WORDS);
  return keys.take(camelCase(/^[a-z]/.test(words[0] ?? "") ? words : ["field", ...words]));
}

function kindOf(name: string, said: string): Pick<FieldSpec, "kind" | "fill" | "doubt"> {
  const bare = name.replace(TAGS, "");
  const [ones, zeros] = [ONES.test(said), ZEROS.test(said)];
  if (/^tail(?: bits)?$/i.test(bare) && !ones) return { kind: "tail" };
  if (CHECKSUM.test(bare))
    return { kind: "uint", doubt: "is a plain number until its definition says how it is computed" };
  // Any other stated value, or two, cannot be a fill.
  const isFiller =
    /^(?:reserved|spare|rsvd)\.?(?: bits?)?$/i.test(bare) &&
    (ones !== zeros || (!ones && !/\d/.test(said.replace(TAGS, ""))));
  if (!isFiller) return { kind: "uint" };
  return {
    kind: "reserved",
    fill: ones ? 1 : 0,
    ...(!ones && !zeros && { doubt: "is sent as zeros, as its value is not stated" }),
  };
}

/** Tags on what is computed from now on, or on the name in the figure, move to the name. */
function movedTags(own: WrittenField, all: readonly WrittenField[]): string {
  const tags = all.flatMap(({ nameCell, placeCells, widthCells }) =>
    [nameCell, ...placeCells, ...widthCells].flatMap((cell) => oneLine(cell).match(TAGS) ?? []),
  );
  return [...new Set(tags.map((tag) => tag.trim()))].filter((tag) => !own.name.includes(tag)).join("");
}

function ownLine({ kind, fill }: Pick<FieldSpec, "kind" | "fill">, width: number, { wording }: HouseStyle): string {
  if (kind === "uint") return "";
  return fillFormat(kind === "tail" ? wording.setTo : wording.reserved, {
    code: fill === 1 && width > 1 ? "all 1s" : (fill ?? 0),
  });
}

/** Every value is the number as sent: meanings that the text gives in words stay words. */
export function fieldSpecs({ main, shape, views, printed }: Chosen, context: Context, style: HouseStyle): FieldSpec[] {
  const keys = new Names("");
  if (shape.variants.length > 0) keys.take(PARAMETER);
  const isListed = main.first.kind === "table" && printed.includes(main);
  // The same field stands at the same index in each view that shows the fields once.
  const alike = (among: typeof views): WrittenField[][] =>
    among
      .map(({ layouts }) => layouts.flatMap(({ fields }) => fields))
      .filter(({ length }) => length === shape.fields.length);
  const [inAll, inPrinted] = [alike(views), alike(printed)];
  return shape.fields.map(({ field, widths }, index) => {
    const same = (lists: WrittenField[][]): WrittenField[] => [
      ...new Set([field, ...lists.flatMap((fields) => fields[index] ?? [])]),
    ];
    const kind = kindOf(
      field.name,
      same(inAll)
        .map(({ description }) => oneLine(description))
        .join(" "),
    );
    const blocks = isListed ? (field.description?.blocks.filter((block) => !isBlankBlock(block)) ?? []) : [];
    const line = ownLine(kind, widths.find(Boolean) ?? 0, style);
    const hasLine = line !== "" && squeezed(blocksText(blocks.slice(-1))) === line;
    const tags = printed.length > 0 ? movedTags(field, same(inPrinted)) : "";
    return {
      ...kind,
      key: keyOf(field.name, keys),
      widths,
      name: convertTitle([...cellRuns(field.nameCell), textRun(tags)], context),
      text: inside(hasLine ? blocks.slice(0, -1) : blocks, context),
      describe: line === "" || hasLine || !isListed,
    };
  });
}
