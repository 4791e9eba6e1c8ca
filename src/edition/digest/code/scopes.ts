// What a name in a definition's code refers to, as far as the source shows it.
import type { Node, Program } from "oxc-parser";
import type { ModuleSource } from "../../../project/modules/modules.ts";
import { childrenOf, cidCallTest, literalOf, parseProgram } from "../../../project/modules/syntax.ts";
import type { Code } from "./switches.ts";

export interface Binding {
  readonly name: string;
  readonly scope: Scope;
  /** The function that it names, or what it is initialised or destructured from. A parameter has none. */
  readonly value?: Node | undefined;
  /** Whether the name always means just `value`. */
  readonly isConstant: boolean;
  readonly isExported: boolean;
}

/** The name `*` is the whole module. */
interface Import {
  readonly specifier: string;
  readonly name: string;
}

interface Module extends Code {
  readonly program: Program;
  /** By local name. */
  readonly imports: ReadonlyMap<string, Import>;
  /** Undefined for a package. */
  imported(specifier: string): Scope | undefined;
}

export interface Scope {
  readonly module: Module;
  readonly outer?: Scope;
  readonly bindings: Map<string, Binding>;
}

export const isFunction = (node: Node): node is Extract<Node, { params: unknown; generator: boolean }> =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression" || node.type === "FunctionDeclaration";

const nameOf = (node: Node): string => (node.type === "Identifier" ? node.name : String(literalOf(node)));

function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "Property") return namesIn(pattern.value);
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  return pattern.type.startsWith("TS") ? [] : childrenOf(pattern).flatMap(namesIn);
}

function declare(node: Node, scope: Scope, isExported = false): void {
  const bind = (name: string, value: Node | undefined, isConstant: boolean): void => {
    scope.bindings.set(name, { name, scope, value, isConstant, isExported });
  };
  if (node.type === "ExportNamedDeclaration" && node.declaration) declare(node.declaration, scope, true);
  if (node.type === "FunctionDeclaration" && node.id) bind(node.id.name, node, true);
  if (node.type !== "VariableDeclaration") return;
  for (const { id, init } of node.declarations) {
    const isConstant = node.kind === "const" && id.type === "Identifier" && init !== null;
    for (const name of namesIn(id)) bind(name, init ?? undefined, isConstant);
  }
}

/** The scope of a node's children. */
export function scopeInside(node: Node, outer: Scope): Scope {
  if (!isFunction(node) && !/^(Block|For\w*)Statement$|^SwitchCase$/.test(node.type)) return outer;
  const scope: Scope = { module: outer.module, outer, bindings: new Map() };
  if (!isFunction(node)) for (const child of childrenOf(node)) declare(child, scope);
  else {
    for (const name of node.params.flatMap(namesIn))
      scope.bindings.set(name, { name, scope, isConstant: false, isExported: false });
  }
  return scope;
}

export function moduleScope(
  { file, text, imports: files }: ModuleSource,
  open: (file: string) => Scope | undefined,
): Scope {
  const program = parseProgram(file, text);
  const imports = new Map<string, Import>();
  const imported = (specifier: string): Scope | undefined => {
    const other = files.get(specifier);
    return other === undefined ? undefined : open(other);
  };
  const scope: Scope = { module: { program, imports, imported, isCall: cidCallTest(program) }, bindings: new Map() };
  for (const statement of program.body) {
    declare(statement, scope);
    if (statement.type !== "ImportDeclaration") continue;
    for (const one of statement.specifiers) {
      const name =
        one.type === "ImportSpecifier" ? nameOf(one.imported) : one.type === "ImportDefaultSpecifier" ? "default" : "*";
      imports.set(one.local.name, { specifier: statement.source.value, name });
    }
  }
  return scope;
}

/** What a module exports under a name, also through `export … from`. */
export function exportOf(scope: Scope | undefined, name: string, passed: readonly Scope[] = []): Binding | undefined {
  if (!scope || passed.includes(scope)) return undefined;
  const own = scope.bindings.get(name);
  if (own?.isExported) return own;
  const from = (specifier: string, there: string): Binding | undefined =>
    exportOf(scope.module.imported(specifier), there, [...passed, scope]);
  for (const statement of scope.module.program.body) {
    if (statement.type === "ExportDefaultDeclaration" && name === "default")
      return { name, scope, value: statement.declaration, isConstant: true, isExported: true };
    const passedOn = statement.type === "ExportAllDeclaration" && from(statement.source.value, name);
    if (passedOn) return passedOn;
    if (statement.type !== "ExportNamedDeclaration") continue;
    const listed = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (listed)
      return statement.source
        ? from(statement.source.value, nameOf(listed.local))
        : lookUp(nameOf(listed.local), scope);
  }
  return undefined;
}

/** Undefined for a global, and for what a package gives. */
export function lookUp(name: string, scope: Scope): Binding | undefined {
  const binding = scope.bindings.get(name);
  if (binding || scope.outer) return binding ?? (scope.outer && lookUp(name, scope.outer));
  const source = scope.module.imports.get(name);
  return source && exportOf(scope.module.imported(source.specifier), source.name);
}

/** Of a name, or of `namespace.name`. */
export function bindingOf(node: Node, scope: Scope): Binding | undefined {
  if (node.type === "Identifier") return lookUp(node.name, scope);
  if (node.type !== "MemberExpression" || node.computed || node.object.type !== "Identifier") return undefined;
  const source = lookUp(node.object.name, scope) ? undefined : scope.module.imports.get(node.object.name);
  return source?.name === "*" ? exportOf(scope.module.imported(source.specifier), nameOf(node.property)) : undefined;
}
