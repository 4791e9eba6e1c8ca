import { EDITION_PREFIX } from "../../document/edition-id.ts";
import { refuse } from "../../document/findings.ts";
import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { asTransitional } from "../../ooxml/strict.ts";
import { child, readXml, streamChildren, type XmlElement } from "../../ooxml/xml.ts";
import { type Archive, openArchive, refuseDamaged, refuseMissingPart } from "../../ooxml/zip.ts";
import { memoize } from "../../support/memoize.ts";
import type { Progress } from "../../support/progress.ts";
import { AnnotatedRanges, readAnnotations } from "./annotations.ts";
import { addBlocks, finishBlocks, lookOfStyle, readBlocks } from "./blocks.ts";
import { Fields } from "./fields.ts";
import type { ParagraphLook, RevisionChoice, WordBlock, WordDocument } from "./model.ts";
import { type Lists, listCounter, readLists } from "./numbering.ts";
import { Revisions, type Signature, survives } from "./revisions.ts";
import type { Story } from "./story.ts";
import { Styles } from "./styles.ts";
import { paragraphsOf } from "./text.ts";

interface ReadOptions {
  readonly revisions: RevisionChoice;
  /** Picks the tracked changes that are accepted whatever `revisions` says. */
  readonly isAccepted?: (signature: Signature) => boolean;
  readonly progress?: Progress;
}

type Shared = Pick<Story, "styles" | "lists" | "revisions" | "notes" | "annotated">;

function openStory(archive: Archive, part: string, shared: Shared, declarations: XmlElement["attributes"] = {}): Story {
  const story: Story = {
    ...shared,
    file: archive.file,
    relationships: readRelationships(archive, part),
    source: { archive, part, declarations, shapeTypes: new Map() },
    fields: new Fields(),
    bookmarks: [],
    unmarked: new Set(),
    blocks: (parent) => readBlocks(parent, story),
  };
  return story;
}

/** Where changes are kept, a paragraph has its number of the old version; an inserted one has that of the new. */
function numbered(blocks: WordBlock[], lists: Lists): WordBlock[] {
  if (lists.size === 0) return blocks;
  const [countOld, countNew] = [listCounter(lists), listCounter(lists)];
  for (const paragraph of paragraphsOf(blocks)) {
    if (!paragraph.list) continue;
    const inNew = survives(paragraph.revision, "accept") ? countNew(paragraph) : undefined;
    paragraph.number = survives(paragraph.revision, "reject") ? countOld(paragraph) : inNew;
  }
  return blocks;
}

/** A cover has fewer paragraphs and tables than this. */
const LONGEST_OPENING = 200;

type Body = Pick<WordDocument, "body" | "opening" | "section" | "source">;

function readBody(archive: Archive, part: string, shared: Shared, progress: Progress | undefined): Body {
  const story = openStory(archive, part, shared);
  const blocks: WordBlock[] = [];
  const opening: XmlElement[] = [];
  let section: XmlElement | undefined;
  let origin = 0;
  const take = (element: XmlElement, root: XmlElement["attributes"]): void => {
    story.source.declarations = root;
    const start = blocks.length;
    addBlocks(element, story, blocks);
    for (const block of blocks.slice(start)) block.origin = origin;
    if (element.name === "w:sectPr") section = element;
    if (origin++ < LONGEST_OPENING) opening.push(element);
  };
  const found = streamChildren(archive, part, "w:body", take, (done, total) =>
    progress?.("Reading the Word file", done, total),
  );
  if (!found) refuseMissingPart(archive, part);
  if (story.fields.inCode) refuseDamaged(archive.file, "a field begins and never ends, which hides the text after it");
  return { body: numbered(finishBlocks(blocks, story), shared.lists), opening, section, source: story.source };
}

function mainPart(archive: Archive, named: string | undefined): string {
  if (named && !/^(xl|ppt)\//i.test(named)) return named;
  if (archive.names.includes("word/document.xml")) return "word/document.xml";
  refuse("file-format", "This is not a Word document. If Word opens it, save it from there as .docx.", archive.file);
}

/** Reads a DOCX file. `file` names it in messages. */
export function readDocx(bytes: Uint8Array, file: string, options: ReadOptions): WordDocument {
  const archive = asTransitional(openArchive(bytes, file));
  const top = readRelationships(archive, "");
  const main = mainPart(archive, targetsOfType(top, "officeDocument")[0]);
  const related = readRelationships(archive, main);
  const shared: Shared = {
    styles: new Styles(readXml(archive, targetsOfType(related, "styles")[0])),
    lists: readLists(readXml(archive, targetsOfType(related, "numbering")[0])),
    revisions: new Revisions(options.revisions, options.isAccepted),
    notes: new Map(),
    annotated: new AnnotatedRanges(),
  };
  const styleLooks = new Map<string, ParagraphLook>();
  const readParts = <T>(type: string, read: (root: XmlElement, story: Story) => T[]): T[] =>
    targetsOfType(related, type).flatMap((part) => {
      const root = readXml(archive, part) ?? refuseMissingPart(archive, part);
      return read(root, openStory(archive, part, shared, root.attributes));
    });
  const margin = (type: string): WordBlock[] =>
    readParts(type, (root, story) => numbered(story.blocks(root), shared.lists));
  const notes = ["footnotes", "endnotes"].flatMap((type) =>
    readParts(type, (root, story) =>
      root.children.map((note) => [`${note.name} ${note.attributes["w:id"]}`, story.blocks(note)] as const),
    ),
  );
  const properties = readXml(archive, targetsOfType(top, "core-properties")[0]);
  const identifier = child(properties, "dc:identifier")?.text.trim();
  return {
    title: child(properties, "dc:title")?.text.trim() ?? "",
    ...(identifier?.startsWith(EDITION_PREFIX) && { edition: identifier }),
    ...readBody(archive, main, { ...shared, notes: new Map(notes) }, options.progress),
    headers: margin("header"),
    footers: margin("footer"),
    annotations: readParts("comments", (root, story) =>
      readAnnotations(
        root,
        readXml(archive, targetsOfType(related, "commentsExtended")[0]),
        shared.annotated,
        story.blocks,
      ),
    ),
    revisions: shared.revisions.counts,
    styles: shared.styles,
    lookOfStyle: (id) => memoize(styleLooks, id, () => lookOfStyle(id, shared)),
    part: (name) => archive.read(name),
  };
}
