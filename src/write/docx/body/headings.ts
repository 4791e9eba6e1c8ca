import { numberLabel } from "../../../document/labels.ts";
import type { Heading } from "../../../document/nodes.ts";
import { levels } from "../style-names.ts";
import { titleRuns } from "./captions.ts";
import { counted } from "./counted.ts";
import { line } from "./flow.ts";
import { numberProperties } from "./numbering.ts";
import { numberRuns } from "./revisions.ts";
import { bookmark, textRun } from "./runs.ts";
import { hangs, ownIndent, styleFor } from "./styles.ts";
import type { Piece, RunScope, Scope, Writer } from "./writer.ts";

export function typedNumber(node: Heading, scope: RunScope, writer: Writer): string {
  const { style } = writer.document;
  return numberRuns(node, scope, writer, (number, inner) =>
    textRun(numberLabel("clause", number, style), inner, writer),
  );
}

/** The space after a typed number, which goes with the number where one edition has none. */
export function numberGap(node: Heading, isTab: boolean, scope: RunScope, writer: Writer): string {
  const gap = isTab && node.annex === undefined ? "\t" : " ";
  if (node.number && node.renumbered?.from !== "") return textRun(gap, scope, writer);
  return numberRuns(node, scope, writer, (number, inner) => textRun(number && gap, inner, writer));
}

export const annexKind = ({ annex }: Heading): string => (annex ? `(${annex}) ` : "");

/** Word counts the number, but for a tracked one: that is typed, so that it is right before and after the change. */
export function heading(node: Heading, scope: Scope, writer: Writer): Piece[] {
  const depth = levels[node.depth - 1] ?? 9;
  const key = node.annex !== undefined && depth === 1 ? "AnnexHeading" : (`Heading${depth}` as const);
  const style = styleFor(key, node.style, 0, writer);
  // A group may set its annexes in the style of another level.
  const level = typeof style === "string" || style.outline === depth ? "" : `<w:outlineLvl w:val="${depth - 1}"/>`;
  const look = ownIndent(style) + level;
  const target = writer.targets.byNode.get(node);
  const parts = target?.countedByWord ? counted(node.number) : undefined;
  const title = (): string => textRun(annexKind(node), scope, writer) + titleRuns(node.children, target, scope, writer);
  if (parts) {
    const word = numberLabel("clause", node.number, writer.document.style).slice(0, -node.number.length);
    const list = writer.headingLists.listFor(depth - 1, word, node.number, parts);
    return [line(style, numberProperties(list, depth - 1) + look, title(), scope, writer)];
  }
  const number = bookmark(node.number && target?.bookmark, typedNumber(node, scope, writer), writer);
  const gap = numberGap(node, hangs(style), scope, writer);
  return [line(style, numberProperties(0, 0) + look, number + gap + title(), scope, writer)];
}
