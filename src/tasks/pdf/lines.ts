import { refuse } from "../../document/findings.ts";
import type { Progress } from "../../support/progress.ts";
import { lineNumbers, numberOf } from "./line-numbers.ts";
import { withPdf } from "./open.ts";
import { printedNumbers } from "./page-numbers.ts";
import { type PageText, pageText, type Row, rowsOf, rowText } from "./page-text.ts";

export interface PdfLine {
  /** As printed in the margin. The rows of a table may have none. */
  number?: number;
  text: string;
}

export interface PdfPage {
  /** As printed in the header or footer. A title page, or one numbered `iv`, has none. */
  printed?: number;
  /** From the top, without header and footer. */
  lines: PdfLine[];
}

/** A header or footer stands within so many points of the edge. */
const marginDepth = 68;

function readPage({ height, spans }: PageText): { lines: PdfLine[]; margins: Row[] } {
  const atEdge = ({ baseline }: { baseline: number }): boolean => Math.min(baseline, height - baseline) < marginDepth;
  const numbers = lineNumbers(
    spans.filter((span) => !atEdge(span)),
    spans.filter(atEdge),
  );
  const taken = new Set(numbers);
  const lines: PdfLine[] = [];
  const margins: Row[] = [];
  for (const row of rowsOf(spans.filter((span) => !taken.has(span)))) {
    const number = numberOf(row, numbers);
    if (number === undefined && atEdge(row)) margins.push(row);
    else lines.push({ ...(number === undefined ? {} : { number }), text: rowText(row) });
  }
  return { lines, margins };
}

/** The pages of a draft as a commenter cites them. `file` names the PDF in a refusal. */
export async function readPdfLines(
  bytes: Uint8Array,
  { file, progress }: { file?: string; progress?: Progress | undefined } = {},
): Promise<PdfPage[]> {
  const pages = await withPdf(bytes, file, async (pdf) => {
    const read: ReturnType<typeof readPage>[] = [];
    for (let index = 0; index < pdf.numPages; index++) {
      progress?.("Reading the PDF", index, pdf.numPages);
      read.push(readPage(await pageText(pdf, index + 1)));
    }
    return read;
  });
  if (pages.every(({ lines }) => lines.length === 0)) refuse("pdf", "This PDF holds no text. Is it a scan?", file);
  const printed = printedNumbers(pages.map(({ margins }) => margins));
  return pages.map(({ lines }, index) => {
    const number = printed[index];
    return number === undefined ? { lines } : { printed: number, lines };
  });
}
