/** Fixed, so that the same result prints the same on every terminal. */
export const TEXT_WIDTH = 100;

/** Lines of at most the text's width, but for a longer word. Those after the first are indented as far as `lead` is long. */
export function wrapped(text: string, lead = ""): string[] {
  const lines: string[] = [];
  for (const part of text.split(/\r\n?|\n/).filter((line) => line.trim())) {
    let line = "";
    for (const word of part.trim().split(/[ \t]+/)) {
      const fits = line === "" || lead.length + line.length + 1 + word.length <= TEXT_WIDTH;
      if (!fits) lines.push(line);
      line = fits && line ? `${line} ${word}` : word;
    }
    lines.push(line);
  }
  return lines.map((line, index) => (index === 0 ? lead : " ".repeat(lead.length)) + line);
}

/** The rows with their cells lined up. */
export function columns(rows: readonly (readonly string[])[], indent = ""): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  return rows.map((row) => (indent + row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join("  ")).trimEnd());
}

/** The parts that have lines, with a blank line between them. */
export function sections(parts: readonly (readonly string[])[]): string {
  return parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

export const titled = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines] : [];
