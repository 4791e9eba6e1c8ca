import type { Code, Inline, Paragraph } from "./nodes.ts";

export function linesOfCode({ lines, value }: Code): Paragraph[] {
  const plain = (line: string): Paragraph => ({
    type: "paragraph",
    children: line ? [{ type: "text", value: line }] : [],
  });
  return lines ?? value.split("\n").map(plain);
}

/** The lines as one run of text. A tracked line takes one line break with it, so that none is left over. */
export function codeInlines(lines: readonly Paragraph[]): Inline[] {
  const firstKept = lines.findIndex(({ tracked }) => !tracked);
  return lines.flatMap(({ children, tracked }, index): Inline[] => {
    const lineBreak: Inline[] = index === firstKept ? [] : [{ type: "break" }];
    const line = index < firstKept ? [...children, ...lineBreak] : [...lineBreak, ...children];
    return tracked ? [{ type: "tracked", ...tracked, children: line }] : line;
  });
}
