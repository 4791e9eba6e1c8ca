// A `:::bits` figure describes a format that no encoder runs, so nothing can compute what a change to it does.
import { changeKey } from "../../document/changes.ts";
import { placeText } from "../../document/findings.ts";
import type { SourceBitFigure, SourceBlock } from "../../document/source-nodes.ts";
import { switchSource } from "../../document/switch-source.ts";
import { walkSource } from "../../document/walk-source.ts";
import { blocksContent } from "../../edition/digest/content.ts";
import type { Edition } from "../../edition/model.ts";
import { analysisOf } from "../analysis.ts";
import type { Comparison } from "../comparison.ts";

/** By their content, so that a figure which only moves is the same. */
function figuresIn(blocks: readonly SourceBlock[], { selection }: Edition): Map<string, SourceBitFigure> {
  const figures = new Map<string, SourceBitFigure>();
  walkSource(switchSource(blocks, selection.isOn), (node) => {
    if (node.type === "bitFigure") figures.set(blocksContent([node], { state: selection.isOn }), node);
    return node.type !== "paragraph";
  });
  return figures;
}

/** A sentence for each typed bit figure that the changes alter, add or remove. */
export function typedFigureDoubts({ base, before, after, changes }: Comparison): string[] {
  const { blocks, marked } = analysisOf(base).outline();
  const indexes = new Set(changes.flatMap((change) => [...(marked.get(changeKey(change)) ?? [])]));
  const touched = [...indexes].flatMap((index) => blocks[index]?.block ?? []);
  const [old, now] = [figuresIn(touched, before), figuresIn(touched, after)];
  const places = [...old, ...now].flatMap(([content, { at }]) =>
    at && !(old.has(content) && now.has(content)) ? placeText(at) : [],
  );
  return [...new Set(places)].map(
    (place) => `The typed bit figure at ${place} changes, and no layout stands behind it.`,
  );
}
