import { escapeCode, typedCodeLine } from "../code-lines.ts";
import type { Paragraph } from "../nodes.ts";
import type { SourceBlock, SourceCode, SourceFigure, SourceHeading, SourceNote, Written } from "../source-nodes.ts";
import { cidBraces, moveMarker } from "./marker-syntax.ts";
import { codeBlock, destination, hanging, quoted, SEPARATOR } from "./markup.ts";
import { fenced, list } from "./stringify/containers.ts";
import {
  braces,
  inlines,
  label,
  line,
  type Printer,
  scopeMarkers,
  trimmedLatex,
  widthOf,
} from "./stringify/inlines.ts";
import { styleAttributes } from "./stringify/looks.ts";
import { bitFigure, table } from "./stringify/table.ts";

function heading({ depth, id, annex, unnumbered, lettered, style, children }: SourceHeading, printer: Printer): string {
  const kind = /^\w+$/.test(annex ?? "") ? annex : `"${annex}"`;
  const attributes = braces(
    id && `#${id}`,
    annex !== undefined && `annex=${kind}`,
    unnumbered && ".unnumbered",
    lettered && (lettered === "a" ? "lettered=a" : "lettered"),
    style && `.${style}`,
  );
  const title = inlines(children, printer, "rest") || (attributes ? "" : SEPARATOR);
  return ["#".repeat(depth), title, attributes].filter(Boolean).join(" ");
}

/** A style follows the words after a space. */
const withStyle = (text: string, node: Paragraph<Written>, more?: string): string =>
  text && [text, braces(...styleAttributes(node), more)].filter(Boolean).join(" ");

function paragraph(node: Paragraph<Written>, printer: Printer): string {
  const { role, children } = node;
  if (role === "instruction") return `::instruction[${inlines(children, printer)}]`;
  if (role === "note") return withStyle(inlines(children, printer, "rest"), node);
  return withStyle(line(role ? [{ type: "strong", children }] : children, printer), node);
}

function note({ number, children }: SourceNote, printer: Printer): string {
  const [only, second] = children;
  const pin = number && `number=${number}`;
  if (only?.type !== "paragraph" || only.role || second) return fenced(`note${braces(pin)}`, blocks(children, printer));
  return `NOTE—${withStyle(inlines(only.children, printer, "rest"), only, pin)}`;
}

function figure({ id, equation, caption, children }: SourceFigure, printer: Printer): string {
  const [only, second] = children;
  const [image, more] = only?.type === "paragraph" && !only.role && !only.style && !second ? only.children : [];
  const title = label(caption, printer);
  if (!id || image?.type !== "image" || more) {
    return fenced(`figure[${title}]${braces(id && `#${id}`)}`, blocks(children, printer));
  }
  const alt = image.alt && ` "${image.alt.replace(/["\\&]/g, "\\$&").replace(/[\n\r]+/g, " ")}"`;
  return `![${title}](${destination(image.url)}${alt})${braces(`#${id}`, equation && "equation", widthOf(image))}`;
}

function code({ lang, value, lines }: SourceCode): string {
  const typed = lines?.map((one) => [scopeMarkers(one.markers, "line"), typedCodeLine(one)].filter(Boolean).join(" "));
  return codeBlock({ type: "code", lang, value: typed?.join("\n") ?? escapeCode(value) });
}

function block(node: SourceBlock, printer: Printer): string {
  switch (node.type) {
    case "paragraph":
      return paragraph(node, printer);
    case "heading":
      return heading(node, printer);
    case "list":
      return list(node, printer);
    case "table":
      return table(node, printer);
    case "figure":
      return figure(node, printer);
    case "note":
      return note(node, printer);
    case "math":
      return `$$\n${trimmedLatex(node.value).replace(/\n[\s>]*\n/g, "\n") || "{}"}\n$$${node.id ? ` {#${node.id}}` : ""}`;
    case "code":
      return code(node);
    case "blockquote":
      return quoted(blocks(node.children, printer));
    case "thematicBreak":
      return node.page ? `::newpage[${node.page === "next" ? "" : node.page}]` : "***";
    case "embed":
      return `::${node.view}[${node.id}]`;
    case "blockChange":
      if (node.quote) return moveMarker(node.quote, node.cids, "block");
      return fenced(node.kind + cidBraces(node.cids), blocks(node.children, printer));
    case "bitFigure":
      return bitFigure(node, printer);
    case "drawing":
      throw new Error("A drawing comes from a definition and has no Markdown form.");
  }
}

function printed(nodes: readonly SourceBlock[], printer: Printer, after: () => string[] = () => []): string {
  let previous: SourceBlock | undefined;
  const parts = nodes.flatMap((node) => {
    const text = block(node, printer);
    if (!text) return [];
    const markers = node.type === "list" && previous?.type === "list" ? [previous.marker, node.marker] : undefined;
    const wouldJoin = markers && (markers[0] === markers[1] || markers.every((marker) => /letter|roman/.test(marker)));
    previous = node;
    return [...(wouldJoin ? [SEPARATOR] : []), text, ...after()];
  });
  return parts.join("\n\n");
}

const blocks = (nodes: readonly SourceBlock[], printer: Printer): string => printed(nodes, printer);

/** The text of a clause file that reads back as these blocks. A footnote follows the block that cites it. */
export function stringifySource(nodes: readonly SourceBlock[]): string {
  const printer: Printer = { footnotes: [], blocks };
  let defined = 0;
  const newFootnotes = (): string[] =>
    printer.footnotes.slice(defined).map((content) => hanging(`[^${++defined}]:`, blocks(content, printer), 4));
  const text = printed(nodes, printer, newFootnotes);
  return text && `${text}\n`;
}
