import type { Code, Node } from "mdast";
import { needLines, readCodeLine } from "../../code-lines.ts";
import type { Marker, SourceCode, SourceCodeLine } from "../../source-nodes.ts";
import { matchAt } from "../syntax.ts";
import { attributesOf } from "./attributes.ts";
import { type Context, linesOf, offsetOf, typedAt, warn } from "./context.ts";
import { checkLiteral, cidsOf } from "./markers.ts";
import { rangedAs } from "./ranges.ts";

const LINE_MARKER = /:(?:ins|del)\[\]\{(?:[^{}]* )?line(?: [^{}]*)?\}/y;

interface TypedLine {
  readonly text: string;
  /** Where its text starts in the source, which is behind the indentation of what holds the code. */
  readonly start: { line: number; column: number; offset: number };
}

function typedLines(node: Code, context: Context): TypedLine[] {
  const { source } = context;
  const isFenced = typedAt(node, /[ \t]*(?:```|~~~)/y, context) !== undefined;
  const firstLine = (node.position?.start.line ?? 1) + (isFenced ? 1 : 0);
  let lineStart = isFenced ? source.indexOf("\n", offsetOf(node)) + 1 : source.lastIndexOf("\n", offsetOf(node)) + 1;
  return node.value.split("\n").map((text, index) => {
    const lineEnd = (source.indexOf("\n", lineStart) + 1 || source.length + 1) - 1;
    const offset = Math.max(lineStart, lineEnd - text.length);
    const start = { line: firstLine + index, column: offset - lineStart + 1, offset };
    lineStart = lineEnd + 1;
    return { text, start };
  });
}

function readMarkers({ text, start }: TypedLine, context: Context): { markers: Marker[]; length: number } {
  const markers: Marker[] = [];
  let length = 0;
  for (let typed = matchAt(LINE_MARKER, text, 0); typed; typed = matchAt(LINE_MARKER, text, length)) {
    const [kind, offset] = [typed.startsWith(":ins") ? "ins" : "del", start.offset + length] as const;
    const point = { ...start, column: start.column + length, offset };
    const written = typed.slice(typed.indexOf("{") + 1, -1);
    const node: Node = { type: "textDirective", position: { start: point, end: point }, data: { written } };
    const cids = cidsOf({ ...node, name: kind }, attributesOf(node, ["cid", "line"], context), context);
    const at = { file: context.file, line: point.line + context.lineShift, column: point.column };
    const inner = offset + typed.indexOf("]");
    const ranges = { range: { start: offset, end: offset + typed.length }, inner: { start: inner, end: inner } };
    if (cids.length > 0) markers.push({ kind, cids, at, ...(context.ranges && ranges) });
    length += typed.length;
  }
  return { markers, length: length > 0 && text[length] === " " ? length + 1 : length };
}

function readLines(node: Code, context: Context): { lines: SourceCodeLine[]; value: string } {
  const code: string[] = [];
  const lines = typedLines(node, context).map((typed): SourceCodeLine => {
    const { markers, length } = readMarkers(typed, context);
    const { text, start } = typed;
    code.push(text.slice(length));
    return {
      type: "paragraph",
      ...(markers.length > 0 && { markers }),
      children: readCodeLine(text.slice(length), context.ranges ? start.offset + length : undefined),
      at: { file: context.file, line: start.line + context.lineShift },
      ...(context.ranges && { range: { start: start.offset, end: start.offset + text.length } }),
    };
  });
  return { lines, value: code.join("\n") };
}

export function readCode(node: Code, context: Context): SourceCode {
  const { lines = [], value } = /:(?:ins|del|add|strike)\[/.test(node.value)
    ? readLines(node, context)
    : { value: node.value };
  checkLiteral(value, "code", node, context);
  if (node.meta) warn(context, "unprinted", `"${node.meta}" after the language of this code is not printed.`, node);
  return {
    type: "code",
    ...(node.lang ? { lang: node.lang } : {}),
    value,
    ...(needLines(lines, value) && { lines }),
    at: linesOf(node, context),
    ...rangedAs(context, node),
  };
}
