// Reads an editing instruction such as "TGax Editor: Under CID 145, insert the following after 9.4.2.1".
import { allWords, hasStyle } from "../../adopt/line.ts";
import { CAPTION_NUMBER, CLAUSE_NUMBER } from "../../adopt/outline/numbers.ts";
import { namedCids } from "../../ballot/audit/abstract.ts";
import { isInstruction } from "../../ballot/audit/instructions.ts";
import { taggedCids } from "../../ballot/audit/tags.ts";
import { editorOf } from "../../changes/passages/instructions.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Target } from "../../edition/model.ts";
import { targetNamed } from "../../edition/targets.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { escapeRegExp } from "../../support/escape-regexp.ts";
import { sideText } from "./blocks.ts";
import type { Printed } from "./printed.ts";

const VERBS = {
  change: "change|modify|update|revise|correct|amend|edit|move|rename",
  insert: "insert|add|append",
  delete: "delete|remove|strike",
  replace: "replace",
} as const;

export type Verb = keyof typeof VERBS;

export interface Instruction {
  readonly paragraph: WordParagraph;
  readonly text: string;
  /** From its verb on, in lower case, with `""` for each quotation, `§` for the subject, and no titles or CIDs. */
  readonly order: string;
  /** Absent in "make the following changes". */
  readonly verb?: Verb;
  readonly cids: Cids;
  /** The clause, table, figure or equation that it names. */
  readonly subject?: Target;
  /** A number that it cites and the draft lacks. */
  readonly missing?: string;
  readonly quotations: readonly string[];
}

const ANY_VERB = Object.values(VERBS).join("|");
/** A second order in one instruction. The draft renumbers its clauses and references unasked. */
export const FURTHER_ORDER = new RegExp(
  String.raw`(?:\b(?:and|then|also)|[.;,]) (?:${ANY_VERB})\b(?! (?:\w+ ){0,2}(?:numbering|numbers|(?:cross-)?references)\b)`,
);
const VERB = new RegExp(String.raw`\b(?:${ANY_VERB})\b`, "i");
const IMPERATIVE = new RegExp(
  String.raw`^(?:(?:(?:under|for) )?[([]?(?:CIDs? ?|#)[^a-z]*?[,:)\]] ?|(?:in|on|at) [^,]{1,80}, )?(?:please )?(?:${ANY_VERB})\b`,
  "i",
);
const QUOTATION = /“([^”]*)”|"([^"]*)"/g;
/** A template's explanation of how instructions look. */
const BOILERPLATE = /\bediting instructions (?:preceded|formatted)\b|\bas a result of adopting\b/i;
/** The name of a group may stand before the word. */
const ADDRESS =
  /^\W*(?:[Nn]ote to (?:the )?)?(?:(?:\S+ ){0,8}Editor|(?:\w+ )?editor|EDITOR) ?:|^\W*(?:\w+ )?[Ee]ditor,/;
/** The `*** First change ***` of a change request. */
const DIVIDER =
  /^[^\p{L}]*(?:(?:start|begin(?:ning)?) of (?:the )?(?:\w+ )?|(?:first|second|third|next|\d+\w\w|\w+th) )changes?\b[^\p{L}]*(?:\(.*\)[^\p{L}]*)?$/iu;
const TITLE = String.raw`(?: \((?:[^()]|\([^()]*\))*\))?`;

function citations({ labels }: Printed["draft"]["document"]["style"]): RegExp {
  const captioned = [labels.table, labels.figure, labels.equation].map(escapeRegExp).join("|");
  const forms = [
    String.raw`(?:${captioned}) (?:\(${CAPTION_NUMBER}\)|${CAPTION_NUMBER})`,
    `(?:sub-?)?(?:clause|section) ${CLAUSE_NUMBER}`,
    String.raw`${labels.annex} [A-Z]{1,2}(?!\.\d)\b`,
    String.raw`(?<!\b(?:page|line|draft|p|l)\.? ?)(?=\w+\.\d)(?!D\d)${CLAUSE_NUMBER}`,
  ];
  return new RegExp(String.raw`(?<![\w./-])(${forms.join("|")})${TITLE}`, "gi");
}

/** Of "insert 9.4.3 after Table 9-4 in 9.4.2", the one after the word of place; else a caption before a clause. */
function subjectOf(text: string, { draft, numbers }: Printed): { subject?: Target; missing?: string; rest: string } {
  const cited = Array.from(text.replace(/[‐-–](?=\d)/g, "-").matchAll(citations(draft.document.style)), (match) => {
    const [whole, label = ""] = match;
    return {
      label,
      start: match.index,
      end: match.index + whole.length,
      target: draft.targets.get(targetNamed(label, numbers())?.id ?? ""),
    };
  });
  const place = text.search(/\b(?:after|before|(?:end|start|beginning) of)\b/i);
  const candidates = cited.some(({ start }) => start > place) ? cited.filter(({ start }) => start > place) : cited;
  const best =
    candidates.find(({ target }) => target && target.kind !== "clause") ?? candidates.find(({ target }) => target);
  const missing = candidates.find(({ target }) => !target)?.label;
  return { subject: best?.target, missing, rest: best ? `${text.slice(0, best.start)}§${text.slice(best.end)}` : text };
}

export const cidsNamedIn = (text: string): Cids => [...new Set([...namedCids(text), ...taggedCids(text)])];

/** Whether the paragraph is beyond doubt no part of a draft: it addresses the editor, or divides a change request. */
export function addressesEditor(text: string): boolean {
  return (
    /ditor|hange/i.test(text) &&
    !BOILERPLATE.test(text) &&
    (isInstruction(text) || ADDRESS.test(text) || DIVIDER.test(text))
  );
}

/** `isExpected` says that the line before has addressed the editor, and given no order. */
export function readInstruction(
  paragraph: WordParagraph,
  printed: Printed,
  isExpected: boolean,
): Instruction | undefined {
  const text = sideText(paragraph, "now");
  const isAddressed = addressesEditor(text) || text.startsWith(`${editorOf(printed.draft)}:`);
  if (!(isAddressed || IMPERATIVE.test(text)) || printed.has(paragraph)) return undefined;
  const quotations = Array.from(text.matchAll(QUOTATION), ([, curly, straight]) => curly ?? straight ?? "");
  const unquoted = text.replace(ADDRESS, "").replace(QUOTATION, '""');
  const { subject, missing, rest } = subjectOf(unquoted, printed);
  const order = rest
    .slice(Math.max(0, rest.search(VERB)))
    .replace(/,? ?(?:(?:under|for) )?[([]?(?:CIDs? ?#?|#)[\w-]*\d(?:(?:,| and|, and) #?[\w-]*\d)*[)\]]?/gi, "")
    .toLowerCase();
  const looksSo =
    hasStyle(paragraph, /instruction/) || allWords(paragraph.runs, ({ format }) => format.bold && format.italic);
  const cites = subject !== undefined || missing !== undefined;
  const readsSo =
    /^\w+ (?:the )?(?:\w+ )?(?:§|"")/.test(order) ||
    (/\b(?:follow(?:s|ing)|as shown|below)\b/.test(order) && (cites || quotations.length > 0)) ||
    (cites && /\b(?:paragraph|sentence|row)s?\b/.test(order));
  if (!isAddressed && !isExpected && !looksSo && !readsSo) return undefined;
  const verbs = Object.keys(VERBS) as Verb[];
  const verb = DIVIDER.test(text)
    ? undefined
    : verbs.find((one) => new RegExp(String.raw`^(?:${VERBS[one]})\b`).test(order));
  return { paragraph, text, order, verb, cids: cidsNamedIn(unquoted), subject, missing, quotations };
}
