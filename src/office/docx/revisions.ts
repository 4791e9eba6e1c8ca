import { child, type XmlElement } from "../../ooxml/xml.ts";
import type { RevisionChoice, WordBlock, WordParagraph, WordRevision } from "./model.ts";

const KINDS: ReadonlyMap<string, WordRevision["kind"]> = new Map([
  ["w:ins", "ins"],
  ["w:moveTo", "ins"],
  ["w:cellIns", "ins"],
  ["w:del", "del"],
  ["w:moveFrom", "del"],
  ["w:cellDel", "del"],
]);

export function revisionOf(element: XmlElement): WordRevision | undefined {
  const kind = KINDS.get(element.name);
  return kind && { kind, author: element.attributes["w:author"] ?? "" };
}

/** Applies the user's choice to the tracked changes of one file, and counts them. */
export class Revisions {
  readonly choice: RevisionChoice;
  readonly counts = { text: 0, formatting: 0 };

  constructor(choice: RevisionChoice) {
    this.choice = choice;
  }

  /** What becomes of content with these marks. What was inserted and then deleted stands in neither version. */
  fate(marks: readonly WordRevision[]): WordRevision | "stays" | "goes" {
    const [mark] = marks;
    if (!mark) return "stays";
    this.counts.text++;
    if (marks.some((other) => other.kind !== mark.kind)) return "goes";
    if (this.choice === "keep") return mark;
    return survives(mark, this.choice) ? "stays" : "goes";
  }

  /** The fate of a paragraph mark, a row or a cell, from its properties. */
  fateOf(properties: XmlElement | undefined): WordRevision | "stays" | "goes" {
    return this.fate(properties?.children.flatMap((property) => revisionOf(property) ?? []) ?? []);
  }

  /** A `w:pPr` or `w:rPr` as chosen. */
  properties(current: XmlElement | undefined): XmlElement | undefined {
    const change = current?.children.at(-1);
    if (!current || !change?.name.endsWith("PrChange")) return current;
    this.counts.formatting++;
    return this.choice === "reject" ? child(change, current.name) : current;
  }
}

export function survives(revision: WordRevision | undefined, choice: "accept" | "reject"): boolean {
  return revision?.kind !== (choice === "accept" ? "del" : "ins");
}

/** Joins each paragraph that has lost its mark to the next, whose mark and so whose style it takes. */
export function joinParagraphs(
  blocks: readonly WordBlock[],
  lostMark: (paragraph: WordParagraph) => boolean,
): WordBlock[] {
  const joined: WordBlock[] = [];
  let waiting: WordParagraph[] = [];
  const close = (hasMark: boolean): void => {
    const last = waiting.at(-1);
    const runs = waiting.flatMap((paragraph) => paragraph.runs);
    const bookmarks = waiting.flatMap((part) => (part.runs.length > 0 || part === last ? part.bookmarks : []));
    if (last && (hasMark || runs.length > 0)) joined.push({ ...last, runs, bookmarks });
    waiting = [];
  };
  for (const block of blocks) {
    if (block.type === "paragraph" && (lostMark(block) || waiting.length > 0)) {
      waiting.push(block);
      if (!lostMark(block)) close(true);
    } else {
      if (waiting.length > 0) close(false);
      joined.push(block);
    }
  }
  close(false);
  return joined;
}
