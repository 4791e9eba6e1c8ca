import type { CallExpression, Node } from "oxc-parser";
import type { Cids } from "../../../document/nodes.ts";
import type { Range } from "../../../document/range.ts";
import { cidsOfCall } from "../../../project/modules/scan.ts";
import { stringText } from "../../../project/modules/strings.ts";
import { childrenOf, keyOf, objectOf, parseProgram } from "../../../project/modules/syntax.ts";
import { removal } from "../../splices.ts";
import { settleMarkdown } from "../markdown/settle.ts";
import { type Cut, cidArgument, type Decide, type Settle, unwrap, type Within } from "../model.ts";
import { CallFates } from "./fates.ts";
import { looseComments, outdentCuts, spillCuts } from "./layout.ts";
import { isDeclaration, itemsOf, removeItems, removeStatement } from "./lists.ts";
import { bracketsOf, needsBrackets } from "./precedence.ts";
import { nothingLike, stringPieceCut } from "./strings.ts";

interface Context {
  readonly parent: Node;
  readonly within: Within;
  /** The indentation that the markers around have taken from each line. */
  readonly outdent: number;
}

class CodeSettler {
  readonly cuts: Cut[] = [];
  readonly #text: string;
  readonly #decide: Decide;
  readonly #fates: CallFates;

  constructor(text: string, decide: Decide) {
    const program = parseProgram("source.ts", text);
    this.#text = text;
    this.#decide = decide;
    this.#fates = new CallFates(program, decide);
    this.#visit(program, { parent: program, within: [], outdent: 0 });
  }

  #add(cuts: readonly Cut[]): void {
    for (const cut of cuts) this.cuts.push(cut);
  }

  #unwrap(cuts: readonly Cut[], marker: Range, kept: Range, context: Context): Context {
    const outdent = outdentCuts(this.#text, marker, kept, context.outdent);
    this.#add([...cuts, ...outdent.cuts]);
    return { ...context, outdent: context.outdent + outdent.by };
  }

  #spill(marker: Range, list: Node, dropped: Node | undefined, context: Context): void {
    const { cuts, kept } = spillCuts(this.#text, marker, list, looseComments(this.#text, marker, [list, dropped]));
    this.#visit(list, this.#unwrap(cuts, marker, kept, context), kept.end === itemsOf(list)?.at(-1)?.end);
  }

  #replace(marker: Node, kept: Node, dropped: Node | undefined, context: Context): void {
    const brackets = bracketsOf(this.#text, marker, context.parent);
    // Those around a call are the author's, and those around a branch may be there for its sake alone.
    const staysBracketed = brackets && marker.type === "CallExpression";
    const [open, close] = !staysBracketed && needsBrackets(kept, marker, context.parent) ? "()" : ["", ""];
    const cuts = unwrap(
      staysBracketed ? marker : (brackets ?? marker),
      kept,
      looseComments(this.#text, marker, [kept, dropped]) + open,
      close,
    );
    this.#visit(kept, this.#unwrap(cuts, marker, kept, context));
  }

  #list(list: Node, items: readonly Node[], context: Context, isSpilled: boolean): void {
    const goes = (item: Node): boolean => this.#fates.vanishes(item, context.within);
    const lastKept = items.findLast((item) => !goes(item));
    this.#add(removeItems(this.#text, list, items, goes));
    // A spilled list ends without a comma, as the marker's own follows.
    if (isSpilled && lastKept && lastKept !== items.at(-1)) this.cuts.push(removal(lastKept.end, list.end));
    for (const item of items.filter((candidate) => !goes(candidate))) {
      const settled = this.#fates.settledSpread(item, context.within);
      if (settled && settled.kept?.type === list.type)
        this.#spill(item, settled.kept, settled.dropped, { ...context, within: settled.within });
      else this.#visit(item, { ...context, parent: list });
    }
  }

  #branch(node: Node, context: Context): boolean {
    const settled = this.#fates.settledBranch(node, context.within);
    if (!settled) return false;
    const { kept, dropped } = settled;
    const inner = { ...context, within: settled.within };
    const siblings = context.parent.type === "BlockStatement" ? context.parent.body : undefined;
    if (node.type === "IfStatement" && !siblings) return false;
    if (!kept || (kept.type === "BlockStatement" && kept.body.length === 0))
      this.cuts.push(removeStatement(this.#text, node));
    else if (kept.type === "BlockStatement" && (siblings?.at(-1) === node || !kept.body.some(isDeclaration)))
      this.#spill(node, kept, dropped, inner);
    else this.#replace(node, kept, dropped, inner);
    return true;
  }

  #call(call: CallExpression, cids: Cids, context: Context): void {
    const settled = this.#fates.settled(call, context.within);
    const isPlain = settled && !looseComments(this.#text, call, [settled.kept, settled.dropped]);
    const piece = isPlain && stringPieceCut(this.#text, call, context.parent, settled.kept, settled.dropped);
    if (piece) this.cuts.push(piece);
    else if (settled?.kept) this.#replace(call, settled.kept, settled.dropped, { ...context, within: settled.within });
    else if (settled) this.cuts.push({ start: call.start, end: call.end, text: nothingLike(settled.dropped) });
    else {
      const [verdict, first] = [this.#fates.verdict(call, cids, context.within), call.arguments[0]];
      if (typeof verdict === "object" && first)
        this.cuts.push({ start: first.start, end: first.end, text: cidArgument(verdict) });
      for (const side of objectOf(call.arguments[1])?.properties ?? call.arguments.slice(1)) {
        this.#visit(side, {
          ...context,
          parent: call,
          within: [...context.within, { cids, on: keyOf(side) !== "was" }],
        });
      }
    }
  }

  #string(node: Node, { parent, within }: Context): boolean {
    const isText = node.type === "Literal" || node.type === "TemplateLiteral" || node.type === "BinaryExpression";
    const string =
      isText &&
      this.#text.slice(node.start, node.end).includes("cid=") &&
      stringText(this.#text, node, parent.type === "TaggedTemplateExpression");
    if (!string) return false;
    const inFile = <T extends Range>(range: T): T => ({
      ...range,
      start: string.sourceOffset(range.start),
      end: string.sourceOffset(range.end),
    });
    const cuts = settleMarkdown(string.value, (mark) =>
      this.#decide({
        ...inFile(mark),
        ...(mark.words && { words: inFile(mark.words) }),
        within: [...within, ...mark.within],
      }),
    );
    for (const cut of cuts) {
      this.cuts.push({
        ...inFile(cut),
        text: string.escaped(cut.text),
        ...(cut.closes !== undefined && { closes: string.sourceOffset(cut.closes) }),
      });
    }
    return node.type !== "TemplateLiteral";
  }

  /** `export const a = cid(1, { now: … })` with CID 1 off. */
  #definesNothing(node: Node, within: Within): boolean {
    const declaration = node.type === "ExportNamedDeclaration" && node.declaration;
    const only =
      declaration &&
      declaration.type === "VariableDeclaration" &&
      declaration.declarations.length === 1 &&
      declaration.declarations[0];
    const settled = only && this.#fates.settled(only.init, within);
    if (!settled || settled.kept || settled.dropped?.type !== "CallExpression" || only.id.type !== "Identifier")
      return false;
    return (
      this.#text.match(new RegExp(`(?<![\\w$"'\\-[.])${only.id.name.replaceAll("$", "\\$")}(?![\\w$"'\\-])`, "g"))
        ?.length === 1
    );
  }

  #visit(node: Node, context: Context, isSpilled = false): void {
    const cids = this.#fates.isCall(node) && cidsOfCall(node);
    const items = itemsOf(node);
    if (cids) this.#call(node, cids, context);
    else if (items) this.#list(node, items, context, isSpilled);
    else if (this.#definesNothing(node, context.within)) this.cuts.push(removeStatement(this.#text, node));
    else if (!this.#branch(node, context) && !this.#string(node, context)) {
      for (const child of childrenOf(node)) this.#visit(child, { ...context, parent: node });
    }
  }
}

/** Settles the `cid()` calls of a TypeScript file, and the markers in its strings. */
export const settleCode: Settle = (text, decide) => new CodeSettler(text, decide).cuts;
