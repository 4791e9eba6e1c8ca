// What a text says in format 1. Changes are switched before it is read, so it meets no marker.
import type { SourceBlock, SourceInline, SourceItem, SourceRow } from "../../../document/source-nodes.ts";
import { switchSource } from "../../../document/switch-source.ts";
import { squeezed } from "../../../support/squeezed.ts";
import type { Part, Reading } from "../model.ts";
import { withoutRomanLists } from "./roman-lists.ts";

const [OPEN, FACTS, CLOSE] = ["\u0001", "\u0002", "\u0003"];

const element = (name: string, facts: readonly unknown[], inside = ""): string =>
  `${OPEN}${name}${facts.length > 0 ? JSON.stringify(facts) : ""}${FACTS}${inside}${CLOSE}`;

/** Spaces at the edges move out, as they look the same on either side. */
function styled(name: string, facts: readonly unknown[], inside: string): string {
  const words = inside.replace(/^ +| +$/g, "");
  if (words === "") return inside;
  return `${inside.startsWith(" ") ? " " : ""}${element(name, facts, words)}${inside.endsWith(" ") ? " " : ""}`;
}

function inlineContent(node: SourceInline, reading: Reading): string {
  switch (node.type) {
    case "text":
      return node.value;
    case "inlineCode":
      return element("code", [node.value]);
    case "inlineMath":
      return element("math", [squeezed(node.value)]);
    case "break":
      return "\n";
    case "ref":
      return element("ref", [node.id, node.figure ?? false, node.short ?? false]);
    case "value":
      return element("value", [node.path]);
    case "image":
      return element("image", [reading.picture?.(node) ?? node.url, node.alt, node.width ?? 0]);
    case "footnote":
      return element("footnote", [], joined(partsIn(node.children, reading)));
    case "link":
      return styled("link", [node.url], inlinesContent(node.children, reading));
    default:
      return styled(node.type, [], inlinesContent(node.children, reading));
  }
}

const inlinesContent = (nodes: readonly SourceInline[], reading: Reading): string =>
  nodes.map((node) => inlineContent(node, reading)).join("");

export const singleSpaced = (text: string): string =>
  text.replace(/[ \t]{2,}|\t/g, " ").replace(/^ | $| (?=\n)|(?<=\n) /g, "");

export const lineContent = (nodes: readonly SourceInline[], reading: Reading): string =>
  singleSpaced(inlinesContent(nodes, reading));

const labelled = (label: string, part: Part): Part => ({ ...part, content: `${OPEN}${label}${FACTS}${part.content}` });

/** The first part says what holds them, and the others that it goes on. */
const nested = (label: string, parts: readonly Part[]): Part[] =>
  parts.map((part, index) => labelled(index === 0 ? label : "", part));

function itemParts(item: SourceItem, reading: Reading): Part[] {
  const parts = partsIn(item.children, reading);
  return nested("item", parts.length > 0 ? parts : [{ content: "", node: item, at: item.at }]);
}

function rowPart(row: SourceRow, reading: Reading): Part {
  const cells = row.children.map(({ colSpan = 1, rowSpan = 1, children }) =>
    element("cell", [colSpan, rowSpan], joined(partsIn(children, reading))),
  );
  return { content: element("row", [row.header ?? false], cells.join("")), node: row, at: row.at };
}

/** The id of a heading or caption is left out: it prints nowhere, and later text may need one to refer to. */
function blockParts(node: SourceBlock, reading: Reading): Part[] {
  const own = (content: string): Part => ({ content, node, at: node.at });
  switch (node.type) {
    case "paragraph": {
      const line = lineContent(node.children, reading);
      return line ? [own(node.role ? element(node.role, [], line) : line)] : [];
    }
    case "heading":
      return [
        own(
          element(
            "heading",
            [node.depth, node.annex ?? null, node.unnumbered ?? false],
            lineContent(node.children, reading),
          ),
        ),
      ];
    case "list":
      return nested(
        `list ${node.marker} ${node.start ?? 1}`,
        node.children.flatMap((item) => itemParts(item, reading)),
      );
    case "table": {
      const columns = node.columns.map(({ align = "", width = 0 }) => [align, width]);
      const head = own(element("table", columns, lineContent(node.caption ?? [], reading)));
      return [head, ...node.children.map((row) => rowPart(row, reading))];
    }
    case "figure":
      return nested("figure", [...partsIn(node.children, reading), own(lineContent(node.caption, reading))]);
    case "note":
    case "blockquote":
      return nested(node.type, partsIn(node.children, reading));
    case "blockChange":
      return partsIn(node.children, reading);
    case "math":
      return [own(element("equation", [node.id !== undefined, squeezed(node.value)]))];
    case "code":
      return [own(element("listing", [node.lang ?? "", node.value]))];
    case "embed":
      return [own(element("embed", [node.view, node.id]))];
    case "thematicBreak":
    case "bitFigure":
    case "drawing":
      return [own(element(node.type, []))];
  }
}

const partsIn = (blocks: readonly SourceBlock[], reading: Reading): Part[] =>
  withoutRomanLists(blocks).flatMap((block) => blockParts(block, reading));

const joined = (parts: readonly Part[]): string => parts.map(({ content }) => content).join(CLOSE);

export const partsOf = (blocks: readonly SourceBlock[], reading: Reading): Part[] =>
  partsIn(switchSource(blocks, reading.state), reading);

export const blocksContent = (blocks: readonly SourceBlock[], reading: Reading): string =>
  joined(partsOf(blocks, reading));
