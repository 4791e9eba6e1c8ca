import type { Place } from "../document/findings.ts";
import { memoize } from "../support/memoize.ts";
import { decodeText } from "../support/text-file.ts";
import { MARKDOWN_FILE, type SourceFiles } from "./source-files.ts";

const linesByProject = new WeakMap<SourceFiles, Map<string, string[]>>();

export function sourceLines(files: SourceFiles, file: string): readonly string[] {
  const byFile = memoize(linesByProject, files, () => new Map<string, string[]>());
  return memoize(byFile, file, () => {
    const bytes = files.read(file);
    return bytes ? decodeText(bytes).text.split("\n") : [];
  });
}

/** Narrows a place to where a phrase stands in it. Text of a definition may come from anywhere in its file. */
export function pinpoint(files: SourceFiles, at: Place, phrase: string): Place {
  const lines = sourceLines(files, at.file);
  const search = (from: number, to: number): Place | undefined => {
    for (let line = from; line <= to; line++) {
      const column = (lines[line - 1]?.indexOf(phrase) ?? -1) + 1;
      if (column > 0) return { file: at.file, line, column };
    }
    return undefined;
  };
  const isProse = MARKDOWN_FILE.test(at.file);
  return search(at.line, at.endLine ?? at.line) ?? (isProse ? undefined : search(1, lines.length)) ?? at;
}
