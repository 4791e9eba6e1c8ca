// Parts of messages.
import { squeezed } from "../../support/squeezed.ts";

const EXCERPT_LENGTH = 50;
const LISTED = 12;

/** The start of a text, on one line. */
export function excerpt(text: string): string {
  const line = squeezed(text);
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH).trimEnd()}…` : line;
}

/** The first few, and how many more. */
export function shortList(items: readonly string[], separator = ", "): string {
  const more = items.length > LISTED ? ` and ${items.length - LISTED} more` : "";
  return items.slice(0, LISTED).join(separator) + more;
}
