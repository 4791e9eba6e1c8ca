// The names that a TypeScript file declares at its top level, and those that it uses.
import type { ImportDeclaration, Node, Program } from "oxc-parser";
import { childrenOf, parseProgram } from "../../../project/modules/syntax.ts";
import { applySplices, type Splice } from "../../splices.ts";
import { removeItems, removeStatement } from "./lists.ts";

export const declarationIn = (statement: Node): Node =>
  (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;

/** Whether the child is a key, or the like, and so names no variable of this file. */
export const isLabelIn = (node: Node, child: Node): boolean =>
  (node.type === "Property" && child === node.key && !node.computed) ||
  (node.type === "MemberExpression" && child === node.property && !node.computed) ||
  (node.type === "ImportSpecifier" && child === node.imported && child !== node.local);

export function namesIn(node: Node, names = new Set<string>()): Set<string> {
  if (node.type === "Identifier") names.add(node.name);
  for (const child of childrenOf(node)) if (!isLabelIn(node, child)) namesIn(child, names);
  return names;
}

/** Whether the text may take the name from another file, by itself or through a namespace. */
export function importsName(text: string, name: string): boolean {
  const word = name.replaceAll("$", "\\$");
  const pattern = `(import|export)\\b[^;]*?[\\s{,]${word}[\\s,}][^;]*?from|\\.${word}\\b`;
  return text.includes(name) && new RegExp(pattern).test(text);
}

export function declaredNames(statement: Node): string[] {
  const node = declarationIn(statement);
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => [...namesIn(id)]);
  return "id" in node && node.id && node.id.type === "Identifier" ? [node.id.name] : [];
}

/** Those that a statement mentions without declaring them. */
export function usedNames(program: Program): Set<string> {
  return new Set(
    program.body.flatMap((statement) => {
      const own = declaredNames(statement);
      return [...namesIn(statement)].filter((name) => !own.includes(name));
    }),
  );
}

export const importsOf = (program: Program): ImportDeclaration[] =>
  program.body.filter((node) => node.type === "ImportDeclaration");

function importCuts(text: string, statement: ImportDeclaration, isSpare: (name: string) => boolean): Splice[] {
  const named = statement.specifiers.filter(({ type }) => type === "ImportSpecifier");
  const braces = { start: text.indexOf("{", statement.start), end: text.lastIndexOf("}", statement.end) + 1 };
  return removeItems(text, braces, named, ({ local }) => isSpare(local.name));
}

/** Removes the imports and helpers that only the code which is gone from `before` used; of exports, those that may go. */
export function withoutSpareNames(
  file: string,
  before: string,
  after: string,
  mayGo: (name: string) => boolean,
): string {
  const wasUsed = usedNames(parseProgram(file, before));
  for (let text = after; ; ) {
    const program = parseProgram(file, text);
    const used = usedNames(program);
    const isSpare = (name: string): boolean => wasUsed.has(name) && !used.has(name);
    const cuts = program.body.flatMap((statement) => {
      const names = declaredNames(statement);
      const isFree = (): boolean => statement.type !== "ExportNamedDeclaration" || names.every(mayGo);
      if (names.length > 0 && names.every(isSpare) && isFree()) return removeStatement(text, statement);
      return statement.type === "ImportDeclaration" ? importCuts(text, statement, isSpare) : [];
    });
    if (cuts.length === 0) return text;
    text = applySplices(text, cuts);
  }
}
