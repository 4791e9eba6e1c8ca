// From a printed line or row to the text that it is typed in.
import { everyBranch } from "../../document/branches.ts";
import type { Embed, SourceBlock } from "../../document/source-nodes.ts";
import type { TreeNode } from "../../document/walk.ts";
import { eachSourceBranch, type SourceNode } from "../../document/walk-source.ts";
import type { Splice } from "../../edit/splices.ts";
import { decoded } from "../../edit/text.ts";
import type { TracedDraft } from "../../edition/model.ts";
import type { Provenance } from "../../edition/provenance.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { memoize, once } from "../../support/memoize.ts";
import type { PrintedLine, PrintedUnit } from "../printed/units.ts";
import { cannotPlace, type FileSplice } from "./placement.ts";
import { Strings } from "./strings.ts";

/** Markdown that can be edited: a clause file, or a string of a definition. */
export interface Source {
  /** The file that holds it. */
  readonly file: string;
  readonly text: string;
  readonly isString: boolean;
  toFile(splice: Splice): FileSplice;
}

export class Sources {
  readonly draft: TracedDraft;
  readonly #clauses = new Map<string, Source>();
  readonly #strings: Strings;
  readonly #parents: () => Map<SourceNode, SourceNode>;

  constructor(draft: TracedDraft) {
    this.draft = draft;
    this.#strings = new Strings(draft.edition);
    this.#parents = once(() => parentsIn(draft.edition.project.clauses.flatMap(({ blocks }) => blocks)));
  }

  provenance(node: TreeNode): Provenance {
    return this.draft.provenance.get(node) ?? cannotPlace(`The title page comes from ${CONFIG_FILE}: edit it there.`);
  }

  /** False on the title page. */
  hasSource(unit: PrintedUnit): boolean {
    return this.draft.provenance.has(unit.type === "row" ? unit.table : unit.node);
  }

  parentOf(node: SourceNode): SourceNode | undefined {
    return this.#parents().get(node);
  }

  /** The view of a definition that prints the unit, if one does. */
  embedOf(unit: PrintedUnit): Embed | undefined {
    return this.draft.provenance.get(unit.type === "row" ? unit.table : unit.node)?.embed;
  }

  /** The clause file that has the unit, or its embed. Moved text is typed where it came from. */
  clauseOf(unit: PrintedUnit): Source {
    const printed = unit.type === "row" ? unit.table : unit.node;
    const { file, embed } = this.provenance(printed);
    return this.clause(embed?.at?.file || file);
  }

  clause(file: string): Source {
    return memoize(this.#clauses, file, () => ({
      file,
      text: decoded(this.draft.edition.project.files.read(file)),
      isString: false,
      toFile: (splice) => ({ ...splice, file }),
    }));
  }

  /** Where the words of a line are typed. Undefined if a definition computes them. */
  sourceOf(line: PrintedLine): Source | undefined {
    const embed = this.embedOf(line);
    if (!embed) return this.clauseOf(line);
    const typed = line.spans
      .map(({ node }) => this.draft.provenance.get(node))
      .find((from) => from?.markdown && from.computed !== "value");
    const markdown = typed?.markdown ?? this.provenance(line.node).markdown;
    const row = line.parents.findLast((node) => node.type === "tableRow");
    return markdown === undefined ? undefined : this.#strings.source(markdown, embed.id, row?.key);
  }

  /** Whether a node stands in a pipe table, whose cells hold one line. */
  isInPipes({ parents }: Pick<PrintedUnit, "parents">): boolean {
    const holder = parents.findLast(({ type }) => type === "tableRow" || type === "footnote");
    const from = holder?.type === "tableRow" ? this.draft.provenance.get(holder) : undefined;
    if (!from?.node.range || from.embed) return false;
    const { text } = this.clause(from.file);
    return !/^[-*+]\s/.test(text.slice(from.node.range.start, from.node.range.start + 2));
  }

  /** The source node that a unit is printed from, and those around it in its clause file, innermost first. */
  ownersOf(unit: PrintedUnit): SourceNode[] {
    const printed = unit.type === "line" ? unit.node : "type" in unit.node ? unit.node : unit.table;
    const { node, embed } = this.provenance(printed);
    const owners: SourceNode[] = [];
    for (let owner: SourceNode | undefined = embed ?? node; owner; owner = this.#parents().get(owner))
      owners.push(owner);
    return owners;
  }
}

/** Of blocks, items, rows, cells and footnotes. */
function parentsIn(blocks: readonly SourceBlock[]): Map<SourceNode, SourceNode> {
  const parents = new Map<SourceNode, SourceNode>();
  const visit = (parent: SourceNode): void =>
    eachSourceBranch(
      parent,
      everyBranch<SourceNode>((nodes) => {
        for (const node of nodes) {
          if (node.type === "text") continue;
          parents.set(node, parent);
          visit(node);
        }
      }),
    );
  for (const block of blocks) visit(block);
  return parents;
}
