// A move quotes the words that its text opens with. Once an edit of them is baked in, or the text has moved under
// another heading, the quote must follow.
import { changeKey } from "../../../document/changes.ts";
import { moveMarker } from "../../../document/dialect/marker-syntax.ts";
import type { Cids } from "../../../document/nodes.ts";
import { quotedWords, standIn } from "../../../document/quotes.ts";
import { type Range, rangeOf, spanOf } from "../../../document/range.ts";
import { type ChangeState, switchSource } from "../../../document/switch-source.ts";
import { markersOf, type SourceNode, sourceText } from "../../../document/walk-source.ts";
import { type Destination, findMoves, type Move } from "../../../project/moves/find.ts";
import { flowOf, leavesOf } from "../../../project/moves/flow.ts";
import { quoteFor } from "../../../project/moves/quote.ts";
import { type Unit, unitsIn } from "../../../project/moves/units.ts";
import type { Texts } from "../../text.ts";
import type { TypedFile } from "./files.ts";
import { Rewriting } from "./rewriting.ts";

/** By each move that stays: the letters of its text. */
export type MovedWords = ReadonlyMap<string, string>;

const keyOf = ({ marker, quote }: Destination): string => `${changeKey(marker.cids)} ${JSON.stringify(quote)}`;
const lettersOf = (nodes: readonly SourceNode[]): string => quotedWords(sourceText(nodes, standIn)).join("");

/** As they will be once the markers that `state` decides are settled. */
export function movedWords(moves: readonly Move[], state: ChangeState): MovedWords {
  const wordsOf = ({ taken, places, origin, scope }: Move): string => {
    // The leaves are taken through the markers around them, so those are looked up here.
    const inLine = origin.parent?.type === "paragraph" ? origin.parent.children : undefined;
    const roots = scope === "block" ? places.flatMap(({ file }) => file.blocks) : (inLine ?? taken);
    const standing = (nodes: readonly SourceNode[]): SourceNode[] =>
      nodes.flatMap((node) => {
        if (taken.includes(node)) return switchSource([node], state);
        const isGone = markersOf(node).some(({ kind, cids }) => state(cids) === (kind === "del"));
        return !isGone && (node.type === "change" || node.type === "blockChange") ? standing(node.children) : [];
      });
    return lettersOf(standing(roots));
  };
  return new Map(
    moves.filter(({ marker }) => state(marker.cids) === undefined).map((move) => [keyOf(move), wordsOf(move)]),
  );
}

/** The one run of units that has these letters. */
function originOf(letters: string, units: readonly Unit[]): { file: string; range: Range } | undefined {
  const own = units.map(({ nodes }) => lettersOf(leavesOf(nodes)));
  const runs = units.flatMap(({ first }, from) => {
    let [read, to] = ["", from];
    while (own[from] && to < own.length && read !== letters && letters.startsWith(read)) read += own[to++];
    const range = read === letters && spanOf(units.slice(from, to).flatMap(({ nodes }) => nodes.map(rangeOf)));
    return range ? { file: first.file.file, range } : [];
  });
  return runs.length === 1 ? runs[0] : undefined;
}

/** The files in which a quote no longer fits exactly, with new quotes. What cannot be mended is left to the proof. */
export function requoted(files: readonly TypedFile[], before: MovedWords, cite: (cids: Cids) => Cids): Texts {
  const { moves, failed, findings } = findMoves(files);
  const isDoubted = ({ marker: { at } }: Move): boolean =>
    findings.some(({ file, line }) => file === at.file && line === at.line);
  const rewriting = new Rewriting(files);
  for (const stale of [...failed, ...moves.filter(isDoubted)]) {
    const [{ marker, scope }, { file }, letters] = [stale, stale.block.file, before.get(keyOf(stale))];
    const range = rangeOf(marker);
    const origin = letters && originOf(letters, unitsIn(flowOf(files), scope));
    const quote = origin && quoteFor(files, scope, origin, { file, offset: range.start });
    if (quote)
      rewriting.add(file, {
        ...range,
        text: () => moveMarker({ ...quote, depth: stale.quote.depth }, cite(marker.cids), scope),
      });
  }
  return rewriting.texts();
}
