/** Text as a search compares it. */
export const folded = (text = ""): string => text.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();

/** Whether a clause is `wanted` or a subclause of it: 9.1.2 is within 9.1, and 9.10 is not. */
export function isWithinClause(clause: string | undefined, wanted: string): boolean {
  const [own, outer] = [folded(clause), folded(wanted).replace(/\.$/, "")];
  return own.startsWith(outer) && !/^[\da-z]/.test(own.slice(outer.length));
}
