import { readBands } from "../../office/docx/bits/bit-figure.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { tableGrid } from "../../office/docx/text.ts";
import { addTo } from "../../support/collections.ts";
import { squeezed } from "../../support/squeezed.ts";
import { isCode } from "../convert/code.ts";
import { allWords, isBlankBlock, isSpace, lineText } from "../line.ts";
import { type Caption, readCaption } from "./caption-labels.ts";
import type { Notes, Part } from "./model.ts";

type Side = -1 | 1;

const LONGEST_LABEL = 40;

/** What a figure may consist of. It may have several of one sort, but for a plain table. */
function sortOf(part: WordBlock): "table" | "bands" | "picture" | "code" | undefined {
  if (part.type === "table") return readBands(tableGrid(part)).length > 0 ? "bands" : "table";
  const runs = part.runs.filter((run) => !isSpace(run));
  if (runs.length > 0 && runs.every(({ type }) => type === "graphic" || type === "textBox")) return "picture";
  return isCode(part) ? "code" : undefined;
}

/** The line that names one strip of a bit figure. */
const isLabel = (part: WordBlock): boolean =>
  part.type === "paragraph" &&
  lineText(part.runs).length <= LONGEST_LABEL &&
  allWords(part.runs, (run) => run.format.bold);

/** Notes and a legend may stand between a figure and the caption below it. */
const isLegend = (part: WordBlock): boolean =>
  part.type === "paragraph" && /^\s*(?:NOTE|Note|Legend|Key)(?:\s\w{1,3})?\s?[:—–\t]/.test(lineText(part.runs));

class Binder {
  readonly parts: (Part | undefined)[];

  constructor(parts: readonly Part[]) {
    this.parts = [...parts];
  }

  /** The blocks on one side of a caption, nearest first, up to the next heading or caption. */
  *#beside(caption: Caption, at: number, side: Side): Generator<[WordBlock, number]> {
    for (let index = at + side, part = this.parts[index]; part; index += side, part = this.parts[index]) {
      if (part.type !== "entry" && isBlankBlock(part)) continue;
      if (part.type === "entry" || part.revision?.kind !== caption.revision?.kind) return;
      yield [part, index];
    }
  }

  /** The places of what a caption would take on one side, nearest first. */
  reach(caption: Caption, at: number, side: Side): number[] {
    const places: number[] = [];
    let sort: ReturnType<typeof sortOf>;
    let [label, isLabelled]: [number | undefined, boolean] = [undefined, false];
    for (const [part, index] of this.#beside(caption, at, side)) {
      if (caption.kind === "table") return part.type === "table" ? [index] : [];
      if (!sort && side < 0 && isLegend(part)) places.push(index);
      else if (sort === "bands" && label === undefined && isLabel(part)) label = index;
      else if (sortOf(part) && (!sort || (sort === sortOf(part) && sort !== "table"))) {
        sort = sortOf(part);
        places.push(index);
        [label, isLabelled] = [undefined, isLabelled || label !== undefined];
      } else break;
    }
    if (!sort) return [];
    return label !== undefined && isLabelled && side < 0 ? [...places, label] : places;
  }

  bind(caption: Caption, at: number, side: Side): void {
    const places = this.reach(caption, at, side);
    const [near, far] = [places[0], places.at(-1)];
    if (near === undefined || far === undefined) return;
    for (let index = Math.min(near, far); index <= Math.max(near, far); index++) {
      const part = this.parts[index];
      if (part && part.type !== "entry") caption.content.push(part);
      this.parts[index] = undefined;
    }
    const own = caption.source.splice(0);
    for (const block of side < 0 ? [...caption.content, ...own] : [...own, ...caption.content])
      caption.source.push(block);
  }
}

/** The side on which this file has the content of its captions: as its clear cases show, or else as is usual. */
function usualSide(binder: Binder, captions: readonly (readonly [Caption, number])[], kind: Caption["kind"]): Side {
  let votes = kind === "table" ? 0.5 : -0.5;
  for (const [caption, at] of captions) {
    if (caption.kind === kind)
      votes += Math.sign(binder.reach(caption, at, 1).length) - Math.sign(binder.reach(caption, at, -1).length);
  }
  return votes > 0 ? 1 : -1;
}

/** Joins each caption to its table or figure. One that has none stays a paragraph. */
export function findCaptions(parts: readonly Part[], notes: Notes): Part[] {
  const all = parts.flatMap((part, at) => {
    const caption = part.type === "paragraph" ? readCaption(part) : undefined;
    return caption ? [[caption, at] as const] : [];
  });
  // A caption with no number would get one, and so take it from another.
  const numberedKinds = new Set(all.filter(([caption]) => caption.number).map(([caption]) => caption.kind));
  const captions = all.filter(([caption]) => caption.number || !numberedKinds.has(caption.kind));
  const binder = new Binder(parts);
  for (const [caption, at] of captions) binder.parts[at] = caption;
  const sides = { table: usualSide(binder, captions, "table"), figure: usualSide(binder, captions, "figure") };
  for (const turn of [1, -1]) {
    for (const kind of ["table", "figure"] as const) {
      for (const [caption, at] of captions) {
        if (caption.kind === kind && caption.content.length === 0)
          binder.bind(caption, at, sides[kind] === turn ? 1 : -1);
      }
    }
  }
  for (const [caption, at] of captions.filter(([{ content }]) => content.length === 0)) {
    const paragraph: WordBlock | undefined = caption.source[0];
    binder.parts[at] = paragraph;
    const phrase = `${caption.label} ${caption.number}`;
    const message = `No ${caption.kind} stands next to the caption "${squeezed(`${phrase} ${lineText(caption.title)}`)}".`;
    if (paragraph && caption.number) addTo(notes, paragraph, { kind: "number", message, phrase });
  }
  return binder.parts.filter((part) => part !== undefined);
}
