// Where the parts of a table stand that belong to one column, for the commands that add and remove columns.
import { type Range, sliceOf } from "../range.ts";

/** What stands between the pipes of a row, spaces included. The outer pipes are optional. */
export function pipeCells(text: string, row: Range): Range[] {
  const typed = sliceOf(text, row).trimEnd();
  const pipes = [...typed.matchAll(/\\.|\|/g)].flatMap(({ 0: sign, index }) => (sign === "|" ? index : []));
  const edges = [
    ...(pipes[0] === 0 ? [] : [-1]),
    ...pipes,
    ...(pipes.at(-1) === typed.length - 1 ? [] : [typed.length]),
  ];
  return edges.flatMap((edge, index) => {
    const next = edges[index + 1];
    return next === undefined ? [] : { start: row.start + edge + 1, end: row.start + next };
  });
}

/** The `|---|` row that follows a header. */
export function delimiterRow(text: string, header: Range): Range {
  const line = /[^\n]*\n[ \t>]*([^\n]*)/y;
  line.lastIndex = header.end;
  const { length } = line.exec(text)?.[1] ?? "";
  return { start: line.lastIndex - length, end: line.lastIndex };
}

/** The words of `widths=` and of `align=`, in what stands before a table's rows. */
export function columnWords(text: string, head: Range): Map<string, Range[]> {
  const attributes = sliceOf(text, head).matchAll(/(?<=[{\s](widths|align)\s*=\s*)(?:"[^"]*"|'[^']*'|[^\s"'}]+)/g);
  return new Map(
    [...attributes].map(({ 0: value, 1: name = "", index }) => {
      const words = [...value.matchAll(/[^\s,"']+/g)].map((word) => {
        const start = head.start + index + word.index;
        return { start, end: start + word[0].length };
      });
      return [name, words];
    }),
  );
}
