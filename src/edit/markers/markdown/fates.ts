import { cidAttribute, cidRange } from "../../../document/dialect/marker-syntax.ts";
import { type Range, rangeOf, sliceOf } from "../../../document/range.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import { memoize } from "../../../support/memoize.ts";
import type { Cut, Decide, Within } from "../model.ts";
import type { TypedNode } from "./typed-tree.ts";

/** What becomes of a marker: it `stays`, or goes with its content `kept` or `gone`. */
export interface Fate {
  readonly is: "stays" | "kept" | "gone";
  readonly within: Within;
}

const HOLDS_NOTHING_ITSELF = new Set([
  "list",
  "paragraph",
  "emphasis",
  "strong",
  "blockquote",
  "change",
  "blockChange",
]);

/** Asks once about each marker of a text, and gathers the cuts that follow from the answers. */
export class Fates {
  readonly text: string;
  readonly cuts: Cut[] = [];
  readonly #decide: Decide;
  readonly #known = new Map<Marker, Fate["is"]>();

  constructor(text: string, decide: Decide) {
    this.text = text;
    this.#decide = decide;
  }

  add(cuts: readonly Cut[]): void {
    for (const cut of cuts) this.cuts.push(cut);
  }

  /** Undefined for a marker that has not been reached. */
  known(marker: Marker): Fate["is"] | undefined {
    return this.#known.get(marker);
  }

  /** `whole` is all that the marker speaks for. */
  #ofMarker(marker: Marker, outer: Within, { start, end }: Range, isColumn = false): Fate["is"] {
    return memoize(this.#known, marker, (): Fate["is"] => {
      const { kind, cids, inner } = marker;
      const isInline = !marker.quote && inner && inner.end > inner.start && this.text[inner.start - 1] === "[";
      const verdict = this.#decide({
        kind,
        cids,
        start,
        end,
        within: outer,
        isColumn,
        ...(isInline && { words: inner }),
      });
      const named = typeof verdict === "object" && cidRange(this.text, marker);
      if (named) this.cuts.push({ ...named, text: cidAttribute(verdict) });
      // A move that is on has to be carried out across files, which `expandMoves` does.
      if (typeof verdict !== "boolean" || (verdict && marker.quote)) return "stays";
      return verdict === (kind === "ins") ? "kept" : "gone";
    });
  }

  /** That of its innermost marker, or of the first that takes it away. */
  of(node: TypedNode, outer: Within): Fate {
    return this.#innermost(node.markers, outer, (marker, within) => this.#ofMarker(marker, within, node));
  }

  ofColumn(markers: readonly Marker[], outer: Within): Fate {
    return this.#innermost(markers, outer, (marker, within) => this.#ofMarker(marker, within, rangeOf(marker), true));
  }

  #innermost(markers: readonly Marker[], outer: Within, fateOf: (marker: Marker, within: Within) => Fate["is"]): Fate {
    let fate: Fate = { is: "stays", within: outer };
    for (const marker of markers) {
      if (fate.is === "gone") break;
      fate = {
        is: fateOf(marker, fate.within),
        within: [...fate.within, { cids: marker.cids, on: marker.kind === "ins" }],
      };
    }
    return fate;
  }

  /** Whether nothing is left of it. A comment among its words keeps it. */
  vanishes(typed: TypedNode, outer: Within): boolean {
    const { is, within } = this.of(typed, outer);
    if (is === "gone") return true;
    const { node, children, start, end } = typed;
    if (node.type === "text") return node.value.trim() === "" && !sliceOf(this.text, rangeOf(node)).includes("<!--");
    if (!HOLDS_NOTHING_ITSELF.has(node.type) || children.every(({ form }) => form === "text")) return false;
    const gaps = [...children, { start: end }].map((next, index) =>
      this.text.slice(children[index - 1]?.end ?? start, next.start),
    );
    return children.every((child) => this.vanishes(child, within)) && !gaps.some((gap) => gap.includes("<!--"));
  }
}
