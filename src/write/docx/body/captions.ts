import type { Figure, Inline, Table, TargetKind } from "../../../document/nodes.ts";
import { counted } from "./counted.ts";
import { keepNext, line } from "./flow.ts";
import { numberRuns } from "./revisions.ts";
import { bookmark, field, textRun } from "./runs.ts";
import { withoutOwnNumber } from "./styles.ts";
import { splitTitle, type Target } from "./targets.ts";
import type { Line, RunScope, Scope, Writer } from "./writer.ts";

const sequenceFormats = { decimal: "ARABIC", lowerLetter: "alphabetic", upperLetter: "ALPHABETIC" };

export const sequenceName = (kind: Exclude<TargetKind, "clause">, { document }: Writer): string =>
  document.style.labels[kind].replace(/[^\p{L}\p{N}]/gu, "") || kind;

/** Fixed text and a SEQ field, which is told its value wherever counting on would give another. */
export function sequenceNumber(
  kind: Exclude<TargetKind, "clause">,
  number: string,
  scope: RunScope,
  writer: Writer,
): string {
  const parts = counted(number);
  if (!parts) return textRun(number, scope, writer);
  const { prefix, format, count } = parts;
  const name = sequenceName(kind, writer);
  const follows = !scope.revision && count === (writer.sequences.get(name) ?? 0) + 1;
  writer.sequences.set(name, scope.revision ? Number.NaN : count);
  const instruction = `SEQ ${name} \\* ${sequenceFormats[format]}${follows ? "" : ` \\r ${count}`}`;
  const result = textRun(number.slice(prefix.length), scope, writer);
  return textRun(prefix, scope, writer) + field(instruction, result, scope, writer);
}

export function titleRuns(children: Inline[], target: Target | undefined, scope: RunScope, writer: Writer): string {
  const [title, trailing] = splitTitle(children);
  return bookmark(target?.titleBookmark, writer.inlines(title, scope), writer) + writer.inlines(trailing, scope);
}

export function caption(node: Table | Figure, scope: Scope, writer: Writer): Line[] {
  if (!node.caption) return [];
  const { labels, formats, captions } = writer.document.style;
  const target = writer.targets.byNode.get(node);
  const number = numberRuns(node.caption, scope, writer, (text, inner) =>
    sequenceNumber(node.type, text, inner, writer),
  );
  const label = number && textRun(`${labels[node.type]} `, scope, writer) + number;
  const title = titleRuns(node.caption.children, target, scope, writer);
  const separator = label && node.caption.children.length > 0 ? textRun(formats.separator, scope, writer) : "";
  const runs = bookmark(node.caption.number && target?.bookmark, label, writer) + separator + title;
  // Our own style keeps a table's caption with it.
  const mustKeep = node.type === "figure" || writer.styles.isComplete;
  const style = node.type === "table" ? "TableCaption" : "FigureCaption";
  return [
    line(
      style,
      (mustKeep && captions[node.type] === "above" ? keepNext : "") + withoutOwnNumber(style, writer),
      runs,
      scope,
      writer,
    ),
  ];
}
