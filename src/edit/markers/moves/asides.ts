// A footnote or a link is defined in the file that cites it, so text that moves to another file takes its definitions along.
import { covers, type Range, sliceOf } from "../../../document/range.ts";
import type { Move } from "../../../project/moves/find.ts";
import { memoize } from "../../../support/memoize.ts";
import { squeezed } from "../../../support/squeezed.ts";
import type { TypedNode } from "../markdown/typed-tree.ts";
import type { Rewriting } from "./rewriting.ts";
import type { Stretch } from "./stretches.ts";

const descendants = (nodes: readonly TypedNode[]): TypedNode[] =>
  nodes.flatMap((node) => [node, ...descendants(node.children)]);

/** In lower case. That of a footnote starts with `^`. */
function definedLabel({ node }: TypedNode): string | undefined {
  if (node.type === "footnoteDefinition") return `^${node.name}`;
  return node.type === "linkDefinition" ? node.name : undefined;
}

/** Of `[^note]`, `[words][label]`, `[label][]` or `[label]`. */
function citedLabel(source: string, typed: TypedNode): string | undefined {
  if (!["footnote", "link", "image"].includes(typed.node.type)) return undefined;
  const label = /\[([^[\]]+)\](?:\[\])?$/.exec(sliceOf(source, typed))?.[1];
  return label && squeezed(label).toLowerCase();
}

function relabelled(source: string, citation: TypedNode, label: string): Range & { text(): string } {
  const { node, start, end } = citation;
  if (node.type === "footnote") return { start, end, text: () => `[${label}]` };
  const tail = /\]\[[^[\]]*\]$/.exec(sliceOf(source, citation))?.[0] ?? "]";
  return { start: end - tail.length, end, text: () => `][${label}]` };
}

export class Asides {
  readonly #rewriting: Rewriting;
  /** By file: the labels that it defines, with those that have arrived. */
  readonly #labels = new Map<string, Set<string | undefined>>();
  /** By the file that a definition has arrived in, its origin and its label there. */
  readonly #arrived = new Map<string, string>();

  constructor(rewriting: Rewriting) {
    this.#rewriting = rewriting;
  }

  /** Returns the definitions that must leave the place where they are typed. */
  carry(move: Move, stretches: readonly Stretch[]): (Range & { file: string })[] {
    const target = move.block.file.file;
    const origins = new Set(stretches.map(({ file }) => file).filter((file) => file !== target));
    return [...origins].flatMap((file) => {
      const [source, nodes] = [this.#rewriting.source(file), descendants(this.#rewriting.tree(file))];
      const moves = (range: Range): boolean =>
        stretches.some((stretch) => stretch.file === file && covers(stretch, range));
      return nodes.flatMap((definition) => {
        const label = definedLabel(definition);
        if (label === undefined) return [];
        const citations = nodes.filter((other) => citedLabel(source, other) === label);
        const [leaving, isInside] = [citations.filter(moves), moves(definition)];
        const isStillCited = leaving.length < citations.length;
        if (isInside && isStillCited) this.#append(file, sliceOf(source, definition));
        if (leaving.length > 0) this.#bring(definition, label, leaving, { file, target, isInside });
        const leaves = isInside ? isStillCited && leaving.length === 0 : leaving.length > 0 && !isStillCited;
        return leaves ? { file, start: definition.start, end: definition.end } : [];
      });
    });
  }

  /** A definition that `isInside` the moved text arrives with it. Any other goes to the end of the target. */
  #bring(
    definition: TypedNode,
    label: string,
    citations: readonly TypedNode[],
    { file, target, isInside }: { file: string; target: string; isInside: boolean },
  ): void {
    const source = this.#rewriting.source(file);
    const head = { start: definition.start, end: source.indexOf("]:", definition.start) + 1 };
    const arrived = memoize(this.#arrived, [target, file, label].join("\0"), () => {
      const free = this.#claim(target, label);
      const typed = free === label ? sliceOf(source, head) : `[${free}]`;
      if (isInside) this.#rewriting.add(file, { ...head, text: () => typed });
      else this.#append(target, typed + source.slice(head.end, definition.end));
      return free;
    });
    if (arrived !== label)
      for (const citation of citations) this.#rewriting.add(file, relabelled(source, citation, arrived));
  }

  /** The label, with a number after it if the file has it already. */
  #claim(file: string, label: string): string {
    const taken = memoize(this.#labels, file, () => new Set(descendants(this.#rewriting.tree(file)).map(definedLabel)));
    let free = label;
    for (let count = 2; taken.has(free); count++) free = `${label}_${count}`;
    taken.add(free);
    return free;
  }

  #append(file: string, definition: string): void {
    const source = this.#rewriting.source(file);
    const text = `${source.endsWith("\n") ? "\n" : "\n\n"}${definition}\n`;
    this.#rewriting.add(file, { start: source.length, end: source.length, text: () => text });
  }
}
