import type { Heading, Paragraph, RootContent } from "mdast";
import type { SourceBlock, SourceEquation, SourceFigure, SourceHeading } from "../../source-nodes.ts";
import { CAPTION_LABEL, LIMITS, NOTE_LABEL } from "../syntax.ts";
import type { RawBlock, Span } from "../tree.ts";
import { warnOfAccidentalCode, warnOfWrappedLine } from "./accidents.ts";
import {
  attributesOf,
  idOf,
  isAttributes,
  isBlank,
  isImage,
  noteNumberOf,
  splitAttributes,
  splitLook,
} from "./attributes.ts";
import { readCode } from "./code.ts";
import { type Context, fail, linesOf, typedAt } from "./context.ts";
import { readFence, readLeaf } from "./directives.ts";
import { readLine } from "./inline.ts";
import { readImage, targetOf } from "./links.ts";
import { readList } from "./lists.ts";
import { EQUATION_ADVICE, warnOfLookalikes } from "./lookalikes.ts";
import { CELL_ATTRIBUTES, cellLookOf, PARAGRAPH_ATTRIBUTES, styleOf } from "./looks.ts";
import { checkLiteral } from "./markers.ts";
import { rangedAs } from "./ranges.ts";
import { readTable } from "./tables.ts";

const LOOSE_ROW = /\| .* \|[ \t]*(?=\n|$)|.*\|.*\n[ \t>]*\|? *:?-+:? *\|[ |:-]*(?=\n|$)/y;
// Outside a fence this is as likely to be "|x| = |y|".
const TIGHT_ROW = /\|.*\|[ \t]*(?=\n|$)/y;

function readHeading(node: Heading, context: Context): SourceHeading {
  const [title, braces] = splitAttributes(node.children);
  const attributes = attributesOf(braces, ["id", "annex", "unnumbered", "lettered", "style"], context);
  const annex = attributes.get("annex");
  const lettered = attributes.get("lettered");
  if (lettered && lettered !== "A" && lettered !== "a")
    fail(context, "attribute", 'Write "lettered" for a number such as 4.2A, or "lettered=a" for 4.2a.', node);
  if (node.depth > LIMITS.headings) {
    fail(context, "limit", `This heading has level ${node.depth}; the limit is ${LIMITS.headings}.`, node);
  }
  if (context.inside)
    fail(context, "heading", `A ${context.inside} cannot hold a heading. To print "#", write \\#.`, node);
  return {
    type: "heading",
    depth: Math.min(node.depth, LIMITS.headings),
    ...idOf(attributes),
    ...(annex === undefined ? {} : { annex }),
    ...(attributes.has("unnumbered") ? { unnumbered: true } : {}),
    ...(lettered !== undefined && { lettered: lettered === "a" ? "a" : "A" }),
    ...styleOf(attributes),
    children: readLine(title, context),
    at: linesOf(node, context),
    ...rangedAs(context, node),
  };
}

function readFigure(node: Paragraph, context: Context): SourceFigure | undefined {
  if (!isImage(node.children[0])) return undefined;
  const [image, braces, more] = node.children.filter((child) => !isBlank(child));
  if (!isImage(image) || !isAttributes(braces) || more || !/#|\bid=/.test(braces.value)) return undefined;
  const attributes = attributesOf(braces, ["id", "width", "equation"], context);
  const at = linesOf(node, context);
  const ranged = rangedAs(context, node);
  const picture = readImage(image, targetOf(image, context).title ?? "", attributes, context);
  const caption = readLine(image.data?.label ?? [], context);
  if (attributes.has("equation") && caption.length > 0)
    fail(context, "equation", "An equation has no caption. Leave the brackets empty.", node);
  return {
    type: "figure",
    ...(attributes.has("equation") && { equation: true }),
    ...idOf(attributes),
    caption,
    children: [{ type: "paragraph", children: [{ ...picture, ...ranged }], at, ...ranged }],
    at,
    ...ranged,
  };
}

function readParagraph(node: Paragraph, context: Context): SourceBlock[] {
  const figure = readFigure(node, context);
  if (figure) return [figure];
  if (typedAt(node, LOOSE_ROW, context) || (context.fence && typedAt(node, TIGHT_ROW, context))) {
    const message =
      "This row is in no table. A table has a header, then a |---| row with as many cells, and no blank line or fence " +
      "between its rows. To change one row, start it with :ins[]{cid=… row} or :del[]{cid=… row}.";
    fail(context, "table", message, node);
  }
  warnOfLookalikes(node, context);
  const label = typedAt(node, NOTE_LABEL, context);
  const [line, braces] = splitLook(node.children, Boolean(label));
  const attributes = attributesOf(
    braces,
    [...PARAGRAPH_ATTRIBUTES, ...(label ? ["number"] : []), ...(context.cellLook ? CELL_ATTRIBUTES : [])],
    context,
  );
  if (context.cellLook && braces) Object.assign(context.cellLook, cellLookOf(attributes, braces, context));
  const children = readLine(line, context, label?.trimEnd().length);
  const at = linesOf(node, context);
  const ranged = rangedAs(context, node);
  const words = children[0]?.range;
  // A note's label, and the markers of an item, are no part of its first paragraph.
  const own =
    ranged.range && words && (label || node.data?.unmarked)
      ? { range: { ...ranged.range, start: words.start } }
      : ranged;
  const blocks: SourceBlock[] =
    children.length > 0 ? [{ type: "paragraph", ...styleOf(attributes), children, at, ...own }] : [];
  return label ? [{ type: "note", ...noteNumberOf(attributes), children: blocks, at, ...ranged }] : blocks;
}

/** The id may follow the opening fence or the closing one, or stand on the line below. */
function readEquation(node: RawBlock, below: Paragraph | undefined, context: Context): SourceEquation {
  const close = node.value.lastIndexOf("$$");
  const opening = /^\$\$[ \t]*(\{#[^{}\n]*\})?/.exec(node.value);
  const value = node.value.slice(opening?.[0].length, close).trim();
  const typed = [opening?.[1], node.value.slice(close + 2).trim(), splitAttributes(below?.children ?? [])[1]?.value];
  const inside = typed.map((braces) => braces?.slice(1, -1) ?? "").join(" ");
  const braces: Span = { type: "span", kind: "attributes", value: `{${inside}}`, position: node.position };
  checkLiteral(value, "an equation", node, context);
  if (/\\(?:label|tag)\{/.test(value)) {
    fail(context, "equation", `An equation takes no \\label or \\tag. ${EQUATION_ADVICE}`, node);
  }
  const at = { ...linesOf(node, context), endLine: linesOf(below ?? node, context).endLine };
  return {
    type: "math",
    ...idOf(attributesOf(braces, ["id"], context)),
    value,
    at,
    ...rangedAs(context, node, below ?? node),
  };
}

function readBlock(node: RootContent, context: Context): SourceBlock[] {
  switch (node.type) {
    case "paragraph":
      return readParagraph(node, context);
    case "heading":
      return [readHeading(node, context)];
    case "list":
      return readList(node, context);
    case "table":
      return [readTable(node, undefined, context)];
    case "leafDirective":
      return readLeaf(node, context);
    case "containerDirective":
      return readFence(node, undefined, context);
    case "rawBlock":
      return node.kind === "math" ? [readEquation(node, undefined, context)] : [];
    case "code":
      warnOfAccidentalCode(node, context);
      return [readCode(node, context)];
    case "blockquote": {
      const children = readBlocks(node.children, { ...context, inside: "quotation" });
      return [{ type: "blockquote", children, at: linesOf(node, context), ...rangedAs(context, node) }];
    }
    case "thematicBreak":
      return [{ type: "thematicBreak", at: linesOf(node, context), ...rangedAs(context, node) }];
    case "definition":
    case "footnoteDefinition":
      return [];
    default:
      throw new Error(`The dialect has no "${node.type}" block.`);
  }
}

/** Two blocks that say one thing: a caption and its table, or an equation and its id. */
function readPair(node: RootContent, next: RootContent | undefined, context: Context): SourceBlock[] | undefined {
  if (node.type === "paragraph" && typedAt(node, CAPTION_LABEL, context)) {
    if (next?.type === "table") return [readTable(next, node, context)];
    if (next?.type === "containerDirective" && next.name === "table") return readFence(next, node, context);
  }
  if (node.type !== "rawBlock" || node.kind !== "math" || next?.type !== "paragraph") return undefined;
  return next.children.length === 1 && isAttributes(next.children[0]) ? [readEquation(node, next, context)] : undefined;
}

export function readBlocks(nodes: readonly RootContent[], context: Context): SourceBlock[] {
  const blocks: SourceBlock[] = [];
  let pair: SourceBlock[] | undefined;
  nodes.forEach((node, index) => {
    if (pair) {
      pair = undefined;
      return;
    }
    warnOfWrappedLine(nodes[index - 1], node, context);
    pair = readPair(node, nodes[index + 1], context);
    for (const block of pair ?? readBlock(node, context)) blocks.push(block);
  });
  return blocks;
}
