import { blocksText } from "../office/docx/text.ts";
import { squeezed } from "../support/squeezed.ts";
import type { Entry } from "./outline/model.ts";
import type { Note, Remark } from "./remarks.ts";

export interface Noted {
  readonly note: Note;
  readonly heading: Entry | undefined;
  /** What stands in the file before the note's phrase. */
  readonly after: string;
}

const clauseName = (heading: Entry | undefined): string => squeezed(blocksText(heading?.source ?? []));

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

/** Finds each note's line. Notes with one phrase take its occurrences in turn. */
export function placeNotes(noted: readonly Noted[], file: string, text: string): Remark[] {
  const starts = noted.length > 0 ? lineStarts(text) : [];
  const searched = new Map<string, number>();
  return noted.map(({ note: { kind, message, phrase = "" }, heading, after }) => {
    const start = Math.max(0, text.indexOf(after));
    const key = `${after}\n${phrase}`;
    const found = text.indexOf(phrase, searched.get(key) ?? start);
    if (found >= 0 && !phrase.includes("[") && !phrase.includes("{")) searched.set(key, found + phrase.length);
    const line = starts.findLastIndex((offset) => offset <= (found < 0 ? start : found)) + 1;
    return { kind, message, clause: clauseName(heading), file, line };
  });
}
