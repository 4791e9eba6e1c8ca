import { STATUSES, type Status } from "../../project/ledger/comment.ts";

export interface WrittenStatus {
  readonly status: Status;
  /** As the file has them. */
  readonly words: string;
  /** What follows them in the cell. */
  readonly rest: string;
}

const ACCEPT = "(?:accept(?:ed)?|agreed?)";
const REJECT = "(?:reject(?:ed)?|declined?|disagreed?|not accepted|not agreed)";
const REVISE = "(?:revised?|counter(?:ed|[- ]proposal)?(?![- ](?:example|argument|intuitive))|modified)";
const ANY = `(?:${ACCEPT}|${REJECT}|${REVISE})`;

/** The first that matches counts, so hedged and longer forms come before the plain words. */
const SPELLINGS: readonly (readonly [Status, string])[] = [
  ["open", `(?:tentative(?:ly)?|provisional(?:ly)?|probably|maybe|likely)[ :]+${ANY}`],
  [
    "open",
    `${ANY}(?: or [\\w-]+| ?/ ?(?:${ANY}|re-?assign\\w*|defer\\w*)| ?\\?+|,? (?:for now|pending|tentatively)| ?\\((?:tentative(?:ly)?|pending|\\?)\\))`,
  ],
  ["open", "open|defer(?:red)?|pending|undecided|unresolved|tbd|re-?assign(?:ed)?|transfer(?:red)?|withdrawn|noted"],
  [
    "revised",
    `${ACCEPT}[ ,-]+\\(?(?:in[ -]princip(?:le|al)|in part|partially|(?:with|as) (?:(?:minor |some )?(?:modifi\\w+|changes?|amend\\w+|revis\\w+|edits?)))\\)?`,
  ],
  ["revised", `(?:partially|partly) ${ACCEPT}|(?:in )?principle|aip|${REVISE}`],
  ["rejected", `${REJECT}|out of scope`],
  ["accepted", ACCEPT],
];

const LEADS = SPELLINGS.map(([status, words]) => ({
  status,
  pattern: new RegExp(`^(?:${words})(?![\\p{L}\\p{N}])`, "iu"),
}));

const LEAD_LENGTH = 60;
/** As the 802.11 comment database abbreviates them. */
export const STATUS_LETTERS: Readonly<Record<Status, string>> = {
  open: "",
  accepted: "A",
  revised: "V",
  rejected: "J",
};
const LETTER = /^[AVJ](?=\.?$|[ \t]*\n| [-–—] |: )/i;
const LABEL = /^(?:(?:proposed )?(?:resolution|disposition|status|response)\s*[:–—-]\s*|proposed\b:?\s*|[[(*]+)/i;
const SEPARATOR = /^[\])*]*[^\S\n]*(?:[.,:;!–—]+|-+|\n|$)(?:\s*[–—]|\s*-(?= ))?\s*/;
const CONTINUATION = /^\s*(?:\(|(?:as|because|since|see|per|by|for)\b)/i;

function leadingWords(text: string): Omit<WrittenStatus, "rest"> | undefined {
  const letter = LETTER.exec(text)?.[0];
  const lettered = STATUSES.find((status) => STATUS_LETTERS[status] === letter?.toUpperCase());
  if (letter && lettered) return { status: lettered, words: letter };
  const start = text.slice(0, LEAD_LENGTH).replaceAll("\u00a0", " ");
  for (const { status, pattern } of LEADS) {
    const words = pattern.exec(start)?.[0];
    if (words) return { status, words };
  }
  return undefined;
}

/** The status that a cell starts with. Words that merely begin a sentence, as in "Agree with the idea", are none. */
export function leadingStatus(cell: string): WrittenStatus | undefined {
  const text = cell.trim().replace(LABEL, "");
  const lead = leadingWords(text);
  if (!lead) return undefined;
  const { status, words } = lead;
  const after = text.slice(words.length);
  const separator = SEPARATOR.exec(after)?.[0];
  if (separator !== undefined) return { status, words, rest: after.slice(separator.length) };
  const standsAlone =
    words === words.toUpperCase() || /[ ?]/.test(words) || CONTINUATION.test(after) || /^\s+\p{Lu}/u.test(after);
  return standsAlone ? { status, words, rest: after.trim() } : undefined;
}

/** A resolution without the status that it starts with. */
export function withoutStatus(resolution: string, status: Status): string {
  const lead = leadingStatus(resolution);
  return lead?.status === status && status !== "open" ? lead.rest : resolution;
}
