import { quotedWords, standIn } from "../../document/quotes.ts";
import { eachSourceBranch, markersOf, type SourceNode, sourceText } from "../../document/walk-source.ts";
import { wordsWith } from "./sentences.ts";
import type { Unit } from "./units.ts";

/** An edit that is not recorded yet, or is baked in, may leave no less than this share of the quoted words. */
const LEAST_LIKENESS = 0.6;

/** Enough for a reader to know the text, and for the quote to outlive an edit of one or two of them. */
const FEWEST_WORDS = 6;

const lowerWords = (text: string): string[] => quotedWords(text.toLowerCase());

/** Runs the quote as a nondeterministic automaton, whose state is the number of its characters that have matched. */
function opensWith(root: SourceNode, rest: readonly SourceNode[], quote: string): boolean {
  let states = new Set([0]);
  const isOpen = (): boolean => states.size > 0 && !states.has(quote.length);
  const read = (text: string): void => {
    for (const [piece] of text
      .normalize("NFC")
      .toLowerCase()
      .matchAll(/[\p{L}\p{N}\p{M}]+|[^\p{L}\p{N}\p{M}]+/gu)) {
      if (!isOpen()) return;
      const isWord = quotedWords(piece).length > 0;
      const next = (state: number): number[] => {
        if (isWord) return quote.startsWith(piece, state) ? [state + piece.length] : [];
        if (quote[state] === " ") return [state + 1];
        return state === 0 || quote[state - 1] === " " ? [state] : [];
      };
      states = new Set([...states].flatMap(next));
    }
  };
  const span = (nodes: readonly SourceNode[]): void => {
    for (const node of nodes) {
      if (!isOpen()) return;
      const skipped = markersOf(node).length > 0 ? states : [];
      readNode(node);
      states = new Set([...states, ...skipped]);
    }
  };
  const apart = (nodes: readonly SourceNode[]): void => {
    read(" ");
    span(nodes);
    read(" ");
  };
  const readNode = (node: SourceNode): void => {
    const own = standIn(node) ?? (node.type === "break" ? " " : "value" in node ? node.value : undefined);
    if (own !== undefined && !(node.type === "code" && node.lines)) read(own);
    else if (node.type !== "footnote") eachSourceBranch(node, { span, line: apart, blocks: apart });
  };
  if (root.type === "change") span([root]);
  else readNode(root);
  span(rest);
  read(" ");
  return states.has(quote.length);
}

/** Sentences are runs of nodes. The nodes of any other unit are its old and its new form. */
const isSentence = ({ parent }: Unit): boolean => parent?.type === "paragraph";

/** A quick test that spares most headings of a large draft the automaton. */
function startsOtherwise(node: SourceNode, quote: string): boolean {
  const [first] = node.type === "heading" ? node.children : [];
  const word = first?.type === "text" ? /^[A-Za-z]+(?= |$)/.exec(first.value)?.[0] : undefined;
  return word !== undefined && !quote.startsWith(word.toLowerCase());
}

function opens(unit: Unit, quote: string): boolean {
  const [root, ...rest] = unit.nodes;
  if (root && isSentence(unit)) return opensWith(root, rest, quote);
  return unit.nodes.some((node) => !startsOtherwise(node, quote) && opensWith(node, [], quote));
}

/** The words of a unit with every change off, or on. Its own markers are left aside. */
function wordsOfUnit(unit: Unit, on: boolean): string[] {
  const node = on ? unit.nodes.at(-1) : unit.nodes[0];
  const isMember = node?.type === "listItem" || node?.type === "tableRow";
  const content = isSentence(unit) || !node ? unit.nodes : isMember ? node.children : [node];
  return quotedWords(wordsWith(content, on));
}

/** Of those that score highest. */
function best(units: readonly Unit[], score: (unit: Unit) => number): { units: Unit[]; score: number } {
  const scores = units.map(score);
  const highest = scores.reduce((most, one) => Math.max(most, one), 0);
  return { units: units.filter((_, index) => scores[index] === highest), score: highest };
}

/** Text that was there before any change comes first, so that a later insertion cannot take a move over. */
function seniority(unit: Unit, quote: string): number {
  const [old, now] = [false, true].map((on) => `${wordsOfUnit(unit, on).join(" ").toLowerCase()} `);
  const isInserted = [...unit.outside, ...unit.markers].some(({ kind }) => kind === "ins");
  const isSenior = !isInserted && old?.startsWith(quote);
  return (isSenior ? 2 : 0) + (old === quote || now === quote ? 1 : 0);
}

function likeness(unit: Unit, words: readonly string[]): number {
  const opening = new Set(lowerWords(sourceText(unit.nodes, standIn)).slice(0, 2 * words.length));
  return words.filter((word) => opening.has(word)).length / words.length;
}

export interface Matches {
  /** More than one is ambiguous. */
  readonly units: readonly Unit[];
  /** False if they only resemble the quote. */
  readonly exact: boolean;
}

/** The units that open with the quoted words. */
export function matchesOf(quoted: string, units: readonly Unit[]): Matches {
  const words = lowerWords(quoted);
  const quote = `${words.join(" ")} `;
  const exact = units.filter((unit) => opens(unit, quote));
  if (exact.length > 0) return { units: best(exact, (unit) => seniority(unit, quote)).units, exact: true };
  const alike = best(units, (unit) => likeness(unit, words));
  return { units: alike.score >= LEAST_LIKENESS && alike.units.length === 1 ? alike.units : [], exact: false };
}

/** The opening words for which `find` gives this unit and no other. Undefined if there are none. */
export function openingOf(unit: Unit, find: (words: string) => Matches): string | undefined {
  for (const words of [wordsOfUnit(unit, false), wordsOfUnit(unit, true)]) {
    for (let count = Math.min(FEWEST_WORDS, words.length); count > 0 && count <= words.length; count++) {
      const opening = words.slice(0, count).join(" ");
      const { units, exact } = find(opening);
      if (exact && units.length === 1 && units[0] === unit) return opening;
    }
  }
  return undefined;
}
