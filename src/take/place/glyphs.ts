// A line's source, character by character, beside what each part of it prints.
import { OBJECT } from "../../adopt/line.ts";
import { characterRanges } from "../../document/dialect/character-ranges.ts";
import { type Range, rangeOf } from "../../document/range.ts";
import type { InlineChange, SourceInline } from "../../document/source-nodes.ts";
import { markerStands, sourceText } from "../../document/walk-source.ts";
import type { TracedDraft } from "../../edition/model.ts";
import { isStandIn } from "../printed/spans.ts";
import type { PrintedLine } from "../printed/units.ts";

export interface Glyph {
  /**
   * An `atom` is typed and printed as a whole, such as a reference. `syntax` prints nothing: the brackets of a marker,
   * or all of one whose text is switched off. A `gap` parts two paragraphs.
   */
  readonly role: "character" | "atom" | "syntax" | "gap";
  readonly shown: string;
  readonly range: Range;
  readonly node?: SourceInline;
  /** The emphasis, links and code around it, outermost first. */
  readonly wrappers: readonly SourceInline[];
  /** The markers around it, and the one that it is syntax of. */
  readonly markers: readonly InlineChange[];
}

/** `nodes` are those that `line` is printed from, typed in `source`. */
export function glyphsOf(
  nodes: readonly SourceInline[],
  line: PrintedLine,
  source: string,
  draft: TracedDraft,
): Glyph[] {
  const computed = new Map<unknown, string>();
  for (const { node, start, end, asker } of line.spans) {
    const from = draft.provenance.get(asker ?? node)?.node;
    computed.set(from, (computed.get(from) ?? "") + line.text.slice(start, end));
  }
  const glyphs: Glyph[] = [];
  const read = (list: readonly SourceInline[], wrappers: Glyph["wrappers"], markers: Glyph["markers"]): void => {
    for (const node of list) {
      const range = rangeOf(node);
      const atom = (shown: string): number => glyphs.push({ role: "atom", shown, range, node, wrappers, markers });
      switch (node.type) {
        case "text":
          for (const [index, own] of characterRanges(node, source).entries())
            glyphs.push({ role: "character", shown: node.value.charAt(index), range: own, node, wrappers, markers });
          break;
        case "inlineCode":
          for (const shown of node.value.split(""))
            glyphs.push({ role: "character", shown, range, node, wrappers: [...wrappers, node], markers });
          break;
        case "change": {
          const inside = [...markers, node];
          const syntax = (start: number, end: number): number =>
            glyphs.push({ role: "syntax", shown: "", range: { start, end }, node, wrappers, markers: inside });
          const stands = markerStands(node, draft.edition.selection.isOn);
          if (stands && node.inner) syntax(range.start, node.inner.start);
          if (stands) read(node.children, wrappers, inside);
          if (!stands || node.inner) syntax(stands && node.inner ? node.inner.end : range.start, range.end);
          break;
        }
        case "ref":
        case "value":
          atom(computed.get(node) ?? "");
          break;
        case "break":
          atom("\n");
          break;
        case "inlineMath":
        case "image":
        case "footnote":
          atom(OBJECT);
          break;
        default:
          if (node.type === "strong" && isStandIn(sourceText([node]))) atom(OBJECT);
          else read(node.children, [...wrappers, node], markers);
      }
    }
  };
  read(nodes, [], []);
  return glyphs;
}

/** Where each glyph starts in the text that they show, and last where that ends. */
export function startsOf(glyphs: readonly Glyph[]): number[] {
  const starts = [0];
  let offset = 0;
  for (const { shown } of glyphs) {
    offset += shown.length;
    starts.push(offset);
  }
  return starts;
}

export const showsWords = ({ shown }: Glyph): boolean => shown.trim() !== "";
