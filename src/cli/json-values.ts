import { messageOf } from "../document/findings.ts";
import { decodeText } from "../support/text-file.ts";

export type JsonLine = { readonly line: number } & ({ readonly value: unknown } | { readonly error: string });

// The loop is unrolled, as one step for each character overflows the regex engine's stack on megabytes of hex.
const STRING_OR_MARK = /"[^"\\]*(?:\\.[^"\\]*)*"\s*:?|[{}]/g;

/** `JSON.parse` keeps the last of two equal keys without a word. */
function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token] of text.matchAll(STRING_OR_MARK)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (token.endsWith(":")) {
      const key = token.slice(0, -1).trimEnd();
      if (open.at(-1)?.has(key)) return key;
      open.at(-1)?.add(key);
    }
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function parse(text: string, line: number): JsonLine {
  if (text.trim() === "") return { line, error: "The line is empty." };
  try {
    const value: unknown = JSON.parse(text);
    const key = repeatedKey(text);
    return key === undefined ? { line, value } : { line, error: `The key ${key} is given twice.` };
  } catch (thrown) {
    const cause = messageOf(thrown).replace(/\s+/g, " ");
    const before = text.slice(0, Number(/at position (\d+)/.exec(cause)?.[1] ?? 0));
    return { line: line + before.split("\n").length - 1, error: `This is not JSON: ${cause}` };
  }
}

/** Also where the text is faulty: a value on several lines gets one error, and not one for each. */
function isOneValue(text: string, lines: readonly string[]): boolean {
  const looksWhole = (line: string): boolean => /^ ?(\{.*\}|\[.*\])\s*$/.test(line);
  return isJson(text) || !lines.some(looksWhole);
}

/** One value for a text that is one JSON value, on however many lines; otherwise one for each line. */
export function jsonValues(bytes: Uint8Array): JsonLine[] {
  const text = decodeText(bytes).text.trimEnd();
  const lines = text.split("\n");
  return isOneValue(text, lines) ? [parse(text, 1)] : lines.map((line, index) => parse(line, index + 1));
}
