const PLACEHOLDER = new RegExp(
  [
    String.raw`\b(?:TBD|TBC|TODO|FIXME)s?\b`,
    String.raw`\b(?:Table|Figure|Fig\.|Equation|Clause) \(?(?:[\w.]+[-–‑])?(?:[xX]{2,}|[yY]{2,})(?:[-–‑.]\w+)*`,
    // Next to a group of bits, as in `01xx xxxx`, it stands for any four.
    String.raw`(?:\b\d+\/)?(?<![A-Za-z0-9]|\b[01xX]{4} )(?:x{4}|X{3,4})(?:r\d+)?(?![A-Za-z0-9]| [01][01xX]{3}\b| [xX][01xX]{2}[01]\b)`,
    String.raw`\?{3,}`,
    String.raw`\[Not converted: [^\]]*\]`,
  ].join("|"),
  "g",
);

/** What somebody meant to fill in later: `TBD`, `20/xxxx`, `Table 26-xx`. */
export function findPlaceholders(text: string): string[] {
  return text.match(PLACEHOLDER) ?? [];
}
