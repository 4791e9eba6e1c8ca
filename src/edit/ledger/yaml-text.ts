import type { Entry } from "../../project/ledger/comment.ts";
import { ALL_KEYS, type Key, type Scalar } from "../../project/ledger/keys.ts";

type Value = Scalar | Readonly<Record<string, string>>;

/** A JSON string is a YAML string, once the characters that YAML forbids or takes for line breaks are escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function scalarText(key: Key, value: Scalar): string {
  if (typeof value !== "string" || key === "status") return String(value);
  const isCounted = (key === "cid" || key === "motion" || key === "duplicateOf") && /^[1-9]\d{0,14}$/.test(value);
  return isCounted ? value : quoted(value);
}

/** What follows the colon of a key. `newLine` leads to the key's own column; without it, all stays on one line. */
export function valueText(key: Key, value: Value, newLine?: string): string {
  if (typeof value !== "object") return ` ${scalarText(key, value)}`;
  const pairs = Object.entries(value).map(([heading, text]) => `${quoted(heading)}: ${quoted(text)}`);
  return newLine === undefined ? ` {${pairs.join(", ")}}` : pairs.map((pair) => `${newLine}  ${pair}`).join("");
}

export function entryText(entry: Entry, newLine?: string): string {
  const pairs: string[] = [];
  for (const key of ALL_KEYS) {
    const value = entry[key];
    if (value !== undefined) pairs.push(`${key}:${valueText(key, value, newLine)}`);
  }
  return newLine === undefined ? `{${pairs.join(", ")}}` : pairs.join(newLine);
}
