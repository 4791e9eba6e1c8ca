import type { Revision } from "../../../document/nodes.ts";
import type { Style } from "../style-names.ts";
import { moveEdges, revisionAttributes, revisionElement, trackRuns } from "./revisions.ts";
import type { Line, Look, Piece, Scope, Writer } from "./writer.ts";

export const keepNext = "<w:keepNext/>";

export function line(style: Style, properties: string, runs: string, scope: Scope, writer: Writer): Line {
  return { style, properties, runs: trackRuns(runs, scope.revision, writer), revision: scope.revision };
}

function emptyLine(scope: Scope): Line {
  return { style: scope.style, properties: scope.keepNext ? keepNext : "", runs: "", revision: scope.revision };
}

/** Word joins tables that touch, and needs a paragraph after a table that ends a cell. */
export function tableEnd(scope: Scope): Line {
  return { ...emptyLine(scope), style: "TableEnd" };
}

const lookXml = (look: Look, writer: Writer): string =>
  `<w:pStyle w:val="${typeof look.style === "string" ? writer.styleId(look.style) : look.style.id}"/>${look.properties}`;

const MARK_ORDER = ["w:ins", "w:del", "w:moveFrom", "w:moveTo"];

function markXml({ revision, counterRevision }: Line, writer: Writer): string {
  if (!revision) return "";
  const marks = [revision, ...(counterRevision ? [counterRevision] : [])]
    .sort((a, b) => MARK_ORDER.indexOf(revisionElement(a)) - MARK_ORDER.indexOf(revisionElement(b)))
    .map((one) => `<${revisionElement(one)} ${revisionAttributes(one, writer)}/>`);
  return `<w:rPr>${marks.join("")}</w:rPr>`;
}

function lineXml(paragraph: Line, writer: Writer): string {
  const { before, revision, properties, style } = paragraph;
  if (!before && !revision && !properties && typeof style === "string")
    return `${writer.plainStarts[style]}${paragraph.runs}</w:p>`;
  const change = before
    ? `<w:pPrChange ${revisionAttributes(before.revision, writer)}><w:pPr>${lookXml(before, writer)}</w:pPr></w:pPrChange>`
    : "";
  return `<w:p><w:pPr>${lookXml(paragraph, writer)}${markXml(paragraph, writer)}${change}</w:pPr>${paragraph.runs}</w:p>`;
}

export function flowXml(pieces: readonly Piece[], writer: Writer): string {
  let xml = "";
  for (const piece of pieces) xml += typeof piece === "string" ? piece : lineXml(piece, writer) + (piece.after ?? "");
  return xml;
}

/** The pieces of a block or an item, inside the range of its move if it is moved. */
export function inMoveRange(revision: Revision | undefined, writer: Writer, write: () => Piece[]): Piece[] {
  if (!revision?.move) return write();
  const [start, end] = moveEdges(revision, writer);
  const pieces = write();
  const [first] = pieces;
  if (typeof first === "object") first.runs = start + first.runs;
  else pieces.unshift(start);
  const last = pieces.at(-1);
  if (typeof last === "object") last.after = (last.after ?? "") + end;
  else pieces.push(end);
  return pieces;
}

/** Gives a paragraph one look for when changes are accepted and another for when they are rejected. */
export function setLooks(paragraph: Line, accepted: Look, rejected: Look, revision: Revision): void {
  const differ = accepted.style !== rejected.style || accepted.properties !== rejected.properties;
  const { style, properties } = rejected;
  Object.assign(paragraph, { style: accepted.style, properties: accepted.properties });
  if (differ) paragraph.before = { style, properties, revision };
  else delete paragraph.before;
}

/**
 * The last paragraph mark of a cell, a footnote or the body cannot go. So where the last paragraph is tracked,
 * the mark of the one that would then be last goes in its place, and no empty paragraph stays behind.
 */
function keepLastMark(pieces: readonly Piece[], scope: Scope): void {
  const last = pieces.at(-1);
  if (typeof last !== "object" || !last.revision) return;
  const revision = { kind: last.revision.kind, cids: last.revision.cids };
  const stays = (piece: Piece): piece is Line => typeof piece === "object" && piece.revision?.kind !== revision.kind;
  const heir = pieces.findLast(stays) ?? emptyLine(scope);
  last.revision = undefined;
  if (heir.revision) heir.counterRevision = revision;
  else heir.revision = revision;
  if (revision.kind === "ins") setLooks(last, last, heir.before ?? heir, revision);
  else setLooks(last, heir, last.before ?? last, revision);
}

/** All that a cell, a footnote or the end of the body holds. */
export function closedFlowXml(pieces: readonly Piece[], scope: Scope, writer: Writer): string {
  if (pieces.length === 0) return lineXml(emptyLine(scope), writer);
  if (!scope.revision) keepLastMark(pieces, scope);
  return flowXml(pieces, writer);
}
