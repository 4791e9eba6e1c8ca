import type { Node } from "oxc-parser";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";

const SELF_CONTAINED = /^(Identifier|Literal|TemplateLiteral|(Array|Call|Member|TaggedTemplate|This)Expression)$/;
const WHOLE_VALUE =
  /^(Property|VariableDeclarator|ArrayExpression|SpreadElement|TemplateLiteral|AssignmentExpression|AssignmentPattern|ExportDefaultDeclaration|(Return|If|While|Throw|Block)Statement)$/;

/** Loosest first. Those left out keep their brackets, as few readers know how they bind. */
const OPERATORS = [/^(\|\||&&)$/, /^[!=]==?$/, /^[<>]=?$/, /^[+-]$/, /^[*/]$/];

function bindsTighter(inner: Node, parent: Node): boolean {
  const rank = (node: Node): number =>
    node.type === "BinaryExpression" || node.type === "LogicalExpression"
      ? OPERATORS.findIndex((pattern) => pattern.test(node.operator))
      : -1;
  return rank(parent) >= 0 && rank(inner) > rank(parent);
}

/** As `a + b` does in `a + b + c`. */
function continuesChain(inner: Node, place: Node, parent: Node): boolean {
  if (parent.type !== "BinaryExpression" && parent.type !== "LogicalExpression") return false;
  return parent.left === place && "operator" in inner && inner.operator === parent.operator && parent.operator !== "**";
}

/** Whether any expression can stand here, as in an argument and unlike in an operand. */
export function takesAnyExpression(place: Node, parent: Node): boolean {
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.callee.end < place.start;
  return WHOLE_VALUE.test(parent.type) || parent.type === "ArrowFunctionExpression";
}

/** An operand with the brackets that stand around it alone, if it has any. */
export function bracketsOf(text: string, place: Node, parent: Node): Range | undefined {
  if (takesAnyExpression(place, parent) || !/(?<!Import)Expression$/.test(parent.type)) return undefined;
  const before = text.slice(parent.start, place.start).trimEnd();
  const after = matchAt(/\s*\)/y, text, place.end);
  return before.endsWith("(") && after
    ? { start: parent.start + before.length - 1, end: place.end + after.length }
    : undefined;
}

/** Whether `inner` would be read differently if it stood, bare, in the place of a child of `parent`. */
export function needsBrackets(inner: Node, place: Node, parent: Node): boolean {
  if (inner.type === "Literal" && typeof inner.value === "number")
    return parent.type === "MemberExpression" && parent.object === place;
  if (SELF_CONTAINED.test(inner.type) || inner.type.endsWith("Statement")) return false;
  if (bindsTighter(inner, parent) || continuesChain(inner, place, parent)) return false;
  if (inner.type === "SequenceExpression" || !takesAnyExpression(place, parent)) return true;
  return parent.type === "ArrowFunctionExpression" && inner.type === "ObjectExpression";
}
