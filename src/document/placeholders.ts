import type { Document } from "./nodes.ts";

/** What a Word template may quote in its cover, headers and footers. */
export function placeholderValues({
  title,
  header,
  footer,
}: Pick<Document, "title" | "header" | "footer">): Map<string, string> {
  return new Map([
    ["{title}", title],
    ["{header.left}", header.left],
    ["{header.right}", header.right],
    ["{footer.left}", footer.left],
    ["{footer.right}", footer.right],
  ]);
}
