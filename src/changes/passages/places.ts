// How an instruction names a thing and its place.
import { numberLabel } from "../../document/labels.ts";
import type { Block } from "../../document/nodes.ts";
import { plainText } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { idOf, type Passage } from "./cut.ts";

const QUOTED_WORDS = 8;

export const NOUNS: Record<Block["type"], string> = {
  heading: "heading",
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

/** `Table 9-4` or `27.3`, for what has a number. */
export function numberedName(id: string | undefined, { document, targets }: Draft): string | undefined {
  const target = targets.get(id ?? "");
  return target?.number ? numberLabel(target.kind, target.number, document.style) : undefined;
}

export function clauseName(id: string | undefined, { document, targets }: Draft): string {
  const target = targets.get(id ?? "");
  if (!target) return "the text before the first heading";
  if (/^\d+$/.test(target.number)) return `Clause ${target.number}`;
  return target.number ? numberLabel("clause", target.number, document.style) : `“${plainText(target.title)}”`;
}

/** A new clause goes after the one before it of its own level, which need not be the last heading. */
export function placeOfClause(id: string, after: string | undefined, numbers: Draft): string {
  const parentOf = (clause: string | undefined): string | undefined => numbers.targets.get(clause ?? "")?.clause;
  const parent = parentOf(id);
  let sibling = after;
  while (sibling !== undefined && sibling !== parent && parentOf(sibling) !== parent) sibling = parentOf(sibling);
  if (sibling !== parent) return `after ${clauseName(sibling ?? after, numbers)}`;
  return parent === undefined ? "before all others" : `as the first in ${clauseName(parent, numbers)}`;
}

export function placeOfText({ follows, clause }: Passage, numbers: Draft): string {
  const name = clauseName(clause, numbers);
  if (!follows || follows.type === "heading") return `at the start of ${name}`;
  const opening = plainText([follows]).split(/\s+/).filter(Boolean);
  const quote = opening.slice(0, QUOTED_WORDS).join(" ") + (opening.length > QUOTED_WORDS ? " …" : "");
  const anchor =
    numberedName(idOf(follows), numbers) ?? `the ${NOUNS[follows.type]}${quote && ` that begins “${quote}”`}`;
  return `in ${name}, after ${anchor}`;
}
