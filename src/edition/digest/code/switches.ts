// The ways in which TypeScript spells a change.
import type { CallExpression, Node } from "oxc-parser";
import type { Cids } from "../../../document/nodes.ts";
import type { IsOn } from "../../../project/modules/evaluation.ts";
import { cidsOfCall } from "../../../project/modules/scan.ts";
import { objectOf, propertyOf } from "../../../project/modules/syntax.ts";

export interface Code {
  isCall(node: Node): node is CallExpression;
}

/** The code that stands while a change is off, and while it is on. */
export interface Switch {
  readonly cids: Cids;
  readonly was: Node | undefined;
  readonly now: Node | undefined;
}

function callSwitch(node: Node, { isCall }: Code): Switch | undefined {
  const cids = isCall(node) && cidsOfCall(node);
  if (!cids) return undefined;
  const sides = objectOf(node.arguments[1]);
  return { cids, was: propertyOf(sides, "was"), now: propertyOf(sides, "now") };
}

/** Of a `cid()` call, or of a branch on one, as in `cid(1, { was: false, now: true }) ? a : b`. */
export function switchOf(node: Node, code: Code): Switch | undefined {
  if (node.type !== "ConditionalExpression" && node.type !== "IfStatement") return callSwitch(node, code);
  const test = callSwitch(node.test, code);
  if (!test || [test.was, test.now].some((side) => side && side.type !== "Literal")) return undefined;
  const branch = (side: Node | undefined): Node | undefined =>
    side?.type === "Literal" && side.value ? node.consequent : (node.alternate ?? undefined);
  return { cids: test.cids, was: branch(test.was), now: branch(test.now) };
}

export const sideOf = ({ cids, was, now }: Switch, isOn: IsOn): Node | undefined => (isOn(cids) ? now : was);
export const isText = (term: string | Node): term is string => typeof term === "string";

/** A string's text, and the code within it, however it is pieced together. Other code is its own only term. */
export function termsOf(node: Node | undefined, code: Code, isOn: IsOn): (string | Node)[] {
  if (!node) return [];
  const change = switchOf(node, code);
  if (change) return termsOf(sideOf(change, isOn), code, isOn);
  if (node.type === "Literal" && typeof node.value === "string") return [node.value];
  if (node.type === "TemplateLiteral") {
    return node.quasis.flatMap(({ value }, index) => [
      value.cooked ?? value.raw,
      ...termsOf(node.expressions[index], code, isOn),
    ]);
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+") return [node];
  const terms = [node.left, node.right].flatMap((operand) => termsOf(operand, code, isOn));
  return terms.some(isText) ? terms : [node];
}
