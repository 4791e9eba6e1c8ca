// Carries out in tracked changes what an instruction only says in words, so that the rest of `take` sees one kind of edit.
import { allWords, isBlankBlock, textRun } from "../../adopt/line.ts";
import { readHeadingLabel } from "../../adopt/outline/heading-labels.ts";
import { clauseName, numberedName } from "../../changes/passages/places.ts";
import type { WordBlock, WordParagraph, WordTable } from "../../office/docx/model.ts";
import { cannotPlace } from "../place/placement.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { isBlankText } from "../text.ts";
import type { Passage } from "../word/model.ts";
import { withRevision } from "../word/rows.ts";
import { isAllInserted, isChanged, revisionsIn, withChangesAccepted } from "./blocks.ts";
import { extentOf, nounOf } from "./extent.ts";
import { FURTHER_ORDER, type Instruction } from "./instructions.ts";
import { type Printed, rowKey } from "./printed.ts";
import { type FoundWords, findWords, quotation, quotedRow, withWordsReplaced } from "./quotation.ts";

/** An instruction, the blocks under it that are not blank, and who gives it. */
interface Order extends Instruction {
  readonly blocks: readonly WordBlock[];
  readonly author: string;
  readonly printed: Printed;
}

type Carried = Pick<Passage, "blocks" | "subject" | "insertAt">;

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
/** What must stand right before a paragraph's name, or else the place is some other: "after the note below the last paragraph". */
const LEAD = String.raw`(?:^(?:delete|remove|strike|replace)|\b(?:after|before|(?:end|start|beginning) of|as(?= the last))) (?:the )?(?:existing )?`;
const BEGUN_PARAGRAPH = new RegExp(String.raw`${LEAD}paragraph (?:that |which )?(?:begin|start)\w* (?:with )?""`);
const NTH_PARAGRAPH = new RegExp(
  String.raw`${LEAD}(${ORDINALS.join("|")}|last|\d+(?:st|nd|rd|th)) paragraph (?:of|in) §`,
);
const ALL_OF_SUBJECT =
  /^\w+ (?:the )?(?:entire |whole |all of |(?:text|contents?) of )?§(?:,? (?:in its entirety|entirely|completely))?(?:,? and renumber[^.]*| (?:with|by) .*| as follows)?[.:]?$/;

const inserted = (blocks: readonly WordBlock[], { author }: Order): WordBlock[] =>
  withRevision(blocks, { kind: "ins", author });
const deleted = (blocks: readonly WordBlock[], { author }: Order): WordBlock[] =>
  withRevision(blocks, { kind: "del", author });

const isHeading = (block: WordBlock | undefined): boolean =>
  block?.type === "paragraph" &&
  (block.outline !== undefined || readHeadingLabel(block)?.number.includes(".") === true);

function scopeOf({ subject, missing, printed }: Order): readonly PrintedUnit[] {
  if (missing) cannotPlace(`${printed.numbers().edition.selection.label} has no ${missing}.`);
  return printed.within(subject);
}

function quotedWords(order: Order): FoundWords {
  const { subject, printed, quotations } = order;
  const where = subject
    ? (numberedName(subject.id, printed.draft) ?? clauseName(subject.id, printed.draft))
    : "the draft";
  return findWords(quotations[0] ?? "", scopeOf(order), where);
}

const meantWords = (order: Order): FoundWords => extentOf(quotedWords(order), order.order, order.quotations[0] ?? "");

/** Lists, notes and the paragraphs of subclauses do not count. */
function namedParagraph(order: Order): PrintedUnit | undefined {
  if (BEGUN_PARAGRAPH.test(order.order)) return quotedWords(order).line;
  const [, nth] = NTH_PARAGRAPH.exec(order.order) ?? [];
  if (nth === undefined) return undefined;
  const paragraphs = scopeOf(order).filter(
    (unit) =>
      unit.type === "line" &&
      unit.node.type === "paragraph" &&
      !unit.label &&
      unit.parents.length === 0 &&
      unit.clause === order.subject?.id,
  );
  const index = nth === "last" ? -1 : ORDINALS.includes(nth) ? ORDINALS.indexOf(nth) : Number.parseInt(nth, 10) - 1;
  return paragraphs.at(index) ?? cannotPlace(`The clause has no ${nth} paragraph.`);
}

/** What "delete 9.4.2" or "replace the last paragraph of 9.4.2" takes away. Any other wording is not guessed at. */
function namedText(order: Order): readonly PrintedUnit[] | undefined {
  if (ALL_OF_SUBJECT.test(order.order)) {
    const units = scopeOf(order);
    const keepsHeading =
      order.subject?.kind === "clause" &&
      (order.verb === "replace" ? !isHeading(order.blocks[0]) : /text|content/.test(order.order));
    return units.slice(keepsHeading ? 1 : 0);
  }
  const paragraph = /^\w+ the (?:\w+ )?paragraph/.test(order.order) ? namedParagraph(order) : undefined;
  return paragraph && [paragraph];
}

function onlyParagraph({ blocks: [first, second] }: Order): WordParagraph | undefined {
  return first?.type === "paragraph" && !second ? first : undefined;
}

/** Rows that the draft has stay as they are. Without one, the new rows go to the end. */
function newRows(table: WordTable, order: Order): WordBlock {
  const known = scopeOf(order).filter(
    (unit) => unit.type === "row" && !("key" in unit.node && unit.node.key?.startsWith(".")),
  );
  const body = known.filter(({ node }) => !("header" in node && node.header));
  const isIn = (units: readonly PrintedUnit[], key: string): boolean => units.some((unit) => unit.key === key);
  const revision = { kind: "ins", author: order.author } as const;
  const rows = table.rows.map((row) => (isIn(known, rowKey(row)) ? row : { ...row, revision }));
  if (rows.some((row) => isIn(body, rowKey(row)))) return { ...table, rows };
  const beside =
    order.quotations.length > 0
      ? quotedWords(order).row
      : /\b(?:after|before|top|start|beginning)\b/.test(order.order)
        ? undefined
        : body.at(-1);
  if (beside?.type !== "row") cannotPlace("The instruction does not quote the row that the new ones go beside.");
  const added = rows.filter((row) => row.revision);
  return {
    ...table,
    rows: /\bbefore\b/.test(order.order) ? [...added, quotedRow(beside)] : [quotedRow(beside), ...added],
  };
}

function besideWords(order: Order, isBefore: boolean): WordBlock[] {
  const found = meantWords(order);
  const [paragraph, { line, start, end }] = [onlyParagraph(order), found];
  const isAtEdge = isBlankText(isBefore ? line.text.slice(0, start) : line.text.slice(end).replace(/^\./, ""));
  if (
    paragraph &&
    !/following paragraph/.test(order.order) &&
    (!isAtEdge || /following (?:sentence|word)/.test(order.order))
  ) {
    const at = isBefore ? start : end;
    const runs = isBefore ? [...paragraph.runs, textRun(" ")] : [textRun(" "), ...paragraph.runs];
    return [withWordsReplaced({ ...found, start: at, end: at }, runs, order.author)];
  }
  return besideUnit(found.row ?? line, order, isBefore);
}

function besideUnit(unit: PrintedUnit, order: Order, isBefore: boolean): WordBlock[] {
  const [anchor, added] = [quotation([unit]), inserted(order.blocks, order)];
  return isBefore ? [...added, ...anchor] : [...anchor, ...added];
}

function insertion(given: Order): Carried {
  const { subject, printed } = given;
  // The heading above the new text only shows where it goes.
  const lead = given.blocks.findIndex((block) => !(isHeading(block) && printed.has(block)));
  const order = { ...given, blocks: given.blocks.slice(Math.max(0, lead)) };
  const [first] = order.blocks;
  const table = order.blocks.find((block) => block.type === "table");
  if (table && subject?.kind === "table" && /\b(?:rows?|entry|entries)\b|\b(?:to|in|into) §/.test(order.order))
    return {
      blocks: order.blocks.flatMap((block) =>
        block === table ? newRows(table, order) : printed.has(block) ? [] : inserted([block], order),
      ),
    };
  const isBefore = /\bbefore\b/.test(order.order);
  const paragraph = namedParagraph(order);
  if (paragraph) {
    const isAtStart = /\b(?:start|beginning) of\b/.test(order.order);
    const sentence = isAtStart || /\bend of\b/.test(order.order) ? onlyParagraph(order) : undefined;
    if (!sentence || paragraph.type !== "line") return { blocks: besideUnit(paragraph, order, isBefore || isAtStart) };
    const end = isAtStart ? 0 : paragraph.text.length;
    const runs = isAtStart ? [...sentence.runs, textRun(" ")] : [textRun(" "), ...sentence.runs];
    return {
      blocks: [withWordsReplaced({ line: paragraph, start: end, end }, runs, order.author)],
    };
  }
  if (/\b(?:after|before) (?:\w+ ){0,3}""/.test(order.order)) return { blocks: besideWords(order, isBefore) };
  const blocks = order.blocks.flatMap((block) =>
    printed.has(block) && block.type === "paragraph" ? [block] : inserted([block], order),
  );
  const [, word] =
    /\b(after|before|end of|start of|beginning of|first in) (?:the )?(?:existing )?§/.exec(order.order) ?? [];
  if (word === undefined) scopeOf(order);
  const subclause = [...printed.draft.targets.values()].find(
    ({ kind, clause }) => kind === "clause" && clause === subject?.id,
  );
  if (subclause && word === (isHeading(first) ? "first in" : "end of"))
    return { blocks, subject: subclause.id, insertAt: "before" };
  const insertAt =
    word === "before" ? word : word === "after" || word === "end of" || word === "first in" ? "after" : word && "start";
  return { blocks, insertAt: insertAt || undefined };
}

function replacement(order: Order): Carried | undefined {
  const { blocks, printed } = order;
  const named = namedText(order);
  if (named) {
    const isDefined = named.some(
      (unit) => printed.draft.provenance.get(unit.type === "row" ? unit.table : unit.node)?.embed,
    );
    if (isDefined && blocks.length > 0)
      cannotPlace(
        "A definition prints a part of what it replaces, so the changes must be marked in a copy of the draft's text.",
      );
    return { blocks: [...deleted(quotation(named), order), ...inserted(blocks, order)] };
  }
  if (!/^\w+ (?:the \w+ )?""/.test(order.order)) return undefined;
  const found = meantWords(order);
  if (nounOf(order.order) === "row") {
    if (!found.row || blocks.length > 0)
      cannotPlace("The change of this row must be marked in a copy of the draft's table.");
    return { blocks: deleted(quotation([found.row]), order) };
  }
  const isWhole = !found.row && isBlankText(found.line.text.slice(0, found.start) + found.line.text.slice(found.end));
  if (isWhole && !onlyParagraph(order))
    return { blocks: [...deleted(quotation([found.line]), order), ...inserted(blocks, order)] };
  if (blocks.length > 0 && !onlyParagraph(order)) cannotPlace("It replaces a part of a paragraph by more than one.");
  return { blocks: [withWordsReplaced(found, onlyParagraph(order)?.runs ?? [], order.author)] };
}

/** Whether all of the order stands in the instruction, so that the text below is something else. */
export function isComplete({ order, verb }: Instruction): boolean {
  return (
    /^\w+ (?:the \w+ )?"".* (?:with|by|to) ""/.test(order) ||
    (verb === "delete" && !/\b(?:follow(?:s|ing)|shown|below)\b|:$/.test(order))
  );
}

/** Following the first half of an instruction would lose the second unseen. */
function checkSingle({ order, verb, quotations }: Order): void {
  const namesMore =
    verb !== "insert" && /(?:§|""),? and (?!(?:re-?number|update|adjust)\b)|§,? (?:to|through) \d/.test(order);
  const mostQuoted = /"".* (?:with|by|to) ""/.test(order) ? 2 : 1;
  if (namesMore || quotations.length > mostQuoted || FURTHER_ORDER.test(order))
    cannotPlace(
      "The instruction names more than one change or place. Ask for one instruction for each, or for tracked changes.",
    );
}

function carriedOut(order: Order): Carried | undefined {
  const { verb, blocks, quotations, paragraph } = order;
  if (verb !== "delete" && isComplete(order))
    return replacement({ ...order, blocks: [{ ...paragraph, runs: [textRun(quotations[1] ?? "")] }] });
  if (verb === "delete")
    return isComplete(order) || blocks.length === 0
      ? replacement({ ...order, blocks: [] })
      : {
          blocks: blocks.flatMap((block) =>
            isHeading(block) && !/clause|section/.test(order.order) ? block : deleted([block], order),
          ),
        };
  if (blocks.length === 0) return undefined;
  return verb === "insert" ? insertion(order) : verb === "replace" ? replacement(order) : undefined;
}

/** New text is often underlined only to show that it is new. */
function withoutUnderline(block: WordBlock): WordBlock {
  if (block.type === "table" || !allWords(block.runs, ({ format }) => format.underline)) return block;
  return { ...block, runs: block.runs.map((run) => ({ ...run, format: { ...run.format, underline: false } })) };
}

/**
 * The passage of an instruction, or undefined if it orders nothing that can be found. Text that shows its changes is
 * taken as it is. It may call `cannotPlace`.
 */
export function passageOf(
  instruction: Instruction,
  below: readonly WordBlock[],
  printed: Printed,
  fallbackAuthor: string,
): Carried | undefined {
  const filled = below.filter((block) => !isBlankBlock(block));
  const subject = instruction.subject?.id;
  const own = filled.filter((block) => isChanged(block) || !(isHeading(block) && printed.has(block)));
  const isNewText = own.every(isAllInserted) || !own.some(isChanged);
  const author = [instruction.paragraph, ...filled].flatMap(revisionsIn).find(Boolean)?.author || fallbackAuthor;
  const blocks = withChangesAccepted(filled).map(withoutUnderline);
  const order = { ...instruction, blocks, author, printed };
  const carried = isNewText ? carriedOut(order) : undefined;
  if (carried && !own.some(isChanged)) checkSingle(order);
  return carried ? { subject, ...carried } : below.some(isChanged) ? { subject, blocks: below } : undefined;
}
