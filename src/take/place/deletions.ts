// Paragraphs, items, rows and tables that go whole.
import { type Range, rangeOf, sliceOf } from "../../document/range.ts";
import { markersIn, markersOf, type SourceNode } from "../../document/walk-source.ts";
import { leadOf, lineEnd, lineStart, removal, type Splice } from "../../edit/splices.ts";
import type { UnitsEdit } from "../edits.ts";
import { quotesPart } from "../match/lines.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { isDeleted, type Unit } from "../word/model.ts";
import { typedBoxes } from "./boxes.ts";
import { checkMeets, type Placing, placeOf, type Survey } from "./context.ts";
import { codeRange } from "./literals.ts";
import { cannotPlace } from "./placement.ts";
import type { Source } from "./sources.ts";
import { checkQuote, linesOf } from "./typed-stretch.ts";

/** One thing in the source that goes, and the units of the file that it printed as. */
export interface Cut {
  readonly source: Source;
  /** Absent for a line of code. */
  readonly node?: SourceNode;
  readonly range: Range;
  readonly units: Unit[];
  /** Whether it is all that its parent holds. */
  readonly isOnly: boolean;
}

/** The draft must have all of it as the file does, or more would go than the contributor has seen. */
function placesOf(unit: Unit, survey: Survey): PrintedUnit[] {
  if (unit.type === "row") {
    const places = unit.items.old.map((item) => placeOf(item, survey));
    for (const { flow } of unit.cells)
      for (const inner of flow) if (inner.items.old.length > 0) placesOf(inner, survey);
    const cells = new Set(unit.cells.map((cell) => survey.matching.cells.get(cell)));
    const hasMore = places.some(
      (place) => place.type === "row" && place.cells.some((cell) => cell.text !== "" && !cells.has(cell)),
    );
    return hasMore ? cannotPlace("The draft's row has more cells than the file's.") : places;
  }
  const lines = linesOf(unit, survey);
  checkQuote(unit, lines, [{ start: -1, end: unit.text.old.length + 1 }], survey);
  if (quotesPart(unit, lines)) cannotPlace("The draft's paragraph has more words than the file deletes.");
  return lines;
}

/** The source nodes that a unit is part of, innermost first, as far as they lie in its cell or footnote. */
export function ownersIn(unit: PrintedUnit, survey: Pick<Survey, "sources">): SourceNode[] {
  const { sources } = survey;
  const inString =
    sources.embedOf(unit) && unit.type === "line" && unit.parents.some(({ type }) => type === "tableCell");
  const owners = inString ? [sources.provenance(unit.node).node] : sources.ownersOf(unit);
  const [own] = owners;
  const box = own?.type === "bitFigure" && unit.box !== undefined ? typedBoxes(own, survey)[unit.box] : undefined;
  const end = owners.findIndex(({ type }) => type === "tableCell" || type === "footnote");
  return [...(box ? [box] : []), ...owners.slice(0, end < 0 ? undefined : end)];
}

export function sourceAround(unit: PrintedUnit, { sources }: Pick<Survey, "sources">): Source {
  const inCell = unit.type === "line" && unit.parents.some(({ type }) => type === "tableCell");
  return (inCell ? sources.sourceOf(unit) : sources.clauseOf(unit)) ?? cannotPlace("A definition computes this text.");
}

/** The largest things in the source that the deleted units make up. */
export function cutsOf({ units }: UnitsEdit, survey: Survey): Cut[] {
  const places = new Map(
    units.filter(isDeleted).flatMap((unit) => placesOf(unit, survey).map((place) => [place, unit] as const)),
  );
  const cuts: Cut[] = [];
  const survivors = new Map<PrintedUnit, Set<SourceNode>>();
  for (const [place, unit] of places) {
    const { siblings, index } = place;
    const neighbour = (step: number): PrintedUnit[] => {
      let at = index;
      while (places.has(siblings[at] as PrintedUnit)) at += step;
      return siblings.slice(Math.max(at, 0), at + 1).filter((one) => survey.sources.hasSource(one));
    };
    const staying =
      survivors.get(siblings[index - 1] as PrintedUnit) ??
      new Set([...neighbour(-1), ...neighbour(1)].flatMap((one) => ownersIn(one, survey)));
    survivors.set(place, staying);
    const owners = ownersIn(place, survey);
    const node = owners.findLast((owner) => !staying.has(owner) && !("move" in owner && owner.move));
    const source = sourceAround(place, survey);
    const last = cuts.at(-1);
    const parent = node && survey.sources.parentOf(node);
    if (parent?.type === "figure" && parent.children.length === 1)
      cannotPlace("A figure's picture goes only with its caption, or for another picture.");
    if (node && last?.node === node) last.units.push(unit);
    else if (node)
      cuts.push({
        source,
        node,
        range: node.range ?? { start: 0, end: source.text.length },
        units: [unit],
        isOnly: places.size === siblings.length,
      });
    else if (place.type === "line" && place.codeLine !== undefined) {
      const { start, end } = codeRange(place, source, survey);
      cuts.push({
        source,
        range: { start: lineStart(source.text, start), end: end + 1 },
        units: [unit],
        isOnly: false,
      });
    } else
      cannotPlace(
        owners[0]?.type === "embed"
          ? "A definition prints this, so only all of it can be deleted."
          : "A caption goes only with its table or figure.",
      );
  }
  return cuts;
}

const isBlankLine = (line: string): boolean => /^[\s>]*$/.test(line);

export const startsLine = ({ text }: Source, offset: number): boolean => isBlankLine(leadOf(text, offset));

/** Takes whole lines, with the blank line before them unless that is needed to part their neighbours. */
function lineRemoval(text: string, { start, end }: Range): Splice {
  const [from, to] = [lineStart(text, start), Math.min(text.length, lineEnd(text, end) + 1)];
  const before = from > 0 ? lineStart(text, from - 1) : 0;
  const isSpaced =
    from > 0 &&
    isBlankLine(text.slice(before, from)) &&
    isBlankLine(text.slice(to, lineEnd(text, to)).replace(/^[\s>]*:{3,}\s*$/, ""));
  return removal(isSpaced ? before : from, to);
}

/** What starts an item or a cell leaves its place to what follows it. */
export function removalOf({ source, node, range, isOnly }: Cut, placing: Placing): Splice {
  if (!node) return removal(range.start, range.end);
  const owners = markersIn([node]).map(({ marker }) => marker);
  checkMeets([...markersOf(node), ...owners], placing);
  const { text } = source;
  if (source.isString && range.end - range.start === text.length) return removal(0, text.length);
  if (
    startsLine(source, range.start) &&
    !(node.type === "paragraph" && /\|\s*$/.test(leadOf(text, lineEnd(text, range.end))) && isOnly)
  )
    return lineRemoval(text, range);
  const follows = isOnly
    ? undefined
    : /^[ \t]*\n[\s>]*(?![\s>]|[-*+]\s|\d+[.)]\s|[a-z]\)\s)/.exec(text.slice(range.end, range.end + 200));
  return removal(range.start, range.end + (follows?.[0].length ?? 0));
}

/** As it would be typed at the margin. */
export const typedText = ({ source, node }: Cut): string => (node?.range ? sliceOf(source.text, rangeOf(node)) : "");
