// Lines of the project's files, shown in place.
import type { Place } from "../../document/findings.ts";
import { sourceLines } from "../../project/pinpoint.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { runsOf } from "../../support/runs.ts";
import { attributes, type Content, type Html, html } from "../../write/html/escape.ts";

const LINES_AROUND = 2;
const MOST_LINES_OF_A_PLACE = 40;

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The lines of these places in one file, with a few around them. `show` can mark words in the former. */
export function sourceExcerpt(
  files: SourceFiles,
  file: string,
  places: readonly Place[],
  show: (line: string) => Content = (line) => line,
): Html {
  const lines = sourceLines(files, file);
  const own = new Set(
    places.flatMap(({ line, endLine = line }) => range(line, Math.min(endLine, line + MOST_LINES_OF_A_PLACE - 1))),
  );
  const near = new Set([...own].flatMap((line) => range(line - LINES_AROUND, line + LINES_AROUND)));
  const shown = [...near].filter((line) => line >= 1 && line <= lines.length).sort((a, b) => a - b);
  const row = (line: number): Html => {
    const text = lines[line - 1] ?? "";
    const marks = attributes({ class: own.has(line) && "own", "data-line": line });
    return html`<div${marks}><code>${own.has(line) ? show(text) : text}</code></div>`;
  };
  const runs = runsOf([...shown.entries()], ([rank, line]) => line - rank);
  return html`${runs.map((run) => html`<div class="source">${run.map(([, line]) => row(line))}</div>`)}`;
}
