import { refuse, refuseErrors } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import { contentsBookmarks } from "../../write/docx/body/contents.ts";
import { type DocxOptions, writeDocx } from "../../write/docx/index.ts";
import { firstPageNumber } from "../../write/docx/package/page-setup.ts";
import { readTemplate } from "../../write/docx/template/read.ts";
import { bookmarkPages } from "./bookmark-pages.ts";
import { withLibreOffice } from "./libreoffice.ts";

export { type PdfLine, type PdfPage, readPdfLines } from "./lines.ts";

const mostPasses = 4;

/** Blanks the time of the export and what is derived from it, keeping every offset in the file. */
function withoutClock(pdf: Uint8Array): Uint8Array {
  const bytes = Buffer.from(pdf);
  const start = Math.max(0, bytes.lastIndexOf("/CreationDate"));
  const stamps = /\/CreationDate\s*\([^)]*\)|\/ID\s*\[[^\]]*\]|\/DocChecksum\s*\/\w+/g;
  if (start === 0) return bytes;
  const tail = bytes.toString("latin1", start).replace(stamps, (stamp) => " ".repeat(stamp.length));
  bytes.write(tail, start, "latin1");
  return bytes;
}

/** Lays the document out until the contents list names the pages on which the headings stand. */
export function writePdf(
  document: Document,
  { template, progress }: Pick<DocxOptions, "template" | "progress"> = {},
): Promise<Uint8Array> {
  return withLibreOffice(document.style.fonts.points, async (toPdf) => {
    const bookmarks = [...contentsBookmarks(document)];
    const first = template ? firstPageNumber(readTemplate(template, document.style).setup) : 1;
    // Any number takes the same room as the true one, so the second pass is usually the last.
    let pages = new Map(bookmarks.map(([id]) => [id, first]));
    for (let pass = 0; pass < mostPasses; pass++) {
      progress?.("Laying out the PDF", pass, Math.max(2, pass + 1));
      const { bytes, findings } = await writeDocx(document, { template, pages, forPdf: true });
      refuseErrors(findings);
      const pdf = await toPdf(bytes);
      const pageOf = await bookmarkPages(pdf);
      const listed = pages;
      pages = new Map(
        bookmarks.flatMap(([id, name]) => {
          const index = pageOf(name);
          return index === undefined ? [] : [[id, first + index]];
        }),
      );
      if (bookmarks.every(([id]) => pages.get(id) === listed.get(id))) return withoutClock(pdf);
    }
    return refuse(
      "pdf",
      `The page numbers of the contents list still moved after ${mostPasses} passes of LibreOffice.`,
    );
  });
}
