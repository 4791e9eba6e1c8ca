import { abridged } from "../../compare/abridge.ts";
import type { Passage } from "../../compare/passages.ts";
import { cidsText } from "../../document/changes.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Block } from "../../document/nodes.ts";
import { runsOf } from "../../document/runs.ts";
import { plainText } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { heading, paragraph } from "./nodes.ts";

const QUOTED_WORDS = 8;

const NOUNS: Record<Block["type"], string> = {
  heading: "subclause",
  paragraph: "paragraph",
  list: "list",
  table: "table",
  figure: "figure",
  bitFigure: "figure",
  math: "equation",
  code: "listing",
  blockquote: "quotation",
  thematicBreak: "rule",
};

/** `Table 9-4` or `27.3`, for a block that has a number. */
function numberOf(block: Block | undefined, { document, targets }: Draft): string | undefined {
  const target = block && "id" in block ? targets.get(block.id ?? "") : undefined;
  return target?.number ? numberLabel(target.kind, target.number, document.style) : undefined;
}

function clauseName(id: string | undefined, { document, targets }: Draft): string {
  const target = targets.get(id ?? "");
  if (!target) return "the text before the first heading";
  if (/^\d+$/.test(target.number)) return `Clause ${target.number}`;
  return target.number ? numberLabel("clause", target.number, document.style) : `“${plainText(target.title)}”`;
}

function placeOfInsertion({ follows, blocks: [first] }: Passage, clause: string, numbers: Draft): string {
  if (first?.type === "heading") return `after ${clause}`;
  if (!follows || follows.type === "heading") return `at the start of ${clause}`;
  const opening = plainText([follows]).split(/\s+/).filter(Boolean);
  const quote = opening.slice(0, QUOTED_WORDS).join(" ") + (opening.length > QUOTED_WORDS ? " …" : "");
  const anchor = numberOf(follows, numbers) ?? `the ${NOUNS[follows.type]}${quote && ` that begins “${quote}”`}`;
  return `in ${clause}, after ${anchor}`;
}

function nounFor(blocks: readonly Block[]): string {
  const [first] = blocks;
  if (first?.type === "heading")
    return first.annex !== undefined ? "annex" : first.depth === 1 ? "clause" : NOUNS.heading;
  return first && blocks.length === 1 ? NOUNS[first.type] : "text";
}

/** With one of the four verbs that an editor knows. */
function order(passage: Passage, numbers: Draft): string {
  const { blocks } = passage;
  const clause = clauseName(passage.clause, numbers);
  const [only, other] = blocks;
  const named = blocks.every(
    (block) => block.type !== "heading" && numberOf(block, numbers) === numberOf(only, numbers),
  );
  const subject = (named && numberOf(only, numbers)) || undefined;
  const renumber = blocks.some((block) => numberOf(block, numbers)) ? ", and renumber as needed" : "";
  const all = (kind: string): boolean => blocks.every(({ tracked }) => tracked?.kind === kind);
  if (all("ins"))
    return `insert the following ${nounFor(blocks)} ${placeOfInsertion(passage, clause, numbers)}${renumber}`;
  if (all("del")) {
    const whole = subject ?? (only?.type === "heading" ? numberOf(only, numbers) : undefined);
    return `delete ${whole ?? `the following ${nounFor(blocks)} from ${clause}`}${renumber}`;
  }
  return `${subject && other ? "replace" : "change"} ${subject ?? clause} as follows`;
}

/** The editing instructions, clause by clause. `numbers` has what the base draft has and what the changes add. */
export function instructions(
  passages: readonly Passage[],
  numbers: Draft,
  isExample: (id: string) => boolean,
): Block[] {
  const editor = [numbers.edition.project.config.group, "Editor"].filter(Boolean).join(" ");
  const sentence = (passage: Passage): string =>
    `${editor}: Under ${cidsText(passage.cids)}, ${order(passage, numbers)}:`;
  const shown = ({ blocks }: Passage): Block[] =>
    blocks.map((block) => (block.type === "table" && isExample(block.id ?? "") ? block : abridged(block)));
  return runsOf(passages, ({ clause }) => clause).flatMap((ofClause, index) => {
    const target = numbers.targets.get(ofClause[0].clause ?? "");
    const title =
      target &&
      `${target.number && numberLabel("clause", target.number, numbers.document.style)} ${plainText(target.title)}`;
    const body = runsOf(ofClause, sentence).flatMap((run) => [
      paragraph(sentence(run[0]), "instruction"),
      ...run.flatMap((passage, at) => [...(at > 0 ? [paragraph("…")] : []), ...shown(passage)]),
    ]);
    return title ? [heading(`changes-${index + 1}`, title.trim(), 2), ...body] : body;
  });
}
