// remark takes most of a first build's time. This reader takes the common forms itself and leaves the rest to remark,
// a few blocks at a time. Its tree holds only what `read/` looks at, and reads to exactly the same result.
import type { Root, RootContent } from "mdast";
import { parseMdast, visitMdast } from "../mdast.ts";
import { quickBlock } from "./blocks.ts";
import { quickInlines } from "./inline.ts";
import { doubt, Lines, unlessDoubtful } from "./lines.ts";

interface Part {
  nodes: RootContent[];
  next: number;
}

/** Nothing but the marks of lists and quotations, or the start of a fence or of a definition. */
const LINE_OPENING = /^(?:[ >*+-]|\w+[.)])*(?:$|[#:`~]{2}|#$|\[\^)/;

/** A tab between two words of a line, and outside any markup, is a character like any other. */
function isPlainTab(text: string, at: number): boolean {
  const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
  const isBetweenWords = /[\p{L}\p{N}\]).:;,"]$/u.test(before) && /[\p{L}\p{N}("]/u.test(text.charAt(at + 1));
  return isBetweenWords && !/[{<`$]|\]\(/.test(before) && !LINE_OPENING.test(before.slice(0, 200));
}

/** Other tabs have columns of their own, and remark replaces NUL. */
function isIrregular(text: string): boolean {
  for (let at = text.indexOf("\t"); at >= 0; at = text.indexOf("\t", at + 1)) if (!isPlainTab(text, at)) return true;
  return text.includes("\0");
}

/** No block reaches over the start of this line, unless a fence or a comment is open. */
function isBoundary(lines: Lines, line: number): boolean {
  if (line >= lines.count) return true;
  const lineText = (index: number): string => lines.source.slice(lines.start(index), lines.end(index));
  return /^ *$/.test(lineText(line - 1)) && /^(?!\[\^|[-*+](?:\s|$)|\w+[.)](?:\s|$))\S/.test(lineText(line));
}

function quickPart(lines: Lines, first: number): Part {
  const nodes: RootContent[] = [];
  let next = first;
  do {
    if (lines.isBlank(next)) {
      next++;
      continue;
    }
    const [node, after] = quickBlock(lines, next, lines.count, 0);
    nodes.push(node);
    next = after;
  } while (!isBoundary(lines, next));
  return isIrregular(lines.source.slice(lines.start(first), lines.start(next))) ? doubt() : { nodes, next };
}

function shift(root: Root, lines: number, characters: number): void {
  visitMdast(root, (node) => {
    // A link definition changes how brackets read in the whole file.
    if (node.type === "definition") doubt();
    if (!node.position) return;
    const moved = ({ line, column, offset = 0 }: typeof node.position.start): typeof node.position.start => ({
      line: line + lines,
      column,
      offset: offset + characters,
    });
    node.position = { start: moved(node.position.start), end: moved(node.position.end) };
  });
}

function leavesCommentOpen(text: string): boolean {
  const opening = text.lastIndexOf("<!--");
  return opening >= 0 && !text.includes("-->", opening + "<!--".length);
}

function remarkPart(lines: Lines, first: number): Part {
  for (let least = 1; ; ) {
    let next = first + least;
    while (!isBoundary(lines, next)) next++;
    const text = lines.source.slice(lines.start(first), lines.start(next));
    const isLast = next >= lines.count;
    // A word put after the part stands as a paragraph of its own only if the part leaves nothing open.
    const root = parseMdast(isLast ? text : `${text}x`);
    const isClosed =
      isLast || (root.children.pop()?.position?.start.offset === text.length && !leavesCommentOpen(text));
    if (isClosed) {
      shift(root, first, lines.start(first));
      return { nodes: root.children, next };
    }
    least = (next - first) * 2;
  }
}

export function quickMdast(source: string, placesAll = false): Root | undefined {
  const lines = new Lines(source, placesAll);
  return unlessDoubtful(() => {
    const children: RootContent[] = [];
    for (let line = 0; line < lines.count; ) {
      const { nodes, next } = unlessDoubtful(() => quickPart(lines, line)) ?? remarkPart(lines, line);
      for (const node of nodes) children.push(node);
      line = next;
    }
    return { type: "root", children };
  });
}

/** The same for text that is one line of inline content. */
export function quickInlineMdast(source: string, placesAll = false): Root | undefined {
  if (source.includes("\n") || isIrregular(source)) return undefined;
  const lines = new Lines(source, placesAll);
  const range = { lines, start: source.search(/[^ ]|$/), end: lines.trimmedEnd(0), depth: 0 };
  return unlessDoubtful(() => ({ type: "root", children: [{ type: "paragraph", children: quickInlines(range) }] }));
}
