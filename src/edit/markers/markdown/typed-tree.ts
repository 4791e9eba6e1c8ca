// A Markdown text as it is typed: the dialect's source nodes in the order of their ranges, with the comments and
// definitions between them. Whatever rewrites Markdown works on this.
import { everyBranch } from "../../../document/branches.ts";
import type { ChangeNames } from "../../../document/changes.ts";
import { openingFence } from "../../../document/dialect/marker-syntax.ts";
import { parseMarkdown } from "../../../document/dialect/parse.ts";
import { delimiterRow } from "../../../document/dialect/table-syntax.ts";
import { covers, type Range, rangeOf, sliceOf, spanOf } from "../../../document/range.ts";
import type {
  Aside,
  Marker,
  SourceCode,
  SourceInline,
  SourceRow,
  SourceTable,
} from "../../../document/source-nodes.ts";
import { eachSourceBranch, markersOf, type SourceNode } from "../../../document/walk-source.ts";
import { leadOf, lineEnd, past } from "../../splices.ts";

/** How a node is typed, which decides where markers can go in it. */
export type Form =
  | "text"
  /** Inline markup that takes no marker inside. */
  | "atom"
  | "span"
  /** A paragraph, heading, caption or the cell of a pipe table. */
  | "line"
  /** A block that takes no marker inside. */
  | "leaf"
  /** A fixed sequence of parts, such as a caption and its rows. */
  | "compound"
  | "fence"
  /** A quotation or footnote: blocks that do not start their lines. */
  | "indented"
  | "list"
  /** Also a row or cell of a table that is written as a list. */
  | "item"
  | "pipeTable"
  | "pipeRow"
  /** Fenced code, and one line of it. */
  | "code"
  | "codeLine";

export interface TypedNode extends Range {
  /** The last three stand for parts of a table or figure that are no nodes. */
  readonly node: SourceNode | Aside | { readonly type: "caption" | "rows" | "cells" };
  readonly form: Form;
  /** The marker that it is, or those that stand first in it, outermost first. */
  readonly markers: readonly Marker[];
  readonly children: readonly TypedNode[];
}

export const ITEM_LABEL = /[-*+]|\d+[.)]|[a-z]+\)/y;

/** What must start a further line of the block that begins at the offset. */
export function indentOf(text: string, offset: number): string {
  return leadOf(text, offset)
    .replace(/\[\^[^\]]*\]: */, "    ")
    .replace(/[^>\t]/g, " ");
}

/** The text of a range, for a place where further lines start with `indent`. */
export function reindented(text: string, range: Range, indent: string): string {
  const own = indentOf(text, range.start);
  const lines = sliceOf(text, range).split("\n");
  return lines
    .map((line, index) => (index > 0 && line && line.startsWith(own) ? indent + line.slice(own.length) : line))
    .join("\n");
}

function branchesOf(node: SourceNode): SourceNode[] {
  const children: SourceNode[] = [];
  eachSourceBranch(
    node,
    everyBranch<SourceNode>((nodes) => {
      for (const child of nodes) if (child.range) children.push(child);
    }),
  );
  return children;
}

const part = (type: "caption" | "rows" | "cells", form: Form, children: readonly TypedNode[]): TypedNode[] => {
  const range = spanOf(children);
  return range ? [{ ...range, node: { type }, form, markers: [], children }] : [];
};

const typedAs = (node: SourceNode, form: Form, children: readonly TypedNode[], range = rangeOf(node)): TypedNode => ({
  ...range,
  node,
  form,
  markers: markersOf(node),
  children,
});

const inlines = (text: string, nodes: readonly SourceInline[] = []): TypedNode[] =>
  nodes.flatMap((node) => (node.range ? typedNode(text, node) : []));

function pipeRow(text: string, row: SourceRow): TypedNode {
  const cells = branchesOf(row).map((cell) => {
    const words = branchesOf(cell).flatMap((paragraph) => typedNode(text, paragraph).children);
    const { end } = rangeOf(cell);
    return typedAs(cell, "line", words, spanOf(words) ?? { start: end, end });
  });
  return typedAs(row, "pipeRow", cells);
}

function rowsOf(text: string, { children: rows }: SourceTable): TypedNode[] {
  const first = rows[0] && rangeOf(rows[0]);
  if (!first) return [];
  if (/\s/.test(text.charAt(past(ITEM_LABEL, text, first.start)))) {
    const cellsOf = (row: SourceRow): TypedNode[] => branchesOf(row).map((cell) => typedNode(text, cell));
    return part(
      "rows",
      "list",
      rows.map((row) => typedAs(row, "item", part("cells", "list", cellsOf(row)))),
    );
  }
  const rule = delimiterRow(text, first).end;
  return part(
    "rows",
    "pipeTable",
    rows.map((row) => pipeRow(text, row)),
  ).map((body) => ({ ...body, end: Math.max(body.end, rule) }));
}

function codeLines(text: string, code: SourceCode): TypedNode[] {
  if (code.lines) return code.lines.map((line) => typedAs(line, "codeLine", []));
  let end = lineEnd(text, rangeOf(code).start);
  return code.value.split("\n").map(({ length }) => {
    const start = end + 1;
    end = lineEnd(text, start);
    return typedAs({ type: "paragraph", children: [] }, "codeLine", [], { start: Math.max(start, end - length), end });
  });
}

function typedNode(text: string, node: SourceNode): TypedNode {
  const range = rangeOf(node);
  const inside = (): TypedNode[] => branchesOf(node).map((child) => typedNode(text, child));
  const fenceOr = (form: Form): Form => (openingFence(text, range) ? "fence" : form);
  switch (node.type) {
    case "text":
      return typedAs(node, "text", []);
    case "inlineCode":
    case "inlineMath":
    case "break":
    case "ref":
    case "value":
    case "image":
    // Its blocks are typed elsewhere, as an aside.
    case "footnote":
      return typedAs(node, "atom", []);
    case "emphasis":
    case "strong":
    case "subscript":
    case "superscript":
    case "add":
    case "strike":
    case "link":
    case "change":
      return typedAs(node, /[~^<]/.test(text.charAt(range.start)) ? "atom" : "span", inside());
    case "paragraph":
    case "heading":
      return typedAs(node, "line", inside());
    case "math":
    case "embed":
    case "drawing":
    case "thematicBreak":
      return typedAs(node, "leaf", []);
    case "code":
      return /^[`~]/.test(text.charAt(range.start)) && node.value
        ? typedAs(node, "code", codeLines(text, node))
        : typedAs(node, "leaf", []);
    case "list":
      return typedAs(node, "list", inside());
    case "listItem":
    case "tableCell":
      return typedAs(node, "item", inside());
    case "tableRow":
      return pipeRow(text, node);
    case "blockquote":
      return typedAs(node, "indented", inside());
    case "blockChange":
      return typedAs(node, node.quote ? "leaf" : "fence", inside());
    case "note":
      return typedAs(node, fenceOr("compound"), inside());
    case "table":
      return typedAs(node, fenceOr("compound"), [
        ...part("caption", "line", inlines(text, node.caption)),
        ...rowsOf(text, node),
      ]);
    case "figure": {
      const form = fenceOr("compound");
      const blocks = form === "fence" ? node.children.map((block) => typedNode(text, block)) : [];
      return typedAs(node, form, [...part("caption", "line", inlines(text, node.caption)), ...blocks]);
    }
    case "bitFigure":
      return typedAs(node, "fence", node.typed ? [typedNode(text, node.typed)] : []);
  }
}

/** Puts each aside among the children of the innermost node around it. */
function withAsides(nodes: readonly TypedNode[], asides: readonly TypedNode[]): readonly TypedNode[] {
  if (asides.length === 0) return nodes;
  const holds = (node: TypedNode, aside: TypedNode): boolean => node !== aside && covers(node, aside);
  const all = [...nodes, ...asides];
  const own = asides.filter((aside) => !all.some((node) => holds(node, aside)));
  return [...nodes, ...own]
    .map((node) => ({
      ...node,
      children: withAsides(
        node.children,
        asides.filter((aside) => holds(node, aside)),
      ),
    }))
    .sort((a, b) => a.start - b.start);
}

/** The outermost blocks of a text. */
export function typedTree(text: string, names?: ChangeNames): readonly TypedNode[] {
  const { blocks, asides = [] } = parseMarkdown(text, "", { ranges: true, names });
  const typedAsides = asides.map((node): TypedNode => {
    const form = node.type === "footnoteDefinition" ? "indented" : "leaf";
    return { ...node.range, node, form, markers: [], children: node.children.map((block) => typedNode(text, block)) };
  });
  return withAsides(
    blocks.map((block) => typedNode(text, block)),
    typedAsides,
  );
}
