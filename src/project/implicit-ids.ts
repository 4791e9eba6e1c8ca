import type { SourceBlock, SourceInline } from "../document/source-nodes.ts";
import { titleIds } from "../document/title-ids.ts";
import { sourceText, walkSource } from "../document/walk-source.ts";

/** The newest wording, so that the id is the same in every edition. Writers name their anchors by what is printed. */
const newestWording = (title: readonly SourceInline[]): string =>
  sourceText(title, (node) =>
    node.type === "inlineMath" || (node.type === "change" && node.kind === "del") ? "" : undefined,
  );

/** Returns a function that gives an id to each heading and caption that has none, unique across its calls. */
export function implicitIds(): (blocks: readonly SourceBlock[]) => void {
  const idOf = titleIds();
  const next = (title: readonly SourceInline[]): string => idOf(newestWording(title));
  return (blocks) =>
    walkSource(blocks, (node) => {
      if (node.type === "heading") node.id ??= next(node.children);
      else if ((node.type === "table" || node.type === "figure") && node.caption) node.id ??= next(node.caption);
      return node.type !== "paragraph" && node.type !== "table";
    });
}
