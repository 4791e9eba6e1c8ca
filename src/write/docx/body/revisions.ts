import type { Numbered, Revision } from "../../../document/nodes.ts";
import { child, type XmlElement } from "../../../ooxml/xml.ts";
import { elementXml, tag } from "../../../ooxml/xml-write.ts";
import { escapeXml } from "../escape.ts";
import { moveElement } from "./move-ranges.ts";
import type { RunScope, Writer } from "./writer.ts";

/** Word cuts off a longer name. */
const longestAuthor = 255;

function author({ cids }: Revision): string {
  const name = cids.length === 0 ? "Editor" : `CID ${cids.join(", ")}`;
  return name.length <= longestAuthor ? name : `${name.slice(0, name.lastIndexOf(",", longestAuthor - 3))}, …`;
}

/** The date is optional, and left out so that the bytes do not depend on a clock. */
export function revisionAttributes(revision: Revision, writer: Writer): string {
  return `w:id="${writer.nextId()}" w:author="${escapeXml(author(revision))}"`;
}

/** For what Word cannot show as moved, or what stands outside the move's range: it is deleted or inserted. */
export const unmoved = (revision: Revision | undefined): Revision | undefined =>
  revision?.move ? { kind: revision.kind, cids: revision.cids } : revision;

export const revisionElement = (revision: Revision): string =>
  revision.move ? moveElement(revision) : `w:${revision.kind}`;

/** Word keeps the text at the origin of a move as ordinary text. */
export const isDeletion = (revision: Revision | undefined): boolean => revision?.kind === "del" && !revision.move;

/** The marks that stand before and after a node, if it is moved. */
export function moveEdges(revision: Revision | undefined, writer: Writer): [start: string, end: string] {
  if (!revision?.move) return ["", ""];
  return writer.moveRanges.edges({ ...revision, move: revision.move }, escapeXml(author(revision)));
}

/** Tracks a cell, where its column comes or goes. */
export function cellMark(revision: Revision | undefined, writer: Writer): string {
  return revision
    ? `<w:${revision.kind === "ins" ? "cellIns" : "cellDel"} ${revisionAttributes(revision, writer)}/>`
    : "";
}

/** Tracks a row, or a part of an equation. */
export function revisionMark(revision: Revision | undefined, writer: Writer): string {
  return revision ? `<w:${revision.kind} ${revisionAttributes(revision, writer)}/>` : "";
}

const OWN_MARKS = [
  ...["m:oMathPara", "m:oMath"].map((name) => `<${name}>.*?</${name}>`),
  ...["w:ins", "w:del", "w:moveTo", "w:moveFrom"].map((name) => `<${name} .*?</${name}>`),
  "<w:move(?:To|From)Range[^>]*>",
];
const alreadyMarked = new RegExp(`(${OWN_MARKS.join("|")})`, "s");

/** Equations, a move inside an insertion and an edit inside a move stay outside the mark, as they carry their own. */
export function trackRuns(runs: string, revision: Revision | undefined, writer: Writer): string {
  if (!revision) return runs;
  const track = (piece: string, index: number): string =>
    index % 2 === 1 || !piece ? piece : marked(piece, revision, writer);
  return runs.split(alreadyMarked).map(track).join("");
}

const marked = (xml: string, revision: Revision, writer: Writer): string =>
  `<${revisionElement(revision)} ${revisionAttributes(revision, writer)}>${xml}</${revisionElement(revision)}>`;

const mathStructure =
  /^m:(acc|bar|box|borderBox|d|eqArr|f|func|groupChr|limLow|limUpp|m|nary|phant|rad|sPre|sSub|sSubSup|sSup)$/;

/** As Word tracks an equation: each run, and each fraction or the like in its `m:ctrlPr`. */
export function trackedMathXml(element: XmlElement, revision: Revision, writer: Writer): string {
  const { name, attributes, children } = element;
  if (name === "m:r") return marked(elementXml(element), { kind: revision.kind, cids: revision.cids }, writer);
  const inner = (some: readonly XmlElement[]): string =>
    some.map((each) => trackedMathXml(each, revision, writer)).join("");
  if (!mathStructure.test(name)) return tag(name, attributes, inner(children));
  const given = child(element, `${name}Pr`);
  const settings = given?.children.filter((each) => each.name !== "m:ctrlPr") ?? [];
  const properties = tag(`${name}Pr`, {}, inner(settings) + tag("m:ctrlPr", {}, revisionMark(revision, writer)));
  return tag(name, attributes, properties + inner(children.filter((each) => each !== given)));
}

/** The scope inside a node that may be tracked. A revision further out covers all in it, unless either is a move. */
export function within<S extends RunScope>(scope: S, revision: Revision | undefined): S {
  return revision && (!scope.revision || scope.revision.move || revision.move) ? { ...scope, revision } : scope;
}

/** The runs of a number, or of the old number deleted and the new one inserted. */
export function numberRuns(
  { number, renumbered }: Numbered,
  scope: RunScope,
  writer: Writer,
  print: (number: string, scope: RunScope) => string,
): string {
  if (!renumbered || scope.revision) return print(number, scope);
  const tracked = (text: string, kind: Revision["kind"]): string => {
    const revision = { kind, cids: renumbered.cids };
    return trackRuns(print(text, within(scope, revision)), revision, writer);
  };
  return tracked(renumbered.from, "del") + tracked(number, "ins");
}
