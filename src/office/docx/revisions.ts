import { child, type XmlElement } from "../../ooxml/xml.ts";
import type { Reformatting, RevisionChoice, WordBlock, WordParagraph, WordRevision } from "./model.ts";

const KINDS: ReadonlyMap<string, WordRevision["kind"]> = new Map([
  ["w:ins", "ins"],
  ["w:moveTo", "ins"],
  ["w:cellIns", "ins"],
  ["w:del", "del"],
  ["w:moveFrom", "del"],
  ["w:cellDel", "del"],
]);

/** Who tracked a change, and when. */
export interface Signature {
  readonly author: string;
  readonly date: string | undefined;
}

/** One `w:ins`, `w:del` or the like. */
export type RevisionMark = WordRevision & Signature;

const signatureOf = ({ attributes }: XmlElement): Signature => ({
  author: attributes["w:author"] ?? "",
  date: attributes["w:date"],
});

export function revisionOf(element: XmlElement): RevisionMark | undefined {
  const kind = KINDS.get(element.name);
  return kind && { kind, ...signatureOf(element) };
}

/** Word keeps these out of the former properties, or they record a change themselves. */
const NOT_COMPARED = /Change$|^w:(?:ins|del|cellIns|cellDel|cnfStyle|headerReference|footerReference)$/;

const settingsOf = (properties: XmlElement | undefined): string =>
  (properties?.children ?? [])
    .filter(({ name }) => !NOT_COMPARED.test(name))
    .map((one) => `${one.name} ${Object.entries(one.attributes).sort()} (${settingsOf(one)})`)
    .join();

/** Whether a tracked change alters a table's, row's, cell's or section's properties. Word also tracks changes of nothing. */
export function changesProperties(properties: XmlElement | undefined): boolean {
  const change = properties && child(properties, `${properties.name}Change`);
  if (!change) return child(properties, "w:cellMerge") !== undefined;
  return settingsOf(properties) !== settingsOf(child(change, properties.name));
}

/** Applies the user's choice to the tracked changes of one file, and counts them. */
export class Revisions {
  readonly choice: RevisionChoice;
  readonly counts = { text: 0, formatting: 0 };
  readonly #isAccepted: (signature: Signature) => boolean;

  /** The changes that `isAccepted` picks are accepted, whatever is chosen for the others. */
  constructor(choice: RevisionChoice, isAccepted: (signature: Signature) => boolean = () => false) {
    this.choice = choice;
    this.#isAccepted = isAccepted;
  }

  /** What becomes of content with these marks. What was inserted and then deleted stands in neither version. */
  fate(all: readonly RevisionMark[]): WordRevision | "stays" | "goes" {
    if (all.length === 0) return "stays";
    this.counts.text++;
    const marks = all.filter((mark) => !this.#isAccepted(mark));
    if (all.some((mark) => mark.kind === "del" && !marks.includes(mark))) return "goes";
    const [mark] = marks;
    if (!mark) return "stays";
    if (marks.some((other) => other.kind !== mark.kind)) return "goes";
    if (this.choice === "keep") return { kind: mark.kind, author: mark.author };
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

  /** A `w:pPr` or `w:rPr` as it was before a change that is kept. */
  formerProperties(current: XmlElement | undefined): Reformatting<XmlElement | undefined> | undefined {
    const change = current?.children.at(-1);
    if (this.choice !== "keep" || !current || !change?.name.endsWith("PrChange")) return undefined;
    const signature = signatureOf(change);
    return this.#isAccepted(signature) ? undefined : { author: signature.author, before: child(change, current.name) };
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
