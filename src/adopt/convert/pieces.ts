// Word's flat runs as nested markup.
import type { SourceInline } from "../../document/source-nodes.ts";
import { OBJECT } from "../line.ts";

/** Something that wraps inline content. Two with the same key are the same. */
export interface Mark {
  readonly key: string;
  /** Whether a space at its edge belongs inside. */
  readonly holdsSpace?: boolean;
  wrap(children: SourceInline[]): SourceInline;
}

/** Text, or one node that takes one character of the line. */
export interface Piece {
  readonly text: string;
  readonly node?: SourceInline;
  readonly code?: boolean;
  /** Outermost first. */
  readonly marks: readonly Mark[];
  readonly bookmark?: string;
}

const has = (piece: Piece | undefined, mark: Mark): boolean =>
  piece?.marks.some(({ key }) => key === mark.key) ?? false;
const isSpace = (piece: Piece | undefined): boolean => piece?.text.trim() === "";

/** Parts the spaces at the edges of marked text from its words, and lets a space between two like pieces join them. */
function withLooseSpaces(pieces: readonly Piece[]): Piece[] {
  const split = pieces.flatMap((piece) =>
    piece.node || (piece.marks.length === 0 && !piece.code)
      ? piece
      : piece.text.split(/(^\s+|\s+$)/).flatMap((text) => (text ? { ...piece, text } : [])),
  );
  return split.map((piece, index) => {
    if (!isSpace(piece)) return piece;
    const [before, after] = [split[index - 1], split[index + 1]];
    const shared = before?.marks.filter((mark) => !mark.holdsSpace && has(after, mark)) ?? [];
    const marks = [...piece.marks.filter((mark) => mark.holdsSpace), ...shared];
    return { ...piece, marks, code: piece.code && before?.code && after?.code };
  });
}

function append(nodes: SourceInline[], { text, node, code }: Piece): void {
  const last = nodes.at(-1);
  const type = code ? "inlineCode" : "text";
  if (node) nodes.push(node);
  else if (last?.type === type) last.value += text;
  else nodes.push({ type, value: text });
}

function nested(pieces: readonly Piece[]): SourceInline[] {
  const nodes: SourceInline[] = [];
  for (let at = 0, piece = pieces[0]; piece; piece = pieces[at]) {
    let [widest, end]: [Mark | undefined, number] = [undefined, at];
    for (const mark of piece.marks) {
      let reach = at + 1;
      while (has(pieces[reach], mark)) reach++;
      if (reach > end) [widest, end] = [mark, reach];
    }
    if (widest) {
      const { key } = widest;
      const inner = pieces
        .slice(at, end)
        .map((one) => ({ ...one, marks: one.marks.filter((mark) => mark.key !== key) }));
      nodes.push(widest.wrap(nested(inner)));
    } else append(nodes, piece);
    at = Math.max(end, at + 1);
  }
  return nodes;
}

/** The mark that reaches furthest goes outermost, which keeps the markup short. */
export const nest = (pieces: readonly Piece[]): SourceInline[] => nested(withLooseSpaces(pieces));

/** Puts nodes in place of ranges of the line, which are in order. A node takes the marks that its whole range has. */
export function replaceRanges(
  pieces: readonly Piece[],
  ranges: readonly { start: number; end: number; node: SourceInline }[],
): Piece[] {
  const result: Piece[] = [];
  let [offset, next] = [0, 0];
  let covered: Piece[] = [];
  for (const piece of pieces) {
    for (let rest = piece.text; rest; ) {
      const range = ranges[next];
      const isInside = range !== undefined && offset >= range.start;
      const text = rest.slice(0, range ? (isInside ? range.end : range.start) - offset : undefined);
      (isInside ? covered : result).push({ ...piece, text });
      [rest, offset] = [rest.slice(text.length), offset + text.length];
      if (!isInside || offset < range.end) continue;
      // Text that a change runs through, or code, is no one reference.
      const marks = covered[0]?.marks.filter((mark) => covered.every((one) => has(one, mark))) ?? [];
      const isWhole = covered.every(
        (one) => !one.code && one.marks.every((mark) => !mark.holdsSpace || has({ text, marks }, mark)),
      );
      for (const one of isWhole ? [{ text: OBJECT, node: range.node, marks }] : covered) result.push(one);
      [covered, next] = [[], next + 1];
    }
  }
  return result;
}
