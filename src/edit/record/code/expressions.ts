// Descends into two versions of a piece of TypeScript, as far as `cid()` calls can go.

import type { CallExpression, Node } from "oxc-parser";
import { bare, isNode, keyOf } from "../../../project/modules/syntax.ts";
import { isDeclaration, itemsOf } from "../../markers/code/lists.ts";
import type { Addition } from "../additions.ts";
import { allOf, type Hunk, markSiblings } from "../siblings.ts";
import { codeSignature, holdsValue, type Piece, partsOfNode, piecesOf } from "./nodes.ts";
import { replaceItems, replaceStatements, replaceTerms, replaceValue } from "./replace.ts";
import type { CodeSides } from "./sides.ts";
import { changedTerms, markText } from "./text.ts";

function markTerms(old: Node, now: Node, parent: Node, sides: CodeSides): Addition[] | undefined {
  const [before, after] = changedTerms(old, now, sides) ?? [];
  if (!before || !after) return undefined;
  const sum = [now, old].find(({ type }) => type === "BinaryExpression") ?? parent;
  return markSiblings(piecesOf(sides.old, before), piecesOf(sides.now, after), {
    inside: (was, is) => markText(was.node, is.node, sum, sides),
    replace: (hunk) => replaceTerms(hunk, sides),
  });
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
    (holdsValue(parent, key, now) && holdsValue(parent, key, old) ? [replaceValue(old, now, parent, sides)] : undefined)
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
