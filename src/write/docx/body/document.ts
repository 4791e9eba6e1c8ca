import type { Block } from "../../../document/nodes.ts";
import { namespaceAttributes, namespaces } from "../../../ooxml/namespaces.ts";
import { declaration, tag } from "../../../ooxml/xml-write.ts";
import type { Progress } from "../../../support/progress.ts";
import { type PageSetup, sectionXml, turned } from "../package/page-setup.ts";
import type { Front } from "../template/carry.ts";
import { captionListXml, contentsXml } from "./contents.ts";
import { closedFlowXml, flowXml } from "./flow.ts";
import type { Line, Piece, Scope, Writer } from "./writer.ts";

type Pages = ReadonlyMap<string, number> | undefined;

const sectionEnd = (section: string): Line => ({
  style: "TableEnd",
  properties: section,
  runs: "",
  revision: undefined,
});

/** A draft's title page and contents list are a section of their own, without line numbers. */
function ownFrontXml(setup: PageSetup, pages: Pages, writer: Writer): string {
  const { kind, cover } = writer.document;
  const scope: Scope = { style: kind === "draft" ? "TitlePageText" : "BodyText", width: setup.width };
  const title = flowXml(writer.blocks(cover, scope), writer);
  if (kind !== "draft") return title;
  const front = title + contentsXml({ pages, onNewPage: true }, scope, writer);
  return front && front + flowXml([sectionEnd(sectionXml(setup, {}))], writer);
}

/** The template's cover takes the place of the title page, but for the project's notice. */
function templateFrontXml({ pieces, file }: Front, setup: PageSetup, pages: Pages, writer: Writer): string {
  const scope: Scope = { style: "BodyText", width: setup.width };
  const isNotice = (block: Block): boolean =>
    block.at?.file !== file && !(block.type === "paragraph" && block.role?.endsWith("title"));
  const notice = flowXml(writer.blocks(writer.document.cover.filter(isNotice), scope), writer);
  const xml = pieces.map((piece) =>
    typeof piece === "string"
      ? piece
      : "kind" in piece
        ? captionListXml(piece.kind, pages, scope, writer)
        : contentsXml({ pages, ...piece }, scope, writer),
  );
  const contents = pieces.findIndex((piece) => typeof piece === "object");
  return xml.toSpliced(contents < 0 ? xml.length : contents, 0, notice).join("");
}

function rootStart(front: Front | undefined): string {
  if (!front) return `<w:document${namespaceAttributes}>`;
  const ours = Object.fromEntries(Object.entries(namespaces).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
  return tag("w:document", { ...front.declarations, ...ours }).replace(/\/>$/, ">");
}

/** `document.xml`, block by block, so that it is never in memory whole. */
export function* documentXml(
  writer: Writer,
  usual: PageSetup,
  front: Front | undefined,
  { pages, progress }: { pages?: Pages; progress?: Progress | undefined },
): Generator<string> {
  const { kind, children, style } = writer.document;
  const frontXml = front ? templateFrontXml(front, usual, pages, writer) : ownFrontXml(usual, pages, writer);
  yield `${declaration}${rootStart(front)}<w:body>${frontXml}`;
  const lineNumbers = kind === "draft" && style.page.lineNumbers;
  let follows = kind === "draft" && !front && frontXml !== "";
  let setup = usual;
  let scope: Scope = { style: "BodyText", width: setup.width };
  // Held back from the last paragraph that is sure to stay, as the end of the body may yet change its mark.
  let held: Piece[] = [];
  for (const [index, node] of children.entries()) {
    // A section break is not tracked, so the pages of a redline turn as those of its new edition do.
    const page = node.type === "thematicBreak" && node.tracked?.kind !== "del" ? node.page : undefined;
    const next = page === "landscape" || page === "portrait" ? turned(usual, page) : setup;
    const turns = next.width !== setup.width;
    const ending = turns && index > 0 ? [sectionEnd(sectionXml(setup, { lineNumbers, follows }))] : [];
    for (const piece of turns ? ending : writer.blocks([node], scope)) {
      if (typeof piece === "object" && !piece.revision) {
        yield flowXml(held, writer);
        held = [];
      }
      held.push(piece);
    }
    if (turns) {
      [setup, follows, scope] = [next, follows || index > 0, { ...scope, width: next.width }];
      writer.page = next;
    }
    if (index % 256 === 0) progress?.("Writing the Word file", index, children.length);
  }
  yield `${closedFlowXml(held, scope, writer)}${sectionXml(setup, { lineNumbers, follows })}</w:body></w:document>`;
}
