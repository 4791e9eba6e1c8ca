import type { Definition, FootnoteDefinition, Node, PhrasingContent } from "mdast";
import type { ChangeNames } from "../../changes.ts";
import { errorAt, type Finding, type Place, warningAt } from "../../findings.ts";
import type { CellLook } from "../../nodes.ts";
import type { SourceBlock, SourceInline } from "../../source-nodes.ts";
import { matchAt } from "../syntax.ts";

/** The state of turning one file's mdast into source nodes. */
export interface Context {
  readonly source: string;
  readonly file: string;
  /** The lines of the file that stand before `source`. */
  readonly lineShift: number;
  /** Nodes get their ranges. */
  readonly ranges: boolean;
  readonly names?: ChangeNames;
  readonly findings: Finding[];
  readonly footnotes: Map<string, FootnoteDefinition>;
  /** How often each footnote is cited. */
  readonly citations: Map<string, number>;
  readonly links: Map<string, Definition>;
  readonly cited: Set<Node>;
  readonly readBlocks: (nodes: FootnoteDefinition["children"], context: Context) => SourceBlock[];
  readonly readLine: (nodes: readonly PhrasingContent[], context: Context) => SourceInline[];
  /** The innermost thing around the node that cannot hold a heading. */
  readonly inside?: "list" | "table" | "note" | "quotation" | "figure" | "footnote";
  readonly inFootnote?: boolean;
  readonly inPipeTable?: boolean;
  /** In a table written as a list: what the paragraphs of the cell say of it. */
  readonly cellLook?: CellLook;
  /** The number of colons of the fence around the node. */
  readonly fence?: number;
  readonly changes: number;
}

export const offsetOf = (node: Node): number => node.position?.start.offset ?? 0;

export function linesOf({ position }: Node, { file, lineShift }: Context): Place {
  return { file, line: (position?.start.line ?? 1) + lineShift, endLine: (position?.end.line ?? 1) + lineShift };
}

export function pointOf({ position }: Node, { file, lineShift }: Context): Place {
  return { file, line: (position?.start.line ?? 1) + lineShift, column: position?.start.column ?? 1 };
}

/** Looks at the source, where an escaped character differs from a plain one. */
export function typedAt(node: Node, pattern: RegExp, { source }: Context): string | undefined {
  return matchAt(pattern, source, offsetOf(node));
}

export function sourceOf(node: Node, { source }: Context): string {
  return source.slice(offsetOf(node), node.position?.end.offset);
}

export function fail(context: Context, rule: string, message: string, node: Node): void {
  context.findings.push(errorAt(rule, message, pointOf(node, context)));
}

export function warn(context: Context, rule: string, message: string, node: Node): void {
  context.findings.push(warningAt(rule, message, pointOf(node, context)));
}
