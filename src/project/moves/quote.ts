// The inverse of finding a move: the quote that names a given text.
import { covers, type Range } from "../../document/range.ts";
import type { Quote } from "../../document/source-nodes.ts";
import { type FlowBlock, flowOf, type MovableFile } from "./flow.ts";
import { idOfBlock, matchesOf, wordsOfUnit } from "./match.ts";
import { endOfSubclause } from "./subclause.ts";
import { type MoveScope, type Unit, unitsIn } from "./units.ts";

/** Enough for a reader to know the text, and for the quote to outlive an edit of one or two of them. */
const FEWEST_WORDS = 6;

const isHeading = ({ nodes }: Unit): boolean => nodes.some(({ type }) => type === "heading");

function endFor(unit: Unit, all: readonly Unit[]): string | undefined {
  const [id] = unit.parent ? [] : unit.nodes.flatMap((node) => idOfBlock(node) ?? []);
  if (id !== undefined) return `#${id}`;
  const others = all.filter((other) => !isHeading(other));
  for (const words of [wordsOfUnit(unit, false), wordsOfUnit(unit, true)]) {
    for (let count = Math.min(FEWEST_WORDS, words.length); count > 0 && count <= words.length; count++) {
      const end = words.slice(0, count).join(" ");
      const { units, exact } = matchesOf(end, others);
      if (exact && units.length === 1 && units[0] === unit) return end;
    }
  }
  return undefined;
}

/** The last unit that has to be named: a heading stands for its whole subclause. */
function lastNamed(units: readonly Unit[], flow: readonly FlowBlock[]): Unit | undefined {
  const end = units.at(-1)?.last;
  const reachesEnd = ({ nodes, last }: Unit): boolean =>
    nodes.some((node) => node.type === "heading" && end && endOfSubclause(node, last, flow).index >= end.index);
  return units.find(reachesEnd) ?? units.at(-1);
}

/**
 * The quote for the blocks, sentences, items or rows within `origin`, as a move at `destination` would write it.
 * Undefined if it holds none, or if another has the same words. The trees need ranges, and the ids of their headings.
 */
export function quoteFor(
  files: readonly MovableFile[],
  scope: MoveScope,
  origin: { readonly file: string; readonly range: Range },
  destination: { readonly file: string; readonly offset: number },
): Quote | undefined {
  const flow = flowOf(files);
  const overlaps = ({ file, node: { range } }: FlowBlock): boolean =>
    file.file === origin.file &&
    range !== undefined &&
    range.start < origin.range.end &&
    origin.range.start < range.end;
  const sections = [...new Set(flow.filter(overlaps).map(({ section }) => section))];
  const all = unitsIn(sections.flat(), scope);
  const within = all.filter(
    ({ nodes, first }) => overlaps(first) && nodes.every(({ range }) => range && covers(origin.range, range)),
  );
  const units = within.filter(({ parent }) => parent === within[0]?.parent);
  const [start, end] = [units[0], lastNamed(units, flow)];
  if (!start || !end) return undefined;
  const near = all.filter(({ first }) => first.section === start.first.section);
  const [first, last] = [endFor(start, near), end === start ? "" : endFor(end, near)];
  if (first === undefined || last === undefined) return undefined;
  const order = files.map(({ file }) => file);
  const precedes = ({ file, node }: FlowBlock): boolean =>
    file.file === destination.file
      ? node.range !== undefined && node.range.start < destination.offset + (scope === "block" ? 0 : 1)
      : order.indexOf(file.file) < order.indexOf(destination.file);
  const isNear = first.startsWith("#") || flow.findLast(precedes)?.section === start.first.section;
  const from = start.first.section.map(({ node }) => node).find((node) => node.type === "heading")?.id;
  if (!isNear && from === undefined) return undefined;
  return { first, ...(last && { last }), ...(!isNear && { from }) };
}
