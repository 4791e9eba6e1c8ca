import { child, type XmlElement, xmlElement } from "../../ooxml/xml.ts";
import type { ParagraphLook, WordBlock, WordParagraph } from "./model.ts";
import { applySettings, setting } from "./properties.ts";
import { joinParagraphs } from "./revisions.ts";
import { readRuns } from "./runs.ts";
import { type Story, wrapped } from "./story.ts";
import { readTable } from "./tables.ts";

function lookOf(properties: XmlElement | undefined, story: Pick<Story, "styles" | "lists">): ParagraphLook {
  const style = story.styles.paragraph(setting(properties, "w:pStyle"));
  const { listId, listLevel, outranksList, ...settings } = applySettings(style.settings, properties);
  const look: ParagraphLook = { style, ...settings };
  const levels = story.lists.get(listId ?? "")?.levels;
  if (listId && levels) {
    const level =
      listLevel ??
      Math.max(
        0,
        levels.findIndex((found) => found?.style === style.id),
      );
    look.list = { id: listId, level };
    const own = applySettings({}, properties);
    look.indent = own.indent ?? (outranksList ? undefined : levels[level]?.indent) ?? look.indent;
    look.hanging = own.hanging ?? levels[level]?.hanging ?? look.hanging;
  }
  return look;
}

/** That of a paragraph that has nothing but this style. */
export const lookOfStyle = (id: string, story: Pick<Story, "styles" | "lists">): ParagraphLook =>
  lookOf(xmlElement("w:pPr", [xmlElement("w:pStyle", [], { "w:val": id })]), story);

const SAYS_NO_MORE = /^w:(pStyle|rPr|keepNext|keepLines|numPr)$/;

function readParagraph(element: XmlElement, story: Story): WordParagraph {
  const current = child(element, "w:pPr");
  const properties = story.revisions.properties(current);
  const look = lookOf(properties, story);
  const runs = readRuns(element, look.style.format, story);
  const paragraph: WordParagraph = { type: "paragraph", ...look, bookmarks: story.bookmarks.splice(0), runs };
  if (properties?.children.some(({ name }) => !SAYS_NO_MORE.test(name))) paragraph.properties = properties;
  if (child(current, "w:sectPr")) paragraph.section = child(current, "w:sectPr");
  const annotations = story.annotated.endParagraph();
  if (annotations) paragraph.annotations = annotations;
  const former = story.revisions.formerProperties(current);
  if (former) paragraph.reformatted = { author: former.author, before: lookOf(former.before, story) };
  const fate = story.revisions.fateOf(child(current, "w:rPr"));
  if (fate === "goes") story.unmarked.add(paragraph);
  else if (fate !== "stays") paragraph.revision = fate;
  return paragraph;
}

/** Another document that Word merges in when it opens this one. */
function embeddedDocument({ attributes }: XmlElement, story: Story): WordParagraph {
  const data = story.relationships.get(attributes["r:id"] ?? "")?.target;
  const graphic = { type: "graphic", kind: "document", alt: "", data, format: {}, fields: [] } as const;
  return { type: "paragraph", style: story.styles.paragraph(), bookmarks: [], runs: [graphic] };
}

function isContentsControl(element: XmlElement): boolean {
  return setting(child(child(element, "w:sdtPr"), "w:docPartObj"), "w:docPartGallery") === "Table of Contents";
}

/** Appends what one child of a body, a cell or a note shows. */
export function addBlocks(element: XmlElement, story: Story, blocks: WordBlock[]): void {
  const addWrapped = (): void => {
    for (const inner of wrapped(element)) addBlocks(inner, story, blocks);
  };
  if (element.name === "w:p") blocks.push(readParagraph(element, story));
  else if (element.name === "w:tbl") {
    const table = readTable(element, story);
    if (table) blocks.push(table);
  } else if (element.name === "w:bookmarkStart") story.bookmarks.push(element.attributes["w:name"] ?? "");
  else if (element.name === "w:altChunk") blocks.push(embeddedDocument(element, story));
  else if (isContentsControl(element)) story.fields.around("TOC", addWrapped);
  else if (!story.annotated.meet(element)) addWrapped();
}

export function finishBlocks(blocks: WordBlock[], { unmarked }: Story): WordBlock[] {
  return unmarked.size > 0 ? joinParagraphs(blocks, (paragraph) => unmarked.has(paragraph)) : blocks;
}

export function readBlocks(parent: XmlElement, story: Story): WordBlock[] {
  // The bookmarks of a paragraph are not those of a text box in it.
  const outer = parent.name === "w:txbxContent" ? story.bookmarks.splice(0) : [];
  const blocks: WordBlock[] = [];
  for (const element of parent.children) addBlocks(element, story, blocks);
  for (const name of outer) story.bookmarks.push(name);
  return finishBlocks(blocks, story);
}
