// Markers around the words of a string, where that reads better than the string twice over.

import type { Node } from "oxc-parser";
import { sliceOf } from "../../../document/range.ts";
import { STAND_IN, stringText } from "../../../project/modules/strings.ts";
import { literalOf } from "../../../project/modules/syntax.ts";
import { type Addition, withAdditions } from "../additions.ts";
import { markMarkdown } from "../markdown/blocks.ts";
import { saysBoth } from "../markdown/proof.ts";
import { codeSignature } from "./nodes.ts";
import type { CodeSides } from "./sides.ts";

const LONG_TEXT = 40;

/** The code between the pieces of a string. */
function seamsOf(node: Node): string {
  if (node.type === "BinaryExpression") return `${seamsOf(node.left)}+${seamsOf(node.right)}`;
  return node.type === "TemplateLiteral" ? node.expressions.map(codeSignature).join() : "";
}

function termsOf(node: Node): Node[] {
  return node.type === "BinaryExpression" && node.operator === "+" ? [...termsOf(node.left), node.right] : [node];
}

/** The strings of `"a" + "b"`, in each version, if it is a text that has gained or lost some. */
export function changedTerms(old: Node, now: Node, { inText, lazy }: CodeSides): [Node[], Node[]] | undefined {
  const [before, after] = [termsOf(old), termsOf(now)];
  const isWords = [...before, ...after].every((term) => typeof literalOf(term) === "string");
  return inText && !lazy && isWords && before.length !== after.length ? [before, after] : undefined;
}

export function markText(old: Node, now: Node, parent: Node, sides: CodeSides): Addition[] | undefined {
  const [was, is] = [stringText(sides.old, old), stringText(sides.now, now)];
  if (!was || !is || seamsOf(old) !== seamsOf(now)) return undefined;
  const isLong = is.value.length >= LONG_TEXT || parent.type === "BinaryExpression";
  // A second attempt takes no chance: markup may reach from one piece of a string into the next.
  if (!is.value.includes("{cid=") && !(sides.inText && isLong && !sides.lazy)) return undefined;
  if (!sides.lazy && was.value.trim() === is.value.trim()) return [];
  const additions = markMarkdown({
    old: was.value,
    now: is.value,
    cids: sides.cids,
    names: sides.names,
    inFile: (range) => sliceOf(is.value, range),
  });
  const staysInLine = ({ inline, open }: Addition): boolean => inline === true && !open.includes(STAND_IN);
  if (additions.length === 0 || !additions.every(staysInLine)) return undefined;
  if (!saysBoth(withAdditions(is.value, additions), was.value, is.value, sides)) return undefined;
  return additions.map(({ start, end, open, close }) => ({
    start: is.sourceOffset(start),
    end: is.sourceOffset(end),
    open: is.escaped(open),
    close: is.escaped(close),
  }));
}
