// How people write the numbers of clauses and captions.

/** `4`, `4.2A`, `9.4.2.21a`, `Z.2`. */
export const CLAUSE_NUMBER = String.raw`(?:\d{1,3}[a-zA-Z]{0,2}|[A-Z]{1,2}(?=\.\d))(?:\.\d{1,4}[a-zA-Z]{0,3}\d?)*`;

/** `7`, `9-32b`, `A.1`, `9-ax2`, and the stand-in `26-xx`. */
export const CAPTION_NUMBER = String.raw`(?:[A-Z]{1,2}[-.]?)?\d+[a-zA-Z]{0,3}(?:[-.](?:[a-z]{0,3}\d+[a-zA-Z]{0,3}|xx+|yy+))*`;

/** After a number, these make it a quantity. */
export const UNIT =
  /^\s*(?:[%°×]|(?:[kMGT]?Hz|dB[a-z]?|[mµμun]?s|[kMG]?(?:b\/s|bps|B)|[mkcµμ]?[mVAW]|bits?|bytes?|octets?|times|seconds?)(?![\p{L}\d-]))/u;

const ordinal = (part: string): number => (/^\d/.test(part) ? Number.parseInt(part, 10) : part.charCodeAt(0) + 1000);

/** Whether a clause could come right after another: as its first subclause, or as the next at its level or above. */
export function follows(before: string, after: string): boolean {
  const [a, b] = [before.split("."), after.split(".")];
  const at = b.findIndex((part, index) => part !== a[index]);
  const [old, next] = [a[at], b[at]];
  if (next === undefined || b.slice(at + 1).some((part) => part !== "1")) return false;
  if (old === undefined) return ordinal(next) <= 1;
  return ordinal(next) === ordinal(old) + 1 || (ordinal(next) === ordinal(old) && next > old);
}

export const isBelow = (number: string, parent: string): boolean => number.startsWith(`${parent}.`);
