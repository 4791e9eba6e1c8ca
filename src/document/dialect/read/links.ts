import type { Image, ImageReference, Link, LinkReference, Node } from "mdast";
import type { Range } from "../../range.ts";
import type { SourceImage, SourceInline } from "../../source-nodes.ts";
import { isLinkTarget } from "../syntax.ts";
import type { Span } from "../tree.ts";
import type { Attributes } from "./attributes.ts";
import { type Context, fail, pointOf, sourceOf, warn } from "./context.ts";
import { offsetsOf } from "./ranges.ts";

type Linked = Link | LinkReference | Image | ImageReference;

export function targetOf(node: Linked, context: Context): { url: string; title?: string | null } {
  if ("url" in node) return node;
  const definition = context.links.get(node.identifier);
  if (definition) context.cited.add(definition);
  return definition ?? { url: "" };
}

export function warnOfTitle(node: Linked, context: Context): void {
  const { title } = targetOf(node, context);
  if (title) warn(context, "unprinted", `The title "${title}" of a link or image is not printed.`, node);
}

export function readLink(
  node: Link | LinkReference,
  children: SourceInline[],
  context: Context,
): SourceInline | SourceInline[] {
  const { url } = targetOf(node, context);
  if (isLinkTarget(url)) {
    warnOfTitle(node, context);
    return { type: "link", url, children: children.length > 0 ? children : [{ type: "text", value: url }] };
  }
  const typed = sourceOf(node, context).replace(/\s*\n\s*/g, " ");
  if (typed.startsWith("<")) return { type: "text", value: typed };
  if (node.type === "linkReference") warn(context, "unprinted", `"${url}" is no address to link to.`, node);
  const tail = typed.slice(typed.lastIndexOf(node.type === "link" ? "](" : "]"));
  const { start, end } = offsetsOf(node);
  const text = (value: string, range: Range): SourceInline => ({
    type: "text",
    value,
    ...(context.ranges && { range }),
  });
  const close = children.at(-1)?.range?.end ?? start + 1;
  return [text("[", { start, end: start + 1 }), ...children, text(tail, { start: close, end })];
}

export function readImage(
  node: Image | ImageReference,
  alt: string,
  attributes: Attributes,
  context: Context,
): SourceImage {
  const written = attributes.get("width");
  const width = Number(written?.replace(/px$/, ""));
  const isValid = width > 0 && Number.isFinite(width);
  if (written !== undefined && !isValid) {
    fail(context, "attribute", `The width "${written}" is not a number of pixels.`, node);
  }
  const { url } = targetOf(node, context);
  return {
    type: "image",
    url,
    alt: alt.replaceAll("\n", " "),
    ...(isValid ? { width } : {}),
    at: pointOf(node, context),
  };
}

export const footnoteKey = (label: string): string => label.toLowerCase();

export const insideFootnote = (context: Context): Context => ({
  ...context,
  inside: "footnote",
  inFootnote: true,
  inPipeTable: false,
});

const citedKey = ({ value }: Span): string => footnoteKey(value.slice(2, -1));

export function countCitation(node: Span, { citations }: Context): void {
  citations.set(citedKey(node), (citations.get(citedKey(node)) ?? 0) + 1);
}

export function readFootnote(node: Span, context: Context): SourceInline {
  const definition = context.footnotes.get(citedKey(node));
  if (definition && !context.inFootnote) {
    context.cited.add(definition);
    const shared = context.citations.get(citedKey(node)) === 1 ? {} : { key: `${context.file}#${citedKey(node)}` };
    return { type: "footnote", ...shared, children: context.readBlocks(definition.children, insideFootnote(context)) };
  }
  if (definition) fail(context, "footnote", "A footnote cannot cite a footnote.", node);
  else warn(context, "footnote", `This file has no line "${node.value}: …", so ${node.value} prints as typed.`, node);
  return { type: "text", value: node.value };
}

export function define<T extends Node>(known: Map<string, T>, key: string, node: T, context: Context): void {
  const first = known.get(key);
  if (!first) known.set(key, node);
  else fail(context, "unprinted", `"${key}" is already defined on line ${pointOf(first, context).line}.`, node);
}

export function checkUncited(context: Context): void {
  for (const node of [...context.footnotes.values(), ...context.links.values()]) {
    if (context.cited.has(node)) continue;
    const name = node.type === "definition" ? `link definition [${node.label}]` : `footnote [^${node.label}]`;
    warn(
      context,
      "unprinted",
      `Nothing cites the ${name}, so it is not printed. To print the line, start it with \\[.`,
      node,
    );
  }
}
