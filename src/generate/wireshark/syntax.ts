// All that puts a definition's words into Lua source. Comments run to the end of their line, so `]]` does no harm.
import { indented, type Lines, oneLine, wrapped } from "../lines.ts";

export const KEYWORDS = [
  ...["and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in", "local", "nil"],
  ...["not", "or", "repeat", "return", "then", "true", "until", "while"],
];

/** Lua 5.2 has no `\u`, so all but control characters stand as UTF-8. */
export const literal = (text: string): string =>
  `"${text
    .replace(/\p{Cs}/gu, "\uFFFD")
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -~\u0080-\u{10ffff}]/gu, (control) => `\\${String(control.charCodeAt(0)).padStart(3, "0")}`)}"`;

export const words = (text: string): string => literal(oneLine(text));

export const comment = (text: string): string[] => wrapped(text, 112).map((line) => `-- ${line}`);

const isName = (key: string): boolean => /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key);

export const indexed = (table: string, key: string): string =>
  isName(key) ? `${table}.${key}` : `${table}[${literal(key)}]`;

export const tableKey = (key: string): string => (isName(key) ? key : `[${literal(key)}]`);

export const table = (items: readonly string[]): string => (items.length === 0 ? "{}" : `{ ${items.join(", ")} }`);

export type Properties = Readonly<Record<string, string | number | boolean | undefined>>;

/** Strings are source. What is false or undefined is left out. */
export const record = (properties: Properties): string =>
  table(
    Object.entries(properties).flatMap(([key, value]) =>
      value === undefined || value === false ? [] : `${key} = ${value}`,
    ),
  );

export const block = (head: string, body: Lines, tail = "end"): Lines => [head, indented(body, "  "), tail];
