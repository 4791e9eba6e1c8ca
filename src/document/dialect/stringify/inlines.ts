import type { InlineChange, Marker, SourceBlock, SourceImage, SourceInline } from "../../source-nodes.ts";
import { escapeMarkdown } from "../escape.ts";
import { cidBraces, leadingMarker, moveMarker } from "../marker-syntax.ts";
import { codeSpan, destination, SEPARATOR, takesAsterisks } from "../markup.ts";
import { NAME_OF_STYLE, OPERAND_END } from "../syntax.ts";

export interface Printer {
  /** The footnotes cited so far; the label of each is its place in the list. */
  readonly footnotes: SourceBlock[][];
  readonly blocks: (blocks: readonly SourceBlock[], printer: Printer) => string;
}

/** `{a b}` from the parts that are there, or nothing. */
export function braces(...parts: (string | false | undefined)[]): string {
  const present = parts.filter(Boolean);
  return present.length > 0 ? `{${present.join(" ")}}` : "";
}

export function scopeMarkers(
  markers: readonly Marker[] | undefined,
  scope: "item" | "row" | "column" | "line",
): string {
  const typed = ({ kind, cids, quote }: Marker): string =>
    quote && (scope === "item" || scope === "row") ? moveMarker(quote, cids, scope) : leadingMarker(kind, cids, scope);
  return (markers ?? []).map(typed).join("");
}

/** `:del[old]:ins[new]{cid=1}` names its CIDs once. */
function isShortDeletion(node: InlineChange, next: SourceInline | undefined): boolean {
  const isReplaced = node.kind === "del" && next?.type === "change" && next.kind === "ins" && !next.quote;
  return isReplaced && next.cids.join() === node.cids.join();
}

export const widthOf = ({ width }: SourceImage): string | false => width !== undefined && `width=${width}`;

/** LaTeX that ends in a control space would escape the closing `$` once trimmed. */
export const trimmedLatex = (value: string): string => value.trim().replace(/(?<!\\)(?:\\\\)*\\$/, "$& {}");

function math(value: string, after: string): string {
  const latex = trimmedLatex(value.replace(/\s*\n\s*/g, " "));
  const fence = /\d/.test(after) || /[$`]/.test(latex.replace(/\\./g, "")) ? "$$" : "$";
  return latex && fence + latex + fence;
}

function markup(
  node: Exclude<SourceInline, { type: "text" }>,
  before: string,
  next: SourceInline | undefined,
  printer: Printer,
): string {
  const after = next ? (next.type === "text" ? next.value.charAt(0) : ":") : "";
  switch (node.type) {
    case "emphasis":
    case "strong": {
      const inner = inlines(node.children, printer);
      const stars = node.type === "strong" ? "**" : "*";
      const isSafe = takesAsterisks(inner, before, after) && !OPERAND_END.test(before);
      // A closing ":" or "!" is escaped in case markup follows, and asterisks make nothing of it.
      const tidy = inner.replace(/(?<![:\\])\\([:!])$/, "$1");
      return isSafe ? stars + tidy + stars : `:${NAME_OF_STYLE[node.type]}[${inner}]`;
    }
    case "subscript":
    case "superscript":
    case "add":
    case "strike":
      return `:${NAME_OF_STYLE[node.type]}[${inlines(node.children, printer)}]`;
    case "change":
      if (node.quote) return moveMarker(node.quote, node.cids, "sentence");
      return `:${node.kind}[${inlines(node.children, printer)}]${isShortDeletion(node, next) ? "" : cidBraces(node.cids)}`;
    case "inlineCode":
      return (before === "`" ? SEPARATOR : "") + codeSpan(node.value);
    case "inlineMath":
      return math(node.value, after);
    case "break":
      return "<br>";
    case "link":
      return `[${label(node.children, printer)}](${destination(node.url)})`;
    case "image":
      return `![${label([{ type: "text", value: node.alt }], printer)}](${destination(node.url)})${braces(widthOf(node))}`;
    case "footnote":
      return `[^${printer.footnotes.push(node.children)}]`;
    case "ref":
      return `:ref[${node.id}]${braces(node.figure && "figure", node.short && "short")}`;
    case "value":
      return `:value[${node.path}]`;
  }
}

function withTextJoined(nodes: readonly SourceInline[]): SourceInline[] {
  const joined: SourceInline[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type !== "text") joined.push(node);
    else if (last?.type === "text") last.value += node.value;
    else if (node.value) joined.push({ ...node });
  }
  return joined;
}

/** `place` is `line` for a whole paragraph, and `rest` for a title or a cell. Pipes are left to the table. */
export function inlines(source: readonly SourceInline[], printer: Printer, place?: "line" | "rest"): string {
  const nodes = withTextJoined(source);
  let before = "";
  const parts = nodes.map((node, index) => {
    const next = nodes[index + 1];
    const surroundings = { midLine: index > 0 || place !== "line", last: !next && !!place, barePipes: true };
    const part = node.type === "text" ? escapeMarkdown(node.value, surroundings) : markup(node, before, next, printer);
    before = part.slice(-1) || before;
    return part;
  });
  return parts.join("");
}

/** The text of a link or image, where a leading `^` would make a footnote. */
export function label(nodes: readonly SourceInline[], printer: Printer): string {
  return inlines(nodes, printer).replace(/^\^/, "\\^");
}

/** A whole paragraph, kept from reading as a definition, an equation or code. */
export function line(nodes: readonly SourceInline[], printer: Printer): string {
  const text = inlines(nodes, printer, "line").replace(/^ +|(?<! ) +$/g, "");
  return /^(?:\[.*\]:|\$\$)/s.test(text) ? SEPARATOR + text : text;
}
