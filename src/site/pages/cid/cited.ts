import { locateComment } from "../../../ballot/locate/locate.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import type { Content } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";

/** A link to the clause that a comment cites, under the number that it has now. */
export function citedLink(links: PageLinks, entry: Comment): Content {
  const { website } = links;
  const id =
    website.citedClause(entry) ??
    (entry.page === undefined ? undefined : locateComment(website.project, entry)?.clause);
  return id !== undefined && website.pageNames().has(id) && links.toTarget(id);
}
