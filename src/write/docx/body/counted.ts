/** A number as Word can count it: fixed text, then a count in digits or as one letter. */
export interface Counted {
  prefix: string;
  format: "decimal" | "lowerLetter" | "upperLetter";
  count: number;
}

const largestCount = 32767;

/** `9.4.2.21a` is `9.4.2.21` and the first letter. */
export function counted(number: string): Counted | undefined {
  const last = /(?:0|[1-9]\d*|[a-zA-Z])$/.exec(number)?.[0];
  if (last === undefined) return undefined;
  const prefix = number.slice(0, -last.length);
  if (/\d/.test(last))
    return Number(last) > largestCount ? undefined : { prefix, format: "decimal", count: Number(last) };
  return { prefix, format: last < "a" ? "upperLetter" : "lowerLetter", count: Number.parseInt(last, 36) - 9 };
}
