import type { Inline, Paragraph } from "../../../document/nodes.ts";
import { plainText } from "../../../document/walk.ts";
import { roleStyle, type Style } from "../style-names.ts";
import { keepNext, line } from "./flow.ts";
import { hangs, plainIndent, styleFor, withoutOwnNumber } from "./styles.ts";
import type { Line, Scope, Writer } from "./writer.ts";

const notAHeading = '<w:outlineLvl w:val="9"/>';

export function plainLine(style: Style, runs: string, scope: Scope, writer: Writer, continued = false): Line[] {
  const properties =
    (scope.keepNext ? keepNext : "") +
    withoutOwnNumber(style, writer) +
    plainIndent(style, scope.listDepth, continued) +
    (typeof style === "object" && style.outline ? notAHeading : "");
  return [line(style, properties, runs, scope, writer)];
}

/** A note's label hangs beside its text. Undefined for a paragraph that has no such label. */
function withHangingLabel([first, ...rest]: readonly Inline[], { document: { style } }: Writer): Inline[] | undefined {
  const { labels, formats } = style;
  const end =
    first?.type === "text" && first.value.startsWith(labels.note)
      ? first.value.indexOf(formats.separator, labels.note.length)
      : -1;
  if (first?.type !== "text" || end < 0 || !/^[\s\d]*$/.test(first.value.slice(labels.note.length, end)))
    return undefined;
  const cut = end + formats.separator.length;
  return [{ ...first, value: `${first.value.slice(0, cut).trimEnd()}\t${first.value.slice(cut)}` }, ...rest];
}

export function paragraph(node: Paragraph, scope: Scope, writer: Writer): Line[] {
  const { role, children } = node;
  const key = role ? roleStyle(role, scope) : scope.style;
  const style = styleFor(
    key,
    node.style ?? (key === "CellBody" && !scope.listDepth ? scope.cells : undefined),
    scope.listDepth,
    writer,
  );
  if (!hangs(style)) return plainLine(style, writer.inlines(children, scope), scope, writer);
  const content = (role === "note" && withHangingLabel(children, writer)) || children;
  const goesOn = (role === "note" || Boolean(scope.listDepth)) && !plainText(content).includes("\t");
  return plainLine(style, writer.inlines(content, scope), scope, writer, node.continued || goesOn);
}
