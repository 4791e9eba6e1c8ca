// Addresses of passages, which have no ids. `client/passages.ts` finds the same passages in the page.
import { idOf, type Passage } from "../../../changes/passages/cut.ts";
import { isTouched } from "../../../diff/lines.ts";
import type { Block } from "../../../document/nodes.ts";
import { isDeleted, plainText, type TreeNode, walk } from "../../../document/walk.ts";
import { fileName } from "../../../write/html/escape.ts";
import { openingOf, passageQuery, readPassageQuery } from "../../common/passages.ts";
import { HOME, textPath } from "../../common/paths.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";

/** The first may be one that the draft no longer has. */
const CHANGES_TRIED = 3;

function passagesIn(blocks: readonly Block[]): TreeNode[] {
  const found: TreeNode[] = [];
  walk(blocks, (node) => {
    const isPassage = ["paragraph", "tableRow", "code", "bitFigure"].includes(node.type);
    if (isPassage) found.push(node);
    return !isPassage && node.type !== "heading";
  });
  return found;
}

/** The words that stand in the page. `absent` is the side of a redline that the page lacks. */
function openingIn(website: Website, passage: TreeNode, absent: "ins" | "del" = "del"): string {
  const textFor = (node: TreeNode): string | undefined => {
    if (node.type === "inlineMath" || node.type === "math") return "";
    if (node.type === "reference" && node.part === "number" && website.pageNames().has(node.target)) return "";
    const kind = node.type === "tracked" ? node.kind : "tracked" in node ? node.tracked?.kind : undefined;
    if (kind === absent) return "";
    return isDeleted(node) && "children" in node ? plainText(node.children, textFor) : undefined;
  };
  return openingOf(plainText([passage], textFor));
}

/**
 * Where a redlined passage is in the site. A change that is off is not there, so the address is that of the words
 * that it would change. `follows` stands in for a passage that has no words in the page.
 */
export function passageHref(links: PageLinks, { clause, blocks, follows }: Passage, isOn: boolean): string | undefined {
  const { website } = links;
  const ids = [idOf(blocks[0]), clause, idOf(follows)];
  const anchor = ids.find((id) => id !== undefined && links.target(id) !== undefined);
  if (anchor === undefined) return undefined;
  if ((blocks[0]?.type === "heading" || blocks[0]?.type === "math") && anchor === blocks[0].id)
    return links.target(anchor);
  const all = passagesIn(blocks);
  const first = Math.max(0, all.findIndex(isTouched));
  const nearest = [
    ...all.filter(isTouched).slice(0, CHANGES_TRIED),
    ...all.slice(0, first).slice(-1),
    ...passagesIn(follows ? [follows] : []).slice(-1),
  ];
  const openings = nearest.map((passage) => openingIn(website, passage, isOn ? "del" : "ins"));
  const deleted = isOn && nearest[0] && openings[0] === "" ? [openingIn(website, nearest[0], "ins")] : [];
  const addresses = [...deleted, ...openings].filter(Boolean).map((opening) => ({ opening, twins: 0 }));
  return links.target(anchor)?.replace("#", `${passageQuery(addresses)}#`);
}

/** By the id that the page was named after, or else by the passages that its reader had in view. */
export function movedTo(website: Website, path: string, query: string): string | undefined {
  const view = path.startsWith("changes/") && website.previous !== undefined ? "changes" : "draft";
  const id = [...website.pageNames().keys()].find((known) => textPath(view, fileName(known)) === path);
  if (id) return new PageLinks(website, HOME, view).target(id)?.replace("#", `${query}#`);
  for (const { opening } of readPassageQuery(query)) {
    const page = website.pagination.pages.find(({ blocks }) =>
      passagesIn(blocks).some((passage) => openingIn(website, passage) === opening),
    );
    if (page) return textPath(view, page.name) + query;
  }
  return undefined;
}
