// Keeping strings plain where a `cid()` call that was a piece of one gives way to its words, or to none.
import type { Node, TemplateLiteral } from "oxc-parser";
import { bare, literalOf } from "../../../project/modules/syntax.ts";
import { removal } from "../../splices.ts";
import type { Cut } from "../model.ts";

/** What `cid()` gives for a side that is left out. */
export function nothingLike(other: Node | undefined): string {
  const value = other && bare(other);
  if (value?.type === "ArrayExpression") return "[]";
  return value?.type === "TemplateLiteral" || typeof literalOf(value) === "string" ? '""' : "undefined";
}

function isString(node: Node): boolean {
  if (node.type === "BinaryExpression") return node.operator === "+" && (isString(node.left) || isString(node.right));
  return nothingLike(node) === '""';
}

/** Takes the call out of `"a" + call`. Beside a number, an empty string has an effect, and stays. */
function operandCut(text: string, call: Node, sum: Node): Cut | undefined {
  if (sum.type !== "BinaryExpression" || sum.operator !== "+") return undefined;
  const { left, right } = sum;
  if (!isString(call === left ? right : left) || text.slice(left.end, right.start).trim() !== "+") return undefined;
  return call === left ? removal(left.start, right.start) : removal(left.end, right.end);
}

/** Puts the words in the place of the call, and of the braces around it. */
function placeholderCut(text: string, call: Node, template: TemplateLiteral, words: string): Cut | undefined {
  const [start, end] = [call.start - "${".length, call.end + "}".length];
  const isBare = text.startsWith("${", start) && text[call.end] === "}";
  // Markers have cuts of their own, and a backslash means another thing under a tag such as `String.raw`.
  if (!isBare || /[\\`$]/.test(words) || text.slice(template.start, template.end).includes("cid=")) return undefined;
  return { start, end, text: words };
}

/** Undefined unless the call is a piece of a string that can do without it. */
export function stringPieceCut(
  text: string,
  call: Node,
  parent: Node,
  kept: Node | undefined,
  dropped: Node | undefined,
): Cut | undefined {
  const words = kept ? literalOf(kept) : nothingLike(dropped) === '""' && "";
  if (typeof words !== "string") return undefined;
  if (parent.type === "TemplateLiteral") return placeholderCut(text, call, parent, words);
  return words === "" ? operandCut(text, call, parent) : undefined;
}
