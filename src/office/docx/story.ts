import type { Relationships } from "../../ooxml/relationships.ts";
import { child, type XmlElement } from "../../ooxml/xml.ts";
import type { AnnotatedRanges } from "./annotations.ts";
import type { Fields } from "./fields.ts";
import type { WordBlock, WordParagraph } from "./model.ts";
import type { Lists } from "./numbering.ts";
import type { ObjectSource } from "./objects/model.ts";
import type { Revisions } from "./revisions.ts";
import type { Styles } from "./styles.ts";

/** What reading one flow of text needs: the body, a page header, the footnotes. */
export interface Story {
  readonly file: string;
  readonly styles: Styles;
  readonly lists: Lists;
  readonly revisions: Revisions;
  readonly source: ObjectSource;
  readonly relationships: Relationships;
  /** By `w:footnote 2` or `w:endnote 2`. */
  readonly notes: ReadonlyMap<string, WordBlock[]>;
  readonly fields: Fields;
  readonly annotated: AnnotatedRanges;
  /** The bookmarks that wait for their paragraph. */
  readonly bookmarks: string[];
  /** The paragraphs whose mark a settled change removes. */
  readonly unmarked: Set<WordParagraph>;
  /** Reads the blocks inside a cell or a text box. */
  blocks(parent: XmlElement): WordBlock[];
}

const WRAPPERS = new Set([
  "w:sdt",
  "w:sdtContent",
  "w:customXml",
  "w:smartTag",
  "w:dir",
  "w:bdo",
  "w:ruby",
  "w:rubyBase",
]);

/** What stands in place of an element that only wraps content. Of two forms of one thing, the first alone counts. */
export function wrapped(element: XmlElement): readonly XmlElement[] {
  if (element.name !== "mc:AlternateContent") return WRAPPERS.has(element.name) ? element.children : [];
  const choice = child(element, "mc:Choice");
  // An emoji has its text only in the fallback.
  const isEmoji = child(choice, "w16se:symEx") ?? child(child(choice, "w:r"), "w16se:symEx");
  return ((isEmoji ? undefined : choice) ?? child(element, "mc:Fallback"))?.children ?? [];
}

/** The children of this name, also those inside content controls. */
export function unwrapAll(elements: readonly XmlElement[], name: string): XmlElement[] {
  return elements.flatMap((element) => (element.name === name ? element : unwrapAll(wrapped(element), name)));
}
