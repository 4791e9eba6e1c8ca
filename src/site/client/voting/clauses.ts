// The clauses on this page, with the place of each printed line among their words.
import type { PrintedLine } from "../../../ballot/locate/locate.ts";
import { wordsIn } from "../../../ballot/locate/split-words.ts";
import { folded } from "../../../support/fold.ts";
import type { ClauseMargin, MarginData } from "../../common/voting.ts";
import { allPassages, textIn, typedTextIn } from "../passages.ts";

/** The page has words that a page map does not count, such as values and a caption's label. */
const MOST_DRIFT = 200;

interface CountedPassage {
  readonly element: HTMLElement;
  /** How many words of the clause stand before it. */
  readonly before: number;
}

export interface PageClause extends ClauseMargin {
  readonly heading: HTMLElement;
  readonly passages: readonly CountedPassage[];
}

/** Finds each line by its opening words, as near as can be to where the map expects it. */
function recount(lines: readonly PrintedLine[], words: readonly string[]): PrintedLine[] {
  let [drift, earliest] = [0, 0];
  return lines.flatMap((line) => {
    const opensAt = (at: number): boolean =>
      at >= earliest && line.opening.every((word, index) => words[at + index] === word);
    for (let distance = 0; distance <= MOST_DRIFT; distance++) {
      const word = [line.word + drift + distance, line.word + drift - distance].find(opensAt);
      if (word === undefined) continue;
      [drift, earliest] = [word - line.word, word + 1];
      return { ...line, word };
    }
    return [];
  });
}

export function pageClauses(margins: MarginData): PageClause[] {
  const byId = new Map(margins.map((margin) => [margin.id, margin]));
  const found: { margin: ClauseMargin; heading: HTMLElement; passages: CountedPassage[]; words: string[] }[] = [];
  for (const element of allPassages().filter((passage) => !passage.closest(".footnotes"))) {
    const margin = byId.get(element.id);
    if (margin) found.push({ margin, heading: element, passages: [], words: [] });
    const clause = found.at(-1);
    clause?.passages.push({ element, before: clause.words.length });
    for (const word of wordsIn(typedTextIn(element).text)) clause?.words.push(word);
  }
  return found.map(({ margin, words, ...rest }) => ({ ...margin, ...rest, lines: recount(margin.lines, words) }));
}

/** The printed line on which a range starts. */
export function lineOf(
  { lines }: PageClause,
  { element, before }: CountedPassage,
  range: Range,
): PrintedLine | undefined {
  const { text, offsetOf } = typedTextIn(element);
  const word = before + wordsIn(text).length - wordsIn(text.slice(offsetOf(range))).length;
  return lines.findLast((line) => line.word <= word);
}

interface Citation {
  readonly quote?: string;
  readonly page?: number;
  readonly line?: number;
}

/** By its line, if the quoted words stand there or nowhere; else by those words; else the heading. */
export function citedPassage({ heading, passages, lines }: PageClause, { quote, page, line }: Citation): HTMLElement {
  const printed = line === undefined ? undefined : lines.findLast((one) => one.page === page && one.line <= line);
  const atLine = printed && passages.findLast(({ before }) => before <= printed.word);
  const words = folded(quote?.split("\n")[0]).replaceAll(" ", "");
  const hasQuote = ({ element }: CountedPassage): boolean =>
    folded(textIn(element, "del, .tag").text).replaceAll(" ", "").includes(words);
  const quoting = words ? [atLine ?? [], passages].flat().find(hasQuote) : undefined;
  return (quoting ?? atLine)?.element ?? heading;
}
