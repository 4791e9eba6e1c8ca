import type { SourceBlock, SourceInline } from "../document/source-nodes.ts";
import { walkSource } from "../document/walk-source.ts";

// No id that an author writes has a dot.
const PREFIX = "title.";
const SLUG_LENGTH = 48;

/** Such an id follows the title, so it is no part of the content. */
export const isImplicitId = (id: string): boolean => id.startsWith(PREFIX);

/** From the newest wording, so that it is the same in every edition. */
function slugOf(title: readonly SourceInline[]): string {
  let words = "";
  walkSource(title, (node) => {
    if (node.type === "text" || node.type === "inlineCode") words += node.value;
    return !(node.type === "change" && node.kind === "del");
  });
  const letters = words
    .normalize("NFKD")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return letters?.join("-").slice(0, SLUG_LENGTH) ?? "untitled";
}

/** Returns a function that gives an id to each heading and caption that has none, unique across its calls. */
export function implicitIds(): (blocks: readonly SourceBlock[]) => void {
  const counts = new Map<string, number>();
  const next = (title: readonly SourceInline[]): string => {
    const slug = slugOf(title);
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    return `${PREFIX}${slug}${count > 1 ? `_${count}` : ""}`;
  };
  return (blocks) =>
    walkSource(blocks, (node) => {
      if (node.type === "heading") node.id ??= next(node.children);
      else if ((node.type === "table" || node.type === "figure") && node.caption) node.id ??= next(node.caption);
      return node.type !== "paragraph" && node.type !== "table";
    });
}
