// The lines of a code block. They are literal, but for an amendment's `:add[…]` and `:strike[…]`.
import type { SourceCodeLine, SourceInline } from "./source-nodes.ts";

const STYLE_OPENING = /(\\?):(add|strike)\[/g;

function closingBracket(line: string, from: number): number | undefined {
  for (let [at, depth] = [from, 1]; at < line.length; at++) {
    if (line[at] === "[") depth++;
    if (line[at] === "]" && --depth === 0) return at;
  }
  return undefined;
}

/** `start` is the offset of the line, for nodes with ranges. A backslash before the colon keeps it all literal. */
export function readCodeLine(line: string, start?: number): SourceInline[] {
  const nodes: SourceInline[] = [];
  const ranged = (from: number, to: number): Pick<SourceInline, "range"> =>
    start === undefined ? {} : { range: { start: start + from, end: start + to } };
  const text = (from: number, to: number, value = line.slice(from, to)): SourceInline[] =>
    to > from ? [{ type: "text", value, ...ranged(from, to) }] : [];
  const plain = (from: number, to: number): SourceInline[] =>
    text(from, to, line.slice(from, to).replace(STYLE_OPENING, ":$2["));
  let done = 0;
  for (const { 0: opening, 1: backslash, 2: name, index } of line.matchAll(STYLE_OPENING)) {
    const close = index < done || backslash ? undefined : closingBracket(line, index + opening.length);
    if (close === undefined) continue;
    const children = text(index + opening.length, close);
    nodes.push(...plain(done, index), {
      type: name === "add" ? "add" : "strike",
      children,
      ...ranged(index, close + 1),
    });
    done = close + 1;
  }
  return [...nodes, ...plain(done, line.length)];
}

export const escapeCode = (code: string): string => code.replace(/:(?:add|strike)\[/g, "\\$&");

/** The inverse of `readCodeLine`. */
export function typedCodeLine({ children }: SourceCodeLine): string {
  const typed = (node: SourceInline): string => {
    if (node.type === "text") return escapeCode(node.value);
    const [inner] = node.type === "add" || node.type === "strike" ? node.children : [];
    return `:${node.type}[${inner?.type === "text" ? inner.value : ""}]`;
  };
  return children.map(typed).join("");
}

/** Whether `value` alone does not say what these lines print. */
export const needLines = (lines: readonly SourceCodeLine[], value: string): boolean =>
  lines.some(({ markers }) => markers?.length) || /:(?:add|strike)\[/.test(value);
