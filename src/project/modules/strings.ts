// The Markdown in a TypeScript string, and the way from an offset in it back to the file.
import type { Node } from "oxc-parser";

export interface StringText {
  /** With escapes read, and one stand-in character for each `${…}` and each `" + "`. */
  readonly value: string;
  sourceOffset(offset: number): number;
  /** Text as it must be written inside the quotes. */
  escaped(text: string): string;
}

export const STAND_IN = "\uFFFC";
const CHARACTER = /\\(?:u\{[0-9a-f]+\}|u[0-9a-f]{4}|x[0-9a-f]{2}|[\s\S])|[\s\S]/gi;
const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  v: "\v",
  0: "\0",
  "\n": "",
};

function cooked(written: string): string {
  if (written.length === 1) return written;
  if (written.length > 2) return String.fromCodePoint(Number.parseInt(written.replace(/[\\ux{}]/g, ""), 16));
  return ESCAPES[written.slice(1)] ?? written.slice(1);
}

/** The ranges between the quotes; undefined if the node is no string. */
function piecesOf(node: Node): { start: number; end: number }[] | undefined {
  if (node.type === "Literal")
    return typeof node.value === "string" ? [{ start: node.start + 1, end: node.end - 1 }] : undefined;
  if (node.type === "TemplateLiteral") {
    return node.quasis.map(({ start, end, tail }) => ({ start: start + 1, end: end - (tail ? 1 : 2) }));
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+") return undefined;
  const [left, right] = [piecesOf(node.left), piecesOf(node.right)];
  return left && right && [...left, ...right];
}

/** `raw` is for `String.raw`, where a backslash is itself. */
export function stringText(text: string, node: Node, raw = false): StringText | undefined {
  const pieces = piecesOf(node);
  if (!pieces) return undefined;
  let value = "";
  const offsets: number[] = [];
  for (const [index, { start, end }] of pieces.entries()) {
    if (index > 0) value += STAND_IN;
    for (const match of text.slice(start, end).matchAll(raw ? /[\s\S]/g : CHARACTER)) {
      value += cooked(match[0]);
      while (offsets.length < value.length) offsets.push(start + match.index);
    }
    offsets.push(end);
  }
  const quote = text[node.start];
  const special = quote === "`" ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\\\n${quote}]`, "g");
  return {
    value,
    sourceOffset: (offset) => offsets[offset] ?? node.end,
    escaped: (plain) =>
      raw ? plain : plain.replace(special, (character) => (character === "\n" ? "\\n" : `\\${character}`)),
  };
}
