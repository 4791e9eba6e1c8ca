import type { TargetKind } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { sourceText, walkSource } from "../../document/walk-source.ts";
import { runsText } from "../../office/docx/text.ts";
import { squeezed } from "../../support/squeezed.ts";
import { toLatex } from "../math/latex.ts";
import { textLatex } from "../math/symbols.ts";
import { withoutNumber } from "../outline/equations.ts";
import type { Entry } from "../outline/model.ts";
import { type Context, inside } from "./context.ts";
import { convertGraphic } from "./graphics.ts";
import { convertRuns, convertTitle } from "./inlines.ts";
import { convertTable } from "./tables.ts";

function equation({ id, content, title, separator = "" }: Entry, context: Context): SourceBlock[] {
  const run = content[0]?.type === "paragraph" ? content[0].runs[0] : undefined;
  const tags: SourceBlock[] = title.length > 0 ? [{ type: "paragraph", children: convertRuns(title, context) }] : [];
  if (run?.type === "math") return [{ type: "math", id, value: withoutNumber(toLatex(run.omml)) + separator }, ...tags];
  const children = run?.type === "graphic" ? convertGraphic(run, context) : [];
  const line: SourceBlock = { type: "paragraph", children };
  return [
    children[0]?.type === "image"
      ? { type: "figure", id, equation: true, caption: [], children: [line] }
      : { type: "math", id, value: textLatex(sourceText(children)) },
    ...tags,
  ];
}

const HANDLERS: Record<TargetKind, (entry: Entry, context: Context) => SourceBlock[]> = {
  clause: ({ id, depth = 1, annex, lettered, number, title }, context) => [
    {
      type: "heading",
      depth,
      id,
      ...(annex !== undefined && { annex }),
      ...(lettered && { lettered }),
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
  const { id, kind, embedded } = entry;
  const blocks: SourceBlock[] =
    embedded && (kind === "table" || kind === "figure")
      ? [{ type: "embed", view: kind, id }]
      : HANDLERS[kind](entry, { ...context, name: id });
  const title = entry.source.find((block) => !entry.content.includes(block));
  if (blocks[0] && kind !== "equation") context.looks?.see(blocks[0], title, ["bold", "italic", "underline"]);
  return blocks;
}
