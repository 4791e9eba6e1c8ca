import { tagLabel } from "../../../document/labels.ts";
import type { Inline, Styled } from "../../../document/nodes.ts";
import { officeMath } from "./equations.ts";
import { footnote } from "./footnotes.ts";
import { image } from "./images.ts";
import { link, reference } from "./references.ts";
import { moveEdges, trackRuns, within } from "./revisions.ts";
import { breakRun, formatted, textRun } from "./runs.ts";
import type { Format, RunScope, Writer } from "./writer.ts";

type Nodes = { [Type in Inline["type"]]: Inline & { type: Type } };
type Handler<Node> = (node: Node, scope: RunScope, writer: Writer) => string;

function styled(format: Format): Handler<Styled> {
  return (node, scope, writer) => writer.inlines(node.children, formatted(scope, format));
}

const handlers: { [Type in keyof Nodes]: Handler<Nodes[Type]> } = {
  text: (node, scope, writer) => textRun(node.value, scope, writer),
  inlineCode: (node, scope, writer) => textRun(node.value, formatted(scope, { style: "VerbatimChar" }), writer),
  inlineMath: officeMath,
  break: () => breakRun,
  emphasis: styled({ italic: true }),
  strong: styled({ bold: true }),
  subscript: styled({ script: "subscript" }),
  superscript: styled({ script: "superscript" }),
  add: styled({ underline: true }),
  strike: styled({ strike: true }),
  link,
  reference,
  image,
  footnote,
  tag: (node, scope, writer) =>
    textRun(tagLabel(node.cids, writer.document.style), { ...scope, format: { style: "CommentTag" } }, writer),
  tracked(node, outer, writer) {
    const scope = within(outer, node);
    const [start, end] = moveEdges(node, writer);
    return start + trackRuns(writer.inlines(node.children, scope), scope === outer ? undefined : node, writer) + end;
  },
};

function inline<Type extends keyof Nodes>(type: Type, node: Nodes[Type], scope: RunScope, writer: Writer): string {
  return handlers[type](node, scope, writer);
}

export function inlines(nodes: readonly Inline[], scope: RunScope, writer: Writer): string {
  let runs = "";
  let words = "";
  // Neighbouring texts are one run, so that a marker which is switched off leaves no trace in the file.
  for (const [index, node] of nodes.entries()) {
    if (node.type !== "text") runs += inline(node.type, node, scope, writer);
    else if (nodes[index + 1]?.type === "text") words += node.value;
    else {
      runs += textRun(words + node.value, scope, writer);
      words = "";
    }
  }
  return runs;
}
