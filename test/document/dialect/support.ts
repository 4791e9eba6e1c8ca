import fc from "fast-check";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";

const withoutPlaces = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "at" || key === "tight" ? undefined : value)));

/** The blocks of a text that must have no findings. */
export function blocksOf(source: string) {
  const { blocks, findings } = parseMarkdown(source, "a.md");
  if (findings.length > 0) throw new Error(`${findings[0].message}\n${source}`);
  return withoutPlaces(blocks);
}

export const inlinesOf = (source: string) => blocksOf(source)[0].children;

/** Each finding as "line:column severity rule". */
export const findingsOf = (source: string) =>
  parseMarkdown(source, "a.md").findings.map(
    ({ line, column, severity, rule }) => `${line}:${column} ${severity} ${rule}`,
  );

export const text = (value: string) => ({ type: "text", value });
export const inline = (type: string, ...children) => ({
  type,
  children: children.map((child) => (typeof child === "string" ? text(child) : child)),
});
export const paragraph = (...children) => inline("paragraph", ...children);
export const cell = (words: string, spans = {}) => ({
  type: "tableCell",
  children: words ? [paragraph(words)] : [],
  ...spans,
});

export const joined = (pieces: fc.Arbitrary<string>, maxLength: number, separator = "") =>
  fc.array(pieces, { minLength: 1, maxLength, size: "max" }).map((parts) => parts.join(separator));

/** Pieces of every kind of markup, whole and broken. */
export const fragment = fc.oneof(
  fc.constantFrom(" ", " ", "a", "word", "N", "2", "é", "😀", "\u00a0"),
  fc.constantFrom(..."\\`*_[]()<>{}#+-=.!|:~^$&;@\"',/"),
  fc.constantFrom(
    ...[
      "**",
      "__",
      "``",
      "$$",
      "^^",
      "<<",
      "::",
      ":::",
      "---",
      "~~~",
      "```",
      "](",
      "![",
      "]:",
      "[^1]",
      "[3:0]",
      "1.",
      "a)",
      "b) ",
    ],
    ...[
      ":ins[",
      ":del",
      "]{cid=1}",
      "{cid=2}",
      ":ref[x]",
      ":reff[",
      ":sub[",
      "{#id}",
      "{.unnumbered}",
      "{short}",
      "::table[x]",
    ],
    ...[
      "NOTE—",
      "NOTE 1--",
      "Table:",
      "<br>",
      "<b>",
      "<!--",
      "-->",
      "&amp;",
      "&#35;",
      "<https://a.example>",
      "(a.png)",
      "~x~",
      "^n^",
    ],
  ),
);

/** Text that tries to look like markup. */
export const hostileText = joined(fragment, 7);
