// Questions about the blocks of a Word file whose tracked changes are kept.
import { isBlankBlock, isSpace } from "../../adopt/line.ts";
import { settleRows } from "../../adopt/proposals.ts";
import type { WordBlock, WordParagraph, WordRevision } from "../../office/docx/model.ts";
import { joinParagraphs, survives } from "../../office/docx/revisions.ts";
import { paragraphsOf, runsText } from "../../office/docx/text.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { Side } from "../word/model.ts";
import { standsOn } from "../word/segments.ts";

export const sideText = ({ runs }: WordParagraph, side: Side): string =>
  squeezed(runsText(runs.filter((run) => standsOn(side, run))));

/** The change of each word, picture or equation; undefined where it has none. */
export function revisionsIn(block: WordBlock): (WordRevision | undefined)[] {
  if (block.type === "paragraph") return block.runs.flatMap((run) => (isSpace(run) ? [] : [run.revision]));
  return block.rows.flatMap((row) =>
    row.cells.flatMap((cell) => cell.blocks.flatMap(revisionsIn).map((own) => own ?? cell.revision ?? row.revision)),
  );
}

export const isChanged = (block: WordBlock): boolean =>
  revisionsIn(block).some(Boolean) ||
  [...paragraphsOf([block])].some(
    (paragraph) =>
      (paragraph.revision && !isBlankBlock(paragraph)) ||
      paragraph.reformatted ||
      paragraph.runs.some((run) => run.revision ?? run.reformatted),
  );

export const isAllInserted = (block: WordBlock): boolean =>
  revisionsIn(block).every((revision) => revision?.kind === "ins");

/** As after Accept All. */
export function withChangesAccepted(blocks: readonly WordBlock[]): WordBlock[] {
  const settled = blocks.map((block): WordBlock => {
    if (block.type === "paragraph") {
      const runs = block.runs
        .filter((run) => standsOn("now", run))
        .map((run) => ({
          ...run,
          revision: undefined,
          ...("blocks" in run && { blocks: withChangesAccepted(run.blocks) }),
        }));
      return { ...block, runs };
    }
    const rows = settleRows(block, "accept").rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({ ...cell, revision: undefined, blocks: withChangesAccepted(cell.blocks) })),
    }));
    return { ...block, rows };
  });
  return joinParagraphs(settled, ({ revision }) => !survives(revision, "accept")).map((block) => ({
    ...block,
    revision: undefined,
  }));
}
