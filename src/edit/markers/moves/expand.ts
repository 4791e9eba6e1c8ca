// Carries moves out: each becomes an insertion of its text at the destination, and a stub at the origin. Settling
// those two then closes the gaps, as for any other marker.

import { changeKey } from "../../../document/changes.ts";
import {
  blockMarker,
  fenceAround,
  inlineMarker,
  leadingMarker,
  loneBrackets,
  openingFence,
} from "../../../document/dialect/marker-syntax.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Cids } from "../../../document/nodes.ts";
import { covers, type Range, rangeOf, sliceOf } from "../../../document/range.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import { markersOf } from "../../../document/walk-source.ts";
import { levelShift } from "../../../project/moves/faults.ts";
import type { Move } from "../../../project/moves/find.ts";
import { applySplices } from "../../splices.ts";
import type { Texts } from "../../text.ts";
import { entryMarker, gapIn } from "../markdown/entries.ts";
import { withHeadingsShifted } from "../markdown/headings.ts";
import { ITEM_LABEL, indentOf, reindented, type TypedNode } from "../markdown/typed-tree.ts";
import { Asides } from "./asides.ts";
import { typedMove } from "./destination.ts";
import type { TypedFile } from "./files.ts";
import { type Replacement, Rewriting } from "./rewriting.ts";
import { type Stretch, stretchesOf } from "./stretches.ts";

/** What the stubs cite. It must be settled as off. */
export const MOVED_AWAY = "@moved-away";

type Switch = Pick<Marker, "kind" | "cids">;

const withFurtherLines = (text: string, indent: string): string =>
  reindented(text, { start: 0, end: text.length }, indent);

function wrapped(text: string, markers: readonly Switch[], isBlock: boolean): string {
  const lone = isBlock ? [] : loneBrackets(text, [{ start: 0, end: text.length }], false);
  return markers.reduceRight(
    (inner, { kind, cids }) => {
      const { open, close } = isBlock ? blockMarker(kind, cids, inner, "") : inlineMarker(kind, cids);
      return open + inner + close;
    },
    applySplices(
      text,
      lone.map((at) => ({ start: at, end: at, text: "\\" })),
    ),
  );
}

class Expansion {
  readonly rewriting: Rewriting;
  readonly #asides: Asides;
  readonly #cite: (cids: Cids) => Cids;
  /** The stubs, by the scope of their moves. */
  readonly #stubs = new Map<Replacement, Move["scope"]>();
  readonly #fences = new Set<TypedNode>();

  constructor(files: readonly TypedFile[], cite: (cids: Cids) => Cids) {
    this.rewriting = new Rewriting(files);
    this.#asides = new Asides(this.rewriting);
    this.#cite = cite;
  }

  addStub(file: string, { start, end }: Range, scope: Move["scope"]): void {
    const text = typedMove({ first: "away" }, [MOVED_AWAY], scope, this.rewriting.source(file), start);
    const stub = { start, end, text: () => text };
    this.#stubs.set(stub, scope);
    this.rewriting.add(file, stub);
  }

  /** Without the indentation of its origin, and with the moves into it and out of it. */
  #carried(stretch: Stretch, scope: Move["scope"], more: readonly Replacement[] = []): string {
    const isOwnStub = (one: Replacement): boolean =>
      covers(one, stretch) &&
      this.#stubs.has(one) &&
      (this.#stubs.get(one) === scope || scope === "sentence" || this.#stubs.get(one) === "block");
    const source = this.rewriting.source(stretch.file);
    const text = this.rewriting.text(stretch.file, stretch, (one) => !isOwnStub(one), more);
    const own = scope === "sentence" ? (/\n([ \t>]*)/.exec(text)?.[1] ?? "") : indentOf(source, stretch.start);
    return text.replaceAll(`\n${own}`, "\n");
  }

  #switches(markers: readonly Marker[]): Switch[] {
    return markers.map(({ kind, cids }) => ({ kind, cids: this.#cite(cids) }));
  }

  #textMoved(move: Move, stretches: readonly Stretch[]): string {
    const isBlock = move.scope === "block";
    const parts = stretches.map((stretch) =>
      wrapped(this.#carried(stretch, move.scope), this.#switches(stretch.around), isBlock),
    );
    const text = isBlock ? withHeadingsShifted(parts.join("\n\n"), levelShift(move)) : parts.join("");
    return wrapped(text, this.#switches([move.marker]), isBlock);
  }

  /** It takes the label of the destination, and all markers that stand there. */
  #entryMoved(move: Move, stretch: Stretch, scope: "item" | "row", label: string | undefined): string {
    const entry = this.rewriting
      .pathTo(stretch.file, stretch)
      .findLast(({ node, start }) => start === stretch.start && /listItem|tableRow/.test(node.type));
    if (!entry) throw new Error("A moved item or row is not in its file.");
    const own = markersOf(move.node);
    const markers = this.#switches([...own, ...stretch.around]).map(({ kind, cids }) =>
      leadingMarker(kind, cids, scope),
    );
    const { start, text: typed } = entryMarker(this.rewriting.source(stretch.file), entry, markers.join(" "));
    const isLeft = (marker: Marker): boolean =>
      marker.kind === "del" && changeKey(marker.cids) === changeKey(move.marker.cids);
    // Where the change deletes all that it moves, that deletion stays behind.
    const left = move.taken.every((member) => markersOf(member).some(isLeft)) ? entry.markers.filter(isLeft) : [];
    const cuts = left.map((marker) => ({ ...rangeOf(marker), text: () => "" }));
    const text = this.#carried(stretch, scope, [{ start, end: start, text: () => typed }, ...cuts]);
    const old = entry.form === "item" ? matchAt(ITEM_LABEL, text, 0) : undefined;
    if (!label || !old) return text;
    return label + text.slice(old.length).replaceAll(`\n${" ".repeat(old.length)}`, `\n${" ".repeat(label.length)}`);
  }

  /** A fence must be longer than those that arrive in it. */
  #lengthen(file: string, fence: TypedNode): void {
    const opening = openingFence(this.rewriting.source(file), fence);
    if (!opening || this.#fences.has(fence)) return;
    this.#fences.add(fence);
    const colons = sliceOf(this.rewriting.source(file), opening);
    const content = { start: opening.end, end: fence.end - colons.length };
    const text = (): string => ":".repeat(Math.max(0, fenceAround(this.rewriting.text(file, content)) - colons.length));
    for (const at of [opening.start, fence.end - 1]) this.rewriting.add(file, { start: at, end: at, text });
  }

  add(move: Move): void {
    const [{ scope }, { file }, range] = [move, move.block.file, rangeOf(move.node)];
    const stretches = stretchesOf(move);
    for (const stretch of stretches) this.addStub(stretch.file, stretch, scope);
    const [source, path] = [this.rewriting.source(file), this.rewriting.pathTo(file, range)];
    for (const node of path) if (node.form === "fence") this.#lengthen(file, node);
    const line = scope === "sentence" ? path.findLast(({ form }) => form === "line") : undefined;
    const indent = indentOf(source, (line ?? range).start);
    const holder = path.findLast(({ form }) => form === "list" || form === "pipeTable");
    const entries = (kind: "item" | "row"): string =>
      stretches
        .map((stretch) => this.#entryMoved(move, stretch, kind, matchAt(ITEM_LABEL, source, range.start)))
        .join(holder ? gapIn(source, holder, "") : "\n");
    const text = (): string =>
      withFurtherLines(scope === "item" || scope === "row" ? entries(scope) : this.#textMoved(move, stretches), indent);
    this.rewriting.add(file, { ...range, text });
    for (const definition of this.#asides.carry(move, stretches)) this.addStub(definition.file, definition, "block");
  }
}

/** The files that these moves change. `cite` gives what a marker writes for its CIDs. */
export function expandMoves(files: readonly TypedFile[], moves: readonly Move[], cite: (cids: Cids) => Cids): Texts {
  const expansion = new Expansion(files, cite);
  for (const move of moves) expansion.add(move);
  return expansion.rewriting.texts();
}
