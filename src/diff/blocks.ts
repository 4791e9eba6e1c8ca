import type { Block, Caption, Cids, Code, Figure, Inline, ListItem, Table } from "../document/nodes.ts";
import { linesOfCode } from "../document/printed-code.ts";
import { sortedUnique } from "../support/natural-order.ts";
import type { Step } from "./align.ts";
import { redlineBoxes } from "./boxes.ts";
import { type Causes, causesIn, orElse, preferring, replaced, switchedAmong, switchedMove } from "./causes.ts";
import { withSameColumns } from "./columns.ts";
import { redlineWords } from "./inlines.ts";
import { type Pairing, pairUp } from "./pairing.ts";
import { inReadingOrder } from "./reading-order.ts";
import { redlineRows } from "./rows.ts";
import { shapeOf, signature } from "./signature.ts";

type Part = Block | ListItem;
type Of<Type extends Part["type"]> = Extract<Part, { type: Type }>;
/** Gets two nodes of one shape. Undefined if the one cannot become the other by changes inside it. */
type Merge<Node extends Part> = (before: Node, after: Node, causes: Causes) => Node | undefined;

const idOf = (node: Part): string | undefined => ("id" in node ? node.id : undefined);

const pairing: Pairing<Part> = { nodes: (node) => [node], name: idOf, shape: shapeOf };

function words(before: Inline[], after: Inline[], causes: Causes): Inline[] {
  return redlineWords(before, after, causes, redlineBlocks);
}

function numbered<Node extends Caption>(before: Node, after: Node, id: string | undefined, causes: Causes): Node {
  const children = words(before.children, after.children, causes);
  if (before.number === after.number) return { ...after, children };
  const cids = orElse(id === undefined ? [] : causes.target(id, "number"), causes.otherwise);
  return { ...after, children, renumbered: { from: before.number, cids } };
}

/** A caption carries the tags of what is gone from its table or figure. */
function captionFirst(before: Table | Figure, after: Table | Figure, causes: Causes): Causes {
  const captions = [before, after].flatMap((node) => node.caption?.children ?? []);
  return preferring(causes, () => orElse(causesIn(captions, causes), () => causesIn([before, after], causes)));
}

function table(old: Table, now: Table, outer: Causes): Table | undefined {
  const causes = captionFirst(old, now, outer);
  const [before, after] = withSameColumns(old, now, causes) ?? [];
  if (!before || !after) return undefined;
  return {
    ...after,
    caption: before.caption && after.caption && numbered(before.caption, after.caption, after.id, outer),
    children: redlineRows(before, after, causes, redlineBlocks),
  };
}

/** Undefined if no line stays. */
function code(before: Code, after: Code, causes: Causes): Code | undefined {
  const lines = redlineBlocks(linesOfCode(before), linesOfCode(after), causes);
  return lines.some(({ tracked }) => !tracked) ? { ...after, lines } : undefined;
}

function container<Node extends Of<"list" | "listItem" | "blockquote">>(
  before: Node,
  after: Node,
  causes: Causes,
): Node {
  return { ...after, children: redlineBlocks<Part>(before.children, after.children, causes) };
}

const merges: { [Type in Part["type"]]: Merge<Of<Type>> } = {
  paragraph: (before, after, causes) => ({ ...after, children: words(before.children, after.children, causes) }),
  heading: (before, after, causes) => numbered(before, after, after.id, causes),
  math: (before, after, causes) => numbered(before, after, after.id, causes),
  list: container,
  listItem: container,
  blockquote: container,
  table,
  figure: (before, after, causes) => ({
    ...after,
    caption: numbered(before.caption, after.caption, after.id, causes),
    children: redlineBlocks(before.children, after.children, captionFirst(before, after, causes)),
  }),
  bitFigure: (before, after, causes) => redlineBoxes(before, after, causes, redlineBlocks),
  code,
  thematicBreak: (_, after) => after,
};

function redlinePair<Node extends Part>(before: Node, after: Node, outer: Causes): Node[] {
  if (signature([before]) === signature([after])) return [after];
  const around = (): Cids => sortedUnique([before, after].flatMap((node) => switchedAmong(node.origin, outer)));
  const causes = preferring(outer, around);
  const merge = merges[after.type] as Merge<Part>;
  const merged = shapeOf(before) === shapeOf(after) ? merge(before, after, causes) : undefined;
  return merged ? [merged as Node] : replaced([before], [after], causes);
}

const isNote = (node: Part): boolean => node.type === "paragraph" && node.role === "note";
const isKeptNote = (step: Step<Part> | undefined): boolean => step?.paired === true && isNote(step.after);

/** Notes that follow each other are counted, so what comes or goes next to them changes their numbers. */
function besideNotes(steps: readonly Step<Part>[], index: number): Part[] {
  const neighbours = [-1, 1].flatMap((direction) => {
    let at = index;
    while (isKeptNote(steps[at])) at += direction;
    const step = steps[at];
    return step?.paired === false ? [...step.before, ...step.after] : [];
  });
  return neighbours.some(isNote) ? neighbours.filter(isNote) : neighbours;
}

/** One tree that holds both: rejecting its tracked changes gives `before`, and accepting them gives `after`. */
export function redlineBlocks<Node extends Part = Block>(
  before: readonly Node[],
  after: readonly Node[],
  causes: Causes,
): Node[] {
  const old: Node | undefined = before[0];
  const now: Node | undefined = after[0];
  const isPair = old && now && before.length + after.length === 2;
  if (isPair && !switchedMove(old, causes) && !switchedMove(now, causes)) return redlinePair(old, now, causes);
  const steps = pairUp<Node>(before, after, pairing, causes);
  return steps.flatMap((step, index) => {
    if (!step.paired) return inReadingOrder(replaced(step.before, step.after, causes));
    const nearer = isKeptNote(step) ? preferring(causes, () => causesIn(besideNotes(steps, index), causes)) : causes;
    return redlinePair(step.before, step.after, nearer);
  });
}
