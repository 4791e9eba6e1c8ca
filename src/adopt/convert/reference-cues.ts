// What the words around a number say of it.
import { UNIT } from "../outline/numbers.ts";

const CLAUSE_WORD = /(?:\b(?:sub-?)?(?:clause|section|chapter)s?\s|§\s?)$/i;
/** A number after one of these, or in a list after it, is no clause's. */
const OTHER_THING =
  /\b(?:tables?|tab\.|figures?|figs?\.|equations?|eqs?\.|formulae?|steps?|items?|rules?|requirements?|examples?|notes?|tests?|cases?|versions?|releases?)\s\(?(?:\w+(?:[-.]\w+)+\)?(?:,|,? and|,? or| to| through)\s\(?)*$/i;
const POINTS_TO =
  /\b(?:see(?: also)?|cf\.|per|(?:\w+ed|given|shown|found|out|as) in|(?:according|refers?) to|accordance with)\s$/i;
const JOINS = /^(?:,|,? and|,? or| to| through)\s$/;
const SENTENCE_GOES_ON =
  /^(?:$|[^\s\w]|\s+(?:[^\s\w]|(?:and|or|for|to|through|shall|is|are|with|when|if|that|in|on|of|applies)\b))/;
const OTHER_DOCUMENT_AFTER = /^\s(?:of|in)\s(?:\[|(?:the )?(?:base(?:line)?\b|[A-Z]{3,}\b|3GPP|\d{3}))/;
const OTHER_DOCUMENT_BEFORE =
  /(?:\[\w+\]|\b(?:Std|RFC|ISO|IEC|TS|Rec\.)\s?[\w.:™/-]*\d[\w.:™/-]*),?\s(?:(?:sub)?clause\s|section\s)?$/i;
const VERSION = /\b(?:versions?|ver\.|releases?|rev\.?|revision|address(?:es)?)\s$/i;
const CONTEXT = 96;

export interface Around {
  readonly before: string;
  readonly after: string;
}

export function wordsAround(line: string, start: number, end: number): Around {
  return { before: line.slice(Math.max(0, start - CONTEXT), start), after: line.slice(end, end + CONTEXT) };
}

/** Whether this text between two numbers makes them a list. */
export const joinsList = (between: string): boolean => JOINS.test(between);

export const isInOtherDocument = ({ before, after }: Around): boolean =>
  OTHER_DOCUMENT_AFTER.test(after) || OTHER_DOCUMENT_BEFORE.test(before);

/** Whether the words before a number say that it is a clause's. Without them it may be a version or an address. */
export const isCued = ({ before }: Around): boolean => CLAUSE_WORD.test(before) || POINTS_TO.test(before);

/** Whether a bare number names a clause: `4` needs the word "clause", `4.2` a word such as "see", `4.2.1` nothing. */
export function readsAsReference(number: string, { before, after }: Around, inList: boolean): boolean {
  if (CLAUSE_WORD.test(before)) return true;
  if (OTHER_THING.test(before) || VERSION.test(before)) return false;
  const parts = number.split(".").length;
  if (parts === 1 || UNIT.test(after)) return false;
  return parts > 2 || /\bsee\s$/i.test(before) || ((inList || POINTS_TO.test(before)) && SENTENCE_GOES_ON.test(after));
}
