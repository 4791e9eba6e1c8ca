import { covers, type Range } from "../../../document/range.ts";
import { addTo } from "../../../support/collections.ts";
import { memoize } from "../../../support/memoize.ts";
import type { Texts } from "../../text.ts";
import { type TypedNode, typedTree } from "../markdown/typed-tree.ts";
import type { TypedFile } from "./files.ts";

/** A splice whose text is asked for late, as it may be made of other rewritten text. */
export interface Replacement extends Range {
  text(): string;
}

function pathTo(nodes: readonly TypedNode[], range: Range): TypedNode[] {
  const node = nodes.find((candidate) => covers(candidate, range));
  return node ? [node, ...pathTo(node.children, range)] : [];
}

/** Replacements in several files, which may nest. */
export class Rewriting {
  readonly #sources: Texts;
  readonly #replacements = new Map<string, Replacement[]>();
  readonly #trees = new Map<string, readonly TypedNode[]>();

  constructor(files: readonly TypedFile[]) {
    this.#sources = new Map(files.map(({ file, source }) => [file, source]));
  }

  source(file: string): string {
    const source = this.#sources.get(file);
    if (source === undefined) throw new Error(`${file} is no clause file.`);
    return source;
  }

  tree(file: string): readonly TypedNode[] {
    return memoize(this.#trees, file, () => typedTree(this.source(file)));
  }

  /** The nodes around a range, outermost first. */
  pathTo(file: string, range: Range): TypedNode[] {
    return pathTo(this.tree(file), range);
  }

  add(file: string, replacement: Replacement): void {
    addTo(this.#replacements, file, replacement);
  }

  /** A range with the outermost replacements in it that `applies` lets through, and with `more`. */
  text(
    file: string,
    range: Range,
    applies = (_: Replacement): boolean => true,
    more: readonly Replacement[] = [],
  ): string {
    const inside = (this.#replacements.get(file) ?? []).filter((one) => covers(range, one) && applies(one));
    let [text, done] = ["", range.start];
    for (const replacement of [...more, ...inside.sort((a, b) => b.end - a.end)].sort((a, b) => a.start - b.start)) {
      if (replacement.start < done) continue;
      text += this.source(file).slice(done, replacement.start) + replacement.text();
      done = replacement.end;
    }
    return text + this.source(file).slice(done, range.end);
  }

  /** The files that have a replacement. */
  texts(): Texts {
    return new Map(
      [...this.#replacements.keys()].map((file) => [
        file,
        this.text(file, { start: 0, end: this.source(file).length }),
      ]),
    );
  }
}
