import type { Paragraph } from "mdast";
import type { ContainerDirective, LeafDirective } from "mdast-util-directive";
import { PAGE_BREAKS } from "../../nodes.ts";
import type { SourceBlock } from "../../source-nodes.ts";
import { attributesOf, idOf, labelOf, noteNumberOf } from "./attributes.ts";
import { readBitFigure } from "./bit-figure.ts";
import { type Context, fail, linesOf, pointOf, typedAt } from "./context.ts";
import { nameIn, readLine } from "./inline.ts";
import { CAPTION_ADVICE } from "./lookalikes.ts";
import { insideChanges, markerOf } from "./markers.ts";
import { readMove } from "./moves.ts";
import { rangedAs } from "./ranges.ts";
import { readTable } from "./tables.ts";

const VIEWS = ["table", "figure", "example", "rule"] as const;

export function readLeaf(node: LeafDirective, context: Context): SourceBlock[] {
  if (node.name === "table" && node.data?.written?.includes("#")) {
    fail(context, "directive", `::table[id] prints a definition, and takes no {#id}. ${CAPTION_ADVICE}`, node);
    return [];
  }
  const at = linesOf(node, context);
  if (node.name === "move") {
    const marker = readMove(node, readLine(node.children, context), context);
    return marker ? [{ type: "blockChange", ...marker, at: { ...at, ...marker.at }, children: [] }] : [];
  }
  attributesOf(node, [], context);
  const ranged = rangedAs(context, node);
  if (node.name === "newpage") {
    const typed =
      typedAt(node, /::newpage\[[^\]]*/y, context)
        ?.slice("::newpage[".length)
        .trim() || "next";
    const page = PAGE_BREAKS.find((name) => name === typed);
    if (!page)
      fail(
        context,
        "directive",
        `Write ::newpage[], ::newpage[landscape] or ::newpage[portrait], not "${typed}".`,
        node,
      );
    if (context.inside) fail(context, "directive", `A ${context.inside} cannot hold a new page.`, node);
    return page ? [{ type: "thematicBreak", page, at, ...ranged }] : [];
  }
  const view = VIEWS.find((name) => name === node.name);
  if (!view)
    return [{ type: "paragraph", role: "instruction", children: readLine(node.children, context), at, ...ranged }];
  const id = nameIn(node, context);
  return id === undefined ? [] : [{ type: "embed", view, id, at: { ...at, ...pointOf(node, context) }, ...ranged }];
}

function insideFence(node: ContainerDirective, context: Context): Context {
  const colons = typedAt(node, /:+/y, context) ?? "";
  if (!node.data?.closed) {
    const message =
      context.fence !== undefined && context.fence <= colons.length
        ? `The fence around "${colons}${node.name}" must be longer than it, or one closing line ends both. Give the outer one ${colons.length + 1} colons.`
        : `"${colons}${node.name}" is never closed. End it with a line "${colons}".`;
    fail(context, "fence", message, node);
  }
  return { ...context, fence: colons.length };
}

/** `caption` is the paragraph "Table: …" before a `:::table`. */
export function readFence(node: ContainerDirective, caption: Paragraph | undefined, outer: Context): SourceBlock[] {
  const context = insideFence(node, outer);
  if (node.name === "table") return [readTable(node, caption, context)];
  if (node.name === "bits") return readBitFigure(node, context);
  const at = linesOf(node, context);
  const ranged = rangedAs(context, node);
  const label = labelOf(node);
  if (node.name === "figure") {
    const id = idOf(attributesOf(node, ["id"], context));
    const title = readLine(label?.children ?? [], context);
    const children = context.readBlocks(node.children.slice(label ? 1 : 0), { ...context, inside: "figure" });
    return [{ type: "figure", ...id, caption: title, children, at, ...ranged }];
  }
  if (label) fail(context, "fence", `":::${node.name}" takes no […]. Its text goes on the lines below.`, node);
  if (node.name === "note") {
    const number = noteNumberOf(attributesOf(node, ["number"], context));
    const children = context.readBlocks(node.children, { ...context, inside: "note" });
    // A label typed inside the fence would print twice.
    const [opening, ...others] = children;
    return [
      {
        type: "note",
        ...number,
        children: opening?.type === "note" ? [...opening.children, ...others] : children,
        at,
        ...ranged,
      },
    ];
  }
  const marker = markerOf(node, attributesOf(node, ["cid"], context), context);
  const children = context.readBlocks(node.children, insideChanges(1, node, context));
  return marker ? [{ type: "blockChange", ...marker, at: { ...at, ...marker.at }, children }] : children;
}
