// Partial evaluation: runs a function on unknown fields. What is known is computed, and calls are inlined.
import type { Node } from "oxc-parser";
import { junction, negation } from "../../define/descriptor/predicate.ts";
import { keyOf } from "../modules/syntax.ts";
import type { Closure } from "./closures.ts";
import { binary, either, inEachCase, isBoolean, truth, truthOf } from "./operators.ts";
import { FieldValue, NotLiftable, Unknown, whenThere } from "./unknowns.ts";

type Scope = (name: string) => unknown;

/** Ends a recursion, and a loop over a long table, before the expression grows beyond reading. */
const MOST_CALLS = 500;

/** A function that is written inside the predicate. */
class Lambda extends Unknown {
  readonly closure: Closure;

  constructor(closure: Closure) {
    super();
    this.closure = closure;
  }
}

/** At any depth: JavaScript itself must never get to compute with one. */
function holdsUnknown(value: unknown, seen = new Set<unknown>()): boolean {
  if (value instanceof Unknown) return true;
  if (typeof value !== "object" || value === null || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((part) => holdsUnknown(part, seen));
}

function unsupported({ type }: Node): never {
  throw new NotLiftable(`has a ${type.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase()}`);
}

function memberOf(holder: unknown, key: unknown): unknown {
  if (key instanceof Unknown) throw new NotLiftable("looks something up by a field");
  return inEachCase(holder, (value) => {
    if (value instanceof FieldValue) return value.member(String(key));
    if (value instanceof Unknown) throw new NotLiftable(`reads "${String(key)}" of a computed value`);
    return Object(value)[String(key)];
  });
}

function orElse(value: unknown, fallback: () => unknown): unknown {
  return inEachCase(value, (one) =>
    one instanceof FieldValue ? either(one.isThere, () => one, fallback) : (one ?? fallback()),
  );
}

export class Interpreter {
  readonly #closures: ReadonlyMap<unknown, Closure>;
  #calls = 0;

  constructor(closures: ReadonlyMap<unknown, Closure>) {
    this.#closures = closures;
  }

  call(callee: unknown, values: readonly unknown[], receiver?: unknown): unknown {
    if (typeof callee === "function" && !holdsUnknown([receiver, values])) return callee.apply(receiver, values);
    const closure = callee instanceof Lambda ? callee.closure : this.#closures.get(callee);
    if (!closure?.node.body) throw new NotLiftable("passes a field to a function that is not the project's own");
    if (++this.#calls > MOST_CALLS) throw new NotLiftable("makes too many calls");
    const { params, body } = closure.node;
    const scope = params.reduce(
      (outer: Scope, pattern, index) => this.#bind(pattern, values[index], outer),
      closure.lookUp,
    );
    return body.type === "BlockStatement" ? this.#run(body.body, scope) : this.#value(body, scope);
  }

  #bind(pattern: Node, value: unknown, outer: Scope): Scope {
    if (pattern.type === "Identifier") return (name) => (name === pattern.name ? value : outer(name));
    if (pattern.type === "AssignmentPattern")
      return this.#bind(
        pattern.left,
        orElse(value, () => this.#value(pattern.right, outer)),
        outer,
      );
    if (pattern.type === "ArrayPattern")
      return pattern.elements.reduce(
        (scope, part, index) => (part ? this.#bind(part, memberOf(value, index), scope) : scope),
        outer,
      );
    if (pattern.type !== "ObjectPattern") return unsupported(pattern);
    return pattern.properties.reduce((scope, part) => {
      const key = keyOf(part);
      return part.type === "Property" && key !== undefined
        ? this.#bind(part.value, memberOf(value, key), scope)
        : unsupported(part);
    }, outer);
  }

  #run([first, ...rest]: readonly Node[], scope: Scope): unknown {
    if (!first) return undefined;
    if (first.type === "ReturnStatement") return first.argument && this.#value(first.argument, scope);
    if (first.type === "VariableDeclaration" && first.kind === "const") {
      const bind = (outer: Scope, { id, init }: { id: Node; init: Node | null }): Scope =>
        this.#bind(id, init && this.#value(init, outer), outer);
      return this.#run(rest, first.declarations.reduce(bind, scope));
    }
    if (first.type !== "IfStatement") return unsupported(first);
    const branch = (node: Node | null): unknown => {
      const own = node?.type === "BlockStatement" ? node.body : [node ?? []].flat();
      // Names that a block declares would otherwise outlive it.
      if (own.some(({ type }) => type === "VariableDeclaration") && own.at(-1)?.type !== "ReturnStatement")
        unsupported(first);
      return this.#run([...own, ...rest], scope);
    };
    return either(
      truthOf(this.#value(first.test, scope)),
      () => branch(first.consequent),
      () => branch(first.alternate),
    );
  }

  #value(node: Node, scope: Scope): unknown {
    const of = (inner: Node): unknown => this.#value(inner, scope);
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return scope(node.name);
      case "ChainExpression":
        return of(node.expression);
      case "SequenceExpression":
        return node.expressions.map(of).at(-1);
      case "ArrayExpression":
        return this.#list(node.elements, scope);
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.map((part) =>
            part.type === "Property" ? [keyOf(part) ?? unsupported(part), of(part.value)] : unsupported(part),
          ),
        );
      case "ArrowFunctionExpression":
        return new Lambda({ node, lookUp: scope });
      case "MemberExpression":
        return memberOf(of(node.object), node.computed ? of(node.property) : node.property.name);
      case "UnaryExpression":
        if (node.operator === "void") return undefined;
        if (node.operator === "!") return truth(negation(truthOf(of(node.argument))));
        return node.operator === "-" ? binary("*", -1, of(node.argument)) : unsupported(node);
      case "BinaryExpression":
        return binary(node.operator, of(node.left), of(node.right));
      case "LogicalExpression":
        return this.#logical(node.operator, of(node.left), () => of(node.right));
      case "ConditionalExpression":
        return either(
          truthOf(of(node.test)),
          () => of(node.consequent),
          () => of(node.alternate),
        );
      case "CallExpression":
        return this.#called(node.callee, this.#list(node.arguments, scope), scope);
      default:
        return unsupported(node);
    }
  }

  #list(nodes: readonly (Node | null)[], scope: Scope): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type === "SpreadElement") return this.#items(this.#value(node.argument, scope));
      return [node && this.#value(node, scope)];
    });
  }

  #items(list: unknown): unknown[] {
    const items = list instanceof FieldValue ? list.items : list;
    if (Array.isArray(items)) return items;
    throw new NotLiftable("goes through a list of no fixed length");
  }

  #logical(operator: string, left: unknown, right: () => unknown): unknown {
    if (operator === "??") return orElse(left, right);
    const isAnd = operator === "&&";
    if (!(left instanceof Unknown)) return Boolean(left) === isAnd ? right() : left;
    const [holds, other] = [truthOf(left), right()];
    if (isBoolean(left) && isBoolean(other)) return truth(junction(isAnd ? "all" : "any", [holds, truthOf(other)]));
    return either(
      holds,
      () => (isAnd ? other : left),
      () => (isAnd ? left : other),
    );
  }

  #called(callee: Node, values: readonly unknown[], scope: Scope): unknown {
    if (callee.type !== "MemberExpression" || callee.computed) {
      const made = this.#value(callee, scope);
      // `cid` only picks a side, so a side may be unknown.
      const picks = typeof made === "function" && !this.#closures.has(made) && made.name === "cid";
      return picks ? made(...values) : this.call(made, values);
    }
    return inEachCase(this.#value(callee.object, scope), (receiver) => {
      // Only `?.` can have led here.
      if (receiver === undefined) return undefined;
      const result = this.#method(receiver, callee.property.name, values);
      return receiver instanceof FieldValue ? whenThere(receiver.isThere, result) : result;
    });
  }

  #method(receiver: unknown, method: string, values: readonly unknown[]): unknown {
    const isList = Array.isArray(receiver) || receiver instanceof FieldValue || receiver instanceof Set;
    if (!isList || !holdsUnknown([receiver, values])) return this.call(memberOf(receiver, method), values, receiver);
    const items = receiver instanceof Set ? [...receiver] : this.#items(receiver);
    const [first, start] = values;
    const each = (): unknown[] => items.map((item, index) => this.call(first, [item, index, items]));
    if (method === "map") return each();
    if (method === "some" || method === "every")
      return truth(junction(method === "some" ? "any" : "all", each().map(truthOf)));
    if ((method === "includes" || method === "has") && values.length === 1)
      return truth(
        junction(
          "any",
          items.map((item) => truthOf(binary("===", first, item))),
        ),
      );
    if (method === "reduce" && values.length > 1)
      return items.reduce((sum, item, index) => this.call(first, [sum, item, index]), start);
    throw new NotLiftable(`uses ${method}()`);
  }
}
