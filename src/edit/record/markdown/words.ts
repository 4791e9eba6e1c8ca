import type { Nodes } from "mdast";
import { align, byEnds, byKey, type Matcher } from "../../../diff/align.ts";
import { type Range, sliceOf } from "../../../document/range.ts";
import { childNodes, loneBrackets, markerCids, rangeOf, spanOf } from "../../markers/markdown/outline.ts";
import { cidAttribute } from "../../markers/model.ts";
import { type Addition, insertion, withAdditions } from "../additions.ts";
import { byWholeSentences } from "./sentences.ts";
import { isComment, type Sides, shapeOf, signatureOf } from "./sides.ts";

interface Token extends Range {
  readonly key: string;
  readonly source: string;
  /** Markup; absent for a word, a space or a sign. */
  readonly node?: Nodes;
}

/** A clause number, a decimal and a hyphenated name are one word each. */
const TOKEN =
  /[ \t]*\n[ \t>]*|[ \t]+|\\[!-/:-@[-`{-~]|&#?\w+;|[\p{L}\p{N}\p{M}_]+(?:[.'’-][\p{L}\p{N}\p{M}_]+)*|[\s\S]/gu;
/** A longer line that keeps less than this share of its words keeps them by chance. */
const LEAST_KEPT = 1 / 3;
const LONGER_LINE = 8;

function tokensOf(text: string, nodes: readonly Nodes[], { start, end }: Range): Token[] {
  const tokens: Token[] = [];
  let done = start;
  const wordsUpTo = (offset: number): void => {
    for (const { 0: source, index } of text.slice(done, offset).matchAll(TOKEN)) {
      const key = /^[ \t\n]/.test(source) ? " " : source.replace(/^\\(?=.)/, "");
      tokens.push({ start: done + index, end: done + index + source.length, key, source });
    }
  };
  for (const node of nodes) {
    const range = rangeOf(node);
    if (node.type === "text" || range.end > end) continue;
    wordsUpTo(range.start);
    if (!isComment(node)) tokens.push({ ...range, key: signatureOf(node), source: sliceOf(text, range), node });
    done = range.end;
  }
  wordsUpTo(end);
  return tokens;
}

const isWord = (token: Token): boolean => token.node !== undefined || /^[\p{L}\p{N}]/u.test(token.key);
const isMarker = ({ node }: Token): boolean => node !== undefined && markerCids(node) !== undefined;
const byWord = byKey<Token>((token) => (isWord(token) ? token.key : undefined));

const unlessRewritten: Matcher<Token> = (old, now) => {
  const matches = byWord(old, now);
  const words = Math.min(old.filter(isWord).length, now.filter(isWord).length);
  return words >= LONGER_LINE && matches.length < words * LEAST_KEPT && !now.some(isMarker) ? [] : matches;
};

const byContainer = byKey<Token>(({ node }) => {
  const isName = node?.type === "textDirective" && (node.name === "ref" || node.name === "value");
  return node && !isName && childNodes(node).length > 0 ? shapeOf(node) : undefined;
});

/** Of the two spaces around added or removed words, the one that was there before stays outside the marker. */
const byOwnSpace: Matcher<Token> = (old, now) => {
  const [fewer, more] = old.length < now.length ? [old, now] : [now, old];
  const space = fewer.at(-1);
  if (space?.key !== " " || more.at(-1)?.source !== space.source) return [];
  const isLast = space.source.includes("\n") || more[fewer.length - 1]?.source !== space.source;
  return isLast ? [[old.length - 1, now.length - 1]] : [];
};

const byEqualEnds = byEnds<Token>((token) => token.key);
const FINE = [byWholeSentences, unlessRewritten, byContainer, byOwnSpace, byEqualEnds];
/** Only the markers of an item or row, and a label such as `NOTE—`, must stay outside. */
const COARSE: Matcher<Token>[] = [
  (old, now) => {
    const fixed = (token: Token): boolean =>
      /^(NOTE|Table|[ —:]|\d)$/.test(token.key) || (isMarker(token) && token.source.includes("[]"));
    const count = old.findIndex((token, index) => token.key !== now[index]?.key || !fixed(token));
    return old.slice(0, Math.max(count, 0)).map((_, index) => [index, index]);
  },
];

function escapes(text: string, tokens: readonly Token[]): Addition[] {
  const plain = tokens.filter(({ node }) => !node);
  return loneBrackets(text, plain, false).map((offset) => insertion(offset, "\\"));
}

function replacement(removed: readonly Token[], added: readonly Token[], at: number, sides: Sides): Addition[] {
  const close = `]{${cidAttribute(sides.cids)}}`;
  const additions: Addition[] = [];
  if (sides.now[at - 1] === ":" && sides.now[at - 2] !== "\\") additions.push(insertion(at - 1, "\\"));
  const [first, last] = [removed[0], removed.at(-1)];
  if (first && last) {
    const lone = escapes(sides.old, removed).map(({ start, open }) => insertion(start - first.start, open));
    additions.push(insertion(at, `:del[${withAdditions(sides.old.slice(first.start, last.end), lone)}${close}`));
  }
  const end = added.at(-1)?.end;
  if (end === undefined) return additions;
  return [...additions, { start: at, end, open: ":ins[", close }, ...escapes(sides.now, added)];
}

/** The words of a line: its nodes, and where they stand, which for an empty table cell is all that it has. */
export interface Line extends Range {
  readonly nodes: readonly Nodes[];
}

const lineIn = (node: Nodes): Line => ({ nodes: childNodes(node), ...(spanOf(childNodes(node)) ?? rangeOf(node)) });

/** Marks the words in which two lines differ. */
export function markWords(old: Line, now: Line, sides: Sides): Addition[] {
  const [before, after] = [tokensOf(sides.old, old.nodes, old), tokensOf(sides.now, now.nodes, now)];
  const keys = (tokens: readonly Token[]): string =>
    tokens
      .map(({ key }) => key)
      .join("")
      .replace(/ +/g, " ")
      .trim();
  if (keys(before) === keys(after)) return [];
  let at = now.start;
  const additions = align(before, after, sides.coarse ? COARSE : FINE).flatMap((step) => {
    if (step.paired) {
      at = step.after.end;
      const [was, is] = [step.before.node, step.after.node];
      return was && is && step.before.key !== step.after.key ? markWords(lineIn(was), lineIn(is), sides) : [];
    }
    return replacement(step.before, step.after, step.after[0]?.start ?? at, sides);
  });
  return additions.map((addition) => ({ ...addition, inline: true }));
}
