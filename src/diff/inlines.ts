import type { Block, Cids, Inline, Moved, Revision } from "../document/nodes.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { runsOf } from "../support/runs.ts";
import { align, byEnds, byKey, type Matcher } from "./align.ts";
import { type Causes, orElse, preferring, switchedAmong, switchedMove } from "./causes.ts";
import { signature } from "./signature.ts";
import { type Token, tokenize, untokenize } from "./tokens.ts";
import { byWords } from "./words.ts";

export type BlockDiffer = (before: readonly Block[], after: readonly Block[], causes: Causes) => Block[];

const byWord = byWords<Token>((token) => (token.blank ? undefined : token.key));

/** Markers say best what belongs together: a marked word is first kept from pairing with one outside the marker. */
function matchers(tokens: readonly Token[], causes: Causes): Matcher<Token>[] {
  const marks = (token: Token): Cids => switchedAmong(token.origin, causes);
  const plain = [byWord, byEnds<Token>((token) => token.key)];
  if (!tokens.some((token) => marks(token).length > 0)) return plain;
  return [byKey((token) => (token.blank ? undefined : `${token.key}\0${marks(token)}`)), ...plain];
}

function ownCause({ leaf, wrappers, origin }: Token, causes: Causes): Cids {
  const marked = sortedUnique(switchedAmong(leaf.type === "tag" ? leaf.cids : origin, causes));
  const reference = [leaf, ...wrappers].find((node) => node.type === "reference");
  return orElse(marked, () => (reference ? causes.target(reference.target, reference.part) : []));
}

function replace(before: readonly Token[], after: readonly Token[], causes: Causes): Token[] {
  const shared = orElse(
    sortedUnique([...before, ...after].flatMap((token) => ownCause(token, causes))),
    causes.otherwise,
  );
  const track = (tokens: readonly Token[], kind: Revision["kind"]): Token[] => {
    let last = shared;
    return tokens.map((token) => {
      if (token.leaf.type === "tracked") return token;
      last = orElse(ownCause(token, causes), () => (token.blank ? last : shared));
      return { ...token, revision: { kind, cids: last } };
    });
  };
  return [...track(before, "del"), ...track(after, "ins")];
}

/** A tag with no marked word is a definition's, and speaks for every change in its paragraph. */
function definitionTags(tokens: readonly Token[], causes: Causes): Cids {
  const marked = new Set(tokens.flatMap(({ leaf, origin }) => (leaf.type === "tag" ? [] : origin)));
  const tagged = tokens.flatMap(({ leaf }) => (leaf.type === "tag" ? switchedAmong(leaf.cids, causes) : []));
  return sortedUnique(tagged.filter((cid) => !marked.has(cid)));
}

function redlineTokens(before: Inline[], after: Inline[], outer: Causes, blocks: BlockDiffer): Inline[] {
  const [old, now] = [tokenize(before), tokenize(after)];
  const all = [...old, ...now];
  const causes = preferring(outer, () => definitionTags(all, outer));
  const tokens = align(old, now, matchers(all, causes)).flatMap((step) => {
    if (!step.paired) return replace(step.before, step.after, causes);
    const [was, is] = [step.before.leaf, step.after.leaf];
    if (was.type !== "footnote" || is.type !== "footnote") return step.after;
    return { ...step.after, leaf: { ...is, children: blocks(was.children, is.children, causes) } };
  });
  return untokenize(tokens);
}

/** Each run of moved words as one tracked node, which equals nothing on the other side. */
export function withMovesTracked(line: Inline[], kind: Revision["kind"], causes: Causes): Inline[] {
  const moveOf = (node: Inline): Moved | undefined =>
    node.type === "tracked" ? undefined : switchedMove(node, causes);
  if (!line.some(moveOf)) return line;
  return runsOf(line, (node) => moveOf(node)?.key).flatMap((children): Inline | Inline[] => {
    const move = moveOf(children[0]);
    return move ? { type: "tracked", kind, cids: move.cids, origin: move.cids, moved: [move], children } : children;
  });
}

/** The new words with the old ones tracked among them. `blocks` compares the text of footnotes. */
export function redlineWords(old: Inline[], now: Inline[], causes: Causes, blocks: BlockDiffer): Inline[] {
  const [before, after] = [withMovesTracked(old, "del", causes), withMovesTracked(now, "ins", causes)];
  const steps = align(before, after, [byEnds((node) => signature([node]))]);
  const gap = steps.findIndex(({ paired }) => !paired);
  if (gap < 0) return after;
  // Equal nodes at the ends are not cut into words, but for the nearest, in which a changed word may begin or end.
  const [head, tail] = [Math.max(0, gap - 1), Math.max(0, steps.length - gap - 2)];
  const middle = (nodes: Inline[]): Inline[] => nodes.slice(head, nodes.length - tail);
  return [
    ...after.slice(0, head),
    ...redlineTokens(middle(before), middle(after), causes, blocks),
    ...after.slice(after.length - tail),
  ];
}
