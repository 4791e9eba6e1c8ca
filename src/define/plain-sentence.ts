/** Each captures its content, in the only group that is not empty. */
const WRAPPED = [
  /\\([!-/:-@[-`{-~])/,
  /`([^`]+)`/,
  /\$(?!\s)([^$]+)(?<!\s)\$(?!\d)/,
  /(?<![\w)*])\*{1,3}(?!\s)([^*]+)(?<!\s)\*{1,3}/,
];
const MARKUP = new RegExp(WRAPPED.map(({ source }) => source).join("|"), "g");
const DIRECTIVE = /:(sub|sup|emph|strong|ref)\[([^[\]]*)\](?:\{[a-z ]+\})?/g;
const SIGNS: Readonly<Record<string, string>> = { sub: "_", sup: "^" };

/**
 * A sentence of Markdown as a terminal can show it. An encoder has no clauses at hand, so a reference gives its id,
 * and values and change markers stay as typed.
 */
export function plainSentence(markdown: string): string {
  return markdown
    .replace(MARKUP, "$1$2$3$4")
    .replace(DIRECTIVE, (_, name: string, words: string) => (SIGNS[name] ?? "") + words)
    .replace(/\s*\n\s*/g, " ");
}
