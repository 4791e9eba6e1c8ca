import { changeKey } from "../../document/changes.ts";
import { characterRanges } from "../../document/dialect/character-ranges.ts";
import type { Text } from "../../document/nodes.ts";
import { standIn } from "../../document/quotes.ts";
import { spanOf } from "../../document/range.ts";
import type { Marker, SourceInline } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, sourceText } from "../../document/walk-source.ts";

const STOP = /[.!?]["'”’)]* *$/;
const GAP = /(^ +|(?<=[.!?]["'”’)]{0,3}) +)/;

/** The words with every change off, or on. */
export function wordsWith(nodes: readonly SourceNode[], on: boolean): string {
  const isAbsent = ({ kind }: Marker): boolean => (kind === "ins") !== on;
  return sourceText(nodes, (node) => (markersOf(node).some(isAbsent) ? "" : standIn(node)));
}

function cutText(node: Text, source: string | undefined): Text[] {
  const values = node.value.split(GAP).filter(Boolean);
  if (values.length < 2) return [node];
  const characters = node.range && source !== undefined ? characterRanges(node, source) : undefined;
  return values.map((value) => ({
    type: "text",
    value,
    ...(characters && { range: spanOf(characters.splice(0, value.length)) }),
  }));
}

/** Judged by the oldest wording, so that a later edit of its punctuation does not alter what a move takes. */
function endsBefore(sentence: readonly SourceInline[], following: readonly SourceInline[]): boolean {
  const [last, next] = [sentence.at(-1), following[0]];
  const isReplaced = last?.type === "change" && last.kind === "del" && next?.type === "change" && next.kind === "ins";
  if (isReplaced && changeKey(last.cids) === changeKey(next.cids)) return false;
  const old = wordsWith(sentence, false);
  const [before, after] = [old.trim() ? old : wordsWith(sentence, true), sourceText(following, standIn)];
  return STOP.test(before) && (before.endsWith(" ") || after.startsWith(" ")) && !/^ *\p{Ll}/u.test(after);
}

export interface Sentence {
  readonly nodes: readonly SourceInline[];
  /** The markers that hold it together with other sentences. */
  readonly around: readonly Marker[];
}

/** The sentences of a line. Its text nodes are cut in place, which changes nothing in print. */
export function sentencesIn(line: SourceInline[], source?: string, around: readonly Marker[] = []): Sentence[] {
  for (const node of line.splice(0))
    for (const piece of node.type === "text" ? cutText(node, source) : [node]) line.push(piece);
  const groups: SourceInline[][] = [];
  let open: SourceInline[] | undefined;
  for (const [index, node] of line.entries()) {
    if (!open && sourceText([node], standIn).trim() === "") continue;
    if (open) open.push(node);
    else {
      open = [node];
      groups.push(open);
    }
    if (node.type !== "footnote" && line[index + 1]?.type === "footnote") continue;
    if (endsBefore(open, line.slice(index + 1, index + 3))) open = undefined;
  }
  return groups.flatMap((nodes) => {
    const [only, second] = nodes;
    const inner = only?.type === "change" && !second ? sentencesIn(only.children, source, [...around, only]) : [];
    return inner.length > 1 ? inner : { nodes, around };
  });
}
