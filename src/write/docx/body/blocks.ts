import type { Block, Figure } from "../../../document/nodes.ts";
import { codeInlines } from "../../../document/printed-code.ts";
import { bitFigure } from "./bit-figures.ts";
import { caption } from "./captions.ts";
import { equation } from "./equations.ts";
import { inMoveRange, line } from "./flow.ts";
import { heading } from "./headings.ts";
import { list } from "./lists.ts";
import { paragraph, plainLine } from "./paragraphs.ts";
import { within } from "./revisions.ts";
import { textRun } from "./runs.ts";
import { styleFor } from "./styles.ts";
import { table } from "./tables.ts";
import type { Piece, Scope, Writer } from "./writer.ts";

type Nodes = { [Type in Block["type"]]: Block & { type: Type } };

/** As thin as a paragraph can be. */
const newPage = '<w:pageBreakBefore/><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>';

function figure(node: Figure, scope: Scope, writer: Writer): Piece[] {
  const isAbove = writer.document.style.captions.figure === "above";
  const above = isAbove ? caption(node, scope, writer) : [];
  const content = writer.blocks(node.children, { ...scope, style: "Figure", keepNext: !isAbove });
  if (isAbove) return [...above, ...content];
  const last = content.at(-1);
  const endsInTable =
    typeof last === "object" && last.style === "TableEnd" && !last.after && last.revision === scope.revision;
  return [
    ...(endsInTable && writer.styles.isComplete ? content.slice(0, -1) : content),
    ...caption(node, scope, writer),
  ];
}

const handlers: { [Type in keyof Nodes]: (node: Nodes[Type], scope: Scope, writer: Writer) => Piece[] } = {
  paragraph,
  heading,
  list,
  table,
  figure,
  bitFigure,
  math: equation,
  code: (node, scope, writer) => {
    const runs = node.lines ? writer.inlines(codeInlines(node.lines), scope) : textRun(node.value, scope, writer);
    return plainLine(styleFor("SourceCode", undefined, scope.listDepth, writer), runs, scope, writer);
  },
  blockquote: (node, scope, writer) => writer.blocks(node.children, { ...scope, style: "Quote" }),
  thematicBreak: ({ page }, scope, writer) =>
    page ? [line("TableEnd", newPage, "", scope, writer)] : plainLine("HorizontalRule", "", scope, writer),
};

function block<Type extends keyof Nodes>(type: Type, node: Nodes[Type], scope: Scope, writer: Writer): Piece[] {
  writer.at = node.at ?? writer.at;
  if (!node.tracked) return handlers[type](node, scope, writer);
  return inMoveRange(node.tracked, writer, () => handlers[type](node, within(scope, node.tracked), writer));
}

export function blocks(nodes: readonly Block[], scope: Scope, writer: Writer): Piece[] {
  const only = nodes[0];
  if (only && nodes.length === 1) return block(only.type, only, scope, writer);
  const pieces: Piece[] = [];
  for (const node of nodes) for (const piece of block(node.type, node, scope, writer)) pieces.push(piece);
  return pieces;
}
