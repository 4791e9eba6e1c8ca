// What stands before the text: a cover, and the place of the contents list. It goes into the template as it is.
import type { WordBlock, WordDocument } from "../../office/docx/model.ts";
import { blocksText, paragraphsOf } from "../../office/docx/text.ts";
import { everyElement } from "../../ooxml/tree.ts";
import { type XmlElement, xmlElement } from "../../ooxml/xml.ts";
import { hasStyle, isBlankBlock, lineText } from "../line.ts";
import { readCaption } from "../outline/caption-labels.ts";
import { findHeadings } from "../outline/headings.ts";
import { isEntry } from "../outline/model.ts";
import { breaksOf } from "./pages.ts";

/** More characters than these are text that people comment on. */
const LONGEST_COVER = 5000;

export interface Front {
  /** The children of the template's body, up to the place of the text. */
  readonly elements: readonly XmlElement[];
  readonly taken: ReadonlySet<WordBlock>;
  /** The title of the contents list. */
  readonly contentsTitle: WordBlock | undefined;
}

const lineOf = (text: string): XmlElement => xmlElement("w:p", [xmlElement("w:r", [xmlElement("w:t", text)])]);
const pageBreak = xmlElement("w:p", [xmlElement("w:r", [xmlElement("w:br", [], { "w:type": "page" })])]);

const endsPage = (block: WordBlock, next: WordBlock | undefined): boolean =>
  block.type === "paragraph" && (block.section !== undefined || breaksOf(block).after || breaksOf(next).before);

/** A footnote or a caption needs the project. */
const isText = (block: WordBlock): boolean =>
  [...paragraphsOf([block])].some(
    (paragraph) => paragraph.runs.some(({ type }) => type === "note") || readCaption(paragraph)?.number,
  );

/** How many blocks make the cover: all before the contents list, or else whole pages before the first heading. */
function coverLength(opening: readonly WordBlock[], isListed: (block: WordBlock) => boolean): number {
  const contents = opening.findIndex(isListed);
  const candidates = opening.slice(0, contents < 0 ? undefined : contents);
  const heading = findHeadings(candidates).find(isEntry)?.source[0];
  // A title may have a heading's style, but then it is the first thing on the page.
  const isTitle =
    contents >= 0 &&
    heading === candidates.find((block) => !isBlankBlock(block)) &&
    candidates.filter((block) => block.type === "paragraph" && block.outline).length <= 1;
  const stop = candidates.findIndex((block) => (block === heading && !isTitle) || isText(block));
  const fits = (length: number): boolean => blocksText(opening.slice(0, length)).length <= LONGEST_COVER;
  if (stop < 0 && contents >= 0 && fits(contents)) return contents;
  if (stop < 0 && contents < 0) return 0;
  const pageEnds = candidates
    .slice(0, stop < 0 ? undefined : stop)
    .flatMap((block, index) => (endsPage(block, opening[index + 1]) ? index + 1 : []));
  return pageEnds.findLast(fits) ?? 0;
}

/** The deepest level that the contents list shows. */
function contentsDepth(listed: readonly WordBlock[]): number {
  const paragraphs = [...paragraphsOf(listed)];
  const codes = paragraphs.flatMap(({ runs }) => runs.flatMap(({ fields }) => fields.map(({ code }) => code)));
  const stated = codes.map((code) => /^TOC\b.*\\o\s*"\d-(\d)"/.exec(code)?.[1]).find(Boolean);
  const shown = paragraphs.map(({ style }) => Number(/^(?:toc|contents) ?(\d)$/.exec(style.names[0] ?? "")?.[1] ?? 0));
  return Number(stated) || shown.reduce((most, level) => Math.max(most, level), 0) || 9;
}

/** The page breaks and the section breaks of these blocks, without their text. */
function breaksIn(blocks: readonly WordBlock[], next: WordBlock | undefined): XmlElement[] {
  const section = blocks.flatMap((block) => (block.type === "paragraph" && block.section) || []).at(-1);
  if (section) return [xmlElement("w:p", [xmlElement("w:pPr", [section])])];
  return breaksOf(next).before || blocks.some((block) => breaksOf(block).after) ? [pageBreak] : [];
}

/** `text` is the body without its contents lists; `titles` are the lines that give the project its title. */
export function readFront(word: WordDocument, text: readonly WordBlock[], titles: ReadonlySet<WordBlock>): Front {
  const inText = new Set(text);
  const isListed = (block: WordBlock): boolean => !inText.has(block);
  const opening = word.body.filter(({ origin = 0 }) => origin < word.opening.length);
  let length = Math.max(coverLength(opening, isListed), opening.findLastIndex((block) => titles.has(block)) + 1);
  // One element may hold several blocks, and is kept whole or not at all.
  while (length > 0 && opening[length]?.origin === opening[length - 1]?.origin) length--;
  const rest = word.body.slice(length);
  const start = rest.findIndex((block) => !isListed(block) && !isBlankBlock(block));
  const between = start < 0 ? rest : rest.slice(0, start);
  const listed = word.body.filter(isListed);
  const cover = word.opening.slice(0, length === 0 ? 0 : (opening[length - 1]?.origin ?? 0) + 1);
  const first = listed.find((block) => !isBlankBlock(block));
  const isTitle =
    first?.type === "paragraph" && !hasStyle(first, /^(toc|contents) ?\d$/) && !/\t|\d\s*$/.test(lineText(first.runs));
  const at = first && between.includes(first) ? between.indexOf(first) : -1;
  const after = breaksIn(between.slice(at + 1), rest[start]);
  const contents = first
    ? [...(at < 0 ? [] : breaksIn(between.slice(0, at), first)), lineOf(`{contents:${contentsDepth(listed)}}`)]
    : [];
  const endsWithBreak = cover
    .slice(-1)
    .flatMap(everyElement)
    .some(({ name, attributes }) => name === "w:sectPr" || attributes["w:type"] === "page");
  const isAlone = cover.length === 0 && !first;
  const tail =
    first && at < 0
      ? [...after, ...contents, pageBreak]
      : [...contents, ...(isAlone || (!first && endsWithBreak) ? [] : after)];
  return {
    elements: [...cover, ...tail, lineOf("{text}")],
    taken: new Set(word.body.slice(0, length)),
    contentsTitle: isTitle ? first : undefined,
  };
}
