// The `cid()` calls that hold values, items, pieces of text and statements which only one version has.

import type { Node } from "oxc-parser";
import { matchAt } from "../../../document/dialect/syntax.ts";
import { sliceOf, spanOf } from "../../../document/range.ts";
import { canReindent } from "../../markers/code/layout.ts";
import { gapBefore, pastComma, startsLine } from "../../markers/code/lists.ts";
import { bracketsOf, takesAnyExpression } from "../../markers/code/precedence.ts";
import { leadOf, lineEnd } from "../../splices.ts";
import { type Addition, insertion, withAdditions } from "../additions.ts";
import type { Hunk } from "../siblings.ts";
import { isDeclarative, isInert, type Piece } from "./nodes.ts";
import { around, type CodeSides, callStart, switchOf } from "./sides.ts";

/** Whether it may be evaluated while its side is off, as `cid()` does. */
function isHarmless(node: Node, { lazy, inFunction }: CodeSides): boolean {
  if (lazy) return isInert(node);
  return !inFunction || isDeclarative(node);
}

export function replaceValue(old: Node, now: Node, parent: Node, sides: CodeSides): Addition {
  const was = sliceOf(sides.old, old);
  if (isHarmless(old, sides) && isHarmless(now, sides))
    return around(now, `${callStart(sides)}was: ${was}, now: `, " })");
  const [open, close] = takesAnyExpression(now, parent) || bracketsOf(sides.now, now, parent) ? ["", ""] : ["(", ")"];
  return around(now, `${open}${switchOf(sides)} ? `, ` : ${was}${close}`);
}

/** Each item gets a spread of its own, so that its line stays its line. */
export function replaceItems(
  { removed, added, previous, next }: Hunk<Piece>,
  list: Node,
  sides: CodeSides,
): Addition[] {
  const [open, close] = list.type === "ArrayExpression" ? ["[", "]"] : ["{ ", " }"];
  const spread = (side: string, { node }: Piece): [string, string] =>
    isHarmless(node, sides)
      ? [`...${callStart(sides)}${side}: ${open}`, `${close} })`]
      : [`...(${switchOf(sides, side === "now")} ? ${open}`, `${close} : ${open.trim()}${close.trim()})`];
  const inserted = added.map((piece) => around(piece.node, ...spread("now", piece)));
  const deleted = removed.map((piece) => spread("was", piece).join(piece.text));
  const neighbour = (added[0] ?? next ?? previous)?.node;
  if (!neighbour) return deleted.map((text) => insertion(list.start + 1, `${text}, `));
  const gap = gapBefore(sides.now, neighbour.start);
  const end = previous && pastComma(sides.now, previous.node.end);
  // On a line of its own, it parts no neighbour from its comment.
  const endsLine =
    gap !== " " && end !== undefined && sides.now[end - 1] === "," && matchAt(/[ \t]*(\/\/.*)?\n/y, sides.now, end);
  const place = (text: string): Addition => {
    if (endsLine && added.length === 0) return insertion(lineEnd(sides.now, end), `${gap}${text},`);
    return neighbour === previous?.node
      ? insertion(neighbour.end, `,${gap}${text}`)
      : insertion(neighbour.start, `${text},${gap}`);
  };
  return [...deleted.map(place), ...inserted];
}

/** A piece of a text is an empty string while its side is off. */
export function replaceTerms(
  { removed, added, previous, next }: Hunk<Piece>,
  sides: CodeSides,
): Addition[] | undefined {
  const neighbour = (previous ?? added[0] ?? next)?.node;
  if (!neighbour) return undefined;
  const plus = startsLine(sides.now, neighbour.start) ? ` +\n${leadOf(sides.now, neighbour.start)}` : " + ";
  // The piece that is now the last has often lost the space that parted it from the next.
  const lacksSpace = previous && !next && added.length === 0 && /\S.$/.test(previous.text);
  const spaced = (text: string, index: number): string =>
    index === 0 && lacksSpace ? text.replace(/^.(?=\S)/, "$& ") : text;
  const deleted = removed.map(({ text }, index) => `${callStart(sides)}was: ${spaced(text, index)} })`);
  return [
    ...deleted.map((call) =>
      previous ? insertion(neighbour.end, plus + call) : insertion(neighbour.start, call + plus),
    ),
    ...added.map(({ node }) => around(node, `${callStart(sides)}now: `, " })")),
  ];
}

/** Where the further lines start, if they may move right. */
const furtherLines = (source: string): number[] =>
  canReindent(source) ? [...source.matchAll(/\n(?=.)/g)].map(({ index }) => index + 1) : [];

export function replaceStatements(
  { removed, added, previous, next }: Hunk<Piece>,
  block: Node,
  sides: CodeSides,
): Addition[] {
  const [first, last] = [added[0]?.node, added.at(-1)?.node];
  const anchor = first ?? next?.node ?? previous?.node;
  const gap = anchor ? gapBefore(sides.now, anchor.start) : " ";
  const open = gap === " " ? "{ " : `{${gap}  `;
  const indented = (source: string, from = 0): Addition[] =>
    furtherLines(source).map((offset) => insertion(from + offset, "  "));
  const lost = spanOf(removed.map(({ node }) => node));
  const was = lost ? sliceOf(sides.old, lost) : "";
  const oldBlock = was && `${open}${withAdditions(was, indented(was))}${gap}}`;
  if (first && last) {
    const range = { start: first.start, end: last.end };
    return [
      around(range, `if (${switchOf(sides)}) ${open}`, `${gap}}${was && ` else ${oldBlock}`}`),
      ...indented(sliceOf(sides.now, range), range.start),
    ];
  }
  const deleted = `if (${switchOf(sides, false)}) ${oldBlock}`;
  return [
    next ? insertion(next.node.start, deleted + gap) : insertion(previous?.node.end ?? block.start + 1, gap + deleted),
  ];
}
