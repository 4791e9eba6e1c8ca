import type { List, ListItem, Revision } from "../../../document/nodes.ts";
import { inMoveRange, line, setLooks } from "./flow.ts";
import { listIndent, numberProperties } from "./numbering.ts";
import { within } from "./revisions.ts";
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
  const inBody = outer.style === "BodyText" || outer.style === "ListContinue";
  const plain = outer.inCell && outer.style !== "CellHeading" ? "CellBody" : outer.style;
  const scope: Scope = { ...outer, listDepth: level + 1, style: inBody ? "ListContinue" : plain };
  const bodyStyle = node.marker === "dash" ? "ListBullet" : "ListNumber";
  const style = inBody ? bodyStyle : plain;
  return writer.numbering.inList(node, level, (id) => {
    const marked: Look = { style, properties: numberProperties(id, level) };
    return node.children.flatMap((child) =>
      inMoveRange(child.tracked, writer, () => item(child, marked, within(scope, child.tracked), writer)),
    );
  });
}

export function indentation({ listDepth }: Scope): string {
  return listDepth ? `<w:ind w:left="${listDepth * listIndent}"/>` : "";
}
