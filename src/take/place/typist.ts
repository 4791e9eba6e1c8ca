// Types new Markdown among text that stays as it is written.
import { everyBranch } from "../../document/branches.ts";
import { hanging } from "../../document/dialect/markup.ts";
import { inlines } from "../../document/dialect/stringify/inlines.ts";
import { stringifySource } from "../../document/dialect/stringify.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { eachSourceBranch, type SourceNode } from "../../document/walk-source.ts";
import { leadOf, type Splice } from "../../edit/splices.ts";
import { sha256 } from "../../support/sha256.ts";
import { cannotPlace, type FileSplice, ONLY_LINES } from "./placement.ts";
import type { Source } from "./sources.ts";

/** Noncharacters, which no text has and no escape touches. */
const KEPT = /\ufdd0(\d+)\ufdd1/g;
const LEAD = /^(?:[\s>]|(?:[-*+]|\d+[.)]|[a-z]+\))(?=\s))*/;

/** What starts a further line of the block that is typed at an offset. */
export function indentAt(text: string, offset: number): string {
  const lead = leadOf(text, offset);
  if (/^\[\^[^\]]+\]:/.test(lead)) return "    ";
  return (LEAD.exec(lead)?.[0] ?? "").replace(/[^\s>]/g, " ");
}

/** Indents all lines but the first. */
export const indented = (text: string, indent: string): string =>
  text.replace(/\n(?=(\n?))/g, (_, blank) => `\n${blank ? indent.trimEnd() : indent}`);

/** The opposite, for text that was typed at that indent. */
export function dedented(text: string, indent: string): string {
  return text.replace(new RegExp(`\\n[ \\t>]{0,${indent.length}}`, "g"), "\n");
}

export class Typist {
  readonly #source: Source;
  readonly #kept: string[] = [];
  readonly #footnotes = new Map<string, string>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** Text that prints as this Markdown, with no escapes. */
  keep(markdown: string): string {
    return `\ufdd0${this.#kept.push(markdown) - 1}\ufdd1`;
  }

  /** `before` and `after` are the characters beside it; without one, it starts or ends its line. */
  line(
    nodes: SourceInline[],
    { before, after, inPipes }: { before?: string; after?: string; inPipes?: boolean } = {},
  ): string {
    const beside = (character: string): string => (/^[\p{L}\p{N} ]$/u.test(character) ? character : this.keep(""));
    const [lead, tail] = [before === undefined ? "" : beside(before), after === undefined ? "" : beside(after)];
    const all: SourceInline[] = [{ type: "text", value: lead }, ...nodes, { type: "text", value: tail }];
    this.#prepare(all);
    const typed = inlines(all, { footnotes: [], blocks: stringifySource }, lead || inPipes ? "rest" : "line");
    const own = typed.slice(lead.length, typed.length - tail.length);
    return this.#restored(inPipes ? own.replaceAll("|", "\\|") : own);
  }

  blocks(nodes: SourceBlock[]): string {
    this.#prepare(nodes);
    return this.#restored(stringifySource(nodes).trimEnd());
  }

  /** Blocks for a cell of a pipe table, which has only lines. */
  cellLine(blocks: readonly SourceBlock[]): string {
    const linesOf = (block: SourceBlock): SourceInline[][] => {
      if (block.type === "paragraph") return [block.children];
      if (block.type === "math") return [[{ type: "inlineMath", value: block.value }]];
      return cannotPlace(ONLY_LINES);
    };
    return this.line(
      blocks
        .flatMap(linesOf)
        .flatMap((line): SourceInline[] => [{ type: "break" }, ...line])
        .slice(1),
      { inPipes: true },
    );
  }

  /** The splices in their file, with the definitions of the footnotes that they cite. */
  finish(splices: readonly Splice[]): FileSplice[] {
    const { text, isString } = this.#source;
    const definitions = [...this.#footnotes].map(([label, note]) => {
      if (isString) cannotPlace("A footnote cannot be added to the text of a definition.");
      const gap = text.endsWith("\n") ? "\n" : "\n\n";
      return { start: text.length, end: text.length, text: `${gap}${hanging(`[^${label}]:`, note, 4)}\n` };
    });
    return [...splices, ...definitions].map((splice) => this.#source.toFile(splice));
  }

  #restored(text: string): string {
    return text.replace(KEPT, (_, index) => this.#kept[Number(index)] ?? "");
  }

  /** Takes the footnotes out. A label comes from the note's text, so that no other edit, here or on another branch, picks the same. */
  #prepare(nodes: SourceNode[]): void {
    for (const [index, node] of nodes.entries()) {
      // A bare backslash before a space would escape the bracket of a marker that ends there.
      if (node.type === "text")
        nodes[index] = { ...node, value: node.value.replace(/\\(?=\s|$)/g, () => this.keep("\\\\")) };
      if (node.type !== "footnote") {
        eachSourceBranch(
          node,
          everyBranch<SourceNode>((inner) => this.#prepare(inner)),
        );
        continue;
      }
      const note = this.blocks(node.children);
      const label = `n${sha256(note).slice(0, 6)}`;
      if (!this.#source.text.includes(`[^${label}]:`)) this.#footnotes.set(label, note);
      nodes[index] = { type: "text", value: this.keep(`[^${label}]`) };
    }
  }
}
