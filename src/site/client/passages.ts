// The passages of the text on this page, and their words.
import { openingOf } from "../common/passages.ts";

export const PASSAGES = ':is(p, [class^="depth-"], figcaption, tr, pre, .equation, .bit-figure):not(tr *, .explore)';

/** What the build counts or looks up. It may differ between two builds of one passage. */
const COMPUTED = ".number, .tag, math, [data-target], sup[id]";

export const allPassages = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(`main .text ${PASSAGES}`)];

interface PageText {
  readonly text: string;
  rangeOf(start: number, end: number): Range;
  /** Of the first character at or after the start of the range. */
  offsetOf(range: Range): number;
}

/** The text of an element as one string, which may cross its markup. Cells and lines are parted by a space. */
export function textIn(element: Element, leftOut?: string): PageText {
  const pieces: { node: Text; start: number }[] = [];
  let text = "";
  const visit = (node: Node): void => {
    if (node instanceof Text) {
      pieces.push({ node, start: text.length });
      text += node.data;
    } else if (node instanceof Element) {
      const isLeftOut = leftOut !== undefined && node.matches(leftOut);
      if (node.matches("td, th, p, br, li") || (isLeftOut && !node.matches("del"))) text += " ";
      if (!isLeftOut) node.childNodes.forEach(visit);
    }
  };
  visit(element);
  const point = (offset: number): [Node, number] => {
    const { node, start } = pieces.findLast((piece) => piece.start <= offset) ?? { node: element, start: offset };
    return [node, Math.min(offset - start, node.nodeValue?.length ?? 0)];
  };
  const rangeOf = (start: number, end: number): Range => {
    const range = new Range();
    range.setStart(...point(start));
    range.setEnd(...point(end));
    return range;
  };
  const offsetOf = (range: Range): number => {
    const piece = pieces.find(({ node }) => range.comparePoint(node, node.length) >= 0);
    return piece ? piece.start + (piece.node === range.startContainer ? range.startOffset : 0) : text.length;
  };
  return { text, rangeOf, offsetOf };
}

/** The words that an author typed and that the draft has. */
export const typedTextIn = (passage: Element): PageText => textIn(passage, `${COMPUTED}, del`);

/** A deleted passage goes by its deleted words. */
export const openingIn = (passage: Element): string =>
  openingOf(typedTextIn(passage).text) || openingOf(textIn(passage, COMPUTED).text);

export const follows = (node: Node, earlier: Node): boolean =>
  node === earlier || (earlier.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
