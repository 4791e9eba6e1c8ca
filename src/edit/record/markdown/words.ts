import { align, byEnds, byKey, type Matcher } from "../../../diff/align.ts";
import { byWords } from "../../../diff/words.ts";
import { inlineMarker, loneBrackets } from "../../../document/dialect/marker-syntax.ts";
import { sliceOf, spanOf } from "../../../document/range.ts";
import type { TypedNode } from "../../markers/markdown/typed-tree.ts";
import { type Addition, insertion, withAdditions } from "../additions.ts";
import { byWholeSentences } from "./sentences.ts";
import type { Sides } from "./sides.ts";
import { type Token, tokensOf } from "./tokens.ts";

const wordOf = ({ key, markup }: Token): string | undefined => (markup || /^[\p{L}\p{N}]/u.test(key) ? key : undefined);
const isMarker = ({ markup }: Token): boolean => markup !== undefined && markup.markers.length > 0;

const bySpan = byKey<Token>(({ markup }) =>
  markup?.form === "span" && markup.children.length > 0 ? markup.shape : undefined,
);

/** Of the two spaces around added or removed words, the one that was there before stays outside the marker. */
const byOwnSpace: Matcher<Token> = (old, now) => {
  const [fewer, more] = old.length < now.length ? [old, now] : [now, old];
  const space = fewer.at(-1);
  if (space?.key !== " " || more.at(-1)?.source !== space.source) return [];
  const isLast = space.source.includes("\n") || more[fewer.length - 1]?.source !== space.source;
  return isLast ? [[old.length - 1, now.length - 1]] : [];
};

const MATCHERS = [byWholeSentences, byWords(wordOf, isMarker), bySpan, byOwnSpace, byEnds<Token>(({ key }) => key)];

function escapes(text: string, tokens: readonly Token[]): Addition[] {
  const plain = tokens.filter(({ markup }) => !markup);
  return loneBrackets(text, plain, false).map((offset) => insertion(offset, "\\"));
}

function replacement(removed: readonly Token[], added: readonly Token[], at: number, sides: Sides): Addition[] {
  const additions: Addition[] = [];
  if (sides.now[at - 1] === ":" && sides.now[at - 2] !== "\\") additions.push(insertion(at - 1, "\\"));
  const [lost, gained] = [spanOf(removed), spanOf(added)];
  if (lost) {
    const { open, close } = inlineMarker("del", sides.cids);
    const lone = escapes(sides.old, removed).map((sign) => insertion(sign.start - lost.start, sign.open));
    additions.push(insertion(at, open + withAdditions(sliceOf(sides.old, lost), lone) + close));
  }
  if (!gained) return additions;
  return [...additions, { ...gained, ...inlineMarker("ins", sides.cids) }, ...escapes(sides.now, added)];
}

/** Marks the words in which two lines, or two spans of markup, differ. */
export function markWords(old: TypedNode, now: TypedNode, sides: Sides): Addition[] {
  const [before, after] = [tokensOf(sides.old, old), tokensOf(sides.now, now)];
  const printed = (tokens: readonly Token[]): string =>
    tokens
      .map(({ key }) => key)
      .join("")
      .replace(/ +/g, " ")
      .trim();
  if (printed(before) === printed(after)) return [];
  let at = after[0]?.start ?? now.start;
  const additions = align(before, after, sides.coarse ? [] : MATCHERS).flatMap((step) => {
    if (!step.paired) return replacement(step.before, step.after, step.after[0]?.start ?? at, sides);
    at = step.after.end;
    const [was, is] = [step.before.markup, step.after.markup];
    return was && is && step.before.key !== step.after.key ? markWords(was, is, sides) : [];
  });
  // Words that are put back after the marker of a row need their space again.
  if (after.length === 0 && sides.now[at - 1] === "}") additions.unshift(insertion(at, " "));
  return additions.map((addition) => ({ ...addition, inline: true }));
}
