import type { Nodes } from "mdast";
import { parseMdast } from "../../../document/dialect/mdast.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";
import { memoize } from "../../../support/memoize.ts";
import { applySplices, removal } from "../../splices.ts";
import { type Cut, cidAttribute, type Decide, type Mark, type Settle, unwrap } from "../model.ts";
import { labelCuts, lineGapCuts, type Piece, separator, siblingCuts } from "./gaps.ts";
import {
  childNodes,
  fenceAround,
  isFenceLabel,
  leadingMarkers,
  loneBrackets,
  markerCids,
  rangeOf,
  spanOf,
} from "./outline.ts";

type Within = Mark["within"];

/** What becomes of a marker: it `stays`, or goes with its content `kept` or `gone`. */
interface Fate {
  readonly is: "stays" | "kept" | "gone";
  readonly within: Within;
}

const LINES = new Set(["paragraph", "heading", "tableCell", "leafDirective"]);

class MarkdownSettler {
  readonly cuts: Cut[] = [];
  readonly #text: string;
  readonly #decide: Decide;
  readonly #fates = new Map<Nodes, Fate>();

  constructor(text: string, decide: Decide) {
    this.#text = text;
    this.#decide = decide;
    this.#block(parseMdast(text), []);
  }

  #add(cuts: readonly Cut[]): void {
    for (const cut of cuts) this.cuts.push(cut);
  }

  /** `whole` is the item or row that an empty marker speaks for. */
  #fate(node: Nodes, outer: Within, whole = node): Fate {
    const cids = markerCids(node);
    if (!cids) return { is: "stays", within: outer };
    return memoize(this.#fates, node, (): Fate => {
      const kind = "name" in node && node.name === "ins" ? "ins" : "del";
      const verdict = this.#decide({ kind, cids, ...rangeOf(whole), within: outer });
      const within = [...outer, { cids, on: kind === "ins" }];
      if (typeof verdict === "object") this.#rename(node, verdict);
      if (typeof verdict !== "boolean") return { is: "stays", within };
      return { is: verdict === (kind === "ins") ? "kept" : "gone", within };
    });
  }

  #rename(node: Nodes, cids: readonly string[]): void {
    const { start, end } = rangeOf(node);
    const at = node.type === "textDirective" ? this.#text.lastIndexOf("cid=", end) : this.#text.indexOf("cid=", start);
    const written = matchAt(/cid=(?:"[^"]*"|'[^']*'|[^\s}]*)/y, this.#text, at) ?? "";
    this.cuts.push({ start: at, end: at + written.length, text: cidAttribute(cids) });
  }

  /** The fate of a block, item or row. */
  #fateOfWhole(node: Nodes, outer: Within): Fate {
    if (node.type !== "listItem" && node.type !== "tableRow") return this.#fate(node, outer);
    let fate: Fate = { is: "stays", within: outer };
    for (const marker of leadingMarkers(node)) if (fate.is !== "gone") fate = this.#fate(marker, fate.within, node);
    return fate;
  }

  #vanishes(node: Nodes, outer: Within): boolean {
    const { is, within } = this.#fateOfWhole(node, outer);
    if (is === "gone") return true;
    if (node.type === "text") return node.value.trim() === "";
    const holdsNothingItself = /^(list|paragraph|emphasis|strong|blockquote)$/.test(node.type) || markerCids(node);
    const children = childNodes(node);
    if (!holdsNothingItself || children.every((child) => child.type === "text")) return false;
    return children.every((child) => this.#vanishes(child, within));
  }

  /** The backslashes that a marker needed, around it and in it. */
  #unescape(node: Nodes, kept: boolean): void {
    const { start } = rangeOf(node);
    if (this.#text.startsWith("\\:", start - 2) && this.#text[start - 3] !== "\\")
      this.cuts.push(removal(start - 2, start - 1));
    const words = kept ? childNodes(node).filter((child) => child.type === "text") : [];
    for (const offset of loneBrackets(this.#text, words.map(rangeOf), true))
      this.cuts.push(removal(offset - 1, offset));
  }

  #pieces(nodes: readonly Nodes[], outer: Within, bracketed: boolean, unwrapped = false): Piece[] {
    return nodes.flatMap((node): Piece | Piece[] => {
      const range = rangeOf(node);
      if (node.type === "text") return { ...range, kind: "text", unwrapped };
      const { is, within } = this.#fate(node, outer);
      const content = spanOf(childNodes(node));
      if (is !== "stays" && content && !bracketed) this.#unescape(node, is === "kept");

      if (this.#vanishes(node, outer)) {
        this.cuts.push(removal(range.start, range.end));
        return { ...range, kind: "gone" };
      }
      if (markerCids(node) && !content) return { ...range, kind: "markup" };
      if (is === "kept") {
        const label = { start: range.start + ":ins[".length, end: this.#text.lastIndexOf("]{", range.end - 1) };
        this.#add(unwrap(range, label));
        return this.#pieces(childNodes(node), within, bracketed, true);
      }
      const inner = this.#pieces(
        childNodes(node),
        within,
        bracketed || (node.type !== "emphasis" && node.type !== "strong"),
      );
      if (!markerCids(node)) this.#add(lineGapCuts(this.#text, inner, false));
      return { ...range, kind: "markup" };
    });
  }

  #unmarkWhole(node: Nodes): void {
    const [line, next] = childNodes(node);
    for (const marker of leadingMarkers(node).filter((candidate) => this.#fates.get(candidate)?.is === "kept")) {
      const { start, end } = rangeOf(marker);
      const standsAlone =
        node.type === "listItem" && line?.type === "paragraph" && next && childNodes(line).length === 1;
      this.cuts.push({
        ...removal(start, standsAlone ? rangeOf(next).start : end + Number(this.#text[end] === " ")),
        edge: "start",
      });
    }
  }

  /** A fence that was just long enough for those inside it stays so. */
  #shortenFence(range: Range, inner: Range, firstCut: number): void {
    const fence = (matchAt(/:+/y, this.#text, range.start) ?? "").length;
    const source = this.#text.slice(inner.start, inner.end);
    if (fence !== fenceAround(source) || !this.#text.endsWith(":".repeat(fence), range.end)) return;

    const spare = fence - fenceAround(this.#cutText(inner, firstCut));
    if (spare > 0) this.#add([removal(range.start, range.start + spare), removal(range.end - spare, range.end)]);
  }

  /** The blocks that will follow each other once the fences between them are gone. */
  #survivors(nodes: readonly Nodes[], outer: Within): Nodes[] {
    return nodes.flatMap((node) => {
      if (this.#vanishes(node, outer)) return [];
      const { is, within } = this.#fate(node, outer);
      return is === "kept" ? this.#survivors(childNodes(node), within) : node;
    });
  }

  /** A range as the cuts from `firstCut` on leave it. */
  #cutText({ start, end }: Range, firstCut: number): string {
    const cuts = this.cuts.slice(firstCut).filter((cut) => cut.start >= start && cut.end <= end);
    return applySplices(
      this.#text.slice(start, end),
      cuts.map((cut) => ({ ...cut, start: cut.start - start, end: cut.end - start })),
    );
  }

  #keepApart(blocks: readonly Nodes[], firstCut: number): void {
    for (const [index, next] of blocks.entries()) {
      const previous = blocks[index - 1];
      const gap = previous && { start: rangeOf(previous).end, end: rangeOf(next).start };
      if (!gap || !/[^\s>]/.test(this.#text.slice(gap.start, gap.end))) continue;
      const text = separator(this.#text, previous, next, this.#cutText(gap, firstCut));
      if (text) this.cuts.push({ start: gap.end, end: gap.end, text });
    }
  }

  #block(node: Nodes, outer: Within): void {
    const { is, within } = this.#fateOfWhole(node, outer);
    const children = childNodes(node);
    if (LINES.has(node.type)) {
      this.#add(
        lineGapCuts(
          this.#text,
          this.#pieces(children, within, node.type === "leafDirective"),
          node.type === "paragraph",
        ),
      );
      return;
    }
    const firstCut = this.cuts.length;
    const goes = (child: Nodes): boolean => !isFenceLabel(child) && this.#vanishes(child, within);
    if (node.type === "listItem" || node.type === "tableRow") this.#unmarkWhole(node);
    this.#add(siblingCuts(this.#text, children, goes));
    for (const child of children) if (!goes(child)) this.#block(child, within);
    const isSettled = (item: Nodes): boolean =>
      leadingMarkers(item).some((marker) => this.#fates.get(marker)?.is !== "stays");
    if (node.type === "list" && children.some(isSettled)) this.#add(labelCuts(this.#text, children, goes));
    const content = spanOf(children);
    if (is !== "kept" || node.type === "listItem") this.#keepApart(this.#survivors(children, within), firstCut);
    if (node.type !== "containerDirective" || !content) return;
    if (is === "kept")
      this.#add(unwrap(rangeOf(node), content).map((cut) => ({ ...cut, edge: cut.opens ? "start" : "end" })));
    else this.#shortenFence(rangeOf(node), content, firstCut);
  }
}

export const settleMarkdown: Settle = (text, decide) =>
  text.includes("cid=") ? new MarkdownSettler(text, decide).cuts : [];
