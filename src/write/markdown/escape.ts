// All that keeps users' text from turning into markup on GitHub.
import { standIn } from "../unprintable.ts";

const UNSAFE = /[\\`*[\]<$~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|[\p{Cc}\uFFFE\uFFFF]/gu;
const MAYBE_UNSAFE = /[\\`*[\]<$~&_\p{Cc}\uFFFE\uFFFF]/u;

function escaped(character: string): string {
  // An entity, because a backslash before a table's escaped pipe is read differently from viewer to viewer.
  if (character === "\\") return "&#92;";
  if (character === "<") return "&lt;";
  if (/[!-~]/.test(character)) return `\\${character}`;
  return /\s/.test(character) ? " " : standIn(character);
}

/** For any place in a line. Pipes are left to the table. */
export const escapeText = (text: string): string => (MAYBE_UNSAFE.test(text) ? text.replace(UNSAFE, escaped) : text);

/** Keeps a finished line from starting a block other than a paragraph. */
export function escapeLine(line: string): string {
  return line
    .replace(/^ +/, "")
    .replace(/^(?:>|#(?=#*(?: |$))|\+(?= |$)|-(?=[ -]|$))/, "\\$&")
    .replace(/^(\d{1,9})([.)])(?= |$)/, "$1\\$2")
    .replace(/^(\[\^\d+\]):/, "$1\\:");
}

/** A heading would lose a closing run of `#`. */
export const escapeHeading = (line: string): string => line.replace(/(?<=^| )#(?=#* *$)/, "\\#");

export const escapeAttribute = (value: string): string =>
  value.replace(/[&"<>|\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`);

export const escapeFragment = (name: string): string =>
  encodeURIComponent(name).replace(/[()]/g, (bracket) => `%${bracket.charCodeAt(0).toString(16)}`);

/** LaTeX on one line, where Markdown finds no block, tag or fence in it. */
export function escapeLatex(latex: string): string {
  return latex
    .replace(/\\[\s\S]|%.*/g, (match) => (match.startsWith("%") ? "" : match.replace("\\|", "\\Vert ")))
    .replace(/\s+/g, " ")
    .replace(/<(?=[A-Za-z/!?])|\](?=\()/g, "$& ")
    .replace(/^ |(?<!\\) $/g, "");
}
