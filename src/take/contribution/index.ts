// Cuts a Word file into the passages that quote the draft, and reads what its instructions say of them.
import { withoutContents } from "../../adopt/outline/contents.ts";
import { joinContinued } from "../../adopt/outline/continued.ts";
import { CAPTION_NUMBER, CLAUSE_NUMBER } from "../../adopt/outline/numbers.ts";
import { unwrap } from "../../adopt/outline/unwrap.ts";
import { isInstruction } from "../../ballot/audit/instructions.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Draft } from "../../edition/model.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { lineKey } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import type { Returned } from "../returned.ts";
import { cidsIn } from "../tags.ts";
import type { Passage } from "../word/model.ts";

export interface Contribution {
  /** Of its submission, should it need one: a file name without `.md`. */
  readonly name: string;
  readonly passages: readonly Passage[];
  /** All that the document answers. */
  readonly cids: Cids;
  /** Whether it concerns this project even if it quotes none of the draft. */
  readonly isAboutProject: boolean;
}

const NAMED_CIDS = /\bCIDs?\s*#?\s*((?:[A-Z]+\d*-)?\d+(?:\s*(?:,|and|, and)\s*#?(?:[A-Z]+\d*-)?\d+(?![.\d-]))*)/g;
const SUBJECT = new RegExp(String.raw`\p{Lu}\p{L}+ \(?${CAPTION_NUMBER}\)?|${CLAUSE_NUMBER}`, "gu");

const cidsNamedIn = (text: string): string[] => [
  ...new Set(Array.from(text.matchAll(NAMED_CIDS), ([, list = ""]) => cidsIn(list)).flat()),
];

function subjectOf(instruction: string, { targets, document }: Draft): string | undefined {
  const named =
    instruction
      .replace(NAMED_CIDS, "")
      .match(SUBJECT)
      ?.map((label) => label.replace(/^(Sub)?clause /i, "")) ?? [];
  return [...targets.values()].find(
    ({ kind, number }) => number && named.includes(numberLabel(kind, number, document.style)),
  )?.id;
}

/** `name` is that of the Word file, without its ending. */
export function readContribution(
  { word }: Returned,
  name: string,
  draft: Draft,
  units: readonly PrintedUnit[],
): Contribution {
  const printed = new Set(units.map(({ key }) => key));
  const passages: (Passage & { blocks: WordBlock[] })[] = [{ blocks: [] }];
  const cids = new Set<string>();
  for (const block of joinContinued(unwrap(withoutContents(word.body)))) {
    const text = block.type === "paragraph" ? blocksText([block]) : "";
    const isOwn = /CID|ditor/i.test(text) && !printed.has(lineKey(text));
    for (const cid of isOwn ? cidsNamedIn(text) : []) cids.add(cid);
    if (!isOwn || !isInstruction(text)) passages.at(-1)?.blocks.push(block);
    else passages.push({ blocks: [], cids: cidsNamedIn(text), subject: subjectOf(text, draft) });
  }
  return { name, passages, cids: [...cids], isAboutProject: false };
}
