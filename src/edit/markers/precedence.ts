import type { Node } from "oxc-parser";

const SELF_CONTAINED = /^(Identifier|Literal|TemplateLiteral|(Array|Call|Member|TaggedTemplate|This)Expression)$/;
const WHOLE_VALUE =
  /^(Property|VariableDeclarator|ArrayExpression|SpreadElement|TemplateLiteral|AssignmentExpression|AssignmentPattern|ExportDefaultDeclaration|(Return|If|While|Throw|Block)Statement)$/;

/** Whether any expression can stand here, as in an argument and unlike in an operand. */
export function takesAnyExpression(place: Node, parent: Node): boolean {
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.callee.end < place.start;
  return WHOLE_VALUE.test(parent.type) || parent.type === "ArrowFunctionExpression";
}

/** Whether `inner` would be read differently if it stood, bare, in the place of a child of `parent`. */
export function needsBrackets(inner: Node, place: Node, parent: Node): boolean {
  if (inner.type === "Literal" && typeof inner.value === "number")
    return parent.type === "MemberExpression" && parent.object === place;
  if (SELF_CONTAINED.test(inner.type) || inner.type.endsWith("Statement")) return false;
  if (inner.type === "SequenceExpression" || !takesAnyExpression(place, parent)) return true;
  return parent.type === "ArrowFunctionExpression" && inner.type === "ObjectExpression";
}
