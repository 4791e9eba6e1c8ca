import type { CallExpression, Node, ObjectExpression, Program } from "oxc-parser";
import { lazyLibrary } from "../../support/lazy.ts";

const oxc = lazyLibrary<typeof import("oxc-parser")>("oxc-parser");

export function parseProgram(file: string, text: string): Program {
  return oxc().parseSync(file, text, { lang: "ts", sourceType: "module", preserveParens: false }).program;
}

export const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "type" in value;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) isNode(item) && children.push(item);
    else if (isNode(value)) children.push(value);
  }
  return children;
}

/** The expression inside `as`, `satisfies` and `!`. */
export function bare(node: Node): Node {
  const wraps =
    node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression" || node.type === "TSNonNullExpression";
  return wraps ? bare(node.expression) : node;
}

export function literalOf(node: Node | null | undefined): string | number | undefined {
  const value = node && bare(node);
  if (value?.type === "TemplateLiteral" && value.expressions.length === 0) return value.quasis[0]?.value.cooked ?? "";
  if (value?.type !== "Literal") return undefined;
  return typeof value.value === "string" || typeof value.value === "number" ? value.value : undefined;
}

export function keyOf(property: Node): string | undefined {
  if (property.type !== "Property") return undefined;
  if (property.key.type === "Identifier" && !property.computed) return property.key.name;
  return literalOf(property.key)?.toString();
}

export function objectOf(node: Node | undefined): ObjectExpression | undefined {
  const value = node && bare(node);
  return value?.type === "ObjectExpression" ? value : undefined;
}

export function propertyOf(object: ObjectExpression | undefined, key: string): Node | undefined {
  const property = object?.properties.find((candidate) => keyOf(candidate) === key);
  return property?.type === "Property" ? property.value : undefined;
}

/** Tells the calls of draftwright's `cid` in this file, under whatever name it is imported. */
export function cidCallTest(program: Program): (node: Node) => node is CallExpression {
  const names = new Set<string>();
  const namespaces = new Set<string>();
  for (const statement of program.body) {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== "draftwright") continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type !== "ImportSpecifier") namespaces.add(specifier.local.name);
      else if (isNamed(specifier.imported, "cid")) names.add(specifier.local.name);
    }
  }
  return (node): node is CallExpression => {
    if (node.type !== "CallExpression") return false;
    const { callee } = node;
    if (callee.type === "Identifier") return names.has(callee.name);
    if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
    return namespaces.has(callee.object.name) && isNamed(callee.property, "cid");
  };
}

export const isNamed = (node: Node, name: string): boolean => node.type === "Identifier" && node.name === name;

/** Turns an offset into a line and column. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
