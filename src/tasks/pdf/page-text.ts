import { squeezed } from "../../support/squeezed.ts";
import type { Pdf } from "./open.ts";

/** A stretch of text, in points from the top left of the page as it is shown. */
export interface Span {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

export interface Row {
  baseline: number;
  size: number;
  spans: Span[];
}

export interface PageText {
  height: number;
  spans: Span[];
}

/** Level text only: a watermark across the page, or a notice up its edge, is in no line. */
export async function pageText(pdf: Pdf, number: number): Promise<PageText> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  page.cleanup();
  const spans = items.flatMap((item): Span[] => {
    if (item.str.trim() === "") return [];
    const [along, up, , , x, y] = item.transform;
    const [left, baseline] = viewport.convertToViewportPoint(x, y);
    const [nextLeft, nextBaseline] = viewport.convertToViewportPoint(x + along, y + up);
    if (Math.abs(nextBaseline - baseline) > (nextLeft - left) / 10) return [];
    return [{ text: item.str, left, right: left + item.width, baseline, size: item.height }];
  });
  return { height: viewport.height, spans };
}

/** Top to bottom. A subscript or superscript joins the row of the larger type beside it. */
export function rowsOf(spans: readonly Span[]): Row[] {
  const rows: Row[] = [];
  for (const span of spans.toSorted((a, b) => b.size - a.size)) {
    const row = rows.find(({ baseline, size }) => Math.abs(baseline - span.baseline) <= size / 2);
    if (row) row.spans.push(span);
    else rows.push({ baseline: span.baseline, size: span.size, spans: [span] });
  }
  for (const row of rows) row.spans.sort((a, b) => a.left - b.left);
  return rows.sort((a, b) => a.baseline - b.baseline);
}

export function rowText({ spans, size }: Row): string {
  const words = spans.map(({ text, left }, index) =>
    left - (spans[index - 1]?.right ?? left) > size / 6 ? ` ${text}` : text,
  );
  return squeezed(words.join(""));
}
