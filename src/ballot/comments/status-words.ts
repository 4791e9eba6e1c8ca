import { refuse } from "../../document/findings.ts";
import { STATUSES, type Status } from "../../project/ledger/comment.ts";
import { badValueMessage } from "../../project/ledger/keys.ts";
import { escapeRegExp } from "../../support/escape-regexp.ts";

export interface WrittenStatus {
  readonly status: Status;
  /** As the file has them. */
  readonly words: string;
  /** What follows them in the cell. */
  readonly rest: string;
  /** The user has mapped these words to this status. */
  readonly mapped?: boolean;
}

/** A group's own words for the statuses, such as "Done", the longest first. */
export type OwnWords = readonly { readonly status: Status; readonly pattern: RegExp }[];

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

const startingWith = (words: string): RegExp => new RegExp(`^(?:${words})(?![\\p{L}\\p{N}])`, "iu");

const LEADS = SPELLINGS.map(([status, words]) => ({ status, pattern: startingWith(words) }));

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

/** Words that begin a sentence. Before any other word, a status may be an adjective: "Modified PPDUs are …". */
const SENTENCE_START = new RegExp(
  `^(?:${[
    "the|this|that|these|those|a|an|it|its|there|we|i|all|both|no|not|none|in|on|at|to|with|from|if|while|although",
    "however|already|also|same|similar|duplicate|please|note|see|per|as|because|since|commenter|comment|editors?|tg\\w*",
    "agreed?|say|make|add|change|delete|remove|replace|insert|incorporate|apply|implement|modify|update|move|use|refer",
  ].join("|")})(?![\\w-])`,
  "i",
);
/** Phrases that are as common at the start of an ordinary sentence. */
const EVERYDAY_PHRASE = /^(?:in principle|out of scope|not \w+|counter[- ]proposal|part\w+ \w+ed)$/i;

/** Whether words that no punctuation follows are a status all the same. */
function standsAlone(words: string, after: string): boolean {
  const next = after.trimStart();
  if (CONTINUATION.test(after) || /^(?:\s{2}|\t)\s*\p{Lu}/u.test(after)) return true;
  if (words === words.toUpperCase() && (/\p{Ll}/u.test(after) || !/^\p{L}/u.test(next))) return true;
  if (/[ ?]/.test(words) && !EVERYDAY_PHRASE.test(words)) return true;
  if (/scope$/i.test(words) && /^of\b/i.test(next)) return true;
  return /^\s+\p{Lu}/u.test(after) && SENTENCE_START.test(next);
}

/** Reads `--map-status`, such as `{ Done: "accepted" }`. */
export function ownWordsOf(map: Readonly<Record<string, string>>): OwnWords {
  const pairs = Object.entries(map).sort(([a], [b]) => b.length - a.length);
  return pairs.map(([words, typed]) => {
    if (words.trim() === "") refuse("unknown-status", `--map-status takes WORDS=STATUS, and "=${typed}" has no words.`);
    const literal = escapeRegExp(words.trim());
    return { status: typedStatus(typed), pattern: startingWith(literal.replace(/\s+/g, "\\s+")) };
  });
}

function leadingWords(text: string, ownWords: OwnWords): Omit<WrittenStatus, "rest"> | undefined {
  for (const { status, pattern } of ownWords) {
    const words = pattern.exec(text)?.[0];
    if (words) return { status, words, mapped: true };
  }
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
export function leadingStatus(cell: string, ownWords: OwnWords = []): WrittenStatus | undefined {
  const text = cell.trim().replace(LABEL, "");
  const lead = leadingWords(text, ownWords);
  if (!lead) return undefined;
  const after = text.slice(lead.words.length);
  // A compound word, such as "Counter-based".
  if (/^-\p{Ll}/u.test(after) && /\p{Ll}$/u.test(lead.words) && !SENTENCE_START.test(after.slice(1))) return undefined;
  const separator = SEPARATOR.exec(after)?.[0];
  if (separator !== undefined) return { ...lead, rest: after.slice(separator.length) };
  // "No change is possible without a new field" does not say "No change".
  if (lead.mapped && /^ \p{Ll}/u.test(after) && !CONTINUATION.test(after)) return leadingStatus(cell);
  return standsAlone(lead.words, after) ? { ...lead, rest: after.trim() } : undefined;
}

/** The status that a user typed, in any of its spellings. */
export function typedStatus(typed: string): Status {
  const lead = leadingStatus(typed);
  return lead?.rest === "" ? lead.status : refuse("unknown-status", badValueMessage("status", typed));
}

/** A resolution without the status that it starts with. */
export function withoutStatus(resolution: string, status: Status): string {
  const lead = leadingStatus(resolution);
  return lead?.status === status && status !== "open" ? lead.rest : resolution;
}
