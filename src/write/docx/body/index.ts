import type { Document } from "../../../document/nodes.ts";
import type { Package } from "../../../ooxml/package.ts";
import { once } from "../../../support/memoize.ts";
import { RepeatedFootnotes } from "../../repeated-footnotes.ts";
import type { PageSetup } from "../package/page-setup.ts";
import { paths } from "../package/paths.ts";
import { type StyleSheet, styleKeys } from "../style-names.ts";
import { cellPoints, emOf, figurePoints } from "../text-width.ts";
import { blocks } from "./blocks.ts";
import { HeadingLists } from "./heading-lists.ts";
import { inlines } from "./inlines.ts";
import { latexParser } from "./math-tree.ts";
import { MoveRanges } from "./move-ranges.ts";
import { Numbering } from "./numbering.ts";
import { findTargets } from "./targets.ts";
import type { Writer } from "./writer.ts";

/** What the body must know of the file around it. */
export interface Surroundings {
  file: Package;
  styles: StyleSheet;
  setup: PageSetup;
  /** The highest id of a list that is there already. */
  lastListId: number;
  /** Ids of bookmarks, drawings and revisions that are there already. */
  takenIds: ReadonlySet<number>;
  /** Whether the styles are ours, so that we know their fonts and may tie the headings to a list. */
  ownStyles: boolean;
  /** The VML shape types that the cover defines. */
  shapeTypes: readonly string[];
  forPdf: boolean;
}

export function createWriter(document: Document, around: Surroundings): Writer {
  const numbering = new Numbering(around.lastListId, document.style.lists);
  const { style } = document;
  const fonts = around.ownStyles || around.styles.isComplete ? style.fonts : undefined;
  let lastId = 0;
  const writer: Writer = {
    document,
    file: around.file,
    styles: around.styles,
    styleId: around.styles.id,
    plainStarts: Object.fromEntries(
      styleKeys.map((key) => [key, ['<w:p><w:pPr><w:pStyle w:val="', around.styles.id(key), '"/></w:pPr>'].join("")]),
    ),
    page: around.setup,
    ems: {
      body: emOf(fonts?.body, style.fonts.points),
      cell: emOf(fonts?.body, cellPoints(style)),
      figure: emOf(fonts?.heading, figurePoints(style)),
    },
    forPdf: around.forPdf,
    targets: findTargets(document),
    latexParser: once(latexParser),
    numbering,
    headingLists: new HeadingLists(numbering, around.styles, around.ownStyles ? around.styles.id : undefined),
    sequences: new Map(),
    moveRanges: new MoveRanges(document.children, () => writer.nextId()),
    bookmarks: new Set(),
    footnotes: [],
    repeatedFootnotes: new RepeatedFootnotes(),
    pictures: new Map(),
    shapeTypes: new Set(around.shapeTypes.map((id) => `${paths.document} ${id}`)),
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
