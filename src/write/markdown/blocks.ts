import { codeBlock, hanging, listOf, quoted, SEPARATOR } from "../../document/dialect/markup.ts";
import type { Block, Equation, List, Paragraph } from "../../document/nodes.ts";
import { code } from "./code.ts";
import { escapeHeading, escapeLatex, escapeLine } from "./escape.ts";
import { stressed, trackedInlines } from "./inlines.ts";
import { anchor, element, inside, type State } from "./state.ts";
import { bitFigure, table } from "./tables.ts";
import { caption, heading, numberText } from "./titles.ts";

type Handler<Node> = (node: Node, state: State) => string;
type Handlers = { [Node in Block as Node["type"]]: Handler<Node> };

export const parted = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");

/** For a block whose text cannot hold a tag. */
const trackedWhole = (text: string, { tracked }: State): string =>
  tracked ? `<${tracked}>\n\n${text}\n\n</${tracked}>` : text;

function paragraph({ role, children }: Paragraph, state: State): string {
  const text = trackedInlines(children, state);
  if (role === "title") return `# ${escapeHeading(text)}`;
  if (role === "subtitle" || role === "label") return stressed("strong", text);
  return role === "instruction" ? stressed("strong", stressed("emphasis", text)) : escapeLine(text);
}

function list({ marker, start = 1, children }: List, state: State): string {
  const items = children.map((item) => blocks(item.children, inside(item, state)));
  if (marker === "dash" || marker === "number")
    return listOf(items.map((item, index) => hanging(marker === "dash" ? "-" : `${start + index}.`, item)));
  const lines = items.map((item) => element("li", "", item));
  return `<ol type="${marker === "roman" ? "i" : "a"}"${start === 1 ? "" : ` start="${start}"`}>\n${lines.join("\n")}\n</ol>`;
}

function equation(node: Equation, state: State): string {
  if (node.value === "")
    return parted([
      anchor(node, state),
      `${trackedInlines(node.children, state)} ${numberText(node, (value) => `(${value})`)}`,
    ]);
  const number = node.number && !node.renumbered ? ` \\qquad \\text{(${node.number})}` : "";
  const latex = escapeLatex(node.value + (number && `\n${number}`));
  const renumbering = node.renumbered ? numberText(node, (value) => `(${value})`) : "";
  return parted([
    anchor(node, state),
    // Between "$$", GitHub would read Markdown first, and take the backslash from \\, \{ and \,.
    trackedWhole(codeBlock({ type: "code", lang: "math", value: latex }), state),
    renumbering + trackedInlines(node.children, state),
  ]);
}

const handlers: Handlers = {
  paragraph,
  heading,
  list,
  table,
  bitFigure,
  math: equation,
  figure: (node, state) => parted([blocks(node.children, state), caption(node, state)]),
  code: (node, state) => trackedWhole(code(node, state), state),
  blockquote: (node, state) => quoted(blocks(node.children, state)),
  thematicBreak: ({ page }, state) => (page ? "" : trackedWhole("***", state)),
};

export function blocks(nodes: readonly Block[], state: State): string {
  return parted(
    nodes.map((node, index) => {
      const text = (handlers[node.type] as Handler<Block>)(node, inside(node, state));
      return node.type === "list" && nodes[index - 1]?.type === "list" ? `${SEPARATOR}\n\n${text}` : text;
    }),
  );
}
