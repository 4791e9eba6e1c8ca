import type { HouseStyle } from "../../define/house-style.ts";
import { numberLabel } from "../../document/labels.ts";
import type { TargetKind } from "../../document/nodes.ts";
import { literalPattern } from "./literal.ts";

interface TypedNumber {
  /** As it is typed: `Fig. 9–3`. */
  readonly typed: string;
  /** As a reference would print it: `Figure 9-3`. */
  readonly label: string;
  /** False for a number such as `9.4.2` that no word marks as a clause's. */
  readonly certain: boolean;
}

const DASH = "[-‑–]";
const SERIAL = String.raw`(?:[A-Z]{1,2}[-‑–.])?\d+[a-z]?(?:[-‑–.]\d+[a-z]?)*`;
const DASHED = String.raw`(?:[A-Z]{1,2}|\d+)${DASH}\d+[a-z]?`;
const DOTTED = String.raw`(?:\d+|[A-Z])(?:\.\d+[a-z]?)+`;
const DEEP = String.raw`(?:\d+\.\d+[a-z]?|[A-Z])(?:\.\d+[a-z]?)+`;
const NO_UNIT = String.raw`(?![\d.]*\s?(?:[kMG]?Hz|dB|[mµμn]?s)\b)`;

/** Another document's numbers do not move with this one: `Table 3 of RFC 791`, `RFC 791, Section 3.1`. */
const DOCUMENT = String.raw`[A-Z]{3,}(?:[-/\s](?:[A-Z]+|Std))*\s\d[\w.:-]*`;
const OF_DOCUMENT = new RegExp(String.raw`^\sof\s(?:\[|${DOCUMENT})`);
const DOCUMENT_BEFORE = new RegExp(String.raw`${DOCUMENT},\s$`);
const NEARBY = 40;

/** Each has one group, the number. Where two match, the first counts. */
function forms({ labels }: HouseStyle): [TargetKind, string][] {
  const captioned = (kind: "table" | "figure"): [TargetKind, string][] => [
    [kind, String.raw`${literalPattern(labels[kind])}s?\s(${SERIAL})`],
    // In lower case only a dash tells a number from a count: "the table 16 times".
    [kind, String.raw`${literalPattern(labels[kind].toLowerCase())}s?\s(${DASHED})`],
  ];
  const equation = String.raw`(?:${literalPattern(labels.equation)}s?|${literalPattern(labels.equation.toLowerCase())}s?|Eq\.)`;
  return [
    ...captioned("table"),
    ...captioned("figure"),
    ["figure", String.raw`Fig\.\s(${SERIAL})`],
    ["equation", String.raw`${equation}\s\((${SERIAL})\)`],
    ["equation", String.raw`${equation}\s(${DASHED})`],
    ["clause", String.raw`${literalPattern(labels.annex)}\s([A-Z]{1,2})\b`],
    ["clause", String.raw`(?:[Ss]ubclause|[Cc]lause|[Ss]ection)s?\s(${DOTTED}|\d+)`],
    ["clause", String.raw`(?<=\b[Ss]ee\s)(${DOTTED})${NO_UNIT}`],
    ["clause", String.raw`(?<=(?:defined|described|specified|given|shown)\sin\s|according\sto\s)(${DEEP})`],
    ["clause", String.raw`(?<=\b(?:in|of|to|and)\s)(${DEEP})(?=\s\(\p{Lu})`],
  ];
}

/** Finds the numbers of tables, figures, equations and clauses in a text. */
export function typedNumberFinder(style: HouseStyle): (text: string) => TypedNumber[] {
  const marked = forms(style);
  const bare = String.raw`(?<!\.)(${DEEP})`;
  const pattern = new RegExp(String.raw`\b(?:${[...marked.map(([, form]) => form), bare].join("|")})`, "gu");
  return (text) =>
    [...text.matchAll(pattern)].flatMap((match) => {
      const [typed, ...numbers] = match;
      const [start, end] = [match.index, match.index + typed.length];
      const [before, after] = [text.slice(Math.max(0, start - NEARBY), start), text.slice(end, end + NEARBY)];
      if (DOCUMENT_BEFORE.test(before) || OF_DOCUMENT.test(after)) return [];
      const form = numbers.findIndex((number) => number !== undefined);
      const number = numbers[form]?.replace(/[‑–]/g, "-") ?? "";
      return { typed, label: numberLabel(marked[form]?.[0] ?? "clause", number, style), certain: form < marked.length };
    });
}
