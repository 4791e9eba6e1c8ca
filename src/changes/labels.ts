import { figureId } from "../document/figure-ids.ts";
import { numberLabel } from "../document/labels.ts";
import { plainText } from "../document/walk.ts";
import { sourceText } from "../document/walk-source.ts";
import type { Edition } from "../edition/model.ts";
import { analysisOf } from "./analysis.ts";

function sourceTitle(edition: Edition, id: string): string {
  const title = analysisOf(edition).outline().headings.get(id)?.heading.children ?? [];
  return sourceText(title, (node) => (node.type === "change" && node.kind === "del" ? "" : undefined));
}

/** How a reader knows it: `27.3.1 General`, `Table 27-28 Title`. What the edition does not print goes by its title or id. */
export function labelOf(edition: Edition, id: string): string {
  const { targets } = analysisOf(edition).numbers();
  const target = targets.get(id) ?? targets.get(figureId(id));
  if (!target) return sourceTitle(edition, id) || id;
  return [numberLabel(target.kind, target.number, edition.project.style), plainText(target.title)]
    .filter(Boolean)
    .join(" ");
}
