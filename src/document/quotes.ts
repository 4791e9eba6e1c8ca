// A move names the text that it takes by an id, or by the words that the text opens with.
import type { Quote } from "./source-nodes.ts";
import { type SourceNode, sourceText } from "./walk-source.ts";

/** What stands in a quote for a node that is no text. Undefined for text, and for a node with text inside. */
export function standIn(node: SourceNode): string | undefined {
  if (node.type === "ref" || node.type === "embed") return ` ${node.id} `;
  if (node.type === "value") return ` ${node.path} `;
  return node.type === "image" ? ` ${node.alt} ` : undefined;
}

/** Only letters and digits count, so a quote needs no escapes and outlives a change of punctuation. */
export const quotedWords = (text: string): string[] => text.normalize("NFC").match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];

export const isQuotedId = (end: string): boolean => end.startsWith("#");

/** From what stands between the brackets of a move. Undefined if an end of it names nothing. */
export function quotedEnds(label: readonly SourceNode[]): Pick<Quote, "first" | "last"> | undefined {
  const ends = sourceText(label, standIn)
    .split(/…|\.\.\./)
    .map((end) => (/^#\S+$/.test(end.trim()) ? end.trim() : quotedWords(end).join(" ")));
  const [first, last, more] = ends;
  if (!first || last === "" || more !== undefined) return undefined;
  return last === undefined ? { first } : { first, last };
}
