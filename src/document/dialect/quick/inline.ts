import type { PhrasingContent } from "mdast";
import { labelEnd } from "../label.ts";
import { INLINE_DIRECTIVE, matchAt, SPANS } from "../syntax.ts";
import { addRun, type Opener } from "./emphasis.ts";
import { doubt, type Lines } from "./lines.ts";

/** Deeper nesting is rare, and remark's path reports the limits. */
export const DEEPEST = 12;

const ATTRIBUTES =
  /\{(?:cid=(?:[\w.,@-]+|"[\w.,@ -]+")(?: item| row| column| (?:from|depth)=[\w./-]+)*|figure|short|figure short)\}/y;
const LINK = /!?\[[^[\]`$<\\{^\n]+\]\([\w:/.#?=%~&+-]+\)/y;
const CODE = /(`+)[^`\n]+\1(?!`)/y;
const AUTOLINK = /<[^\s<>:@]*[:@]/y;
const ENTITY = /&#?\w+;/y;
const RUN = /\*+|_+/y;

interface Range {
  lines: Lines;
  start: number;
  end: number;
  depth: number;
  /** A link's brackets count as the neighbours of its text; a block's or directive's edges count as spaces. */
  inLink?: boolean;
}

/** What starts at an offset, and where it ends. Nothing if the character there is text. */
type Step = (range: Range, at: number) => [PhrasingContent, number] | undefined;

/** A directive's `{…}` at an offset, or the empty text if it has none. */
export function bracesAt(source: string, at: number): string {
  return source[at] === "{" ? (matchAt(ATTRIBUTES, source, at) ?? doubt()) : "";
}

const span: Step = ({ lines, end }, at) => {
  for (const [kind, pattern] of SPANS[lines.source.charAt(at)] ?? []) {
    const value = matchAt(pattern, lines.source, at);
    if (value === undefined || at + value.length > end) continue;
    return [{ type: "span", kind, value, position: lines.between(at, at + value.length) }, at + value.length];
  }
  return undefined;
};

const directive: Step = (range, at) => {
  const { lines, depth } = range;
  const opening = matchAt(INLINE_DIRECTIVE, lines.source, at);
  if (opening === undefined) return span(range, at);
  const open = at + opening.length;
  const close = labelEnd(lines.source, open) ?? doubt();
  const braces = bracesAt(lines.source, close + 1);
  const end = close + 1 + braces.length;
  if (end > range.end || lines.source[at - 1] === ":") doubt();
  const children = quickInlines({ lines, start: open + 1, end: close, depth: depth + 1 });
  const data = { written: braces.slice(1, -1) };
  return [{ type: "textDirective", name: opening.slice(1), children, data, position: lines.between(at, end) }, end];
};

const link: Step = ({ lines, end: limit, depth }, at) => {
  const typed = matchAt(LINK, lines.source, at);
  if (typed === undefined) return undefined;
  const [close, end] = [typed.indexOf("]"), at + typed.length];
  if (end > limit) doubt();
  const shared = { url: typed.slice(close + 2, -1), position: lines.between(at, end) };
  const start = at + typed.indexOf("[") + 1;
  const children = quickInlines({ lines, start, end: at + close, depth: depth + 1, inLink: true });
  if (typed.startsWith("[")) return [{ type: "link", children, ...shared }, end];
  const alt = children.map((node) => (node.type === "text" ? node.value : doubt())).join("");
  return [{ type: "image", alt, data: { label: children }, ...shared }, end];
};

const code: Step = ({ lines, end: limit }, at) => {
  const typed = matchAt(CODE, lines.source, at) ?? doubt();
  const end = at + typed.length;
  // In a table, and only there, "\|" is a pipe.
  if (end > limit || typed.includes("\\|")) doubt();
  const value = typed.replaceAll("`", "");
  const isPadded = value.startsWith(" ") && value.endsWith(" ") && /[^ ]/.test(value);
  return [{ type: "inlineCode", value: isPadded ? value.slice(1, -1) : value, position: lines.between(at, end) }, end];
};

const backslash: Step = ({ lines, end }, at) => {
  const value = at + 1 < end ? lines.source.charAt(at + 1) : "";
  if (value === "\n") doubt();
  return /[!-/:-@[-`{-~]/.test(value) ? [lines.placed({ type: "text", value }, at, at + 2), at + 2] : undefined;
};

const doubtIf = (isDoubtful: unknown): undefined => (isDoubtful ? doubt() : undefined);

const steps: Readonly<Record<string, Step>> = {
  ...Object.fromEntries(Object.keys(SPANS).map((first) => [first, span])),
  ":": directive,
  "`": code,
  "\\": backslash,
  "[": (range, at) => span(range, at) ?? link(range, at),
  "!": (range, at) => (range.lines.source[at + 1] === "[" ? (link(range, at) ?? doubt()) : undefined),
  "]": ({ lines }, at) => doubtIf(lines.source[at + 1] === "("),
  "<": (range, at) => span(range, at) ?? doubtIf(matchAt(AUTOLINK, range.lines.source, at)),
  "&": ({ lines }, at) => doubtIf(matchAt(ENTITY, lines.source, at)),
  "\n": ({ lines }, at) => doubtIf(lines.source.startsWith("  ", at - 2)),
};

const isSpecial = new Uint8Array(128);
for (const character of [...Object.keys(steps), "*", "_"]) isSpecial[character.charCodeAt(0)] = 1;

/** The inline content between two offsets, for a file with no link definition. */
export function quickInlines(range: Range): PhrasingContent[] {
  const { lines, start, end, depth, inLink } = range;
  if (depth > DEEPEST) doubt();
  const { source } = lines;
  const nodes: PhrasingContent[] = [];
  const openers: Opener[] = [];
  const text = (from: number, to: number): PhrasingContent =>
    lines.placed({ type: "text", value: source.slice(from, to) }, from, to);
  let textStart = start;
  for (let at = start; at < end; at++) {
    const unit = source.charCodeAt(at);
    if (unit > 127 || isSpecial[unit] === 0) continue;
    const step = steps[source.charAt(at)];
    const found = step?.(range, at);
    if (step && !found) continue;
    if (at > textStart) nodes.push(text(textStart, at));
    if (found) {
      nodes.push(found[0]);
      textStart = found[1];
    } else {
      const run = matchAt(RUN, source, at) ?? "";
      textStart = at + run.length;
      const before = at > start || inLink ? source.charAt(at - 1) : " ";
      const after = textStart < end || inLink ? source.charAt(textStart) : " ";
      addRun({ run, at, before, after }, lines, nodes, openers);
    }
    at = textStart - 1;
  }
  if (end > textStart) nodes.push(text(textStart, end));
  return nodes;
}
