import type { Document } from "../../../document/nodes.ts";
import { namespaceAttributes } from "../../../ooxml/namespaces.ts";
import type { Package } from "../../../ooxml/package.ts";
import { declaration } from "../../../ooxml/xml-write.ts";
import { once } from "../../../support/memoize.ts";
import type { Progress } from "../../../support/progress.ts";
import { RepeatedFootnotes } from "../../repeated-footnotes.ts";
import { type PageSetup, sectionXml } from "../package/page-setup.ts";
import { type StyleId, type StyleKey, styleKeys } from "../style-names.ts";
import { cellPoints, emOf, figurePoints } from "../text-width.ts";
import { blocks } from "./blocks.ts";
import { contentsXml } from "./contents.ts";
import { closedFlowXml, flowXml } from "./flow.ts";
import { HeadingLists } from "./heading-lists.ts";
import { inlines } from "./inlines.ts";
import { latexParser } from "./math-tree.ts";
import { MoveRanges } from "./move-ranges.ts";
import { Numbering } from "./numbering.ts";
import { findTargets } from "./targets.ts";
import type { Piece, Scope, Writer } from "./writer.ts";

/** What the body must know of the file around it. */
export interface Surroundings {
  file: Package;
  styleId: StyleId;
  setup: PageSetup;
  /** The highest id of a list that is there already. */
  lastListId: number;
  /** Ids of bookmarks, drawings and revisions that are there already. */
  takenIds: ReadonlySet<number>;
  /** Whether the styles are ours, so that we know their fonts and may tie the headings to a list. */
  ownStyles: boolean;
  numberedStyles: ReadonlySet<StyleKey>;
  forPdf: boolean;
}

export function createWriter(document: Document, around: Surroundings): Writer {
  const numbering = new Numbering(around.lastListId);
  const { style } = document;
  const fonts = around.ownStyles ? style.fonts : undefined;
  let lastId = 0;
  const writer: Writer = {
    document,
    file: around.file,
    styleId: around.styleId,
    plainStarts: Object.fromEntries(
      styleKeys.map((key) => [key, ['<w:p><w:pPr><w:pStyle w:val="', around.styleId(key), '"/></w:pPr>'].join("")]),
    ),
    page: around.setup,
    ems: {
      body: emOf(fonts?.body, style.fonts.points),
      cell: emOf(fonts?.body, cellPoints(style)),
      figure: emOf(fonts?.heading, figurePoints(style)),
    },
    numberedStyles: around.numberedStyles,
    forPdf: around.forPdf,
    targets: findTargets(document),
    latexParser: once(latexParser),
    numbering,
    headingLists: new HeadingLists(numbering, around.ownStyles ? around.styleId : undefined),
    sequences: new Map(),
    moveRanges: new MoveRanges(document.children, () => writer.nextId()),
    bookmarks: new Set(),
    footnotes: [],
    repeatedFootnotes: new RepeatedFootnotes(),
    pictures: new Map(),
    shapeTypes: new Set(),
    findings: [],
    at: undefined,
    nextId: () => {
      do lastId++;
      while (around.takenIds.has(lastId));
      return lastId;
    },
    blocks: (nodes, scope) => blocks(nodes, scope, writer),
    inlines: (nodes, scope) => inlines(nodes, scope, writer),
  };
  return writer;
}

/** A draft's title page and contents list are a section of their own, without line numbers. */
function frontXml(setup: PageSetup, pages: ReadonlyMap<string, number> | undefined, writer: Writer): string {
  const { kind, cover } = writer.document;
  const scope: Scope = { style: kind === "draft" ? "TitlePageText" : "BodyText", width: setup.width };
  const title = flowXml(writer.blocks(cover, scope), writer);
  if (kind !== "draft") return title;
  const front = title + contentsXml(pages, scope, writer);
  const end = { style: "TableEnd", properties: sectionXml(setup, {}), runs: "", revision: undefined } as const;
  return front && front + flowXml([end], writer);
}

/** `document.xml`, block by block, so that it is never in memory whole. */
export function* documentXml(
  writer: Writer,
  setup: PageSetup,
  { pages, progress }: { pages?: ReadonlyMap<string, number> | undefined; progress?: Progress | undefined },
): Generator<string> {
  const { kind, children, style } = writer.document;
  const front = frontXml(setup, pages, writer);
  yield `${declaration}<w:document${namespaceAttributes}><w:body>${front}`;
  const scope: Scope = { style: "BodyText", width: setup.width };
  // Held back from the last paragraph that is sure to stay, as the end of the body may yet change its mark.
  let held: Piece[] = [];
  for (const [index, node] of children.entries()) {
    for (const piece of writer.blocks([node], scope)) {
      if (typeof piece === "object" && !piece.revision) {
        yield flowXml(held, writer);
        held = [];
      }
      held.push(piece);
    }
    if (index % 256 === 0) progress?.("Writing the Word file", index, children.length);
  }
  const draft = kind === "draft";
  const section = sectionXml(setup, { lineNumbers: draft && style.page.lineNumbers, follows: draft && front !== "" });
  yield `${closedFlowXml(held, scope, writer)}${section}</w:body></w:document>`;
}
