// Finds the text that each move of a project takes.

import { errorAt, type Finding, type Place, warningAt } from "../../document/findings.ts";
import { isQuotedId } from "../../document/quotes.ts";
import { type Range, spanOf } from "../../document/range.ts";
import type { Marker, Quote } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import { memoize } from "../../support/memoize.ts";
import { runsOf } from "../../support/runs.ts";
import { type FlowBlock, flowOf, leavesOf, type MovableFile } from "./flow.ts";
import { type Matches, matchesOf } from "./match.ts";
import { depthOfUnit, Names } from "./names.ts";
import { endOfSubclause, endsInDoubt } from "./subclause.ts";
import { isDestination, type MoveScope, membersOf, type Unit, unitsIn } from "./units.ts";

export interface Destination {
  readonly marker: Marker;
  readonly quote: Quote;
  readonly scope: MoveScope;
  /** The empty insertion, item or row that the text replaces. */
  readonly node: SourceNode;
  /** Of an item or row: its list, table or bit figure. */
  readonly parent?: SourceNode;
  /** The markers around `node`. */
  readonly around: readonly Marker[];
  /** The outermost block that holds it. */
  readonly block: FlowBlock;
}

export interface Move extends Destination {
  /** The first unit that it takes. */
  readonly origin: Unit;
  /** All that it takes, without the markers that wrap it. */
  readonly taken: readonly SourceNode[];
  /** The files that hold it, which for a subclause can be several. `range` needs trees with ranges. */
  readonly places: readonly { readonly file: MovableFile; readonly range?: Range }[];
}

function destinationsIn(block: FlowBlock): Destination[] {
  const found: Destination[] = [];
  const add = (node: SourceNode, scope: MoveScope, around: readonly Marker[], parent?: SourceNode): void => {
    const marker = markersOf(node).at(-1);
    if (marker?.quote) found.push({ marker, quote: marker.quote, scope, node, parent, around, block });
  };
  const visit = (node: SourceNode, around: readonly Marker[]): void => {
    if (node.type === "change" || node.type === "blockChange")
      add(node, node.type === "change" ? "sentence" : "block", around);
    for (const member of membersOf(node)) add(member, node.type === "list" ? "item" : "row", around, node);
  };
  walkSource([block.node], visit, block.around);
  return found;
}

const lineText = (at: Place | undefined): string => (at ? `${at.file}:${at.line}` : "");

class Finder {
  readonly findings: Finding[] = [];
  readonly #flow: readonly FlowBlock[];
  readonly #units = new Map<readonly FlowBlock[], Map<MoveScope, Unit[]>>();
  readonly #names: Names;

  constructor(flow: readonly FlowBlock[]) {
    this.#flow = flow;
    this.#names = new Names(flow);
  }

  find(destination: Destination): Move | undefined {
    const { quote, scope } = destination;
    const origin = this.#unit(quote.first, destination);
    const end = origin && quote.last !== undefined ? this.#unit(quote.last, destination, origin) : origin;
    if (!origin || !end) return undefined;
    const blocks = this.#flow.slice(origin.first.index, this.#lastBlock(end, destination).index + 1);
    const taken = scope === "block" ? blocks.map(({ node }) => node) : between(origin, end);
    if (taken.length === 0) {
      const where =
        scope === "block" ? "" : ` in one ${origin.parent?.type === "bitFigure" ? "figure" : origin.parent?.type}`;
      return this.#report(errorAt, destination, `"${quote.last}" must follow "${quote.first}"${where}.`);
    }
    const places = runsOf(blocks, ({ file }) => file).map((run) => ({
      file: run[0].file,
      range: spanOf((scope === "block" ? run.map(({ node }) => node) : taken).flatMap(({ range }) => range ?? [])),
    }));
    return { ...destination, origin, taken, places };
  }

  #report(finding: typeof errorAt, { marker }: Destination, message: string): undefined {
    this.findings.push(finding("move", message, marker.at, marker.cids));
    return undefined;
  }

  #lastBlock({ nodes, last }: Unit, destination: Destination): FlowBlock {
    const heading = nodes.findLast((node) => node.type === "heading");
    if (!heading) return last;
    const end = endOfSubclause(heading, last, this.#names);
    if (endsInDoubt(end, this.#flow)) {
      const next = lineText(this.#flow[end.index + 1]?.node.at);
      const message = `Another change adds or removes the heading at ${next}. This move leaves the text under it behind.`;
      this.#report(warningAt, destination, message);
    }
    return end;
  }

  /** The blocks in which words are looked for. The end of a range that starts with an id lies in that section. */
  #section(destination: Destination, start: Unit | undefined): readonly FlowBlock[] {
    const { from } = destination.quote;
    if (start || from === undefined) return (start?.first ?? destination.block).section;
    const {
      units: [heading, rival],
      exact,
    } = this.#names.find(from);
    if (heading && !rival && exact) return heading.first.section;
    const message = `${rival ? "More than one" : "No"} heading is named "${from}", so this move searches all clauses.`;
    this.#report(warningAt, destination, message);
    return this.#flow;
  }

  #matches(end: string, destination: Destination, start: Unit | undefined): Matches {
    if (isQuotedId(end)) return this.#names.find(end.slice(1));
    const [{ scope }, blocks] = [destination, this.#section(destination, start)];
    const known = memoize(this.#units, blocks, () => new Map<MoveScope, Unit[]>());
    const units = memoize(known, scope, () => unitsIn(blocks, scope).filter((unit) => depthOfUnit(unit) === undefined));
    return matchesOf(end, units);
  }

  #unit(end: string, destination: Destination, start?: Unit): Unit | undefined {
    const { scope } = destination;
    const { units, exact } = this.#matches(end, destination, start);
    const [unit, rival] = units;
    const named = isQuotedId(end) ? `is named "${end}"` : `opens with "${end}"`;
    if (!unit) {
      const where = destination.quote.from ? `under "${destination.quote.from}"` : "under this heading";
      const elsewhere = destination.quote.from ? "" : " Name its heading with from=id.";
      const sentence = scope === "sentence" ? " A sentence follows a full stop and an ordinary space." : "";
      const advice = isQuotedId(end) ? "" : `${elsewhere}${sentence} If you have just edited it, run record.`;
      return this.#report(errorAt, destination, `No ${scope} ${isQuotedId(end) ? "" : `${where} `}${named}.${advice}`);
    }
    if (rival) {
      const advice = isQuotedId(end) ? " Give it an id of its own." : " Quote more words.";
      const places = `${lineText(unit.at)} and ${lineText(rival.at)}`;
      return this.#report(errorAt, destination, `More than one ${scope} ${named}: at ${places}.${advice}`);
    }
    if (!exact) {
      const message = `No ${scope} ${named}, so this move takes the one at ${lineText(unit.at)}, which is like it.`;
      this.#report(warningAt, destination, `${message} Record its edit, or quote it as it is now.`);
    }
    return unit;
  }
}

/** The sentences, items or rows from one through another. Empty unless the second follows the first in one parent. */
function between(first: Unit, last: Unit): SourceNode[] {
  const { parent } = first;
  if (parent !== last.parent) return [];
  const all =
    parent?.type === "paragraph" ? leavesOf(parent.children) : membersOf(parent).filter((node) => !isDestination(node));
  const [from, to] = [new Set(leavesOf(first.nodes)), new Set(leavesOf(last.nodes))];
  return all.slice(
    all.findIndex((node) => from.has(node)),
    all.findLastIndex((node) => to.has(node)) + 1,
  );
}

export interface FoundMoves {
  readonly moves: Move[];
  /** Those whose text was not found. */
  readonly failed: Destination[];
  readonly findings: Finding[];
}

/**
 * `files` are all clause files in order. Only those that `holdsMoves` are searched for
 * destinations. It changes nothing but that it cuts text into sentences.
 */
export function findMoves(files: readonly MovableFile[], holdsMoves = (_: MovableFile): boolean => true): FoundMoves {
  const flow = flowOf(files);
  const finder = new Finder(flow);
  const found: FoundMoves = { moves: [], failed: [], findings: finder.findings };
  for (const destination of flow.flatMap((block) => (holdsMoves(block.file) ? destinationsIn(block) : []))) {
    const move = finder.find(destination);
    if (move) found.moves.push(move);
    else found.failed.push(destination);
  }
  return found;
}
