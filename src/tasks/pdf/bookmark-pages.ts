import { withPdf } from "./open.ts";

/** LibreOffice writes `_` as `5F` or `#5F`, depending on its version. */
const spelling = (name: string): string => name.replace(/#?5F/g, "_");

/** Gives the page on which a bookmark stands, counted from 0. */
export function bookmarkPages(bytes: Uint8Array): Promise<(bookmark: string) => number | undefined> {
  return withPdf(bytes, undefined, async (pdf) => {
    const pages = new Map<string, number>();
    for (const [name, [page]] of Object.entries(await pdf.getDestinations())) {
      pages.set(spelling(name), await pdf.getPageIndex(page));
    }
    return (bookmark) => pages.get(spelling(bookmark));
  });
}
