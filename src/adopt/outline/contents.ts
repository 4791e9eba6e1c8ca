import type { WordBlock } from "../../office/docx/model.ts";
import { hasStyle, isBlankBlock, isSpace, lineText } from "../line.ts";

const CONTENTS_STYLE = /^(toc ?\d|contents \d|table of figures|(figure|table) index \d)$/;
const TITLE_STYLE = /^(toc ?heading|contents heading)$/;
const CONTENTS_TITLE = /^\s*((table of )?contents|(list|table) of (tables|figures)|tables|figures)\s*$/i;
/** A title, a tab or a row of dots, and a page number. */
const TYPED_LINE = /^\s*(\d|[A-Z]\.\d|Annex|Appendix|Table|Figure).*\p{L}.*(\t|\.{4} ?)\d{1,4}\s*$/u;

function isGenerated(block: WordBlock | undefined): boolean {
  if (block?.type !== "paragraph") return false;
  const words = block.runs.filter((run) => !isSpace(run));
  const inField = words.length > 0 && words.every(({ fields }) => fields.some(({ code }) => /^TOC\b/.test(code)));
  return inField || hasStyle(block, CONTENTS_STYLE);
}

const paragraphLine = (block: WordBlock | undefined): string =>
  block?.type === "paragraph" ? lineText(block.runs) : "";

/** The body without its lists of contents, tables and figures, whether Word made them or somebody typed them. */
export function withoutContents(body: readonly WordBlock[]): WordBlock[] {
  const dropped = new Set(body.filter(isGenerated));
  const filled = body.filter((block) => dropped.has(block) || !isBlankBlock(block));
  for (const [index, block] of filled.entries()) {
    const isStyled = block.type === "paragraph" && hasStyle(block, TITLE_STYLE);
    if (!isStyled && !CONTENTS_TITLE.test(paragraphLine(block))) continue;
    const isLine = (at: number): boolean =>
      paragraphLine(filled[at]).length < 300 && TYPED_LINE.test(paragraphLine(filled[at]));
    let end = index + 1;
    while (isLine(end)) end++;
    if (end > index + 2 || isGenerated(filled[index + 1]))
      for (const line of filled.slice(index, end)) dropped.add(line);
  }
  return body.filter((block) => !dropped.has(block));
}
