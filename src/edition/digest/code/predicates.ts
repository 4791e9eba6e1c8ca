// A rule's predicate is a function, so its digest is taken from its source.
import type { Node } from "oxc-parser";
import type { IsOn } from "../../../project/modules/evaluation.ts";
import { childrenOf, isNamed, literalOf } from "../../../project/modules/syntax.ts";
import { type Scoped, standing } from "./content.ts";
import { bindingOf, type Scope, scopeInside } from "./scopes.ts";

export interface Predicate extends Scoped {
  /** Of its rule. Undefined where the id is computed. */
  readonly id: string | undefined;
}

function predicateOf(node: Node, scope: Scope, isOn: IsOn): Predicate | undefined {
  if (node.type !== "CallExpression") return undefined;
  const [first, , predicate] = node.arguments;
  if (!predicate || node.arguments.length > 3) return undefined;
  // The `rules` option may give its parameter any name, so a literal id is enough.
  const id = literalOf(standing(first, scope, isOn));
  if (typeof id === "string") return { id, node: predicate, scope };
  return isNamed(node.callee, "rule") ? { id: undefined, node: predicate, scope } : undefined;
}

/** The predicates of all that looks like a rule in the code which a module's exports reach in one edition. */
export function predicatesIn(module: Scope, isOn: IsOn): Predicate[] {
  const predicates: Predicate[] = [];
  const reached = new Set<Node>();
  const visit = (written: Node | undefined, scope: Scope): void => {
    const node = standing(written, scope, isOn);
    if (!node || reached.has(node)) return;
    reached.add(node);
    const predicate = predicateOf(node, scope, isOn);
    if (predicate) predicates.push(predicate);
    const binding = bindingOf(node, scope);
    if (binding) visit(binding.value, binding.scope);
    const passedOn =
      node.type.startsWith("Export") &&
      "source" in node &&
      node.source &&
      scope.module.imported(String(literalOf(node.source)));
    if (passedOn) visitExports(passedOn);
    const inside = scopeInside(node, scope);
    for (const child of childrenOf(node)) visit(child, inside);
  };
  const visitExports = (scope: Scope): void => {
    for (const statement of scope.module.program.body) if (statement.type.startsWith("Export")) visit(statement, scope);
  };
  visitExports(module);
  return predicates;
}
