// Inline nodes as a flat list of words that remember their formatting, and back.
import type { Cids, Inline, Link, Reference, Revision, Styled } from "../document/nodes.ts";
import { runsOf } from "../support/runs.ts";
import { shapeOf, signature } from "./signature.ts";
import { splitWords } from "./words.ts";

type Wrapper = Styled | Link | Reference;

export interface Token {
  /** A word, a run of spaces, a punctuation mark, or a node that changes whole. */
  readonly leaf: Inline;
  /** Outermost first. */
  readonly wrappers: readonly Wrapper[];
  /** Equal for tokens that print the same. Footnotes are all equal: their text is compared later. */
  readonly key: string;
  readonly blank: boolean;
  readonly origin: Cids;
  readonly revision?: Revision;
}

function isWrapper(node: Inline): node is Wrapper {
  if (node.type === "reference") return node.part === "title" && node.children.length > 0;
  return "children" in node && node.type !== "footnote" && node.type !== "tracked";
}

function isWords(node: Inline): node is Inline & { type: "text" | "inlineCode" } {
  return node.type === "text" || node.type === "inlineCode";
}

function flatten(nodes: readonly Inline[], wrappers: readonly Wrapper[], around: Cids, format: string): Token[] {
  return nodes.flatMap((leaf) => {
    const origin = leaf.origin ? [...around, ...leaf.origin] : around;
    if (isWrapper(leaf)) return flatten(leaf.children, [...wrappers, leaf], origin, `${format}${shapeOf(leaf)}\0`);
    const content = isWords(leaf) || leaf.type === "footnote" ? leaf.type : signature([leaf]);
    return { leaf, wrappers, origin, blank: false, key: `${format}${content}\0` };
  });
}

const charactersOf = ({ leaf }: Token): string => (isWords(leaf) ? leaf.value : "");

/** A word may reach over several nodes, as where a marker changes its ending. */
function wordTokens(pieces: readonly [Token, ...Token[]]): readonly Token[] {
  const [{ leaf, wrappers, key }] = pieces;
  if (!isWords(leaf)) return pieces;
  let [next, covered, end] = [0, 0, 0];
  return splitWords(pieces.map(charactersOf).join("")).map((value) => {
    let origin = covered > end ? (pieces[next - 1]?.origin ?? []) : [];
    end += value.length;
    for (let piece = pieces[next]; piece && covered < end; piece = pieces[++next]) {
      covered += charactersOf(piece).length;
      if (piece.origin.length > 0) origin = [...origin, ...piece.origin];
    }
    return { leaf: { type: leaf.type, value }, wrappers, origin, key: key + value, blank: value.trim() === "" };
  });
}

export function tokenize(nodes: readonly Inline[]): Token[] {
  return runsOf(flatten(nodes, [], [], ""), (piece) => piece.key).flatMap(wordTokens);
}

function joinLeaves(tokens: readonly Token[]): Inline[] {
  return runsOf(tokens, ({ leaf }) => leaf.type).flatMap((run) => {
    const [{ leaf }] = run;
    return isWords(leaf) ? { type: leaf.type, value: run.map(charactersOf).join("") } : run.map((token) => token.leaf);
  });
}

function byRevision(tokens: readonly Token[], build: (tokens: readonly Token[]) => Inline[]): Inline[] {
  return runsOf(tokens, ({ revision }) => revision && `${revision.kind} ${revision.cids}`).flatMap((run) => {
    const [{ revision }] = run;
    if (!revision) return build(run);
    return { type: "tracked", ...revision, children: build(run.map((token) => ({ ...token, revision: undefined }))) };
  });
}

function joinTracked(nodes: readonly Inline[]): Inline[] {
  return runsOf(nodes, (node) => (node.type === "tracked" && !node.moved ? `${node.kind} ${node.cids}` : node)).map(
    (run) => {
      const [first] = run;
      if (first.type !== "tracked") return first;
      return { ...first, children: run.flatMap((node) => (node.type === "tracked" ? node.children : [])) };
    },
  );
}

/** A wrapper whose content all comes or goes is tracked with it, so that no empty link or field is left. */
export function untokenize(tokens: readonly Token[], depth = 0): Inline[] {
  const runs = runsOf(tokens, ({ wrappers }) => wrappers[depth] && shapeOf(wrappers[depth]));
  const nodes = runs.flatMap((run) => {
    const wrapper = run[0].wrappers[depth];
    if (!wrapper) return byRevision(run, joinLeaves);
    const wrap = (inner: readonly Token[]): Inline[] => [{ ...wrapper, children: untokenize(inner, depth + 1) }];
    return run.every(({ revision }) => revision) ? byRevision(run, wrap) : wrap(run);
  });
  return joinTracked(nodes);
}
