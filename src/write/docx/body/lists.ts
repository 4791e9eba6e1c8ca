import type { List, ListItem } from "../../../document/nodes.ts";
import { type Line, line, type Piece, setLooks } from "./flow.ts";
import { listIndent, numberProperties } from "./numbering.ts";
import { within } from "./revisions.ts";
import type { Scope, Writer } from "./writer.ts";

type Look = Pick<Line, "style" | "properties">;

const deepestLevel = 8;

/** The first paragraph bears the marker. In a redline, that may be one paragraph before and another after. */
function item(node: ListItem, marked: Look, scope: Scope, writer: Writer): Piece[] {
  const pieces = writer.blocks(node.children, scope);
  const [accepted, rejected] = (["del", "ins"] as const).map((gone) => {
    const first = node.children.find((block) => scope.revision || block.tracked?.kind !== gone);
    if (first?.type !== "paragraph") return undefined;
    return pieces.find((piece) => typeof piece === "object" && (scope.revision || piece.revision?.kind !== gone));
  });
  if (typeof accepted !== "object" || typeof rejected !== "object") {
    return [line(marked.style, marked.properties, "", scope, writer), ...pieces];
  }
  for (const first of new Set([accepted, rejected])) {
    const revision = first === accepted ? rejected.revision : accepted.revision;
    if (first.revision || !revision) Object.assign(first, marked);
    else setLooks(first, first === accepted ? marked : first, first === rejected ? marked : first, revision);
  }
  return pieces;
}

export function list(node: List, outer: Scope, writer: Writer): Piece[] {
  const level = Math.min(outer.listDepth ?? 0, deepestLevel);
  const inBody = outer.style === "BodyText" || outer.style === "ListContinue";
  const plain = outer.inCell && outer.style !== "CellHeading" ? "CellBody" : outer.style;
  const scope: Scope = { ...outer, listDepth: level + 1, style: inBody ? "ListContinue" : plain };
  const marked: Look = {
    style: inBody ? (node.marker === "dash" ? "ListBullet" : "ListNumber") : plain,
    properties: numberProperties(writer.numbering.list(node, level), level),
  };
  return node.children.flatMap((child) => item(child, marked, within(scope, child.tracked), writer));
}

export function indentation({ listDepth }: Scope): string {
  return listDepth ? `<w:ind w:left="${listDepth * listIndent}"/>` : "";
}
