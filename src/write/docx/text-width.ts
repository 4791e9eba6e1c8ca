// Estimates, in twips, that are good enough to share out a page's width. No font is measured.
import type { HouseStyle } from "../../define/house-style.ts";
import type { Document } from "../../document/nodes.ts";
import type { TreeNode } from "../../document/walk.ts";

/** `least` is the longest word, `most` the longest line. */
export interface Extent {
  least: number;
  most: number;
}

export const twipsPerPixel = 15;
export const boldWidening = 1.1;

function asciiEms(character: string): number {
  if (/[ .,:;'|ijl]/.test(character)) return 0.28;
  if (/[-()[\]/!Iftr]/.test(character)) return 0.34;
  if (/[MWm%@]/.test(character)) return 0.88;
  return /[A-Zw&]/.test(character) ? 0.7 : 0.51;
}

const ems = Float64Array.from({ length: 128 }, (_, code) => asciiEms(String.fromCharCode(code)));
const codeEms = 0.6;
/** From here on, characters are East Asian and square. */
const firstSquare = 0x2e80;

function emsOf(code: number): number {
  if (code < ems.length) return ems[code] ?? 0;
  return code < firstSquare ? 0.65 : 1;
}

/** Twips to the em. The estimates are of Times; other faces run wider, and one that we do not know may be wide. */
export function emOf(font: string | undefined, points: number): number {
  const widening = /times/i.test(font ?? "") ? 1 : /arial|helvetica|calibri|cambria/i.test(font ?? "") ? 1.12 : 1.25;
  return points * 20 * widening;
}

export const cellPoints = ({ fonts }: HouseStyle): number => fonts.points - 1;
export const figurePoints = ({ fonts }: HouseStyle): number => fonts.points - 2;

/** The face and size of a header or footer. */
export function marginType(place: "header" | "footer", { kind, style }: Document): { font: string; points: number } {
  const { heading, body, points } = style.fonts;
  if (kind === "draft") return { font: heading, points: points - 2 };
  return { font: body, points: points + (place === "header" ? 3 : 1) };
}

class Ruler implements Extent {
  least = 0;
  most = 0;
  private word = 0;
  private line = 0;

  advance(width: number): void {
    this.word += width;
    this.line += width;
    if (this.word > this.least) this.least = this.word;
    if (this.line > this.most) this.most = this.line;
  }

  text(value: string, em: number, fixed: boolean): void {
    let width = 0;
    for (let index = 0; index < value.length; index++) {
      const code = value.charCodeAt(index);
      width += fixed ? codeEms : emsOf(code);
      if (code > 0x20) continue;
      this.advance(width * em);
      width = 0;
      this.word = 0;
      if (code === 0x0a) this.line = 0;
    }
    this.advance(width * em);
  }

  newLine(): void {
    this.word = 0;
    this.line = 0;
  }

  nodes(nodes: readonly TreeNode[], em: number): void {
    for (const node of nodes) {
      if (node.type === "text") this.text(node.value, em, false);
      else if (node.type === "inlineCode" || node.type === "code") this.text(node.value, em, true);
      else if (node.type === "inlineMath" || node.type === "math") this.advance(em * 0.55 * symbolCount(node.value));
      else if (node.type === "image") this.advance(node.width * twipsPerPixel);
      else if (node.type === "tag") this.text(`(#${node.cids.join(", #")})`, em, false);
      else if (node.type === "footnote") this.advance(em / 2);
      else if (node.type === "paragraph" || node.type === "break") this.newLine();
      if ("children" in node && node.type !== "footnote") this.nodes(node.children, em);
    }
  }
}

const symbolCount = (latex: string): number => latex.replace(/\\[a-z]+/gi, "x").replace(/[{}_^\s]/g, "").length;

export function measure(nodes: readonly TreeNode[], em: number): Extent {
  const ruler = new Ruler();
  ruler.nodes(nodes, em);
  return ruler;
}
