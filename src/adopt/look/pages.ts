// The sections and page breaks of the body.
import type { PageBreak } from "../../document/nodes.ts";
import type { WordBlock, WordDocument, WordParagraph } from "../../office/docx/model.ts";
import { isOn, setting } from "../../office/docx/properties.ts";
import { isLandscape, textRoom } from "../../office/docx/sections.ts";
import { child, type XmlElement, xmlElement } from "../../ooxml/xml.ts";
import { commonest, isBlankBlock, isSpace } from "../line.ts";
import { isEntry, type Part } from "../outline/model.ts";

const isBreak = (run: WordParagraph["runs"][number]): boolean =>
  run.type === "text" && run.newPage === true && run.revision?.kind !== "ins";

/** A break within a paragraph counts as one after it. */
export function breaksOf(block: WordBlock | undefined): { before: boolean; after: boolean } {
  if (block?.type !== "paragraph") return { before: false, after: false };
  const [at, words] = [block.runs.findIndex(isBreak), block.runs.findIndex((run) => !isSpace(run))];
  const before = isOn(child(block.properties, "w:pageBreakBefore")) || (at >= 0 && at < words);
  return { before, after: block.runs.findLastIndex(isBreak) > words };
}

export class Pages {
  /** Of the whole file, each with the `origin` of its last block. */
  readonly #sections: readonly { readonly element: XmlElement; readonly end: number }[];
  /** The section that has most of the text. */
  readonly usual: XmlElement;
  readonly first: XmlElement;

  constructor(word: WordDocument, text: readonly WordBlock[]) {
    const ends = word.body.flatMap((block) =>
      block.type === "paragraph" && block.section ? { element: block.section, end: block.origin ?? 0 } : [],
    );
    const last = word.section ?? xmlElement("w:sectPr");
    this.#sections = [...ends, { element: last, end: Number.POSITIVE_INFINITY }];
    const used = text.filter((block) => !isBlankBlock(block)).map((block) => this.#sectionAt(block.origin));
    this.usual = commonest(used) ?? last;
    this.first = used[0] ?? last;
  }

  #sectionAt(origin = 0): XmlElement {
    return this.#sections.find(({ end }) => origin <= end)?.element ?? this.usual;
  }

  /** Up to and with the usual one. A section has the headers of those before it, unless it names its own. */
  get upToUsual(): XmlElement[] {
    const all = this.#sections.map(({ element }) => element);
    return all.slice(0, all.indexOf(this.usual) + 1);
  }

  /** The sections of the text that have other headers or columns than the usual one. */
  get irregular(): number {
    const all = this.#sections.map(({ element }) => element);
    const columns = (section: XmlElement): string => child(section, "w:cols")?.attributes["w:num"] ?? "1";
    const isOwn = (section: XmlElement): boolean =>
      section !== this.first && section.children.some(({ name }) => name.endsWith("Reference"));
    return all
      .slice(all.indexOf(this.first))
      .filter((section) => section !== this.usual && (isOwn(section) || columns(section) !== columns(this.usual)))
      .length;
  }

  /** In twips. */
  widthAt({ origin }: WordBlock): number {
    return textRoom(this.#sectionAt(origin)).width;
  }

  /** The parts with an empty paragraph that has `page` wherever a page ends. */
  withBreaks(parts: readonly Part[]): Part[] {
    let [section, pending, isFirst] = [this.usual, false, true];
    return parts.flatMap((part): Part[] => {
      const blocks = isEntry(part) ? part.source : [part];
      const [block] = blocks;
      const starts = pending || breaksOf(block).before;
      pending = breaksOf(blocks.at(-1)).after;
      if (!block || (!isEntry(part) && isBlankBlock(part))) {
        pending ||= starts;
        return [part];
      }
      const next = block.origin === undefined ? section : this.#sectionAt(block.origin);
      const isTurned = isLandscape(next) !== isLandscape(section);
      const isNew = !isFirst && (starts || (next !== section && setting(next, "w:type") !== "continuous"));
      [section, isFirst] = [next, false];
      const page: PageBreak | undefined = isTurned
        ? isLandscape(next)
          ? "landscape"
          : "portrait"
        : isNew
          ? "next"
          : undefined;
      const style = { id: "", name: "", names: [], format: {} };
      return page ? [{ type: "paragraph", style, bookmarks: [], runs: [], page }, part] : [part];
    });
  }
}
