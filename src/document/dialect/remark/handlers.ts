import type { Heading } from "mdast";
import type { CompileContext, Extension, Token } from "mdast-util-from-markdown";
import type { RawBlock, Span } from "../tree.ts";

function enterLiteral(this: CompileContext, token: Token): undefined {
  this.enter({ type: token.type, kind: token.kind, value: "" } as Span | RawBlock, token);
}

function exitLiteral(this: CompileContext, token: Token): undefined {
  this.exit(token);
}

function exitRawLine(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1);
  if (node && "value" in node) node.value += (node.value ? "\n" : "") + this.sliceSerialize(token);
}

// Attributes and labels are read into a buffer, which lies above their node on the stack.
function enterAttribute(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-2);
  if (node) node.data = { ...node.data, written: `${node.data?.written ?? ""} ${this.sliceSerialize(token)}` };
}

function exitLabelMarker(this: CompileContext): undefined {
  const [node, buffer] = this.stack.slice(-2);
  if (node?.type === "image" && buffer?.type === "fragment") node.data = { label: buffer.children };
}

function exitFence(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1);
  if (node && node.position?.start.line !== token.start.line) node.data = { ...node.data, closed: true };
}

function exitHashes(this: CompileContext, token: Token): undefined {
  const node = this.stack.at(-1);
  if (node?.type === "heading") node.depth ||= this.sliceSerialize(token).length as Heading["depth"];
}

/** Builds the nodes and data of `tree.ts`. */
export const dialectFromMarkdown: Extension = {
  enter: {
    span: enterLiteral,
    rawBlock: enterLiteral,
    directiveTextAttribute: enterAttribute,
    directiveLeafAttribute: enterAttribute,
    directiveContainerAttribute: enterAttribute,
  },
  exit: {
    span: exitLiteral,
    rawBlock: exitLiteral,
    rawLine: exitRawLine,
    atxHeadingSequence: exitHashes,
    labelMarker: exitLabelMarker,
    directiveContainerFence: exitFence,
  },
};
