import { codeSpan, destination, SEPARATOR, takesAsterisks } from "../../document/dialect/markup.ts";
import { tagLabel } from "../../document/labels.ts";
import type { Inline, Styled } from "../../document/nodes.ts";
import { escapeAttribute, escapeFragment, escapeLatex, escapeText } from "./escape.ts";
import { type State, tagged } from "./state.ts";

/** The characters on either side; empty at an edge. */
interface Neighbours {
  before: string;
  after: string;
}

type Markup = Exclude<Inline, { type: "text" }>;
type Handler<Node> = (node: Node, state: State, around: Neighbours) => string;
type Handlers = { [Node in Markup as Node["type"]]: Handler<Node> };

export const assetPath = (asset: string): string => `figures/${asset}`;

export function stressed(
  type: "emphasis" | "strong",
  inner: string,
  around: Neighbours = { before: "", after: "" },
): string {
  const [stars, tag] = type === "strong" ? ["**", "strong"] : ["*", "em"];
  return takesAsterisks(inner, around.before, around.after) ? stars + inner + stars : tagged(tag, inner);
}

const styled =
  (tag: string) =>
  (node: Styled, state: State): string =>
    tagged(tag, inlines(node.children, state));

function linked(url: string | undefined, children: readonly Inline[], state: State): string {
  if (url === undefined || state.inLink) return inlines(children, state);
  return `[${inlines(children, { ...state, inLink: true }).replace(/^\^/, "\\^")}](${url})`;
}

const handlers: Handlers = {
  emphasis: (node, state, around) => stressed("emphasis", inlines(node.children, state), around),
  strong: (node, state, around) => stressed("strong", inlines(node.children, state), around),
  subscript: styled("sub"),
  superscript: styled("sup"),
  add: styled("ins"),
  strike: styled("s"),
  tracked: (node, state) => tagged(node.kind, inlines(node.children, state)),
  break: () => "<br>",
  inlineCode({ value }, _, { before }) {
    if (value.includes("\\|")) return tagged("code", escapeText(value));
    return (before === "`" || before === "$" ? SEPARATOR : "") + codeSpan(value);
  },
  inlineMath({ value }) {
    const latex = escapeLatex(value);
    // GitHub's literal form: inside plain dollars it would read Markdown first.
    return latex && `$${codeSpan(latex)}$`;
  },
  link: (node, state) => linked(destination(node.url), node.children, state),
  reference({ target, part, children }, state) {
    return linked(
      part === "number" && state.targets.has(target) ? `#${escapeFragment(state.anchorName(target))}` : undefined,
      children,
      state,
    );
  },
  image({ asset, alt, width }, state) {
    state.assets.add(asset);
    return `<img src="${assetPath(escapeFragment(asset))}" alt="${escapeAttribute(alt)}" width="${Math.round(width)}">`;
  },
  footnote(node, state) {
    const earlier = state.repeatedFootnotes.earlier(node, state.tracked, state.footnotes.length + 1);
    if (earlier) return `[^${earlier}]`;
    const number = state.footnotes.push("");
    state.footnotes[number - 1] = state.blocks(node.children, { ...state, inLink: false });
    return `[^${number}]`;
  },
  tag: ({ cids }, { style }) => escapeText(tagLabel(cids, style)),
};

/** Keeps two parts from forming an image, or a link out of a footnote's mark. */
function joined(text: string, before: string, part: string): string {
  if (before === "!" && part.startsWith("[")) return `${text.slice(0, -1)}\\!${part}`;
  return before === "]" && part.startsWith("(") ? `${text}\\${part}` : text + part;
}

export function inlines(nodes: readonly Inline[], state: State): string {
  let text = "";
  let before = "";
  let words = "";
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    if (node.type === "text") words += node.value;
    if (node.type === "text" && next?.type === "text") return;
    const after = next ? (next.type === "text" && next.value.charAt(0)) || "x" : "";
    const part =
      node.type === "text"
        ? escapeText(words)
        : (handlers[node.type] as Handler<Markup>)(node, state, { before, after });
    words = "";
    text = joined(text, before, part);
    before = part.slice(-1) || before;
  });
  return text;
}

/** All the text of a block, marked if the block is inserted or deleted. */
export const trackedInlines = (nodes: readonly Inline[], state: State): string =>
  tagged(state.tracked, inlines(nodes, state));
