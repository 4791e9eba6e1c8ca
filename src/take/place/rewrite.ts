// Replaces some glyphs of a line, and types as little else anew as the markup around them allows.
import { linked, styled } from "../../adopt/convert/inlines.ts";
import { type Mark, nest, type Piece } from "../../adopt/convert/pieces.ts";
import { OBJECT } from "../../adopt/line.ts";
import { changeKey } from "../../document/changes.ts";
import { covers, type Range, rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceInline } from "../../document/source-nodes.ts";
import type { Splice } from "../../edit/splices.ts";
import { PARAGRAPH } from "../text.ts";
import { type Glyph, showsWords } from "./glyphs.ts";
import type { Typist } from "./typist.ts";

/** Indexes of glyphs, and what takes their place. */
export interface Replacement extends Range {
  readonly pieces: readonly Piece[];
}

export interface TypedLine {
  readonly glyphs: readonly Glyph[];
  readonly source: string;
  readonly inPipes: boolean;
}

function markOf(node: SourceInline): Mark | undefined {
  if (node.type === "link") return linked(node.url);
  return "children" in node && node.type !== "footnote" && node.type !== "change" ? styled(node.type) : undefined;
}

const hasWords = ({ text }: Piece): boolean => text.trim() !== "";

/** The glyphs that go: those that print, and the syntax of each marker that would be left empty. */
function removedBy({ start, end, pieces }: Replacement, glyphs: readonly Glyph[]): Set<Glyph> {
  const removed = new Set(glyphs.slice(start, end).filter(({ role }) => role !== "syntax"));
  for (const marker of new Set([...removed].flatMap(({ markers }) => markers))) {
    const own = glyphs.filter(({ markers }) => markers.includes(marker));
    const takesPieces = pieces.some(hasWords) && glyphs[start]?.markers.includes(marker) && glyphs[start] !== own[0];
    if (takesPieces || own.some((glyph) => glyph.role !== "syntax" && !removed.has(glyph))) continue;
    for (const glyph of own) removed.add(glyph);
    // The other half of a replacement goes too, as a short one cannot stand alone.
    for (const other of [
      glyphs[glyphs.indexOf(own[0] as Glyph) - 1],
      glyphs[glyphs.indexOf(own.at(-1) as Glyph) + 1],
    ]) {
      const isHalf =
        other?.node?.type === "change" &&
        changeKey(other.node.cids) === changeKey(marker.cids) &&
        other.node.kind !== marker.kind;
      if (isHalf && covers(other.range, rangeOf(other.node))) removed.add(other);
    }
  }
  return removed;
}

/** How many of the wrappers around a place can stay as they are typed. */
function depthAround({ start, end }: Range, pieces: readonly Piece[], glyphs: readonly Glyph[]): number {
  const [before, after] = [glyphs.slice(0, start).findLast(showsWords), glyphs.slice(end).find(showsWords)];
  const stays = (wrapper: SourceInline, depth: number): boolean => {
    const mark = markOf(wrapper);
    const isWorn = (piece: Piece): boolean => piece.marks.some(({ key }) => key === mark?.key);
    const isBroken = pieces.some(({ text }) => text === PARAGRAPH);
    return (
      !!mark &&
      !isBroken &&
      after?.wrappers[depth] === wrapper &&
      (wrapper.type === "link" || pieces.filter(hasWords).every(isWorn))
    );
  };
  const wrappers = before?.wrappers ?? [];
  const depth = wrappers.findIndex((wrapper, at) => !stays(wrapper, at));
  return depth < 0 ? wrappers.length : depth;
}

/** The range with each wrapper at a depth that it cuts, or that the new text goes on with. */
function widened({ start, end }: Range, depth: number, pieces: readonly Piece[], glyphs: readonly Glyph[]): Range {
  const wrapperAt = (index: number): SourceInline | undefined => glyphs[index]?.wrappers[depth];
  const continues = (wrapper: SourceInline | undefined, piece: Piece | undefined): boolean =>
    !!wrapper &&
    !!piece &&
    (wrapper.type === "inlineCode" ? !!piece.code : piece.marks.some(({ key }) => key === markOf(wrapper)?.key));
  let [from, to] = [start, end];
  const left = wrapperAt(start - 1);
  if (left && (left === wrapperAt(start) || continues(left, pieces[0]))) while (wrapperAt(from - 1) === left) from--;
  const right = wrapperAt(end);
  if (right && (right === wrapperAt(end - 1) || continues(right, pieces.at(-1)))) while (wrapperAt(to) === right) to++;
  return { start: from, end: to };
}

function pieceOf({ role, shown, range, wrappers }: Glyph, depth: number, { source }: TypedLine, typist: Typist): Piece {
  const marks = wrappers.slice(depth).flatMap((wrapper) => markOf(wrapper) ?? []);
  const typed = sliceOf(source, range);
  if (wrappers.at(-1)?.type === "inlineCode") return { text: shown, code: true, marks };
  if (role === "character" && !typed.includes("\n")) return { text: shown, marks };
  return { text: OBJECT, node: { type: "text", value: typist.keep(typed) }, marks };
}

/** Leaves out what the old and the new text have in common at their ends. */
function narrowest(source: string, { start, end }: Range, text: string): Splice {
  let [head, tail] = [0, 0];
  const most = Math.min(end - start, text.length);
  while (head < most && source[start + head] === text[head]) head++;
  while (head + tail < most && source[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

function retyped(
  span: Range,
  depth: number,
  replacements: readonly Replacement[],
  line: TypedLine,
  typist: Typist,
): Splice {
  const { glyphs, source, inPipes } = line;
  const removed = new Set(replacements.flatMap((replacement) => [...removedBy(replacement, glyphs)]));
  const outer = new Set(glyphs[span.start - 1]?.wrappers.slice(0, depth).map((wrapper) => markOf(wrapper)?.key));
  // A program that saves a file may spell the address otherwise.
  const inLink = [...outer].some((key) => key?.startsWith("link "));
  const pieces: Piece[] = [];
  for (let index = span.start; index <= span.end; index++) {
    for (const piece of replacements.flatMap((one) => (one.start === index ? one.pieces : [])))
      pieces.push({
        ...piece,
        marks: piece.marks.filter(({ key }) => !outer.has(key) && !(inLink && key.startsWith("link "))),
      });
    const glyph = glyphs[index];
    if (glyph && index < span.end && !removed.has(glyph)) pieces.push(pieceOf(glyph, depth, line, typist));
  }
  const extent = (glyph: Glyph): Range => (glyph.wrappers[depth] ? rangeOf(glyph.wrappers[depth]) : glyph.range);
  const [previous, first, last, next] = [span.start - 1, span.start, span.end - 1, span.end].map(
    (index) => glyphs[index],
  );
  const point = previous ? extent(previous).end : next ? extent(next).start : 0;
  const range =
    span.start < span.end && first && last
      ? { start: extent(first).start, end: extent(last).end }
      : { start: point, end: point };
  const beside = (glyph: Glyph | undefined): string | undefined =>
    glyph?.role === "gap"
      ? undefined
      : glyph && (glyph.role === "character" && !glyph.wrappers[depth] ? glyph.shown : "");
  return narrowest(
    source,
    range,
    typist.line(nest(joinedText(pieces)), { before: beside(previous), after: beside(next), inPipes }),
  );
}

/** `nest` weighs the spaces at the edges of each piece, so like characters go into one. */
function joinedText(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  const look = ({ marks, code }: Piece): string => `${!!code} ${marks.map(({ key }) => key)}`;
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && !last.node && !piece.node && look(last) === look(piece))
      joined[joined.length - 1] = { ...last, text: last.text + piece.text };
    else joined.push(piece);
  }
  return joined;
}

export function rewrite(line: TypedLine, replacement: Replacement, typist: Typist): Splice {
  const { glyphs } = line;
  const indexes = [...removedBy(replacement, glyphs)].map((glyph) => glyphs.indexOf(glyph));
  const hull = {
    start: indexes.reduce((least, index) => Math.min(least, index), replacement.start),
    end: indexes.reduce((most, index) => Math.max(most, index + 1), replacement.end),
  };
  const depth = depthAround(hull, replacement.pieces, glyphs);
  return retyped(widened(hull, depth, replacement.pieces, glyphs), depth, [replacement], line, typist);
}

/** Types the whole line anew, which escapes whatever the replacements have turned into markup. */
export function rewriteAll(line: TypedLine, replacements: readonly Replacement[], typist: Typist): Splice {
  return retyped({ start: 0, end: line.glyphs.length }, 0, replacements, line, typist);
}
