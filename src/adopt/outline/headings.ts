import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import { allWords, commonest, hasStyle, isBlank, isBlankBlock, labelledRuns, lineText, runsFrom } from "../line.ts";
import { ANNEX_KIND, readHeadingLabel } from "./heading-labels.ts";
import type { Entry, Part } from "./model.ts";
import { isBelow, UNIT } from "./numbers.ts";
import { type Candidate, unstyledHeadings } from "./unstyled-headings.ts";

const DEEPEST = 9;
/** Templates give the last heading styles, which clauses never reach, to their annexes. */
const FIRST_ANNEX_STYLE = 6;

const isStyled = (paragraph: WordParagraph): boolean =>
  paragraph.outline !== undefined &&
  !hasStyle(paragraph, /caption|^(sub)?title$/) &&
  (!isBlank(paragraph) || !!paragraph.number);

function findCandidates(body: readonly WordBlock[]): Map<WordParagraph, Candidate> {
  const filled = body.filter((block) => !isBlankBlock(block) || (block.type === "paragraph" && block.number));
  return new Map(
    filled.flatMap((paragraph, index) => {
      if (paragraph.type !== "paragraph" || hasStyle(paragraph, /code|preformatted/)) return [];
      const label = readHeadingLabel(paragraph);
      return label ? [[paragraph, { ...label, paragraph, index }] as const] : [];
    }),
  );
}

/** Whether what begins a styled heading is its number, and not a quantity in its title. */
function isOwnNumber(
  { number, title, setOff }: Candidate,
  parent: Entry | undefined,
  mostAreNumbered: boolean,
): boolean {
  if (setOff || number.split(".").length > 2 || (parent && isBelow(number, parent.number))) return true;
  return mostAreNumbered && !UNIT.test(lineText(title)) && (!parent || number.includes("."));
}

/** An annex may have its kind and its title in paragraphs of their own. Returns whether it took this one. */
function continueAnnex(annex: Entry, paragraph: WordParagraph): boolean {
  if (annex.annex === undefined || lineText(annex.title).trim() !== "") return false;
  const text = lineText(paragraph.runs);
  const [whole = "", kind] = ANNEX_KIND.exec(text) ?? [];
  const isTitle =
    paragraph.outline || paragraph.align === "center" || allWords(paragraph.runs, (run) => run.format.bold);
  if (!kind && !isTitle && !isBlank(paragraph)) return false;
  if (kind) annex.annex = kind.toLowerCase();
  annex.title = runsFrom(paragraph.runs, whole.length);
  annex.source.push(paragraph);
  for (const name of paragraph.bookmarks) annex.bookmarks.push(name);
  return true;
}

/** An annex's subclauses often take the styles of whole clauses, so a number counts for more than a style. */
function depthOf(label: Candidate | undefined, outline: number | undefined, open: readonly Entry[]): number {
  const above = open.findLast(({ number }) => number && isBelow(label?.number ?? "", number));
  if (label?.annex === undefined) return Math.min(Math.max((above?.depth ?? 0) + 1, outline ?? 1), DEEPEST);
  const isInClause = outline !== undefined && outline < FIRST_ANNEX_STYLE && parentOf(outline, open);
  return isInClause ? outline : 1;
}

const parentOf = (outline: number, open: readonly Entry[]): Entry | undefined =>
  open.findLast(({ number, depth = 0 }) => number && depth < outline);

/** `open` are the headings that it may stand under. */
function headingOf(
  paragraph: WordParagraph,
  found: Candidate | undefined,
  open: readonly Entry[],
  mostAreNumbered: boolean,
): Entry {
  const { outline, bookmarks, revision } = paragraph;
  const own = found && (!outline || isOwnNumber(found, parentOf(outline, open), mostAreNumbered)) ? found : undefined;
  const { number = "", title = labelledRuns(paragraph), annex, label } = own ?? {};
  const depth = depthOf(own, outline, open);
  const stated = { number, title, depth, annex, label, revision, bookmarks: [...bookmarks] };
  return { type: "entry", kind: "clause", id: "", ...stated, content: [], source: [paragraph] };
}

/** The body with its headings recognised. */
export function findHeadings(body: readonly WordBlock[]): Part[] {
  const paragraphs = body.filter((block) => block.type === "paragraph");
  const candidates = findCandidates(body);
  const bodyPoints = commonest(
    paragraphs.filter((paragraph) => !candidates.has(paragraph)).map(({ runs }) => runs[0]?.format.points),
  );
  const unstyled = unstyledHeadings([...candidates.values()], bodyPoints ?? 12);
  const styled = paragraphs.filter(isStyled);
  const mostAreNumbered = styled.filter((paragraph) => candidates.has(paragraph)).length * 2 >= styled.length;
  const parts: Part[] = [];
  let open: Entry[] = [];
  for (const block of body) {
    const last = parts.at(-1);
    if (block.type === "paragraph" && last?.type === "entry" && !candidates.has(block) && continueAnnex(last, block))
      continue;
    if (block.type !== "paragraph" || !(isStyled(block) || unstyled.has(block))) {
      parts.push(block);
      continue;
    }
    const heading = headingOf(block, candidates.get(block), open, mostAreNumbered);
    open = [...open.filter(({ depth = 0 }) => depth < (heading.depth ?? 0)), heading];
    parts.push(heading);
  }
  return parts;
}
