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
import type { Shape } from "./shape.ts";
import { fieldsOf } from "./views.ts";

/** The key under which an input names its variant. */
export const PARAMETER = "variant";

export interface FieldSpec extends FieldKind {
  readonly key: string;
  /** In each variant. */
  readonly widths: readonly (number | undefined)[];
  readonly name: SourceInline[];
  readonly text: SourceBlock[];
  /** False where the table did not have the line that the field would add. */
  readonly describe: boolean;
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

function ownLine({ kind, fill }: FieldKind, width: number, { wording }: HouseStyle): string {
  if (kind === "uint") return "";
  return fillFormat(kind === "tail" ? wording.setTo : wording.reserved, {
    code: fill === 1 && width > 1 ? "all 1s" : (fill ?? 0),
  });
}

/** Every value is the number as sent: meanings that the text gives in words stay words. */
export function fieldSpecs({ main, shape, views, printed }: Chosen, context: Context, style: HouseStyle): FieldSpec[] {
  const keys = fieldKeys(shape);
  const isListed = main.first.kind === "table" && printed.includes(main);
  // The same field stands at the same index in each view that shows the fields once.
  const alike = (among: typeof views): WrittenField[][] =>
    among.map(fieldsOf).filter(({ length }) => length === shape.fields.length);
  const [inAll, inPrinted] = [alike(views), alike(printed)];
  return shape.fields.map(({ field, widths }, index) => {
    const same = (lists: WrittenField[][]): WrittenField[] => [
      ...new Set([field, ...lists.flatMap((fields) => fields[index] ?? [])]),
    ];
    const said = same(inAll).flatMap(({ description, others = [] }) => [description, ...others].map(oneLine));
    const width = widths.find(Boolean) ?? 0;
    const kind = kindOf(field.name, said.join(" "), width);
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
      describe: (line === "" && !kind.fixed) || hasLine || !isListed,
    };
  });
}
