import type { Block, ParagraphRole } from "../../../document/nodes.ts";
import { codeInlines } from "../../../document/printed-code.ts";
import type { StyleKey } from "../style-names.ts";
import { bitFigure } from "./bit-figures.ts";
import { caption, withoutOwnNumber } from "./captions.ts";
import { equation } from "./equations.ts";
import { inMoveRange, keepNext, line } from "./flow.ts";
import { heading } from "./headings.ts";
import { indentation, list } from "./lists.ts";
import { within } from "./revisions.ts";
import { textRun } from "./runs.ts";
import { table } from "./tables.ts";
import type { Line, Piece, Scope, Writer } from "./writer.ts";

type Nodes = { [Type in Block["type"]]: Block & { type: Type } };

const roleStyles: Record<ParagraphRole, StyleKey> = {
  note: "Note",
  instruction: "EditingInstruction",
  title: "Title",
  subtitle: "Subtitle",
  label: "Label",
};

function roleStyle(role: ParagraphRole, { inCell, style }: Scope): StyleKey {
  if (role === "note" && inCell) return "CellNote";
  return role === "label" && style === "Figure" ? "FigureLabel" : roleStyles[role];
}

function paragraph(style: StyleKey, runs: string, scope: Scope, writer: Writer): Line[] {
  return [
    line(
      style,
      (scope.keepNext ? keepNext : "") + withoutOwnNumber(style, writer) + indentation(scope),
      runs,
      scope,
      writer,
    ),
  ];
}

const handlers: { [Type in keyof Nodes]: (node: Nodes[Type], scope: Scope, writer: Writer) => Piece[] } = {
  paragraph: ({ role, children }, scope, writer) =>
    paragraph(role ? roleStyle(role, scope) : scope.style, writer.inlines(children, scope), scope, writer),
  heading,
  list,
  table,
  figure: (node, scope, writer) =>
    writer.blocks(node.children, { ...scope, style: "Figure", keepNext: true }).concat(caption(node, scope, writer)),
  bitFigure,
  math: equation,
  code: (node, scope, writer) => {
    const runs = node.lines ? writer.inlines(codeInlines(node.lines), scope) : textRun(node.value, scope, writer);
    return paragraph("SourceCode", runs, scope, writer);
  },
  blockquote: (node, scope, writer) => writer.blocks(node.children, { ...scope, style: "Quote" }),
  thematicBreak: (_, scope, writer) => paragraph("HorizontalRule", "", scope, writer),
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
