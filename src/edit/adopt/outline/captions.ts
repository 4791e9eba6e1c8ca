import { addTo } from "../../../document/collections.ts";
import type { WordBlock } from "../../../office/docx/model.ts";
import { isCode } from "../convert/code.ts";
import { isBlankBlock, isSpace, lineText, squeezed } from "../line.ts";
import { type Caption, readCaption } from "./caption-labels.ts";
import type { Notes, Part } from "./model.ts";

type Side = -1 | 1;

/** What may stand under one caption together: the bands of a bit figure, several pictures, lines of code. */
function sortOf(part: Part | undefined): "table" | "picture" | "code" | undefined {
  if (part?.type !== "paragraph") return part?.type === "table" ? "table" : undefined;
  const runs = part.runs.filter((run) => !isSpace(run));
  if (runs.length > 0 && runs.every(({ type }) => type === "graphic" || type === "textBox")) return "picture";
  return isCode(part) ? "code" : undefined;
}

class Binder {
  readonly parts: (Part | undefined)[];

  constructor(parts: readonly Part[]) {
    this.parts = [...parts];
  }

  /** The places of what a caption would take on one side, nearest first. */
  reach(caption: Caption, at: number, side: Side): number[] {
    const places: number[] = [];
    let first: Part | undefined;
    for (let index = at + side; ; index += side) {
      const part = this.parts[index];
      if (!part || part.type === "entry") break;
      if (isBlankBlock(part)) continue;
      const sort = sortOf(part);
      const fits = first
        ? caption.kind === "figure" && sort === sortOf(first)
        : sort === "table" || (sort && caption.kind === "figure");
      if (!fits || part.revision?.kind !== caption.revision?.kind) break;
      first ??= part;
      places.push(index);
    }
    return places;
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
