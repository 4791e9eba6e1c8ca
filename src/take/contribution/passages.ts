// Parts a document's sections into the draft's text and the contributor's own.
import { hasStyle, isBlankBlock } from "../../adopt/line.ts";
import { excerpt } from "../../ballot/comments/message-parts.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { attempt, type Unplaced } from "../place/placement.ts";
import type { Passage } from "../word/model.ts";
import { withUnderliningTracked } from "../word/underlining.ts";
import { isChanged } from "./blocks.ts";
import { passageOf } from "./orders.ts";
import type { Printed } from "./printed.ts";
import type { Section } from "./sections.ts";
import { editedSpan, quotingBlocks } from "./unannounced.ts";

export interface Parted {
  readonly passages: readonly Passage[];
  /** The contributor's own text, with the instructions that could not be followed. */
  readonly discussion: readonly WordBlock[];
  /** Those instructions. */
  readonly unplaced: readonly Unplaced[];
}

interface Origin {
  /** Whether this tool wrote the file. */
  readonly isOurs: boolean;
  readonly hasTracking: boolean;
  /** Of the changes that the file does not track. */
  readonly author: string;
}

const NO_CHANGE =
  "Nothing under this instruction is tracked, underlined or struck through, and its words do not say exactly what to change.";

/** Our submissions head each clause's instructions with its title. */
function withoutNextHeading(blocks: readonly WordBlock[]): readonly WordBlock[] {
  const last = blocks.at(-1);
  return last?.type === "paragraph" && last.outline !== undefined && !isChanged(last) ? blocks.slice(0, -1) : blocks;
}

export function partSections(
  sections: readonly Section[],
  printed: Printed,
  { isOurs, hasTracking, author }: Origin,
): Parted {
  const parted = { passages: [] as Passage[], discussion: [] as WordBlock[], unplaced: [] as Unplaced[] };
  const marked = withUnderliningTracked(sections, printed.units, hasTracking).map(({ blocks }) => blocks);
  const hasInstructions = sections.some(({ instruction }) => instruction);
  const quoting = quotingBlocks(
    sections.flatMap(({ instruction }, index) => (instruction ? [] : (marked[index] ?? []))),
    printed,
  );

  for (const [index, { instruction, blocks: typed, cids, isFront }] of sections.entries()) {
    const blocks = marked[index] ?? typed;
    if (!instruction) {
      // Where no instruction says which text is the draft's, a tracked change may be meant for it.
      const mayBeEdit = (block: WordBlock): boolean =>
        !hasInstructions && !isFront && isChanged(typed[blocks.indexOf(block)] ?? block);
      const counts = (block: WordBlock): boolean => quoting.has(block) || mayBeEdit(block);
      const span = isOurs && (hasInstructions || isFront) ? undefined : editedSpan(blocks, counts);
      const quoted = span
        ? blocks.slice(span.start, span.end)
        : hasInstructions
          ? []
          : blocks.filter((block) => quoting.has(block));
      if (quoted.length > 0) parted.passages.push({ blocks: quoted, cids });
      parted.discussion.push(...(span ? typed.toSpliced(span.start, span.end - span.start) : typed));
      continue;
    }
    const { paragraph, text, subject, verb } = instruction;
    const asItIs = { blocks: typed, cids, subject: subject?.id };
    if (isOurs && hasStyle(paragraph, /^editing instruction$/) && !isChanged(paragraph)) {
      parted.passages.push({
        ...asItIs,
        blocks: sections[index + 1]?.instruction ? withoutNextHeading(blocks) : blocks,
      });
      continue;
    }
    const passage = attempt([], () => passageOf(instruction, blocks, printed, author));
    if (passage && !("reason" in passage)) {
      parted.passages.push({ ...passage, cids });
      continue;
    }
    if (!passage && verb !== "insert" && verb !== "replace") parted.passages.push(asItIs);
    if (verb || !blocks.every(isBlankBlock))
      parted.unplaced.push({
        text: verb || subject ? text : `${text} ${excerpt(blocksText(typed))}`,
        reason: passage?.reason ?? NO_CHANGE,
      });
    parted.discussion.push(paragraph, ...typed);
  }
  return parted;
}
