import { abridged } from "../../diff/abridge.ts";
import { cidsText } from "../../document/changes.ts";
import { taggedCids } from "../../document/labels.ts";
import type { Block, Heading, Revision } from "../../document/nodes.ts";
import { heading, paragraph } from "../../document/plain-nodes.ts";
import { plainText } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { runsOf } from "../../support/runs.ts";
import { idOf, type Passage, subjectOf } from "./cut.ts";
import { moveOrders } from "./move-orders.ts";
import { clauseName, NOUNS, numberedName, placeOfClause, placeOfText } from "./places.ts";

/** The heading of a clause that comes or goes with all that is in it. */
function wholeClause({ blocks: [first], headsKeptText }: Passage): Heading | undefined {
  return first?.type === "heading" && !headsKeptText ? first : undefined;
}

function nounFor(passage: Passage): string {
  const clause = wholeClause(passage);
  if (clause?.annex !== undefined) return "annex";
  if (clause) return clause.depth === 1 ? "clause" : "subclause";
  const [first, second] = passage.blocks;
  return first && !second ? NOUNS[first.type] : "text";
}

function insertion(passage: Passage, numbers: Draft): string {
  const clause = wholeClause(passage);
  const place = clause ? placeOfClause(clause.id, passage.clause, numbers) : placeOfText(passage, numbers);
  return `insert the following ${nounFor(passage)} ${place}`;
}

function deletion(passage: Passage, numbers: Draft): string {
  const clause = clauseName(passage.clause, numbers);
  if (wholeClause(passage)) return `delete ${clause}`;
  const subject = numberedName(subjectOf(passage.blocks), numbers);
  if (subject) return `delete ${subject}`;
  return `delete the following ${nounFor(passage)} from ${clause}${passage.headsKeptText ? ", keep the rest" : ""}`;
}

/** With one of the four verbs that an editor knows. */
function order(passage: Passage, numbers: Draft): string {
  const { blocks, clause } = passage;
  const renumber = blocks.some((block) => numberedName(idOf(block), numbers)) ? ", and renumber as needed" : "";
  const all = (kind: Revision["kind"]): boolean => blocks.every(({ tracked }) => tracked?.kind === kind);
  if (all("ins")) return insertion(passage, numbers) + renumber;
  if (all("del")) return deletion(passage, numbers) + renumber;
  const subject = numberedName(subjectOf(blocks), numbers);
  const verb = subject && blocks.length > 1 ? "replace" : "change";
  return `${verb} ${subject ?? clauseName(clause, numbers)} as follows`;
}

const isInsertedHeading = (block: Block): boolean =>
  block.type === "heading" && block.tracked?.kind === "ins" && !block.tracked.move;

function clauseHeading(id: string | undefined, index: number, numbers: Draft): Block[] {
  const target = numbers.targets.get(id ?? "");
  if (!target) return [];
  const title = [numberedName(id, numbers), plainText(target.title)].filter(Boolean).join(" ");
  return [heading(`changes-${index + 1}`, title, 2)];
}

/** Whom an instruction addresses: `TGax Editor`. */
export const editorOf = ({ edition }: Draft): string =>
  [edition.project.config.group, "Editor"].filter(Boolean).join(" ");

/** The editing instructions, clause by clause. `numbers` has what the base draft has and what the changes add. */
export function instructions(
  passages: readonly Passage[],
  numbers: Draft,
  isExample: (id: string) => boolean,
): Block[] {
  const editor = editorOf(numbers);
  const moveOrder = moveOrders(passages, numbers);
  const sentence = (passage: Passage): string =>
    `${editor}: ${moveOrder(passage) ?? `Under ${cidsText(taggedCids(passage.cids))}, ${order(passage, numbers)}`}:`;
  const shown = ({ blocks }: Passage): Block[] =>
    blocks.map((block) => (block.type === "table" && isExample(block.id ?? "") ? block : abridged(block)));
  // An inserted heading has just been printed.
  const inserted = new Set(passages.flatMap(({ blocks }) => blocks.filter(isInsertedHeading).map(idOf)));
  return runsOf(passages, ({ clause }) => clause).flatMap((ofClause, index) => {
    const body = runsOf(ofClause, sentence).flatMap((run) => [
      paragraph(sentence(run[0]), "instruction"),
      ...run.flatMap((passage, at) => [...(at > 0 ? [paragraph("…")] : []), ...shown(passage)]),
    ]);
    const [{ clause }] = ofClause;
    return inserted.has(clause) ? body : [...clauseHeading(clause, index, numbers), ...body];
  });
}
