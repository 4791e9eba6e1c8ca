// All that puts a definition's words into Python source.
import { indented, type Lines, paragraphs, wrapped } from "../lines.ts";

export const WIDTH = 112;

export const KEYWORDS = [
  ...["False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue", "def", "del"],
  ...["elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in", "is", "lambda", "nonlocal"],
  ...["not", "or", "pass", "raise", "return", "try", "while", "with", "yield"],
];

/** JSON's escapes are Python's too. */
export const literal = (value: string | number): string => JSON.stringify(value);

export const hexLiteral = (value: bigint | number | string): string => `0x${BigInt(value).toString(16).toUpperCase()}`;

export const comment = (text: string, lead = "#"): string[] => wrapped(text, WIDTH).map((line) => `${lead} ${line}`);

export function docstring(texts: readonly string[]): Lines {
  const escaped = texts.map((text) => wrapped(text.replace(/\\|"(?="|\s*$)/g, "\\$&"), WIDTH));
  const [first = "", ...others] = paragraphs(escaped);
  return others.length === 0 ? `"""${first}"""` : [`"""${first}`, others, '"""'];
}

/** A long condition gets a line for each `or`, or failing those for each `and`. No string in one holds a space. */
function headLines(head: string): Lines {
  const [, keyword, test] = /^(if|elif) (.*)$/.exec(head) ?? [];
  if (!test || head.length <= WIDTH - 12) return `${head}:`;
  return [`${keyword} (`, indented(test.split(test.includes(" or ") ? / (?=or )/ : / (?=and )/)), "):"];
}

export const block = (head: string, ...body: Lines[]): Lines => [headLines(head), indented(body)];

/** On one line if it fits, and otherwise with one item a line. */
export function bracketed(open: string, items: readonly string[], close: string): Lines {
  const line = open + items.join(", ") + close;
  return line.length <= WIDTH ? line : [open, indented(items.map((item) => `${item},`)), close];
}

/** `if`, `elif` and `else`. A branch without a condition is the last. */
export function branches(cases: readonly (readonly [condition: string | undefined, body: Lines])[]): Lines {
  return cases.map(([condition, body], index) => {
    if (condition !== undefined) return block(`${index === 0 ? "if" : "elif"} ${condition}`, body);
    return index === 0 ? body : block("else", body);
  });
}

/** `x + 3`, `x - 3` or `x`. */
export function plus(value: string, addend: number | bigint): string {
  if (Number(addend) === 0) return value;
  return addend < 0 ? `${value} - ${-addend}` : `${value} + ${addend}`;
}
