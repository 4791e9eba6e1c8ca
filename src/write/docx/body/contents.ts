import { numberLabel } from "../../../document/labels.ts";
import type { Block, Document, Heading, Inline } from "../../../document/nodes.ts";
import { levels, type Style } from "../style-names.ts";
import { sequenceName } from "./captions.ts";
import { closedFlowXml, flowXml, line } from "./flow.ts";
import { annexKind, numberGap, typedNumber } from "./headings.ts";
import { numberRuns, trackRuns, unmoved, within } from "./revisions.ts";
import { field, fieldEnd, fieldStart, tabRun, textRun } from "./runs.ts";
import { styleFor, withoutOwnNumber } from "./styles.ts";
import { findTargets } from "./targets.ts";
import type { Line, Scope, Writer } from "./writer.ts";

/** A hanging indent of so many twips is meant for the number. */
const narrowestNumber = 300;

const isHeading = (node: Block): node is Heading => node.type === "heading";

/** The bookmark of each heading and caption that a list may name, by its id. */
export function contentsBookmarks(document: Document): Map<string, string> {
  const { byNode } = findTargets(document);
  const listed = document.kind === "draft" ? [...byNode].filter(([node]) => node.type !== "math") : [];
  return new Map(listed.map(([{ id = "" }, { bookmark }]) => [id, bookmark]));
}

/** A title without what cannot stand in a link, or would stand twice. */
function entryTitle(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (node.type === "tag" || node.type === "footnote" || node.type === "image") return [];
    if (node.type === "link" || node.type === "reference") return entryTitle(node.children);
    if (node.type === "break") return [{ type: "text", value: " " }];
    return "children" in node ? [{ ...node, children: entryTitle(node.children) }] : [node];
  });
}

/** A link to the bookmark, with its page if that is known. */
function listLine(
  style: Style,
  text: string,
  bookmark: string,
  page: number | undefined,
  scope: Scope,
  writer: Writer,
): Line {
  const runs =
    text + (page ? tabRun + field(`PAGEREF ${bookmark} \\h`, textRun(String(page), scope, writer), scope, writer) : "");
  const link = `<w:hyperlink w:anchor="${bookmark}">${trackRuns(runs, scope.revision, writer)}</w:hyperlink>`;
  const leader = page ? `<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="${scope.width}"/></w:tabs>` : "";
  return { style, properties: leader, runs: link, revision: scope.revision };
}

/** The lines as the result of a field. */
function listXml(instruction: string, lines: readonly Line[], scope: Scope, writer: Writer): string {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return "";
  first.runs = fieldStart(instruction, scope, writer) + first.runs;
  last.runs += fieldEnd;
  return closedFlowXml(lines, scope, writer);
}

function entry(node: Heading, page: number | undefined, outer: Scope, writer: Writer): Line[] {
  const level = levels[node.depth - 1];
  const bookmark = writer.targets.byNode.get(node)?.bookmark;
  if (!level || !bookmark) return [];
  writer.at = node.at;
  const scope = within(outer, unmoved(node.tracked));
  const style = styleFor(`TOC${level}`, undefined, 0, writer);
  const runs =
    typedNumber(node, scope, writer) +
    numberGap(node, typeof style !== "string" && style.hanging >= narrowestNumber, scope, writer) +
    textRun(annexKind(node), scope, writer) +
    writer.inlines(entryTitle(node.children), scope);
  return [listLine(style, runs, bookmark, page, scope, writer)];
}

interface Contents {
  readonly pages: ReadonlyMap<string, number> | undefined;
  /** How many levels it lists. */
  readonly depth?: number;
  readonly onNewPage?: boolean;
}

/** A TOC field that is filled in. An entry has a page number only if `pages` knows it; updating the field adds all. */
export function contentsXml(
  { pages, depth = levels.length, onNewPage }: Contents,
  scope: Scope,
  writer: Writer,
): string {
  const { children, style } = writer.document;
  const entries = children
    .filter(isHeading)
    .flatMap((node) => (node.depth > depth ? [] : entry(node, pages?.get(node.id), scope, writer)));
  if (entries.length === 0) return "";
  const title = line(
    "TOCHeading",
    (onNewPage ? "<w:pageBreakBefore/>" : "") + withoutOwnNumber("TOCHeading", writer),
    textRun(style.labels.contents, scope, writer),
    scope,
    writer,
  );
  return (
    '<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj></w:sdtPr>' +
    `<w:sdtContent>${flowXml([title], writer)}${listXml(`TOC \\o "1-${depth}" \\h \\z \\u`, entries, scope, writer)}</w:sdtContent></w:sdt>`
  );
}

/** The list of tables or of figures, which only a template asks for. */
export function captionListXml(
  kind: "table" | "figure",
  pages: Contents["pages"],
  outer: Scope,
  writer: Writer,
): string {
  const { style } = writer.document;
  const look = writer.styles.named("table of figures") ?? "TOC2";
  const lines = [...writer.targets.byNode].flatMap(([node, { bookmark }]) => {
    const caption = (node.type === "table" || node.type === "figure") && node.type === kind ? node.caption : undefined;
    if (!caption?.number) return [];
    const scope = within(outer, unmoved(node.tracked));
    const label = numberRuns(caption, scope, writer, (number, inner) =>
      textRun(numberLabel(kind, number, style), inner, writer),
    );
    const title = textRun(style.formats.separator, scope, writer) + writer.inlines(entryTitle(caption.children), scope);
    return listLine(look, label + title, bookmark, pages?.get(node.id ?? ""), scope, writer);
  });
  return listXml(`TOC \\h \\z \\c "${sequenceName(kind, writer)}"`, lines, outer, writer);
}
