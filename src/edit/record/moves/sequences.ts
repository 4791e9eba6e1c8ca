// The places in which text can move: the blocks of a file, the items of a list, the rows of a table, the sentences of a
// paragraph. Each is a sequence of pieces, in both versions.
import { BOX_COLUMNS } from "../../../document/bit-rows.ts";
import { changeKey } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import { quotedWords } from "../../../document/quotes.ts";
import { covers, type Range, rangeOf, sliceOf, spanOf } from "../../../document/range.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import { sentencesIn } from "../../../project/moves/sentences.ts";
import type { MoveScope } from "../../../project/moves/units.ts";
import { squeezed } from "../../../support/squeezed.ts";
import { type TypedNode, typedTree } from "../../markers/markdown/typed-tree.ts";
import { editedPairs, lostBlocks, type Pair } from "../markdown/pairs.ts";
import { unitsOf } from "../markdown/traits.ts";
import type { Traits } from "../siblings.ts";
import type { Change, Versions } from "../versions.ts";

export interface Piece extends Range, Traits {
  /** In lower case, without its markers. */
  readonly words: readonly string[];
  /** Of a heading. */
  readonly depth?: number;
  /** A definition of a footnote or link goes with the text around it, and takes no move of its own. */
  readonly isAside?: boolean;
  /** The destination of a move, or text of the change itself: it is deleted and inserted like any marker. */
  readonly isFixed: boolean;
}

export interface Sequence {
  readonly versions: Versions;
  readonly scope: MoveScope;
  /** The list, table, paragraph or fence. The blocks of a file have none. */
  readonly holder?: Pair;
  /** Of a paragraph that the edited text lacks: the block that it stood before, unless it was the last. */
  readonly lost?: { readonly next: Range | undefined };
  /** Text moves only between equal contexts, where the same proposals switch it and it is typed in the same way. */
  readonly context: string;
  readonly old: readonly Piece[];
  readonly now: readonly Piece[];
}

const MARKUP = /:(?:ins|del|move)\b|\{[^{}\n]*\}/g;

const wordsIn = (typed: string): string[] => quotedWords(typed.replace(MARKUP, " ").toLowerCase());

const markersKey = (markers: readonly Marker[]): string =>
  markers.map(({ kind, cids }) => `${kind} ${changeKey(cids)}`).join();

const contextOf = (scope: MoveScope, typing = "", proposals: readonly Marker[] = []): string =>
  `${scope} ${typing} ${markersKey(proposals)}`;

function nodePieces(text: string, nodes: readonly TypedNode[], isFixed: (marker: Marker) => boolean): Piece[] {
  return unitsOf(text, nodes).map(({ node, form, markers, start, end, name, signature, text: typed }) => ({
    start,
    end,
    name,
    signature,
    text: typed,
    shape: `${form} ${node.type} ${markersKey(markers)}`,
    words: wordsIn(typed),
    ...(node.type === "heading" && { depth: node.depth }),
    isAside: node.type === "footnoteDefinition" || node.type === "linkDefinition",
    isFixed: markers.some(isFixed),
  }));
}

function sentencePieces(text: string, { node }: TypedNode, isFixed: (marker: Marker) => boolean): Piece[] {
  const sentences = node.type === "paragraph" ? sentencesIn(structuredClone(node.children), text) : [];
  return sentences.flatMap(({ nodes, around }) => {
    const range = spanOf(nodes.map(rangeOf));
    if (!range) return [];
    const typed = sliceOf(text, range);
    const markers = nodes.every(({ type }) => type === "change")
      ? nodes.filter((inner) => inner.type === "change")
      : [];
    const holdsMove = nodes.some((inner) => inner.type === "change" && inner.quote);
    return {
      ...range,
      signature: squeezed(typed.replace(/\n[ \t>]*/g, " ")),
      text: typed,
      shape: markersKey(markers),
      words: wordsIn(typed),
      isFixed: around.length > 0 || holdsMove || markers.some(isFixed),
    };
  });
}

function scopeOf({ node }: TypedNode): MoveScope | undefined {
  if (node.type === "blockChange") return node.quote ? undefined : "block";
  if (node.type === "paragraph") return "sentence";
  if (node.type === "list") return "item";
  return node.type === "rows" ? "row" : undefined;
}

/** A row can move only to a table whose columns are typed and switched like those of its own. */
function columnsOf({ form, children: [header] }: TypedNode): string {
  const cells = form === "pipeTable" ? header?.children : header?.children[0]?.children;
  return `${form} ${cells?.map(({ markers }) => markersKey(markers)).join("|")}`;
}

/** A box is known by its name, as its positions change when it moves. */
function boxName(text: string, row: TypedNode | undefined): string | undefined {
  const cell = row?.children[BOX_COLUMNS.name];
  return (cell && squeezed(sliceOf(text, cell))) || undefined;
}

/** Only those that differ between the versions. */
export function sequencesOf(
  versions: Versions,
  wanted: readonly MoveScope[],
  change: Change,
  isOn: (cids: Cids) => boolean,
): Sequence[] {
  const isOwn = ({ cids }: Marker): boolean => changeKey(cids) === changeKey(change.cids);
  const isFixed = (marker: Marker): boolean => marker.quote !== undefined || isOwn(marker);
  const [old, now] = [typedTree(versions.old, change.names), typedTree(versions.now, change.names)];
  const pairs = editedPairs(versions, old, now);
  const figures = pairs.map((pair) => pair.now).filter(({ node }) => node.type === "bitFigure");
  const inner = pairs.flatMap((holder): Sequence[] => {
    const scope = scopeOf(holder.now);
    const isGone = holder.around.some((marker) => isOwn(marker) || (marker.kind === "del" && isOn(marker.cids)));
    if (!scope || !wanted.includes(scope) || isGone || (scope === "block" && !holder.old)) return [];
    const isFigure = scope === "row" && figures.some((figure) => covers(figure, holder.now));
    const piecesOf = (text: string, node: TypedNode): Piece[] => {
      if (scope === "sentence") return sentencePieces(text, node, isFixed);
      const members = node.children.slice(node.form === "pipeTable" ? 1 : 0);
      const pieces = nodePieces(text, members, isFixed);
      return isFigure ? pieces.map((piece, index) => ({ ...piece, name: boxName(text, members[index]) })) : pieces;
    };
    // A box moves only within its figure.
    const typing = isFigure ? `${versions.file} ${holder.now.start}` : scope === "row" ? columnsOf(holder.now) : "";
    const context = contextOf(
      scope,
      typing,
      holder.around.filter(({ cids }) => !isOn(cids)),
    );
    const pieces = {
      old: holder.old ? piecesOf(versions.old, holder.old) : [],
      now: piecesOf(versions.now, holder.now),
    };
    return [{ versions, scope, holder, context, ...pieces }];
  });
  const joined = (wanted.includes("sentence") ? lostBlocks(versions, old, now) : []).map(
    ({ block, next }): Sequence => {
      const pieces = { old: sentencePieces(versions.old, block, isFixed), now: [] };
      return { versions, scope: "sentence", lost: { next }, context: contextOf("sentence"), ...pieces };
    },
  );
  if (!wanted.includes("block")) return [...inner, ...joined];
  const blocks = { old: nodePieces(versions.old, old, isFixed), now: nodePieces(versions.now, now, isFixed) };
  return [{ versions, scope: "block", context: contextOf("block"), ...blocks }, ...inner];
}
