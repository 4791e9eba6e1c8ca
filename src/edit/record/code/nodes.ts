import type { Node } from "oxc-parser";
import {
  bare,
  childrenOf,
  isNamed,
  isNode,
  keyOf,
  literalOf,
  objectOf,
  propertyOf,
} from "../../../project/modules/syntax.ts";
import type { Traits } from "../siblings.ts";

/** How it is typed, and its types: neither reaches a draft or a bit. */
const UNSEEN = /^(start|end|range|raw|shorthand|typeAnnotation|typeArguments|typeParameters|returnType|decorators)$/;

export const partsOfNode = (node: Node): [string, unknown][] =>
  Object.entries(node).filter(([key]) => !UNSEEN.test(key));

function valueSignature(value: unknown): string {
  if (isNode(value)) return codeSignature(value);
  if (Array.isArray(value)) return `[${value.map(valueSignature).join()}]`;
  return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
}

/** Equal for code that differs only in layout, quotes, comments and types. */
export function codeSignature(typed: Node): string {
  const node = bare(typed);
  const [key, literal] = [keyOf(node), literalOf(node)];
  if (literal !== undefined) return JSON.stringify(literal);
  if (node.type === "Property" && key !== undefined) return `${JSON.stringify(key)}:${codeSignature(node.value)}`;
  return `{${partsOfNode(node)
    .map(([, value]) => valueSignature(value))
    .join()}}`;
}

/** The `"a"` of `layout({ id: "a" })` and of `rule("a", …)`. */
export function idOfDefinition(call: Node): Node | undefined {
  if (call.type !== "CallExpression") return undefined;
  return isNamed(call.callee, "rule") ? call.arguments[0] : propertyOf(objectOf(call.arguments[0]), "id");
}

export interface Piece extends Traits {
  readonly node: Node;
}

export function piecesOf(
  text: string,
  nodes: readonly Node[],
  nameOf: (node: Node) => string | undefined = keyOf,
): Piece[] {
  return nodes.map((node) => {
    const name = nameOf(node);
    return {
      node,
      name,
      signature: codeSignature(node),
      shape: name ?? node.type,
      text: text.slice(node.start, node.end),
    };
  });
}

/** Whether evaluating it can neither fail nor do anything, so that both sides of a change may be evaluated. */
export function isInert(node: Node): boolean {
  if (
    /^(Literal|Identifier|TemplateElement|(Arrow)?FunctionExpression)$/.test(node.type) ||
    node.type.startsWith("TSType")
  )
    return true;
  const isOperation =
    /^((Unary|Binary|Logical|Conditional|Array|Object|TSAs)Expression|Property|TemplateLiteral)$/.test(node.type);
  return isOperation && childrenOf(node).every(isInert);
}

const DECLARING = /^(rule|uint|int|flag|choice|reserved|tail|crc|repeat|optional)$/;

/** A call that only describes a field or a rule. If it fails, it does so as the layout is made, where the proof sees it. */
export function isDeclarative(node: Node): boolean {
  if (node.type === "Property") return !node.computed && isDeclarative(node.value);
  if (node.type !== "CallExpression") return isInert(node);
  return node.callee.type === "Identifier" && DECLARING.test(node.callee.name) && node.arguments.every(isDeclarative);
}

/** Where a `cid()` call may stand for a value, by the type of the parent. */
const VALUE_KEYS: Readonly<Record<string, RegExp>> = {
  Property: /value/,
  ArrayExpression: /elements/,
  CallExpression: /arguments/,
  NewExpression: /arguments/,
  VariableDeclarator: /init/,
  BinaryExpression: /left|right/,
  LogicalExpression: /left|right/,
  AssignmentExpression: /right/,
  AssignmentPattern: /right/,
  ConditionalExpression: /./,
  TemplateLiteral: /expressions/,
  ArrowFunctionExpression: /body/,
  SpreadElement: /argument/,
  ReturnStatement: /argument/,
  ThrowStatement: /argument/,
  IfStatement: /test/,
  WhileStatement: /test/,
  ForStatement: /test/,
  ForOfStatement: /right/,
  SwitchCase: /test/,
  ExportDefaultDeclaration: /declaration/,
};

/** An id stays written out, as it is read without running the file. */
export function holdsValue(parent: Node, key: string, child: Node): boolean {
  if (child.type === "SpreadElement" || /(Statement|Declaration|Pattern)$/.test(child.type)) return false;
  if (
    parent.type === "Property" &&
    (parent.shorthand || parent.method || parent.kind !== "init" || keyOf(parent) === "id")
  )
    return false;
  if (parent.type === "CallExpression" && isNamed(parent.callee, "rule") && parent.arguments[0] === child) return false;
  return parent.type === "MemberExpression"
    ? parent.computed && key === "property"
    : (VALUE_KEYS[parent.type]?.test(key) ?? false);
}
