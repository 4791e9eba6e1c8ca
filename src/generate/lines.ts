// Indented text as a tree of lines.

/** `false` and `undefined` leave no line, so a condition can stand among them. */
export type Lines = string | false | undefined | readonly Lines[];

export function flatLines(lines: Lines): string[] {
  if (typeof lines === "string") return lines.split("\n");
  return lines ? lines.flatMap(flatLines) : [];
}

export const indented = (lines: Lines, indent = "    "): string[] =>
  flatLines(lines).map((line) => line && indent + line);

/** With a blank line between the parts that are not empty. */
export function paragraphs(parts: readonly Lines[]): string[] {
  const filled = parts.map(flatLines).filter((lines) => lines.length > 0);
  return filled.flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
}

export const fileText = (lines: Lines): string => `${flatLines(lines).join("\n")}\n`;

/** Control characters and line ends become spaces, so that the text cannot leave its comment by one of them. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, " ").trim();

/** Breaks at spaces. A longer word has a line of its own. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).match(/\S+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
