import type { TargetKind } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { walkSource } from "../../document/walk-source.ts";
import { runsText } from "../../office/docx/text.ts";
import { squeezed } from "../../support/squeezed.ts";
import { toLatex } from "../math/latex.ts";
import { textLatex } from "../math/symbols.ts";
import { withoutNumber } from "../outline/equations.ts";
import type { Entry } from "../outline/model.ts";
import { type Context, inside } from "./context.ts";
import { keepGraphic } from "./graphics.ts";
import { convertRuns, convertTitle } from "./inlines.ts";
import { textBoxes } from "./paragraphs.ts";
import { convertTable } from "./tables.ts";

/** An equation object keeps its number and its id, so that only the LaTeX is left to type. */
function equation({ id, content, title, separator = "" }: Entry, context: Context): SourceBlock[] {
  const run = content[0]?.type === "paragraph" ? content[0].runs[0] : undefined;
  const latex =
    run?.type === "math"
      ? withoutNumber(toLatex(run.omml))
      : run?.type === "graphic"
        ? textLatex(keepGraphic(run, context))
        : "";
  const tags: SourceBlock[] = title.length > 0 ? [{ type: "paragraph", children: convertRuns(title, context) }] : [];
  return [{ type: "math", id, value: latex + separator }, ...tags];
}

const HANDLERS: Record<TargetKind, (entry: Entry, context: Context) => SourceBlock[]> = {
  clause: ({ id, depth = 1, annex, number, title }, context) => [
    {
      type: "heading",
      depth,
      id,
      ...(annex !== undefined && { annex }),
      ...(!number && { unnumbered: true }),
      children: convertTitle(title, context),
    },
  ],
  table: ({ id, title, content: [table] }, context) =>
    table?.type === "table" ? convertTable(table, context, { id, caption: convertTitle(title, context) }) : [],
  figure({ id, title, content }, context) {
    const blocks = content.map((block) => ({ ...block, revision: undefined }));
    const children = inside(blocks, { ...context, inFigure: true });
    // The caption serves as the alt text anyway.
    walkSource(children, (node) => {
      if (node.type === "image" && node.alt === squeezed(runsText(title))) node.alt = "";
    });
    return [{ type: "figure", id, children, caption: convertTitle(title, context) }];
  },
  equation,
};

export function convertEntry(entry: Entry, context: Context): SourceBlock[] {
  const { id, kind, embedded, title } = entry;
  if (embedded && (kind === "table" || kind === "figure")) return [{ type: "embed", view: kind, id }];
  return [...HANDLERS[kind](entry, { ...context, name: id }), ...textBoxes(title, context)];
}
