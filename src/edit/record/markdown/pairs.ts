// Which parts of two versions of a text are versions of each other, before any marker is written.
import type { Marker } from "../../../document/source-nodes.ts";
import type { TypedNode } from "../../markers/markdown/typed-tree.ts";
import { alignSiblings } from "../siblings.ts";
import { type Unit, unitsOf } from "./traits.ts";

export interface Texts {
  readonly old: string;
  readonly now: string;
}

export interface Pair {
  /** Undefined for a node that is new. */
  readonly old: TypedNode | undefined;
  readonly now: TypedNode;
  /** The markers around what it holds, outermost first. */
  readonly around: readonly Marker[];
}

/** They pair by their kind alone, as a table may have gained a column. */
const looseUnits = (text: string, nodes: readonly TypedNode[]): Unit[] =>
  unitsOf(text, nodes).map((unit) => ({ ...unit, shape: `${unit.form} ${unit.node.type}` }));

/** The outermost blocks that only the old text has, each with the next block of the edited text that both have. */
export function lostBlocks(
  texts: Texts,
  old: readonly TypedNode[],
  now: readonly TypedNode[],
): { block: TypedNode; next: TypedNode | undefined }[] {
  const steps = alignSiblings(looseUnits(texts.old, old), looseUnits(texts.now, now));
  return steps.flatMap((step, index) => {
    const next = steps[index + 1];
    return step.paired ? [] : step.before.map((block) => ({ block, next: next?.paired ? next.after : undefined }));
  });
}

/** The blocks, items, rows and cells that are edited or new, outer ones first. */
export function editedPairs(
  texts: Texts,
  old: readonly TypedNode[],
  now: readonly TypedNode[],
  outer: readonly Marker[] = [],
): Pair[] {
  const withInner = (was: TypedNode | undefined, is: TypedNode): Pair[] => {
    const around = [...outer, ...is.markers];
    return [
      { old: was, now: is, around },
      ...(is.form === "line" ? [] : editedPairs(texts, was?.children ?? [], is.children, around)),
    ];
  };
  return alignSiblings(looseUnits(texts.old, old), looseUnits(texts.now, now)).flatMap((step) => {
    if (!step.paired) return step.after.flatMap((unit) => withInner(undefined, unit));
    return step.before.signature === step.after.signature ? [] : withInner(step.before, step.after);
  });
}
