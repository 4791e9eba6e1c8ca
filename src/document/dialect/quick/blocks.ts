import type { BlockContent, DefinitionContent, Heading, ListItem } from "mdast";
import { labelEnd } from "../label.ts";
import { COMMENT_BLOCK, EQUATION_BLOCK, FENCE_NAMES, LEAF_NAMES, matchAt } from "../syntax.ts";
import { bracesAt, DEEPEST, quickInlines } from "./inline.ts";
import { doubt, type Lines } from "./lines.ts";
import { quickTable } from "./table.ts";

type Flow = BlockContent | DefinitionContent;

/** Reads the block that starts on `first` and ends before `limit`, and says on which line the next may start. */
type Reader = (lines: Lines, first: number, limit: number, depth: number) => [Flow, number];

/** Starts a block other than a paragraph, or might turn the line above into one. */
const NOT_PROSE =
  /^(?:[>|=]|[+-](?![\p{L}\p{N}])|#+(?: |$)|:[:-]|\$\$|<!|```|~~~|\*(?: |[ *]*$)|_[ _]*$|(?:\d+[.)]|(?:[a-z]|[ivx]+)\))(?: |$)|\[\^[^\]]*\]:)/u;
const ITEM = /^(?:[-*+]|\d{1,9}[.)]|[a-z]\)) (?=[^ ])(?![-* ]+$)|^- (?=-$)|^-$/;
const INTERRUPTING_ITEM = /^(?:[-*+]|1[.)]|a\)) (?=[\p{L}\p{N}]{2}|:[a-z]|\p{L} )(?!\d+[.)])/u;
const FOOTNOTE = /^\[\^(\w{1,99})\]: (?=[^ ])/;
const FENCE = new RegExp(`^(:{3,})(${FENCE_NAMES.join("|")})(?![^ {])`);
const LEAF = new RegExp(`^::(${LEAF_NAMES.join("|")})\\[`);

const indentOf = (text: string): number => text.search(/[^ ]|$/);

const paragraph: Reader = (lines, first, limit, depth) => {
  let next = first + 1;
  for (; next < limit && !lines.isBlank(next); next++) {
    const text = lines.text(next);
    if (!NOT_PROSE.test(text.slice(indentOf(text)))) continue;
    if (/^[#:|$`]/.test(text) || INTERRUPTING_ITEM.test(text)) break;
    doubt();
  }
  const [start, end] = [lines.content(first), lines.trimmedEnd(next - 1)];
  if (lines.source[start] === "[" && lines.source.slice(start, end).includes("]:")) doubt();
  const children = quickInlines({ lines, start, end, depth });
  return [{ type: "paragraph", children, position: lines.covering(first, next - 1) }, next];
};

const heading: Reader = (lines, first, _, depth) => {
  const [opening, hashes = ""] = /^(#{1,9}) +(?=[^ ])/.exec(lines.text(first)) ?? doubt();
  const end = lines.trimmedEnd(first);
  if (lines.source[end - 1] === "#") doubt();
  const children = quickInlines({ lines, start: lines.content(first) + opening.length, end, depth });
  const level = hashes.length as Heading["depth"];
  return [{ type: "heading", depth: level, children, position: lines.covering(first, first) }, first + 1];
};

function closingLine(lines: Lines, first: number, limit: number, fence: string): number {
  for (let line = first + 1; line < limit; line++) {
    const text = lines.text(line);
    if (text.includes(fence) && /^ {0,3}(?::+|`+) *$/.test(text)) return line;
  }
  return doubt();
}

const container: Reader = (lines, first, limit, depth) => {
  const [opening, fence = "", name = ""] = FENCE.exec(lines.text(first)) ?? doubt();
  const after = lines.content(first) + opening.length;
  const braces = bracesAt(lines.source, after);
  if (after + braces.length !== lines.trimmedEnd(first)) doubt();
  const last = closingLine(lines, first, limit, fence);
  const children = quickBlocks(lines, first + 1, last, depth + 1);
  const data = { written: braces.slice(1, -1), closed: true };
  return [{ type: "containerDirective", name, children, data, position: lines.covering(first, last) }, last + 1];
};

const leaf: Reader = (lines, first, _, depth) => {
  const [opening, name = ""] = LEAF.exec(lines.text(first)) ?? doubt();
  const start = lines.content(first) + opening.length;
  const end = labelEnd(lines.source, start - 1) ?? doubt();
  const braces = bracesAt(lines.source, end + 1);
  if (end + 1 + braces.length !== lines.trimmedEnd(first)) doubt();
  const data = { written: braces.slice(1, -1) };
  const children = quickInlines({ lines, start, end, depth });
  return [{ type: "leafDirective", name, children, data, position: lines.covering(first, first) }, first + 1];
};

function joinedLines(lines: Lines, first: number, next: number): string {
  return Array.from({ length: next - first }, (_, index) => lines.text(first + index)).join("\n");
}

const code: Reader = (lines, first, limit) => {
  const [, fence = "", lang] = /^(`{3,})([\w+-]*) *$/.exec(lines.text(first)) ?? doubt();
  const last = closingLine(lines, first, limit, fence);
  return [
    { type: "code", lang, value: joinedLines(lines, first + 1, last), position: lines.covering(first, last) },
    last + 1,
  ];
};

const raw =
  (kind: "math" | "comment", pattern: RegExp): Reader =>
  (lines, first, limit) => {
    const start = lines.content(first);
    const last = lines.lineOf(start + (matchAt(pattern, lines.source, start) ?? doubt()).length);
    if (last >= limit) doubt();
    return [
      { type: "rawBlock", kind, value: joinedLines(lines, first, last + 1), position: lines.covering(first, last) },
      last + 1,
    ];
  };

/** Takes the indentation off the lines that continue an item or a footnote, and says where they end. */
function unindent(lines: Lines, first: number, limit: number, width: number): number {
  let next = first + 1;
  for (let line = next; line < limit; line++) {
    if (lines.isBlank(line)) continue;
    if (indentOf(lines.text(line)) < width) break;
    for (; next <= line; next++) lines.skip(next, width);
  }
  return next;
}

const list: Reader = (lines, first, limit, depth) => {
  const children: ListItem[] = [];
  // A dash alone is an empty item, as a table has for each empty cell.
  const labelOn = (line: number): string => (line < limit && ITEM.exec(lines.text(line))?.[0].padEnd(2)) || "";
  const delimiter = labelOn(first).slice(-2);
  const start = lines.content(first);
  let [line, next] = [first, first];
  for (let label = labelOn(line); label.endsWith(delimiter); label = labelOn(line)) {
    next = unindent(lines, line, limit, label.length);
    if (next > line + 1 && lines.text(line) === "-") doubt();
    const position = lines.covering(line, next - 1);
    lines.skip(line, label.length);
    children.push({ type: "listItem", children: quickBlocks(lines, line, next, depth + 1), position });
    for (line = next; line < limit && lines.isBlank(line); ) line++;
  }
  // With no blank line before it, the next line may continue the last item's paragraph.
  if (line === next && line < limit) doubt();
  return [lines.placed({ type: "list", children }, start, lines.end(next - 1)), next];
};

const footnote: Reader = (lines, first, limit, depth) => {
  const [opening, label = ""] = FOOTNOTE.exec(lines.text(first)) ?? doubt();
  const next = unindent(lines, first, limit, 4);
  if (depth > 0 || (next < limit && !lines.isBlank(next) && !FOOTNOTE.test(lines.text(next)))) doubt();
  const position = lines.covering(first, next - 1);
  lines.skip(first, opening.length);
  const children = quickBlocks(lines, first, next, depth + 1);
  if (children.some((child) => child.type !== "paragraph")) doubt();
  return [{ type: "footnoteDefinition", identifier: label.toLowerCase(), label, children, position }, next];
};

const readers: Readonly<Record<string, Reader>> = {
  "#": heading,
  "|": quickTable,
  "`": code,
  $: raw("math", EQUATION_BLOCK),
  "<": raw("comment", COMMENT_BLOCK),
  "[": footnote,
  ":": (lines, first, limit, depth) =>
    (lines.text(first).startsWith(":::") ? container : leaf)(lines, first, limit, depth),
};

export const quickBlock: Reader = (lines, first, limit, depth) => {
  const text = lines.text(first);
  if (text.startsWith(" ") || depth > DEEPEST) doubt();
  if (!NOT_PROSE.test(text)) return paragraph(lines, first, limit, depth);
  const read = ITEM.test(text) ? list : (readers[text.charAt(0)] ?? doubt());
  return read(lines, first, limit, depth);
};

function quickBlocks(lines: Lines, first: number, limit: number, depth: number): Flow[] {
  const blocks: Flow[] = [];
  for (let line = first; line < limit; ) {
    if (lines.isBlank(line)) {
      line++;
      continue;
    }
    const [block, next] = quickBlock(lines, line, limit, depth);
    blocks.push(block);
    line = next;
  }
  return blocks;
}
