/** Text without what copying between Word, Excel and mail changes: spacing and the shape of quotes and dashes. */
export function textKey(text = ""): string {
  return text
    .normalize("NFC")
    .replace(/[\s\u200b\u00ad]+/g, "")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-—−]/g, "-");
}

export const sameText = (a: string | undefined, b: string | undefined): boolean => a === b || textKey(a) === textKey(b);
