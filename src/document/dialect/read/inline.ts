import type { Image, ImageReference, PhrasingContent } from "mdast";
import type { Directives, TextDirective } from "mdast-util-directive";
import type { SourceInline } from "../../source-nodes.ts";
import { NAME_OF_STYLE, STYLES } from "../syntax.ts";
import type { Span, SpanKind } from "../tree.ts";
import { attributesOf, isAttributes, isImage } from "./attributes.ts";
import { type Context, fail, pointOf, typedAt } from "./context.ts";
import { readFootnote, readImage, readLink, warnOfTitle } from "./links.ts";
import { checkLiteral, insideChanges, markerOf } from "./markers.ts";
import { readMove } from "./moves.ts";
import { blocksRange, inlineRange, keepCharacters, offsetsOf } from "./ranges.ts";
import { checkStray } from "./strays.ts";

type Read = SourceInline | SourceInline[];

const text = (value: string): SourceInline => ({ type: "text", value });
const oneLine = (value: string): string =>
  /[\n\r]/.test(value) ? value.replace(/(?:(?<![ \t])[ \t]+)?[\n\r][ \t]*/g, " ") : value;

function scriptText(node: Span, { ranges }: Context): SourceInline {
  const { start, end } = offsetsOf(node);
  return { type: "text", value: node.value.slice(1, -1), ...(ranges && { range: { start: start + 1, end: end - 1 } }) };
}

const spans: Record<SpanKind, (node: Span, context: Context) => Read> = {
  math(node, context) {
    const fence = node.value.startsWith("$$") ? 2 : 1;
    const value = oneLine(node.value.slice(fence, -fence)).trim();
    checkLiteral(value, "an equation", node, context);
    return { type: "inlineMath", value: context.inPipeTable ? value.replaceAll("\\|", "|") : value };
  },
  attributes(node, context) {
    const message = /^\{ *cid/.test(node.value)
      ? `${node.value} belongs to no marker. It must touch the "]" of :ins[…] or :del[…], whose brackets must balance.`
      : `${node.value} belongs to nothing. It can end a heading, an equation, an image, or a caption "Table: Title" before its table. To print it, write \\{.`;
    fail(context, "attribute", message, node);
    return text(node.value);
  },
  subscript: (node, context) => ({ type: "subscript", children: [scriptText(node, context)] }),
  superscript: (node, context) => ({ type: "superscript", children: [scriptText(node, context)] }),
  merge: (node) => text(node.value),
  comment: () => [],
  break: () => ({ type: "break" }),
  footnote: readFootnote,
  stray(node, context) {
    checkStray(node, context);
    return text(node.value);
  },
};

/** The label as typed, since the underscores of an id are no emphasis. */
export function nameIn(node: Directives, context: Context): string | undefined {
  const typed = typedAt(node, /:+[a-z]+\[\s*[^\s[\]]+\s*\]/y, context);
  if (typed) return typed.slice(typed.indexOf("[") + 1, -1).trim();
  fail(context, "directive", `"${node.name}" needs one id between its brackets, with no space in it.`, node);
  return undefined;
}

const PLACES = {
  item: "a list item",
  row: "the first cell of a row",
  column: "its cell of the table's first row",
  line: "a line of a code block",
};

/** In the short replacement `:del[old]:ins[new]{cid=1}`, the deletion has the braces of the insertion. */
function bracesFor(node: TextDirective, next: PhrasingContent | undefined): TextDirective {
  const isShort = node.name === "del" && !node.data?.written && next?.type === "textDirective" && next.name === "ins";
  return isShort ? next : node;
}

function readChange(node: TextDirective, next: PhrasingContent | undefined, context: Context): Read {
  const braced = bracesFor(node, next);
  // The insertion reports what is wrong with its braces.
  const reporting = braced === node ? context : { ...context, findings: [] };
  const attributes = attributesOf(braced, ["cid", ...Object.keys(PLACES)], reporting);
  const marker = markerOf(node, attributes, reporting);
  const children = readInlines(node.children, insideChanges(1, node, context));
  const [scope, place] = Object.entries(PLACES).find(([name]) => attributes.has(name)) ?? [];
  if (scope) {
    fail(reporting, "marker", `A marker with "${scope}" has empty brackets and stands first in ${place}.`, node);
  } else if (marker && children.length === 0) {
    fail(
      context,
      "marker",
      'This marker holds nothing. For a whole list item or table row, add "item" or "row".',
      node,
    );
  }
  return marker ? { type: "change", ...marker, children } : children;
}

function readSentenceMove(node: TextDirective, context: Context): Read {
  const [scope, place] = Object.entries(PLACES).find(([name]) => node.data?.written?.split(/\s+/).includes(name)) ?? [];
  if (scope === "item" || scope === "row") {
    fail(context, "move", `A move with "${scope}" stands alone in ${place}.`, node);
    return [];
  }
  const marker = readMove(node, readLine(node.children, context), context);
  return marker ? { type: "change", ...marker, children: [] } : [];
}

function readDirective(node: TextDirective, next: PhrasingContent | undefined, context: Context): Read {
  if (
    typedAt(node, /:[a-z]+/y, context)?.length ===
    (node.position?.end.offset ?? 0) - (node.position?.start.offset ?? 0)
  ) {
    fail(context, "directive", `The "[" of ":${node.name}" is never closed. Escape a lone bracket in it as \\[.`, node);
    return text(`:${node.name}`);
  }
  if (node.name === "ins" || node.name === "del") return readChange(node, next, context);
  if (node.name === "move") return readSentenceMove(node, context);
  const attributes = attributesOf(node, node.name === "ref" ? ["figure", "short"] : [], context);
  const type = STYLES.find((style) => NAME_OF_STYLE[style] === node.name);
  if (type) return { type, children: readInlines(node.children, context) };
  const id = nameIn(node, context);
  if (id === undefined) return readInlines(node.children, context);
  const at = pointOf(node, context);
  if (node.name === "value") return { type: "value", path: id, at };
  return {
    type: "ref",
    id,
    ...(attributes.has("figure") ? { figure: true } : {}),
    ...(attributes.has("short") ? { short: true } : {}),
    at,
  };
}

function readInlineImage(node: Image | ImageReference, next: PhrasingContent | undefined, context: Context): Read {
  const attributes = attributesOf(isAttributes(next) ? next : undefined, ["id", "width"], context);
  if (attributes.has("id"))
    fail(context, "attribute", "An image with an id is a figure, and stands alone in its paragraph.", node);
  if (node.data?.label?.some((part) => part.type === "textDirective")) {
    fail(context, "directive", "Alt text is plain. For a figure with a caption, add {#id} after the image.", node);
  }
  warnOfTitle(node, context);
  return readImage(node, node.alt ?? "", attributes, context);
}

function readInline(node: PhrasingContent, next: PhrasingContent | undefined, context: Context): Read {
  switch (node.type) {
    case "text":
    case "html":
      return text(oneLine(node.value));
    case "emphasis":
    case "strong":
      return { type: node.type, children: readInlines(node.children, context) };
    case "inlineCode":
      checkLiteral(node.value, "code", node, context);
      return { type: "inlineCode", value: oneLine(node.value) };
    case "break":
      return { type: "break" };
    case "span":
      return spans[node.kind](node, context);
    case "textDirective":
      return readDirective(node, next, context);
    case "link":
    case "linkReference":
      return readLink(node, readInlines(node.children, context), context);
    case "image":
    case "imageReference":
      return readInlineImage(node, next, context);
    default:
      throw new Error(`The dialect has no "${node.type}" node.`);
  }
}

function append(list: SourceInline[], node: SourceInline): void {
  const last = list.at(-1);
  if (node.type === "text" && last?.type === "text") {
    last.value += node.value;
    if (last.range && node.range) last.range = { start: last.range.start, end: node.range.end };
  } else list.push(node);
}

function readInlines(nodes: readonly PhrasingContent[], context: Context): SourceInline[] {
  const list: SourceInline[] = [];
  nodes.forEach((node, index) => {
    if (isAttributes(node) && isImage(nodes[index - 1])) return;
    const next = nodes[index + 1];
    const read = readInline(node, next, context);
    if (context.ranges && !Array.isArray(read))
      read.range =
        isImage(node) && isAttributes(next)
          ? blocksRange([node, next], context)
          : inlineRange(nodes[index - 1], node, next, context);
    if (!Array.isArray(read)) append(list, read);
    else for (const part of read) append(list, part);
  });
  return list;
}

/** The text of a whole block: without its first `skip` characters, and without the spaces at its ends. */
export function readLine(nodes: readonly PhrasingContent[], context: Context, skip = 0): SourceInline[] {
  const list = readInlines(nodes, context);
  const first = list[0];
  if (first?.type === "text" && (skip > 0 || first.value.startsWith(" "))) {
    keepCharacters(first, skip + first.value.slice(skip).search(/[^ ]|$/), first.value.length, context);
    if (!first.value) list.shift();
  }
  const last = list.at(-1);
  if (last?.type === "text" && /[ \t]/.test(last.value.slice(-1))) {
    keepCharacters(last, 0, last.value.search(/(?<![ \t])[ \t]+$/), context);
    if (!last.value) list.pop();
  }
  return list;
}
