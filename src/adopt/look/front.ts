// What stands before the text: a cover, and the place of the contents list. It goes into the template as it is.
import type { WordBlock, WordDocument, WordParagraph } from "../../office/docx/model.ts";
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
/** As thin as a paragraph can be. Unlike a break in a run, it leaves no empty page after a page that is full. */
const pageBreak = xmlElement("w:p", [
  xmlElement("w:pPr", [
    xmlElement("w:pageBreakBefore"),
    xmlElement("w:spacing", [], { "w:before": "0", "w:after": "0", "w:line": "20", "w:lineRule": "exact" }),
  ]),
]);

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

/** The lists of tables and of figures, each with its title. Its first line tells what a list is of. */
function captionLists(listed: readonly WordBlock[]): XmlElement[] {
  const lines = listed.filter((block) => block.type === "paragraph").filter((line) => !isBlankBlock(line));
  const kindOf = (line: WordParagraph | undefined): string | undefined =>
    /^\s*(table|figure)\s+[A-Z]?[-.]?\d/i.exec(lineText(line?.runs ?? []))?.[1]?.toLowerCase();
  return lines.flatMap((line, index) => {
    const [kind, before] = [kindOf(line), lines[index - 1]];
    if (!kind || kind === kindOf(before)) return [];
    if (!before || !isListTitle(before)) return [lineOf(`{${kind}s}`)];
    const look = xmlElement("w:pPr", [xmlElement("w:pStyle", [], { "w:val": before.style.id })]);
    return [xmlElement("w:p", [look, ...lineOf(lineText(before.runs).trim()).children]), lineOf(`{${kind}s}`)];
  });
}

const isListTitle = (block: WordBlock | undefined): boolean =>
  block?.type === "paragraph" && !hasStyle(block, /^(toc|contents) ?\d$/) && !/\t|\d\s*$/.test(lineText(block.runs));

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
  const at = first && between.includes(first) ? between.indexOf(first) : -1;
  const after = breaksIn(between.slice(at + 1), rest[start]);
  const contents = first
    ? [
        ...(at < 0 ? [] : breaksIn(between.slice(0, at), first)),
        lineOf(`{contents:${contentsDepth(listed)}}`),
        ...captionLists(listed),
      ]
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
    contentsTitle: isListTitle(first) ? first : undefined,
  };
}
