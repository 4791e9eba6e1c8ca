import { messageOf } from "../document/findings.ts";
import { decodeText } from "../document/text-file.ts";

export type JsonLine = { readonly line: number } & ({ readonly value: unknown } | { readonly error: string });

const STRING_OR_MARK = /"(?:[^"\\]|\\.)*"\s*:?|[{}]/g;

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

function syntaxFault(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

function parse(text: string, line: number): JsonLine {
  if (text.trim() === "") return { line, error: "The line is empty." };
  try {
    const value: unknown = JSON.parse(text);
    const key = repeatedKey(text);
    return key === undefined ? { line, value } : { line, error: `The key ${key} is given twice.` };
  } catch (thrown) {
    return { line, error: `This is not JSON: ${messageOf(thrown)}` };
  }
}

/** One value for a text that is one JSON value, on however many lines; otherwise one for each line. */
export function jsonValues(bytes: Uint8Array): JsonLine[] {
  const text = decodeText(bytes).text.trimEnd();
  const lines = text.split("\n");
  const isWholeLine = (line: string): boolean => /^[{[]/.test(line) && syntaxFault(line) === undefined;
  if (
    syntaxFault(text) === undefined ||
    (!lines.some(isWholeLine) && !lines.every((line) => /^(\{.*\})?\s*$/.test(line)))
  ) {
    return [parse(text, 1)];
  }
  return lines.map((line, index) => parse(line, index + 1));
}
