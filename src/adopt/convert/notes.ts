import type { SourceBlock } from "../../document/source-nodes.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { hasStyle, isBlank, labelledRuns, lineText, runsFrom } from "../line.ts";
import type { Part } from "../outline/model.ts";
import { type Context, changed } from "./context.ts";
import { convertParagraph } from "./paragraphs.ts";

const LABEL = /^\s*NOTE(?:\s(\d+[a-zA-Z]?))?(?:\s*(?:[—–:]|-{1,3})\s*|\s*\t\s*|\s+(?=\p{Lu}))(?=\S)/u;

interface Note {
  readonly number: string | undefined;
  /** The first is without its label. */
  readonly paragraphs: WordParagraph[];
}

function readNote(paragraph: WordParagraph): Note | undefined {
  const runs = labelledRuns(paragraph);
  const [whole, digits] = LABEL.exec(lineText(runs)) ?? [];
  if (!whole) return undefined;
  return {
    number: digits,
    paragraphs: [{ ...paragraph, number: undefined, runs: runsFrom(runs, whole.length) }],
  };
}

/** The notes that follow each other from a part on. They keep their numbers if counting would give others. */
export function takeNotes(parts: readonly Part[], from: number, context: Context): [SourceBlock[], number] | undefined {
  const notes: Note[] = [];
  let at = from;
  for (let part = parts[at]; part?.type === "paragraph"; part = parts[++at]) {
    const [note, last] = [readNote(part), notes.at(-1)];
    if (note) notes.push(note);
    else if (last && (isBlank(part) || (hasStyle(part, /^note\b/) && !part.number && !part.revision)))
      last.paragraphs.push(part);
    else break;
  }
  if (notes.length === 0) return undefined;
  const standing = notes.filter(({ paragraphs }) => paragraphs[0]?.revision?.kind !== "ins");
  const areCounted = standing.every(
    ({ number }, index) => number === (standing.length > 1 ? `${index + 1}` : undefined),
  );
  const blocks = notes.flatMap(({ number = "none", paragraphs }) => {
    const children = paragraphs.flatMap((paragraph) => convertParagraph(paragraph, context));
    return changed([{ type: "note", ...(!areCounted && { number }), children }], paragraphs[0]?.revision, context);
  });
  return [blocks, at - from];
}
