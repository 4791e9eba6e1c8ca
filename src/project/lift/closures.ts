// JavaScript does not show what a function has closed over. In this run of the files, each function notes it.
import { compileFunction } from "node:vm";
import type { ArrowFunctionExpression, Function as FunctionNode, Node } from "oxc-parser";
import type { ModuleBody, ModuleSource } from "../modules/modules.ts";
import { childrenOf, parseProgram } from "../modules/syntax.ts";

export interface Closure {
  readonly node: ArrowFunctionExpression | FunctionNode;
  /** The value of a name where the function is written. */
  lookUp(name: string): unknown;
}

const NOTE = "draftwright$closure";
const LOOK_UP = "(draftwright$name) => eval(draftwright$name)";

function instrumented(file: string, code: string): { text: string; nodes: Closure["node"][] } {
  const nodes: Closure["node"][] = [];
  const insertions: [offset: number, text: string][] = [];
  const visit = (node: Node, parent: Node | undefined): void => {
    const isMethod =
      parent?.type === "MethodDefinition" || (parent?.type === "Property" && (parent.method || parent.kind !== "init"));
    const isWrapped = node.type === "ArrowFunctionExpression" || (node.type === "FunctionExpression" && !isMethod);
    if (isWrapped) insertions.push([node.start, `${NOTE}(${nodes.push(node) - 1}, ${LOOK_UP}, `]);
    if (node.type === "FunctionDeclaration" && node.id && parent?.type !== "IfStatement")
      insertions.push([node.start, `${NOTE}(${nodes.push(node) - 1}, ${LOOK_UP}, ${node.id.name});`]);
    for (const child of childrenOf(node)) visit(child, node);
    if (isWrapped) insertions.push([node.end, ")"]);
  };
  visit(parseProgram(file, code), undefined);
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(([offset, text], index) => code.slice(insertions[index - 1]?.[0], offset) + text);
  return { text: pieces.join("") + code.slice(insertions.at(-1)?.[0]), nodes };
}

export function notingBody({ file, code = "" }: ModuleSource, closures: Map<unknown, Closure>): ModuleBody {
  const { text, nodes } = instrumented(file, code);
  const body = compileFunction(`"use strict";\n${text}`, ["module", "exports", "require", NOTE]);
  const note = (index: number, lookUp: Closure["lookUp"], made: unknown): unknown => {
    const node = nodes[index];
    if (node) closures.set(made, { node, lookUp });
    return made;
  };
  return (module, exports, require) => body(module, exports, require, note);
}
