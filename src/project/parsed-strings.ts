import type { SourceBlock, SourceInline } from "../document/source-nodes.ts";

export interface ParsedString<Node> {
  readonly nodes: Node[];
  readonly faults: readonly { rule: string; message: string }[];
}

/** The trees of definitions' Markdown. Most strings recur in every edition, and no tree is changed, so they are shared. */
export class ParsedStrings {
  readonly inline = new Map<string, ParsedString<SourceInline>>();
  readonly blocks = new Map<string, ParsedString<SourceBlock>>();
}
