// Where a submission quotes the draft wrongly, or edits text that the draft lacks.
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Project } from "../../project/model.ts";
import { compareFile, type FileComparison } from "../comparison.ts";
import { compareLines, kindOf, quoteOf } from "../match/lines.ts";
import { placeName } from "../place/context.ts";
import { readReturned } from "../returned.ts";
import { readable } from "../text.ts";
import { itemsOf, type Stretch, UNTRACKED } from "../word/model.ts";

const SHOWN_LENGTH = 80;

function shortened(text: string): string {
  const shown = readable(text);
  return shown.length > SHOWN_LENGTH ? `${shown.slice(0, SHOWN_LENGTH)}…` : shown;
}

function wrongWords(stretch: Stretch, { survey: { matching, wasPrinted } }: FileComparison): string[] {
  const lines = matching.linesOf(stretch);
  if (!lines?.[0]) return [];
  const comparison = compareLines(stretch.text.old, stretch.items.old, lines);
  const where = placeName(lines[0], matching);
  const age = wasPrinted(stretch.text.old) ? " These are the words of an earlier edition." : "";
  return comparison.words.differences
    .filter((difference) => kindOf(difference, comparison, stretch.items.old[0]) === "words")
    .map((difference) => `The file misquotes ${where}: ${quoteOf(difference, comparison)}.${age}`);
}

function messagesOf(comparison: FileComparison): string[] {
  const { flow, survey, edits } = comparison;
  const { places, ambiguous } = survey.matching;
  const stretches = new Set([...places.keys()].flatMap(({ unit }) => (unit.type === "stretch" ? unit : [])));
  const lacking = itemsOf(flow, "old").filter(
    (item) => item.unit.items.old !== item.unit.items.now && !places.has(item) && !ambiguous.has(item),
  );
  return [
    ...[...stretches].flatMap((stretch) => wrongWords(stretch, comparison)),
    ...edits.flatMap(({ author, text }) =>
      author === UNTRACKED ? `The file differs from the draft, and tracks no change: ${text}` : [],
    ),
    ...lacking.map(({ text }) => `The file edits a passage that the draft lacks: "${shortened(text)}"`),
  ];
}

/** Refuses a file about another document. `project` must be loaded with `ranges`. */
export function misquoteFindings(project: Project, bytes: Uint8Array, path: string, name: string): Finding[] {
  const comparison = compareFile(readReturned(bytes, path, project), project, { path, name });
  return [...new Set(messagesOf(comparison))].map((message) => warningAt("misquote", message, path));
}
