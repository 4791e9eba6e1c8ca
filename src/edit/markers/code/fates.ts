import type { CallExpression, Node, Program } from "oxc-parser";
import type { Cids } from "../../../document/nodes.ts";
import { cidsOfCall } from "../../../project/modules/scan.ts";
import { bare, cidCallTest, keyOf, objectOf, propertyOf } from "../../../project/modules/syntax.ts";
import { memoize } from "../../../support/memoize.ts";
import type { Decide, Within } from "../model.ts";
import { itemsOf } from "./lists.ts";
import { moveIn } from "./moves.ts";
import { nothingLike } from "./strings.ts";

/** A call that is to go, and its two sides. */
export interface Settled {
  readonly kept: Node | undefined;
  readonly dropped: Node | undefined;
  readonly within: Within;
}

/** Asks once about each `cid()` call of a file, and says what follows for the code around it. */
export class CallFates {
  readonly isCall: (node: Node) => node is CallExpression;
  readonly #decide: Decide;
  readonly #verdicts = new Map<Node, ReturnType<Decide>>();

  constructor(program: Program, decide: Decide) {
    this.isCall = cidCallTest(program);
    this.#decide = decide;
  }

  verdict(call: CallExpression, cids: Cids, within: Within): ReturnType<Decide> {
    return memoize(this.#verdicts, call, () =>
      this.#decide({
        kind: "call",
        cids,
        start: call.start,
        end: call.end,
        within,
        isMove: moveIn(call) !== undefined,
      }),
    );
  }

  /** Undefined for all but a call that is decided and has its sides written out. */
  settled(node: Node | null | undefined, within: Within): Settled | undefined {
    const cids = node && this.isCall(node) && cidsOfCall(node);
    if (!cids) return undefined;
    const on = this.verdict(node, cids, within);
    const sides = objectOf(node.arguments[1]);
    if (typeof on !== "boolean" || !sides?.properties.every((side) => side.type === "Property" && !side.method))
      return undefined;
    return {
      kept: propertyOf(sides, on ? "now" : "was"),
      dropped: propertyOf(sides, on ? "was" : "now"),
      within: [...within, { cids, on }],
    };
  }

  /** The same for `cid(1, { was: false, now: true }) ? a : b`, and `if` likewise. */
  settledBranch(node: Node, within: Within): Settled | undefined {
    if (node.type !== "ConditionalExpression" && node.type !== "IfStatement") return undefined;
    const settled = this.settled(node.test, within);
    if (settled?.kept?.type !== "Literal" || typeof settled.kept.value !== "boolean") return undefined;
    const branches = [node.consequent, node.alternate ?? undefined];
    const [kept, dropped] = settled.kept.value ? branches : branches.reverse();
    return { kept, dropped, within: settled.within };
  }

  settledSpread(item: Node, within: Within): Settled | undefined {
    if (item.type !== "SpreadElement") return undefined;
    return this.settled(bare(item.argument), within) ?? this.settledBranch(bare(item.argument), within);
  }

  /** Whether nothing is left of an item of an object or array. */
  vanishes(item: Node, within: Within): boolean {
    // `withMovesMade` has carried out a move that is on.
    if (this.isCall(item) && moveIn(item)) return this.settled(item, within) !== undefined;
    if (item.type === "Property") {
      const moves = keyOf(item) === "moves" ? itemsOf(item.value) : undefined;
      if (moves?.length) return moves.every((move) => this.vanishes(move, within));
      const settled = this.settled(item.value, within);
      return settled !== undefined && !settled.kept && nothingLike(settled.dropped) === "undefined";
    }
    const settled = this.settledSpread(item, within);
    if (!settled) return false;
    return !settled.kept || (itemsOf(settled.kept)?.every((inner) => this.vanishes(inner, settled.within)) ?? false);
  }
}
