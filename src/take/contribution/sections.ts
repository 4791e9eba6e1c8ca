// Cuts a contributor's document at its comment tables, instructions and headings.
import { isBlankBlock } from "../../adopt/line.ts";
import type { CommentFile } from "../../ballot/comments/read/file.ts";
import type { Cids } from "../../document/nodes.ts";
import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import { isChanged, sideText } from "./blocks.ts";
import { cidsNamedIn, type Instruction, readInstruction } from "./instructions.ts";
import { isComplete } from "./orders.ts";
import type { Printed } from "./printed.ts";

export interface Section {
  /** Without one, the blocks are the contributor's own text, or quote the draft unannounced. */
  readonly instruction?: Instruction;
  readonly blocks: WordBlock[];
  /** Of the instruction, or else of the heading or the comment table above it. */
  readonly cids: Cids;
  /** Whether it stands before the first comment table. */
  readonly isFront: boolean;
}

const OWN_HEADING =
  /^(?:[\d.]+ )?(?:discussions?|background|rationale|references?|straw ?polls?|motions?|proposed (?:resolutions?|changes?|text)|resolutions?)(?: ?:.*| for CIDs?\b.*)?$|^[^\p{L}]*end of (?:the )?(?:\w+ )?changes?[^\p{L}]*$/iu;
/** `Changes related to CID 482, 1867`, or just `CID 145`. */
const CID_HEADING =
  /^(?:[\d.]+ )?(?:(?:proposed )?(?:text )?(?:changes?|edits?|resolutions?|discussion)\b.{0,50})?\b(?:CIDs?) ?[#:]? ?\S*\d[^a-z]*(?:and [^a-z]*)?$/i;

const hasText = ({ blocks }: Section): boolean => !blocks.every(isBlankBlock);

/** An instruction such as `Instruction to Editor:` leaves the order to the next line. */
const awaitsOrder = (section: Section): boolean =>
  section.instruction !== undefined && section.instruction.verb === undefined && !hasText(section);

/** `tables` gives the rows of each block that is a comment table. These blocks are in no section. */
export function sectionsOf(
  body: readonly WordBlock[],
  tables: ReadonlyMap<WordBlock, CommentFile["rows"]>,
  printed: Printed,
): Section[] {
  const sections: Section[] = [];
  let [above, isFront]: [Cids, boolean] = [[], tables.size > 0];
  const open = (instruction?: Instruction): Section => {
    const section = { instruction, blocks: [], cids: instruction?.cids.length ? instruction.cids : above, isFront };
    sections.push(section);
    return section;
  };
  let current = open();
  const readParagraph = (paragraph: WordParagraph): void => {
    const text = sideText(paragraph, "now");
    const instruction = readInstruction(paragraph, printed, awaitsOrder(current));
    if (instruction) {
      const lead = awaitsOrder(current) ? sections.pop()?.instruction : undefined;
      const cids = instruction.cids.length > 0 ? instruction.cids : (lead?.cids ?? []);
      current = open({ ...instruction, cids });
      return;
    }
    const cids = CID_HEADING.test(text) ? cidsNamedIn(text) : [];
    const isOwn =
      (cids.length > 0 || OWN_HEADING.test(text)) &&
      !printed.has(paragraph) &&
      sideText(paragraph, "old") === (isChanged(paragraph) ? "" : text);
    if (isOwn && cids.length > 0) above = cids;
    if (isOwn && current.instruction) current = open();
    current.blocks.push(paragraph);
  };
  for (const block of body) {
    const rows = tables.get(block);
    if (rows) {
      const cids = rows.flatMap(({ entry: { cid, status } }) =>
        cid !== undefined && status !== "rejected" ? cid : [],
      );
      [above, isFront] = [cids.length === 1 ? cids : [], false];
      current = open();
    } else if (block.type === "paragraph") readParagraph(block);
    else current.blocks.push(block);
  }
  return sections.flatMap((section) => {
    const { instruction, blocks } = section;
    const standsAlone =
      instruction && isComplete(instruction) && !blocks.some((block) => isChanged(block) && printed.has(block));
    return standsAlone
      ? [
          { ...section, blocks: [] },
          { ...section, instruction: undefined },
        ]
      : section;
  });
}
