// Headings that have no heading style: short numbered lines that stand out, or that carry on the numbering.

import { TAGS } from "../../office/docx/bits/cells.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { squeezed } from "../../support/squeezed.ts";
import { allWords, lineText } from "../line.ts";
import type { HeadingLabel } from "./heading-labels.ts";
import { follows, UNIT } from "./numbers.ts";

const LONGEST_TITLE = 140;
/** How many numbered lines may lie between two headings. */
const REACH = 60;

export interface Candidate extends HeadingLabel {
  readonly paragraph: WordParagraph;
  /** Among the blocks that are not blank. */
  readonly index: number;
}

const isSingle = ({ number, annex }: Candidate): boolean => annex === undefined && !number.includes(".");

function readsAsTitle({ title, annex, setOff }: Candidate, standsOut: boolean): boolean {
  const text = squeezed(lineText(title).replace(TAGS, ""));
  if (text === "") return annex !== undefined;
  if (text.length > LONGEST_TITLE || !/\p{L}/u.test(text) || (!setOff && UNIT.test(text))) return false;
  return (
    standsOut || (/^(\p{Ll}*\p{Lu}|\d)/u.test(text) && !/[.,;:]$|\t/.test(text) && !/\S\t+\S/.test(lineText(title)))
  );
}

/** Lines numbered 1, 2, 3 with nothing between them are a list. */
function isListItem(candidate: Candidate, neighbours: readonly (Candidate | undefined)[]): boolean {
  const touches = (other: Candidate | undefined): boolean =>
    other !== undefined &&
    isSingle(other) &&
    Math.abs(other.index - candidate.index) === 1 &&
    Math.sign(other.index - candidate.index) === Number(other.number) - Number(candidate.number);
  return isSingle(candidate) && neighbours.some(touches);
}

/** The run of rising numbers that reads most like an outline. */
function bestChain(candidates: readonly Candidate[]): Candidate[] {
  interface Link {
    readonly candidate: Candidate;
    readonly score: number;
    readonly before?: Link;
  }
  const links: Link[] = [];
  for (const candidate of candidates) {
    let best: Link = { candidate, score: 0 };
    for (const before of links.slice(-REACH)) {
      if (naturalOrder(before.candidate.number, candidate.number) >= 0) continue;
      const score = before.score + (follows(before.candidate.number, candidate.number) ? 3 : 1);
      if (score > best.score) best = { candidate, score, before };
    }
    links.push(best);
  }
  const chain: Candidate[] = [];
  for (let link = links.toSorted((a, b) => b.score - a.score)[0]; link; link = link.before) chain.push(link.candidate);
  return chain.reverse();
}

/** Those of the numbered lines that are headings. `candidates` holds the lines with a heading style too. */
export function unstyledHeadings(candidates: readonly Candidate[], bodyPoints: number): Set<WordParagraph> {
  const standsOut = ({ paragraph }: Candidate): boolean =>
    allWords(paragraph.runs, ({ format }) => format.bold || (format.points ?? 0) > bodyPoints);
  const hasStyles = candidates.some(({ paragraph }) => paragraph.outline);
  const likely = candidates.filter(
    (candidate, at) =>
      candidate.paragraph.outline ||
      (readsAsTitle(candidate, standsOut(candidate)) &&
        !(hasStyles && isSingle(candidate) && (candidate.paragraph.number || !standsOut(candidate))) &&
        (standsOut(candidate) || !isListItem(candidate, [candidates[at - 1], candidates[at + 1]]))),
  );
  const chain = bestChain(likely);
  const isPlain = !hasStyles && likely.filter(standsOut).length * 2 < chain.length;
  // An outline has text under some of its headings.
  const isList = chain.length > 2 && Number(chain.at(-1)?.index) - Number(chain[0]?.index) < chain.length;
  const fitting = (isList && !hasStyles ? [] : chain).filter((candidate, at) => {
    const [before, after] = [chain[at - 1], chain[at + 1]];
    const fits =
      (before && follows(before.number, candidate.number)) || (after && follows(candidate.number, after.number));
    const isBetween = after && (before || candidate.number === "1");
    return isPlain ? fits || isBetween || !isSingle(candidate) : fits && !isSingle(candidate);
  });
  const inChain = new Set(chain);
  const marked = likely.filter((candidate) => standsOut(candidate) && (inChain.has(candidate) || !isSingle(candidate)));
  return new Set([...marked, ...fitting].map(({ paragraph }) => paragraph));
}
