// Whether a field carries a value, or always sends the same bits.
import { FILLER, TAGS } from "../../office/docx/bits/cells.ts";
import { CHECKSUM } from "./conventions.ts";

export interface FieldKind {
  readonly kind: "uint" | "reserved" | "tail";
  readonly fill?: 0 | 1;
  /** In binary. */
  readonly fixed?: string;
  /** What the Word file leaves open. */
  readonly doubt?: string;
}

const SET_TO = String.raw`\b(?:(?:set|equal) to (?:all )?|(?:shall|must) be (?:all )?|(?:sent|coded) as (?:all )?|always |all[ -])`;
const ONES = new RegExp(String.raw`${SET_TO}(?:1+(?:['’]?s)?|ones?)\b(?!\.\d)`, "gi");
const ZEROS = new RegExp(String.raw`${SET_TO}(?:0+(?:['’]?s)?|zero(?:e?s)?)\b(?!\.\d)`, "gi");
const REFERENCE = /\b\w+(?:[-.]\d\w*)+(?: \([^()]*\))?/g;
/** Beside a stated value, or without one, these say that the bits may be something else. */
const SAYS_MORE = /\d|\b(?:ones?|if|unless|otherwise|except|not|opposite|same|when(?! receiv))\b/i;
/** Where any value may be sent, the stated one may too. */
const ANY_VALUE = /\bmay (?:have|be set to) any value[^.]*/gi;
const TAIL = /^tail(?: bits)?$/i;
/** A box of an octet grid may show its bits before its name: `0 0 spare`. */
const SHOWN_BITS = /^([01](?: ?[01])*)(?: (?!bits?\b)(\p{L}.*))?$/u;
const MOST_FIXED_BITS = 32;

const NO_ONE_VALUE: FieldKind = { kind: "uint", doubt: "is a plain number, as its description gives it no one value" };

function fillerKind(isTail: boolean, said: string, width: number): FieldKind {
  const text = said.replace(TAGS, "").replace(ANY_VALUE, "");
  const [ones, zeros] = [text.match(ONES), text.match(ZEROS)];
  const rest = text.replace(ONES, "").replace(ZEROS, "").replace(REFERENCE, "");
  if ((ones && zeros) || SAYS_MORE.test(rest)) return NO_ONE_VALUE;
  if (ones) {
    const isPlural = ones.some((phrase) => /all |s$/i.test(phrase) || phrase.endsWith(` ${"1".repeat(width)}`));
    const doubt = `is sent as all ones, though "${ones[0]}" could mean the number`;
    return { kind: "reserved", fill: 1, ...(width > 1 && !isPlural && { doubt }) };
  }
  if (isTail) return { kind: "tail" };
  return { kind: "reserved", fill: 0, ...(!zeros && { doubt: "is sent as zeros, as its value is not stated" }) };
}

/** The bits that a box shows, if they fill it, and the rest of its name. */
export function shownBits(name: string, width: number): { bits: string; rest: string } | undefined {
  const [, digits = "", rest = ""] = SHOWN_BITS.exec(name.replace(TAGS, "")) ?? [];
  const bits = digits.replaceAll(" ", "");
  return bits !== "" && bits.length === width && width <= MOST_FIXED_BITS ? { bits, rest } : undefined;
}

/** `said` is all that the tables say of the field. */
export function kindOf(name: string, said: string, width: number): FieldKind {
  const shown = shownBits(name, width);
  if (shown) {
    const isFiller = FILLER.test(shown.rest) && /^(?:0+|1+)$/.test(shown.bits);
    return isFiller
      ? { kind: "reserved", fill: shown.bits.includes("1") ? 1 : 0 }
      : { kind: "uint", fixed: shown.bits };
  }
  const bare = name.replace(TAGS, "");
  if (CHECKSUM.test(bare))
    return { kind: "uint", doubt: "is a plain number until its definition says how it is computed" };
  return FILLER.test(bare) || TAIL.test(bare) ? fillerKind(TAIL.test(bare), said, width) : { kind: "uint" };
}
