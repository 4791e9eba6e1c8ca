import type { BitBox, BitFigure, Inline, Paragraph, Revision } from "../document/nodes.ts";
import type { Step } from "./align.ts";
import { type Causes, causesIn, orElse, preferring, switchedAmong } from "./causes.ts";
import { type BlockDiffer, redlineWords } from "./inlines.ts";
import { type Pairing, pairUp } from "./pairing.ts";

/** A box is known by its name and width, as its positions move with every box before it. */
function asParagraph({ name, width, origin, moved }: BitBox): Paragraph {
  return { type: "paragraph", children: [...name, { type: "break" }, ...width], origin, moved };
}

/** A layout's boxes have the keys of its fields. Typed boxes are merely counted. */
const fieldKey = ({ key }: BitBox): string | undefined => (/^\d+$/.test(key) ? undefined : key);

const pairing: Pairing<BitBox> = { nodes: (box) => [asParagraph(box)], name: fieldKey, shape: () => "" };

function mapLines(box: BitBox, map: (part: "first" | "last" | "name" | "width") => Inline[]): BitBox {
  return { ...box, first: map("first"), last: map("last"), name: map("name"), width: map("width") };
}

/** Its text is tracked too, so that a format which cannot mark a box still shows the change. */
function trackedBox(box: BitBox, kind: Revision["kind"], causes: Causes): BitBox {
  const tracked = { kind, cids: orElse(causesIn([asParagraph(box)], causes), causes.otherwise) };
  const marked = mapLines(box, (part) =>
    box[part].length > 0 ? [{ type: "tracked", ...tracked, children: box[part] }] : [],
  );
  return { ...marked, tracked };
}

/** Unmarked boxes that take the place of as many others are changed into them. */
function inPlace(step: Step<BitBox>, causes: Causes): Step<BitBox>[] {
  if (step.paired || step.before.length !== step.after.length) return [step];
  if ([...step.before, ...step.after].some(({ origin }) => switchedAmong(origin, causes).length > 0)) return [step];
  return step.after.map((after, index) => ({ paired: true, before: step.before[index] ?? after, after }));
}

/** Undefined if no box stays. */
export function redlineBoxes(
  before: BitFigure,
  after: BitFigure,
  outer: Causes,
  blocks: BlockDiffer,
): BitFigure | undefined {
  const steps = pairUp(before.boxes, after.boxes, pairing, outer).flatMap((step) => inPlace(step, outer));
  if (!steps.some(({ paired }) => paired)) return undefined;
  const boxes = steps.flatMap((step) => {
    if (!step.paired) {
      const causes = preferring(outer, () => causesIn(step.after.map(asParagraph), outer));
      return [
        ...step.before.map((box) => trackedBox(box, "del", causes)),
        ...step.after.map((box) => trackedBox(box, "ins", causes)),
      ];
    }
    const causes = preferring(outer, () => causesIn([asParagraph(step.after)], outer));
    return mapLines(step.after, (part) => redlineWords(step.before[part], step.after[part], causes, blocks));
  });
  return { ...after, boxes };
}
