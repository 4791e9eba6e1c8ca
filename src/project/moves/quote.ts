// The inverse of finding a move: the quote that names a given text.

import { covers, type Range } from "../../document/range.ts";
import type { Quote } from "../../document/source-nodes.ts";
import { type FlowBlock, flowOf, type MovableFile } from "./flow.ts";
import { matchesOf, openingOf } from "./match.ts";
import { depthOfUnit, Names } from "./names.ts";
import { endOfSubclause } from "./subclause.ts";
import { type MoveScope, type Unit, unitsIn } from "./units.ts";

function endFor(unit: Unit, all: readonly Unit[], names: Names): string | undefined {
  const name = unit.parent ? undefined : names.nameOf(unit.first);
  if (name !== undefined) return `#${name}`;
  const others = all.filter((other) => depthOfUnit(other) === undefined);
  return openingOf(unit, (words) => matchesOf(words, others));
}

/** The last unit that has to be named: a heading stands for its whole subclause. */
function lastNamed(units: readonly Unit[], names: Names): Unit | undefined {
  const end = units.at(-1)?.last;
  const reachesEnd = ({ nodes, last }: Unit): boolean =>
    nodes.some((node) => node.type === "heading" && end && endOfSubclause(node, last, names).index >= end.index);
  return units.find(reachesEnd) ?? units.at(-1);
}

/**
 * The quote for the blocks, sentences, items or rows within `origin`, as a move at `destination` would write it.
 * Undefined if it holds none, or if another has the same words. The trees need ranges.
 */
export function quoteFor(
  files: readonly MovableFile[],
  scope: MoveScope,
  origin: { readonly file: string; readonly range: Range },
  destination: { readonly file: string; readonly offset: number },
): Quote | undefined {
  const flow = flowOf(files);
  const names = new Names(flow);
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
  const [start, end] = [units[0], lastNamed(units, names)];
  if (!start || !end) return undefined;
  const near = all.filter(({ first }) => first.section === start.first.section);
  const [first, last] = [endFor(start, near, names), end === start ? "" : endFor(end, near, names)];
  if (first === undefined || last === undefined) return undefined;
  const order = files.map(({ file }) => file);
  const precedes = ({ file, node }: FlowBlock): boolean =>
    file.file === destination.file
      ? node.range !== undefined && node.range.start < destination.offset + (scope === "block" ? 0 : 1)
      : order.indexOf(file.file) < order.indexOf(destination.file);
  const isNear = first.startsWith("#") || flow.findLast(precedes)?.section === start.first.section;
  const heading = isNear ? undefined : start.first.section.find(({ node }) => node.type === "heading");
  const from = heading && names.nameOf(heading);
  if (!isNear && from === undefined) return undefined;
  return { first, ...(last && { last }), ...(!isNear && { from }) };
}
