// For each clause: its lines in the PDF, and the comments that cite it.

import { QUOTE_HEADING } from "../../../ballot/comments/own-layout.ts";
import { type PrintedLine, printedLines } from "../../../ballot/locate/locate.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import { addTo } from "../../../support/collections.ts";
import { once } from "../../../support/memoize.ts";
import { shortened } from "../../common/ballot-table.ts";
import type { FiledComment, MarginData } from "../../common/voting.ts";
import type { Page } from "../draft/pagination.ts";
import type { Website } from "../model.ts";

const LONGEST_QUOTE = 120;

function filed({ cid, status, comment, draft, page, line, extra }: Comment, shown: string): FiledComment {
  const quote = extra?.[QUOTE_HEADING] ?? /["“]([^"“”]{8,})["”]/.exec(comment)?.[1];
  const cited = draft === undefined || draft === shown ? { page, line } : { draft };
  return { cid, status, comment: shortened(comment), quote: quote?.slice(0, LONGEST_QUOTE), ...cited };
}

/** By page, the clause of each line. */
function clausesByPage(
  lines: ReadonlyMap<string, readonly PrintedLine[]>,
): Map<number, { line: number; id: string }[]> {
  const pages = new Map<number, { line: number; id: string }[]>();
  for (const [id, own] of lines) for (const { page, line } of own) addTo(pages, page, { line, id });
  return pages;
}

function marginsOf(website: Website): { lines: Map<string, PrintedLine[]>; comments: Map<string, FiledComment[]> } {
  const { draft } = website.edition.selection;
  const lines = printedLines(website.project, draft);
  const pages = clausesByPage(lines);
  const comments = new Map<string, FiledComment[]>();
  for (const entry of website.comments()) {
    const comment = filed(entry, draft);
    const { page, line } = comment;
    const atLine =
      page === undefined || line === undefined ? undefined : pages.get(page)?.findLast((one) => one.line <= line);
    const id = atLine?.id ?? website.citedClause(entry);
    if (id !== undefined) addTo(comments, id, comment);
  }
  return { lines, comments };
}

/** Gives the margins of each page. Those of the whole draft are worked out when the first is asked for. */
export function pageMargins(website: Website): (page: Page) => MarginData {
  const all = once(() => marginsOf(website));
  return ({ blocks }) =>
    blocks
      .filter((block) => block.type === "heading")
      .map(({ id, number }) => ({
        id,
        number,
        lines: all().lines.get(id) ?? [],
        comments: all().comments.get(id) ?? [],
      }));
}
