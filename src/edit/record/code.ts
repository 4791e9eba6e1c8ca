// The `cid()` calls that make one piece of TypeScript of two versions.
import type { CallExpression, Node } from "oxc-parser";
import { matchAt } from "../../document/dialect/syntax.ts";
import type { Cids } from "../../document/nodes.ts";
import { bare, isNode, keyOf } from "../../project/modules/syntax.ts";
import { canReindent } from "../markers/code-layout.ts";
import { isDeclaration, itemsOf, pastComma, startsLine } from "../markers/code-lists.ts";
import { cidArgument } from "../markers/model.ts";
import { bracketsOf, takesAnyExpression } from "../markers/precedence.ts";
import { leadOf, lineEnd, type Range } from "../splices.ts";
import { type Addition, insertion, withAdditions } from "./additions.ts";
import { codeSignature, holdsValue, isDeclarative, isInert, type Piece, partsOfNode, piecesOf } from "./code-nodes.ts";
import { changedTerms, markText } from "./code-text.ts";
import { allOf, type Hunk, markSiblings } from "./siblings.ts";
import { textOf } from "./sides.ts";

export interface CodeSides {
  readonly old: string;
  readonly now: string;
  readonly cids: Cids;
  /** What the file calls `cid`. */
  readonly callee: string;
  isCall(node: Node): node is CallExpression;
  /** Only the side that is on may be evaluated, as the other has been seen to fail. */
  readonly lazy: boolean;
  /** The code may run for inputs that no example has. */
  readonly inFunction?: boolean;
  /** The code is the value of a `text`, or a piece of it. */
  readonly inText?: boolean;
}

export const callStart = ({ callee, cids }: CodeSides): string => `${callee}(${cidArgument(cids)}, { `;
const switchOf = (sides: CodeSides, onIs = true): string => `${callStart(sides)}was: ${!onIs}, now: ${onIs} })`;
const around = ({ start, end }: Range, open: string, close: string): Addition => ({ start, end, open, close });

/** Whether it may be evaluated while its side is off, as `cid()` does. */
function isHarmless(node: Node, { lazy, inFunction }: CodeSides): boolean {
  if (lazy) return isInert(node);
  return !inFunction || isDeclarative(node);
}

function markValue(old: Node, now: Node, parent: Node, sides: CodeSides): Addition {
  const was = textOf(sides.old, old);
  if (isHarmless(old, sides) && isHarmless(now, sides))
    return around(now, `${callStart(sides)}was: ${was}, now: `, " })");
  const [open, close] = takesAnyExpression(now, parent) || bracketsOf(sides.now, now, parent) ? ["", ""] : ["(", ")"];
  return around(now, `${open}${switchOf(sides)} ? `, ` : ${was}${close}`);
}

/** Each item gets a spread of its own, so that its line stays its line. */
function replaceItems({ removed, added, previous, next }: Hunk<Piece>, list: Node, sides: CodeSides): Addition[] {
  const [open, close] = list.type === "ArrayExpression" ? ["[", "]"] : ["{ ", " }"];
  const spread = (side: string, { node }: Piece): [string, string] =>
    isHarmless(node, sides)
      ? [`...${callStart(sides)}${side}: ${open}`, `${close} })`]
      : [`...(${switchOf(sides, side === "now")} ? ${open}`, `${close} : ${open.trim()}${close.trim()})`];
  const inserted = added.map((piece) => around(piece.node, ...spread("now", piece)));
  const deleted = removed.map((piece) => spread("was", piece).join(piece.text));
  const neighbour = (added[0] ?? next ?? previous)?.node;
  if (!neighbour) return deleted.map((text) => insertion(list.start + 1, `${text}, `));
  const gap = startsLine(sides.now, neighbour.start) ? `\n${leadOf(sides.now, neighbour.start)}` : " ";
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
function replaceTerms({ removed, added, previous, next }: Hunk<Piece>, sides: CodeSides): Addition[] | undefined {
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

function markTerms(old: Node, now: Node, parent: Node, sides: CodeSides): Addition[] | undefined {
  const [before, after] = changedTerms(old, now, sides) ?? [];
  if (!before || !after) return undefined;
  const sum = [now, old].find(({ type }) => type === "BinaryExpression") ?? parent;
  return markSiblings(piecesOf(sides.old, before), piecesOf(sides.now, after), {
    inside: (was, is) => markText(was.node, is.node, sum, sides),
    replace: (hunk) => replaceTerms(hunk, sides),
  });
}

/** Where the further lines start, if they may move right. */
const furtherLines = (source: string): number[] =>
  canReindent(source) ? [...source.matchAll(/\n(?=.)/g)].map(({ index }) => index + 1) : [];

function replaceStatements({ removed, added, previous, next }: Hunk<Piece>, block: Node, sides: CodeSides): Addition[] {
  const [first, last] = [added[0]?.node, added.at(-1)?.node];
  const anchor = first ?? next?.node ?? previous?.node;
  const gap = anchor && startsLine(sides.now, anchor.start) ? `\n${leadOf(sides.now, anchor.start)}` : " ";
  const open = gap === " " ? "{ " : `{${gap}  `;
  const indented = (source: string, from = 0): Addition[] =>
    furtherLines(source).map((offset) => insertion(from + offset, "  "));
  const was = sides.old.slice(removed[0]?.node.start ?? 0, removed.at(-1)?.node.end ?? 0);
  const oldBlock = was && `${open}${withAdditions(was, indented(was))}${gap}}`;
  if (first && last) {
    const range = { start: first.start, end: last.end };
    return [
      around(range, `if (${switchOf(sides)}) ${open}`, `${gap}}${was && ` else ${oldBlock}`}`),
      ...indented(textOf(sides.now, range), range.start),
    ];
  }
  const deleted = `if (${switchOf(sides, false)}) ${oldBlock}`;
  return [
    next ? insertion(next.node.start, deleted + gap) : insertion(previous?.node.end ?? block.start + 1, gap + deleted),
  ];
}

/** Statements that declare something take all that follow into their branch. */
function markStatements(
  old: readonly Node[],
  now: readonly Node[],
  block: Node,
  sides: CodeSides,
): Addition[] | undefined {
  const branch = (hunk: Hunk<Piece>): Addition[] => replaceStatements(hunk, block, sides);
  const [before, after] = [piecesOf(sides.old, old), piecesOf(sides.now, now)];
  const fine = markSiblings(before, after, {
    inside: (was, is) => markInside(was.node, is.node, sides),
    replace: (hunk) =>
      [...hunk.removed, ...hunk.added].some(({ node }) => isDeclaration(node)) ? undefined : branch(hunk),
  });
  const same = Math.max(
    0,
    after.findIndex(({ signature }, index) => signature !== before[index]?.signature),
  );
  return (
    fine ??
    branch({ removed: before.slice(same), added: after.slice(same), previous: after[same - 1], next: undefined })
  );
}

function markChild(old: unknown, now: unknown, parent: Node, key: string, sides: CodeSides): Addition[] | undefined {
  if (Array.isArray(old) && Array.isArray(now)) {
    return old.length === now.length
      ? allOf(now.map((item, index) => markChild(old[index], item, parent, key, sides)))
      : undefined;
  }
  if (!isNode(old) || !isNode(now)) return JSON.stringify(old) === JSON.stringify(now) ? [] : undefined;
  const inside = markTerms(old, now, parent, sides) ?? markInside(old, now, sides) ?? markText(old, now, parent, sides);
  return (
    inside ??
    (holdsValue(parent, key, now) && holdsValue(parent, key, old) ? [markValue(old, now, parent, sides)] : undefined)
  );
}

function markParts(old: Node, now: Node, sides: CodeSides): Addition[] | undefined {
  const before = new Map(partsOfNode(old));
  const inner: CodeSides = {
    ...sides,
    inFunction: sides.inFunction || /Function/.test(now.type),
    inText: now.type === "BinaryExpression" ? sides.inText === true : keyOf(now) === "text",
  };
  return allOf(partsOfNode(now).map(([key, part]) => markChild(before.get(key), part, now, key, inner)));
}

/** The CIDs and the two sides of an existing change stay as they are written. */
function markChange(old: CallExpression, now: CallExpression, sides: CodeSides): Addition[] | undefined {
  const [[oldCids, was], [cids, is]] = [old.arguments, now.arguments];
  if (!oldCids || !cids || !was || !is || codeSignature(oldCids) !== codeSignature(cids)) return undefined;
  return markParts(was, is, sides);
}

/** Undefined if the two differ in a way that only their parent can mark. */
export function markInside(typedOld: Node, typedNow: Node, sides: CodeSides): Addition[] | undefined {
  const [old, now] = [bare(typedOld), bare(typedNow)];
  if (codeSignature(old) === codeSignature(now)) return [];
  if (old.type !== now.type || now.type === "Literal" || now.type === "ObjectPattern") return undefined;
  if (sides.isCall(now))
    return old.type === "CallExpression" && codeSignature(old.callee) === codeSignature(now.callee)
      ? markChange(old, now, sides)
      : undefined;
  if (old.type === "BlockStatement" && now.type === "BlockStatement")
    return markStatements(old.body, now.body, now, sides);
  const [before, after] = [itemsOf(old), itemsOf(now)];
  const isTuple =
    before?.length === after?.length &&
    after?.every((item) => item.type === "Literal" || item.type === "UnaryExpression");
  if (!before || !after || isTuple) return markParts(old, now, sides);
  return markSiblings(piecesOf(sides.old, before), piecesOf(sides.now, after), {
    inside: (was, is) =>
      now.type === "ArrayExpression"
        ? markChild(was.node, is.node, now, "elements", { ...sides, inText: false })
        : markInside(was.node, is.node, sides),
    replace: (hunk) => replaceItems(hunk, now, sides),
  });
}
