import { cidAttribute, cidRange } from "../../../document/dialect/marker-syntax.ts";
import { type Range, rangeOf, sliceOf } from "../../../document/range.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import { memoize } from "../../../support/memoize.ts";
import type { Cut, Decide, Within } from "../model.ts";
import type { Outline } from "./outline.ts";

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
  readonly #known = new Map<Marker, Fate>();

  constructor(text: string, decide: Decide) {
    this.text = text;
    this.#decide = decide;
  }

  add(cuts: readonly Cut[]): void {
    for (const cut of cuts) this.cuts.push(cut);
  }

  /** Undefined for a marker that has not been reached. */
  known(marker: Marker): Fate["is"] | undefined {
    return this.#known.get(marker)?.is;
  }

  /** `whole` is all that the marker speaks for. */
  ofMarker(marker: Marker, outer: Within, { start, end }: Range): Fate {
    return memoize(this.#known, marker, (): Fate => {
      const { kind, cids, inner } = marker;
      const isInline = inner && inner.end > inner.start && this.text[inner.start - 1] === "[";
      const verdict = this.#decide({ kind, cids, start, end, within: outer, ...(isInline && { words: inner }) });
      const within = [...outer, { cids, on: kind === "ins" }];
      const named = typeof verdict === "object" && cidRange(this.text, marker);
      if (named) this.cuts.push({ ...named, text: cidAttribute(verdict) });
      if (typeof verdict !== "boolean") return { is: "stays", within };
      return { is: verdict === (kind === "ins") ? "kept" : "gone", within };
    });
  }

  /** That of its innermost marker, or of the first that takes it away. */
  of(node: Outline, outer: Within): Fate {
    let fate: Fate = { is: "stays", within: outer };
    for (const marker of node.markers) if (fate.is !== "gone") fate = this.ofMarker(marker, fate.within, node);
    return fate;
  }

  /** Whether nothing is left of it. A comment among its words keeps it. */
  vanishes(typed: Outline, outer: Within): boolean {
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
