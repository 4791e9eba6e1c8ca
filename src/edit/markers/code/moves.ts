// The `moves` of a layout or table, and the order of the fields or rows in its source.
import type { CallExpression, Node, ObjectExpression } from "oxc-parser";
import { matchAt } from "../../../document/dialect/syntax.ts";
import { type Range, sliceOf } from "../../../document/range.ts";
import { cidsOfCall } from "../../../project/modules/scan.ts";
import {
  bare,
  childrenOf,
  cidCallTest,
  keyOf,
  literalOf,
  objectOf,
  parseProgram,
  propertyOf,
} from "../../../project/modules/syntax.ts";
import { applySplices, type Splice } from "../../splices.ts";
import type { Decide } from "../model.ts";
import { itemsOf, pastComma, startWithComments } from "./lists.ts";

/** A definition whose fields or rows are written out. */
export interface MemberList {
  readonly options: ObjectExpression;
  /** `fields: { … }` or `rows: [ … ]`. */
  readonly option: Node;
  readonly list: Node;
  readonly members: readonly Node[];
}

export function memberListsIn(node: Node): MemberList[] {
  const options = node.type === "CallExpression" ? objectOf(node.arguments[0]) : undefined;
  const option = options?.properties.find((entry) => keyOf(entry) === "fields" || keyOf(entry) === "rows");
  const list = option?.type === "Property" ? bare(option.value) : undefined;
  const members = itemsOf(list);
  return options && option && list && members
    ? [{ options, option, list, members }]
    : childrenOf(node).flatMap(memberListsIn);
}

/** What an expression can be, in one edition or another. */
function alternativesOf(typed: Node): Node[] {
  const node = bare(typed);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(alternativesOf);
  const sides = node.type === "CallExpression" && cidsOfCall(node) ? objectOf(node.arguments[1]) : undefined;
  const values = ["was", "now"].flatMap((side) => propertyOf(sides, side) ?? []);
  return values.length > 0 ? values.flatMap(alternativesOf) : [node];
}

/** The fields, as properties, or the rows, as objects, that a member brings in some edition. */
export function entriesOf(member: Node): Node[] {
  if (member.type !== "SpreadElement") return alternativesOf(member);
  return alternativesOf(member.argument).flatMap((list) => (itemsOf(list) ?? []).flatMap(entriesOf));
}

/** Whether a row has a `key: literal` in some edition. */
export function hasCell(row: Node, cell: Node): boolean {
  const value = propertyOf(objectOf(row), keyOf(cell) ?? "");
  return (
    cell.type === "Property" &&
    value !== undefined &&
    alternativesOf(value).some((one) => literalOf(one) === literalOf(cell.value))
  );
}

/** `name` is a field's key, or some cells of a row. */
function isNamedBy(member: Node, name: Node): boolean {
  const cells = objectOf(name)?.properties;
  return entriesOf(member).some((entry) =>
    cells ? cells.every((cell) => hasCell(entry, cell)) : keyOf(entry) === literalOf(name),
  );
}

/** The `{ move, before }` or `{ move, after }` of a `cid()` call. */
export function moveIn({ arguments: [, sides] }: CallExpression): ObjectExpression | undefined {
  const move = objectOf(propertyOf(objectOf(sides), "now"));
  return propertyOf(move, "move") && (propertyOf(move, "before") || propertyOf(move, "after")) ? move : undefined;
}

/** Puts the members in another order. The comments above a member, and the one that ends its line, go with it. */
export function reorderSplices(text: string, { members }: MemberList, order: readonly Node[]): Splice[] {
  const bodyOf = ({ start, end }: Node): Range => ({ start: startWithComments(text, start), end });
  const commentOf = ({ end }: Node): Range | undefined => {
    const start = pastComma(text, end);
    const comment = matchAt(/[ \t]*(?:\/\/.*)?(?=\n)/y, text, start);
    return comment === undefined ? undefined : { start, end: start + comment.length };
  };
  const parts = members.every(commentOf) ? [bodyOf, commentOf] : [bodyOf];
  return members.flatMap((member, index) =>
    parts.flatMap((partOf) => {
      const next = order[index] ?? member;
      const [slot, content] = [partOf(member), partOf(next)];
      return next !== member && slot && content ? { ...slot, text: sliceOf(text, content) } : [];
    }),
  );
}

function afterMove(order: readonly Node[], move: ObjectExpression): readonly Node[] {
  const [subject, before, after] = ["move", "before", "after"].map((key) => propertyOf(move, key));
  const moved = order.filter((member) => subject && isNamedBy(member, subject));
  const others = order.filter((member) => !moved.includes(member));
  const at = before
    ? others.findIndex((member) => isNamedBy(member, before))
    : others.findLastIndex((member) => after && isNamedBy(member, after));
  return at < 0 ? order : others.toSpliced(before ? at : at + 1, 0, ...moved);
}

/** Puts fields and rows in the order of the moves that `decide` settles as on. The moves themselves are left. */
export function withMovesMade(text: string, decide: Decide): string {
  const program = parseProgram("source.ts", text);
  const isCall = cidCallTest(program);
  const splices = memberListsIn(program).flatMap((list) => {
    const moves = (itemsOf(propertyOf(list.options, "moves")) ?? []).filter(isCall).flatMap((call) => {
      const cids = cidsOfCall(call);
      const isOn = cids && decide({ kind: "call", cids, start: call.start, end: call.end, within: [] }) === true;
      return (isOn && moveIn(call)) || [];
    });
    return reorderSplices(text, list, moves.reduce(afterMove, list.members));
  });
  return applySplices(text, splices);
}
