import type { List, ListItem, Revision } from "../../../document/nodes.ts";
import { listStyles } from "../style-names.ts";
import { inMoveRange, line, setLooks } from "./flow.ts";
import { numberProperties } from "./numbering.ts";
import { within } from "./revisions.ts";
import { markerIndent, styleFor } from "./styles.ts";
import type { Line, Look, Piece, Scope, Writer } from "./writer.ts";

const deepestLevel = 8;

/** The paragraph that an item begins with once all that is `gone` has gone, if it begins with one. */
function opening(node: ListItem, pieces: readonly Piece[], gone: Revision["kind"] | undefined): Line | undefined {
  const first = node.children.find((block) => !gone || block.tracked?.kind !== gone);
  if (first?.type !== "paragraph") return undefined;
  return pieces.find((piece): piece is Line => typeof piece === "object" && (!gone || piece.revision?.kind !== gone));
}

/** The first paragraph bears the marker, or else an empty one. In a redline, that may be another before than after. */
function item(node: ListItem, marked: Look, scope: Scope, writer: Writer): Piece[] {
  const pieces = writer.blocks(node.children, scope);
  const accepted = opening(node, pieces, scope.revision ? undefined : "del");
  const rejected = opening(node, pieces, scope.revision ? undefined : "ins");
  const cids = node.children[0]?.tracked?.cids ?? [];
  if (accepted === rejected) {
    if (!accepted) return [line(marked.style, marked.properties, "", scope, writer), ...pieces];
    Object.assign(accepted, marked);
    return pieces;
  }
  for (const [first, kind] of [
    [accepted, "ins"],
    [rejected, "del"],
  ] as const) {
    if (!first) pieces.unshift({ ...marked, runs: "", revision: { kind, cids } });
    else if (first.revision) Object.assign(first, marked);
    else setLooks(first, kind === "ins" ? marked : first, kind === "del" ? marked : first, { kind, cids });
  }
  return pieces;
}

export function list(node: List, outer: Scope, writer: Writer): Piece[] {
  const level = Math.min(outer.listDepth ?? 0, deepestLevel);
  const { marked, plain } = listStyles(node.marker, outer);
  const scope: Scope = { ...outer, listDepth: level + 1, style: plain };
  return writer.numbering.inList(node, level, (id) =>
    node.children.flatMap((child) => {
      const first = child.children.find(({ tracked }) => tracked?.kind !== "del") ?? child.children[0];
      const style = styleFor(marked, first?.type === "paragraph" ? first.style : undefined, level + 1, writer);
      const look: Look = { style, properties: numberProperties(id, level) + markerIndent(style) };
      return inMoveRange(child.tracked, writer, () => item(child, look, within(scope, child.tracked), writer));
    }),
  );
}
