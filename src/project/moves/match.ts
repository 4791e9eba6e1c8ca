// Which unit a quote means. Edits keep the old words in their markers, so the quote is tried with each marker on and off.
import { figureId } from "../../document/figure-ids.ts";
import { isQuotedId, quotedWords, standIn } from "../../document/quotes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { eachSourceBranch, markersOf, type SourceNode, sourceText } from "../../document/walk-source.ts";
import { wordsWith } from "./sentences.ts";
import type { Unit } from "./units.ts";

/** An edit that is not recorded yet, or is baked in, may leave no less than this share of the quoted words. */
const LEAST_KEPT = 0.6;

const lowerWords = (text: string): string[] => quotedWords(text.toLowerCase());

/** The id by which a move names a block. */
export function idOfBlock(node: SourceNode): string | undefined {
  if (node.type === "embed") return node.view === "figure" ? figureId(node.id) : node.id;
  return node.type !== "ref" && "id" in node ? node.id : undefined;
}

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

function opens(unit: Unit, quote: string): boolean {
  const [root, ...rest] = unit.nodes;
  if (root && isSentence(unit)) return opensWith(root, rest, quote);
  return unit.nodes.some((node) => opensWith(node, [], quote));
}

/** The words of a unit with every change off, or on. Its own markers are left aside. */
export function wordsOfUnit(unit: Unit, on: boolean): string[] {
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

function likeness(unit: Unit, words: readonly string[], byId: boolean): number {
  const text = byId ? unit.nodes.map(idOfBlock).join(" ") : sourceText(unit.nodes, standIn);
  const opening = new Set(lowerWords(text).slice(0, 2 * words.length));
  return words.filter((word) => opening.has(word)).length / words.length;
}

export interface Matches {
  /** More than one is ambiguous. */
  readonly units: readonly Unit[];
  /** False if they only resemble the quote. */
  readonly exact: boolean;
}

/** `end` is one end of a quote: an `#id`, or words. */
export function matchesOf(end: string, units: readonly Unit[]): Matches {
  const words = lowerWords(end);
  const quote = `${words.join(" ")} `;
  const hasId = ({ nodes }: Unit): boolean => nodes.some((node) => idOfBlock(node) === end.slice(1));
  const exact = units.filter(isQuotedId(end) ? hasId : (unit) => opens(unit, quote));
  if (exact.length > 1 && !isQuotedId(end)) return { ...best(exact, (unit) => seniority(unit, quote)), exact: true };
  if (exact.length > 0) return { units: exact, exact: true };
  // An id that was typed is meant as typed. One that is made from a title follows an edit of the title.
  const alike = best(isQuotedId(end) && !isImplicitId(end.slice(1)) ? [] : units, (unit) =>
    likeness(unit, words, isQuotedId(end)),
  );
  return { units: alike.score >= LEAST_KEPT && alike.units.length === 1 ? alike.units : [], exact: false };
}
