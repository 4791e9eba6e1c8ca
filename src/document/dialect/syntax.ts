// What the dialect adds to CommonMark. Patterns are sticky: each is tried at one offset of the source.
import type { SpanKind } from "./tree.ts";

export const INLINE_NAMES = [
  "ins",
  "del",
  "move",
  "ref",
  "value",
  "sub",
  "sup",
  "add",
  "strike",
  "emph",
  "strong",
] as const;
export const LEAF_NAMES = ["table", "figure", "example", "rule", "instruction", "move", "newpage"] as const;
export const FENCE_NAMES = ["ins", "del", "note", "table", "figure", "bits"] as const;
export const NAMES: readonly string[] = [...new Set([...INLINE_NAMES, ...LEAF_NAMES, ...FENCE_NAMES])];

export const STYLES = ["subscript", "superscript", "add", "strike", "emphasis", "strong"] as const;
export const NAME_OF_STYLE: Readonly<Record<(typeof STYLES)[number], string>> = {
  subscript: "sub",
  superscript: "sup",
  add: "add",
  strike: "strike",
  emphasis: "emph",
  strong: "strong",
};

export const LIMITS = { nesting: 64, changes: 32, headings: 9 } as const;

export const INLINE_DIRECTIVE = new RegExp(`:(?:${INLINE_NAMES.join("|")})(?=\\[)`, "y");
export const BLOCK_DIRECTIVE = new RegExp(
  `::(?:${LEAF_NAMES.join("|")})(?=\\[)|:{3,}(?:${FENCE_NAMES.join("|")})(?![^\\s[{])`,
  "y",
);

const LINE_START = "(?<=(?:^|\\n)[ \\t>]*)";
// The bound keeps the search for a closing "$" within the stack of the regular expression engine.
const DISPLAY_MATH = String.raw`\$\$(?:(?!\$\$|\n[ \t>]*\n)[^\\]|\\[\s\S]){1,100000}\$\$`;
const COMMENT = String.raw`<!--(?=([\s\S]*?-->))\1`;
const LINE_END = String.raw`[ \t]*(?=\n|$)`;

export const EQUATION_BLOCK = new RegExp(String.raw`${DISPLAY_MATH}(?:[ \t]*\{[^{}\n]*\})?${LINE_END}`, "y");
// The rules for spaces and digits keep "$5 to $6" and "$5-$6" text.
export const INLINE_MATH = new RegExp(
  `${DISPLAY_MATH}|${/\$(?!\s)(?:[^$\\`]|\\[\s\S]){1,100000}(?<!\s)\$(?!\d)/.source}`,
  "y",
);
export const COMMENT_SPAN = new RegExp(COMMENT, "y");
export const COMMENT_BLOCK = new RegExp(COMMENT + LINE_END, "y");

/** Inline syntax with no Markdown inside, by its first character, in the order of trial. */
export const SPANS: Readonly<Record<string, readonly (readonly [SpanKind, RegExp])[]>> = {
  $: [
    ["math", INLINE_MATH],
    ["stray", new RegExp(`${LINE_START}\\$\\$`, "y")],
  ],
  "{": [
    [
      "attributes",
      /\{ *(?:#|\.[A-Za-z_]|cid *[=:]|annex(?=\}| #)|number=(?:\d|none)|(?:annex|widths?|header|align|rules|fill|cells)=)[^{}\n]*\}/y,
    ],
  ],
  "~": [["subscript", /(?<!~)~[\p{L}\p{N},+−-]*[\p{L}\p{N}]~(?!~)/uy]],
  "^": [
    ["merge", /\^\^/y],
    // What follows tells "2^n^" from "a^b^c" and "2^8-2^4".
    ["superscript", /\^[\p{L}\p{N},+−-]*[\p{L}\p{N}]\^(?![\p{L}\p{N}({])/uy],
  ],
  "<": [
    ["comment", COMMENT_SPAN],
    ["break", /<br ?\/?>/iy],
    ["merge", /<</y],
    ["stray", /<su[bp]>(?=[^<\n]*<\/su[bp]>)/y],
  ],
  "[": [["footnote", /\[\^[^\s[\]\\]+\]/y]],
  ":": [
    [
      "stray",
      new RegExp(
        `(?<![^\\\\]:):+[A-Za-z]+(?=[[{])|(?<![\\w:]):+(?:${NAMES.join("|")})(?= \\[|\\()|${LINE_START}(?::{3,}[A-Za-z]*|::[A-Za-z]+)`,
        "y",
      ),
    ],
  ],
};

/** An asterisk after one of these opens no emphasis, which keeps "2*N*M" text and lets "*n*th" work. */
export const OPERAND_END = /[\p{L}\p{N})]/u;

export const NOTE_LABEL = /NOTE(?:[ \u00a0]\d+)?[ \u00a0]?(?:[—–]|---?|:(?= )) */y;
export const CAPTION_LABEL = /Table:(?:[ \t]+|(?=\n|$))/y;
export const ID = /^[A-Za-z0-9_-]+$/;

/** Other addresses stay text: they are indices such as `x[n](t)`, or could run a script. */
export function isLinkTarget(url: string): boolean {
  return /^(?:https?|ftp|mailto):/i.test(url) || /^[^:]*(?:[#/]|\.[a-z]{2})[^:]*$/i.test(url);
}

export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : undefined;
}
