// What CommonMark reads as a block of its own, although the author most likely meant running text.
import type { Code, Node, RootContent } from "mdast";
import { type Context, sourceOf, typedAt, warn } from "./context.ts";

const FENCE = /`{3,}|~{3,}/y;
/** A heading with an id: text of a clause, and seldom of a listing. */
const CLAUSE_LINE = /^#+ \S.* \{#[\w-]+(?: [^{}\n]*)?\}[ \t]*$/m;
/** With the emphasis, quotes and markers that may close after it. */
const SENTENCE_END = /(?:[.:;!?](?:[*_)"”’]|\](?:\{[^{}]*\})?)*|\[\^[^\]]+\]|\\|-->)\s*$/;

function checkFence(node: Code, fence: string, context: Context): void {
  const typed = sourceOf(node, context).trimEnd();
  const lastLine = typed.slice(typed.lastIndexOf("\n") + 1).replace(/^[\s>]*/, "");
  const isClosed = typed.includes("\n") && lastLine.startsWith(fence) && /^(?:`+|~+)$/.test(lastLine);
  if (!isClosed) {
    warn(context, "code", `This ${fence} is never closed, so all that follows prints as code.`, node);
    return;
  }
  if (/^(?:md|markdown)$/i.test(node.lang ?? "")) return;
  // The next listing's fences close this one, and so the text between them is lost in it.
  const swallowed = new RegExp(`^${fence}\\w+`, "m").exec(node.value) ?? CLAUSE_LINE.exec(node.value);
  if (swallowed)
    warn(context, "code", `This code holds "${swallowed[0].trim()}". Is its closing ${fence} missing?`, node);
}

export function warnOfAccidentalCode(node: Code, context: Context): void {
  const fence = typedAt(node, FENCE, context);
  if (fence) checkFence(node, fence, context);
  else {
    const message =
      "This starts with a tab or four spaces, so it prints as code. Remove them, or put code between lines of ```.";
    warn(context, "code", message, node);
  }
}

/** The paragraph or item whose last line ends the block. */
function lastText(node: RootContent | undefined): Node | undefined {
  return node?.type === "list" ? node.children.at(-1) : node?.type === "paragraph" ? node : undefined;
}

/** The first line of a block that could as well go on with the sentence above, and what the block is. */
function suspect(node: RootContent, inList: boolean, context: Context): { first: Node; kind: string } | undefined {
  if (node.type === "blockquote")
    return typedAt(node, />=? *(?:[\d$]|:value\[)/y, context) ? { first: node, kind: "a quotation" } : undefined;
  if (node.type === "heading")
    return typedAt(node, /# \p{Ll}/uy, context) ? { first: node, kind: "a heading" } : undefined;
  const [first, second] = node.type === "list" ? node.children : [];
  if (!first) return undefined;
  const isTerm = typedAt(first, /[-+*] +(?:[\d$(]|:value\[)/y, context) !== undefined;
  const isPlus = typedAt(first, /\+/y, context) !== undefined;
  // Lists in lists often have one item, under words with no punctuation.
  const isSuspect = second ? isPlus && isTerm : isTerm || isPlus || !inList;
  return isSuspect ? { first, kind: "a list" } : undefined;
}

/** A line that wraps before `+ 4 octets` or `> 0` starts a block in the middle of a sentence. */
export function warnOfWrappedLine(above: RootContent | undefined, node: RootContent, context: Context): void {
  const text = lastText(above);
  const found = text && suspect(node, context.inside === "list", context);
  if (!text?.position || found?.first.position?.start.line !== text.position.end.line + 1) return;
  if (SENTENCE_END.test(sourceOf(text, context).slice(-200))) return;
  const sign = typedAt(found.first, /\S+/y, context);
  const message = `This line starts with "${sign}", so it prints as ${found.kind}. If it goes on with the sentence above, break the line elsewhere; if not, put an empty line before it.`;
  warn(context, "wrapped-line", message, found.first);
}
