// The new words of a cell as a string of TypeScript.
import { inside } from "../../adopt/convert/context.ts";
import { convertTitle } from "../../adopt/convert/inlines.ts";
import { inlineSource, textSource } from "../../adopt/layouts/field-source.ts";
import { cellRuns, isBlankBlock } from "../../adopt/line.ts";
import { literal } from "../../adopt/typescript.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import type { Placing } from "../place/context.ts";
import { cannotPlace } from "../place/placement.ts";
import { acceptedCell } from "../word/accepted.ts";
import type { Cell } from "../word/model.ts";

export function filledBlocks(cell: Cell | undefined): WordBlock[] {
  const blocks = cell ? acceptedCell(cell).blocks.filter((block) => !isBlankBlock(block)) : [];
  if ([...paragraphsOf(blocks)].some(({ runs }) => runs.some(({ type }) => type === "note")))
    cannotPlace("A footnote cannot be added to the text of a definition.");
  return blocks;
}

export const lineSource = (cell: Cell, file: string, { converter }: Placing): string =>
  literal(
    inlineSource(
      convertTitle(cellRuns({ ...cell.source, blocks: filledBlocks(cell) }), converter.context(file, "picture")),
    ),
  );

export const blocksSource = (blocks: readonly WordBlock[], file: string, { converter }: Placing): string =>
  textSource(inside(blocks, converter.context(file, "picture")));
