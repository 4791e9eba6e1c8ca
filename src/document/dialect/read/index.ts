import type { Node, Root } from "mdast";
import { uniqueBy } from "../../../support/collections.ts";
import type { ChangeNames } from "../../changes.ts";
import { conflictsIn } from "../../conflicts.ts";
import { type Finding, findingKey } from "../../findings.ts";
import type { Aside, SourceBlock, SourceInline } from "../../source-nodes.ts";
import { visitMdast } from "../mdast.ts";
import { LIMITS } from "../syntax.ts";
import { asidesOf } from "./asides.ts";
import { readBlocks } from "./blocks.ts";
import { type Context, fail } from "./context.ts";
import { readLine } from "./inline.ts";
import { checkUncited, countCitation, define, footnoteKey } from "./links.ts";

export interface ParsedBlocks {
  blocks: SourceBlock[];
  findings: Finding[];
  /** With `ranges`: those at any depth, in the order of the file. */
  asides?: Aside[];
}

export interface ReadOptions {
  /** The line of the file on which the text starts. */
  readonly firstLine?: number;
  /** Gives each node and marker its `range` in the text. */
  readonly ranges?: boolean;
  /** Without them, a marker that cites `@name` has that as its one CID. */
  readonly names?: ChangeNames;
}

export interface ParsedInlines {
  children: SourceInline[];
  findings: Finding[];
}

function contextOf(source: string, file: string, { firstLine = 1, ranges = false, names }: ReadOptions): Context {
  const definitions = { footnotes: new Map(), citations: new Map(), links: new Map(), cited: new Set<Node>() };
  return {
    source,
    file,
    lineShift: firstLine - 1,
    ranges,
    names,
    findings: [],
    ...definitions,
    readBlocks,
    readLine,
    changes: 0,
  };
}

/** Collects the definitions, and says whether the tree is shallow enough to read. */
function survey(root: Root, context: Context): boolean {
  let deepest: { node: Node; depth: number } = { node: root, depth: 0 };
  visitMdast(root, (node, depth) => {
    if (depth > deepest.depth && "children" in node) deepest = { node, depth };
    if (node.type === "span" && node.kind === "footnote") countCitation(node, context);
    if (node.type === "definition") define(context.links, node.identifier, node, context);
    if (node.type === "footnoteDefinition") define(context.footnotes, footnoteKey(node.label ?? ""), node, context);
  });
  if (deepest.depth <= LIMITS.nesting) return true;
  fail(
    context,
    "limit",
    `Markdown is nested ${deepest.depth} deep here; the limit is ${LIMITS.nesting}.`,
    deepest.node,
  );
  return false;
}

/** In the order of the file. A footnote that is cited twice is read twice, and reported once. */
function findingsOf({ findings }: Context): Finding[] {
  return uniqueBy(findings, findingKey).sort((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0));
}

export function readRoot(root: Root, source: string, file: string, options: ReadOptions): ParsedBlocks {
  const context = contextOf(source, file, options);
  context.findings.push(...conflictsIn(source, file, context.lineShift + 1));
  if (!survey(root, context)) return { blocks: [], findings: findingsOf(context) };
  const blocks = readBlocks(root.children, context);
  checkUncited(context);
  return { blocks, findings: findingsOf(context), ...(context.ranges && { asides: asidesOf(root, context) }) };
}

/** `root` holds only paragraphs, which line breaks then part. */
export function readInlineRoot(root: Root, source: string, file: string, options: ReadOptions = {}): ParsedInlines {
  const context = contextOf(source, file, options);
  const children = (survey(root, context) ? root.children : []).flatMap((node, index): SourceInline[] => {
    const line = node.type === "paragraph" ? readLine(node.children, context) : [];
    return index > 0 ? [{ type: "break" }, ...line] : line;
  });
  return { children, findings: findingsOf(context) };
}
