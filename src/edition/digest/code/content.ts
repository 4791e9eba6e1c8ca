// What TypeScript says, apart from its formatting, its types, the names of its constants and the spelling of changes.
import type { Node } from "oxc-parser";
import type { IsOn } from "../../../project/modules/evaluation.ts";
import { STAND_IN } from "../../../project/modules/strings.ts";
import { bare, childrenOf, keyOf, literalOf, objectOf, propertyOf } from "../../../project/modules/syntax.ts";
import { memoize } from "../../../support/memoize.ts";
import { digestOf } from "../hash.ts";
import { type Binding, bindingOf, isFunction, type Scope, scopeInside } from "./scopes.ts";
import { isText, sideOf, switchOf, termsOf } from "./switches.ts";

export interface Scoped {
  readonly node: Node;
  readonly scope: Scope;
}

export interface CodeReading {
  readonly isOn: IsOn;
  /** The content of a string, which may hold markers. */
  text(value: string): string;
  /** Whether functions and local variables count by their code, and not by their names. */
  readonly followsCode: boolean;
}

/** Constants are written out where they are used, so long terms are hashed lest the whole grow exponentially. */
const LONGEST_TERM = 200;

function term(name: string, parts: readonly string[]): string {
  const whole = `${name}(${parts.filter(Boolean).join()})`;
  return whole.length > LONGEST_TERM ? `#${digestOf(whole)}` : whole;
}

/** The side that stands, without `as` and `!`. Undefined where a change leaves nothing. */
export function standing(node: Node | undefined, scope: Scope, isOn: IsOn): Node | undefined {
  const plain = node && bare(node);
  const change = plain && switchOf(plain, scope.module);
  return change ? standing(sideOf(change, isOn), scope, isOn) : plain;
}

export class CodeContent {
  readonly #reading: CodeReading;
  readonly #constants = new Map<Node, string>();
  readonly #variables = new Map<Binding, number>();

  constructor(reading: CodeReading) {
    this.#reading = reading;
  }

  of(written: Node | undefined, outer: Scope): string {
    const node = standing(written, outer, this.#reading.isOn);
    if (!node || node.type.startsWith("TS")) return "";
    const scope = scopeInside(node, outer);
    const all = (nodes: readonly (Node | null)[]): string[] => nodes.map((child) => this.of(child ?? undefined, scope));
    const terms = termsOf(node, scope.module, this.#reading.isOn);
    if (terms.some(isText)) {
      const text = this.#reading.text(terms.map((one) => (isText(one) ? one : STAND_IN)).join(""));
      return term("text", [JSON.stringify(text), ...all(terms.flatMap((one) => (isText(one) ? [] : one)))]);
    }
    if (isFunction(node)) {
      const body =
        node.body?.type === "BlockStatement" ? all([node.body]) : [term("ReturnStatement", all([node.body]))];
      return term("function", [term("", all(node.params)), ...body]);
    }
    switch (node.type) {
      case "Literal":
        return String(node.value);
      case "Identifier":
      case "MemberExpression":
        return this.#reference({ node, scope });
      case "Property": {
        const [key, value] = [keyOf(node) ?? this.of(node.key, scope), this.of(node.value, scope)];
        return value && term(JSON.stringify(key), [value]);
      }
      case "SpreadElement":
        return this.#spread(node.argument, scope);
      case "BlockStatement":
        return all(node.body.filter((statement) => !this.#isInlined(statement)))
          .filter(Boolean)
          .join();
      case "IfStatement":
        return term(
          "if",
          all([node.test, node.consequent, node.alternate]).map((part) => term("", [part])),
        );
      default:
        return term("operator" in node ? node.type + node.operator : node.type, all(childrenOf(node)));
    }
  }

  #isInlined(node: Node): boolean {
    const isConstant =
      node.type === "VariableDeclaration" &&
      node.kind === "const" &&
      node.declarations.every(({ id }) => id.type === "Identifier");
    return this.#reading.followsCode && (isConstant || node.type === "FunctionDeclaration");
  }

  /** `...cid(1, { now: { a } })` says the same as `a`. */
  #spread(written: Node, scope: Scope): string {
    const node = standing(written, scope, this.#reading.isOn);
    if (!node) return "";
    if (node.type !== "ObjectExpression" && node.type !== "ArrayExpression") return term("...", [this.of(node, scope)]);
    return childrenOf(node)
      .map((member) => this.of(member, scope))
      .filter(Boolean)
      .join();
  }

  /** The code that a constant, or a key of a constant record, stands for. */
  #valueOf({ node, scope }: Scoped): (Scoped & { isExported: boolean }) | undefined {
    const binding = bindingOf(node, scope);
    if (binding) {
      const value = binding.isConstant ? standing(binding.value, binding.scope, this.#reading.isOn) : undefined;
      const counts = value && (this.#reading.followsCode || !(binding.scope.outer || isFunction(value)));
      return counts ? { node: value, scope: binding.scope, isExported: binding.isExported } : undefined;
    }
    if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return undefined;
    const record = this.#valueOf({ node: bare(node.object), scope });
    const member = record && this.#member(record.node, record.scope, node.property.name);
    return record && member && { node: member, scope: record.scope, isExported: false };
  }

  #member(record: Node | undefined, scope: Scope, key: string): Node | undefined {
    const { isOn } = this.#reading;
    const values = (objectOf(record)?.properties ?? []).map((property) => {
      if (property.type === "SpreadElement") return this.#member(standing(property.argument, scope, isOn), scope, key);
      return keyOf(property) === key ? standing(property.value, scope, isOn) : undefined;
    });
    return values.findLast(Boolean);
  }

  #reference({ node, scope }: Scoped): string {
    const value = this.#valueOf({ node, scope });
    if (value) {
      // An exported definition has a digest of its own.
      const options = value.isExported && value.node.type === "CallExpression" ? value.node.arguments[0] : undefined;
      const id = literalOf(standing(propertyOf(objectOf(options), "id"), value.scope, this.#reading.isOn));
      return id === undefined ? this.#inlined(value) : term("definition", [String(id)]);
    }
    const binding = bindingOf(node, scope);
    if (binding) return this.#variable(binding);
    if (node.type === "Identifier") return node.name === "undefined" ? "" : node.name;
    if (node.type !== "MemberExpression") return "";
    const key =
      !node.computed && node.property.type === "Identifier"
        ? node.property.name
        : term("", [this.of(node.property, scope)]);
    return term(".", [this.of(node.object, scope), key]);
  }

  #inlined({ node, scope }: Scoped): string {
    return memoize(this.#constants, node, () => {
      this.#constants.set(node, "itself");
      return this.of(node, scope);
    });
  }

  /** Variables are numbered as they appear, so that they may be renamed. */
  #variable(binding: Binding): string {
    const { name, value, scope, isConstant } = binding;
    if (isConstant && !standing(value, scope, this.#reading.isOn)) return "";
    if (!this.#reading.followsCode) return name;
    const number = memoize(this.#variables, binding, () => this.#variables.size);
    return term(`$${number}`, value ? [name, this.#inlined({ node: value, scope })] : []);
  }
}
