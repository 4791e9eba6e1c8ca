// Where printed text comes from. It is kept beside the tree, so no writer, differ or digest can see it.
import type { Embed } from "../document/source-nodes.ts";
import type { TreeNode } from "../document/walk.ts";
import type { SourceNode } from "../document/walk-source.ts";

export interface Provenance {
  /**
   * The source node that it prints, whose range counts in `markdown` if there is that, and else in `file`. Computed
   * text has the node that asked for it. Printed text is its source's but for the spaces that switching left over.
   */
  readonly node: SourceNode;
  /** The clause file. */
  readonly file: string;
  /** The view of a definition that it is part of. A row's `key` and a cell's `holds` say which part. */
  readonly embed?: Embed;
  /** The string of that definition that it was read from. */
  readonly markdown?: string;
  /** What made it, where nobody typed it. `label` is the `NOTE 1—` of a note. */
  readonly computed?: "reference" | "value" | "label" | "definition";
}

/** Of every block, item, row, cell and run of a draft. Clause, table and equation numbers are no nodes. */
export type Provenances = ReadonlyMap<TreeNode, Provenance>;
