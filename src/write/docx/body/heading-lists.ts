import { levels, type StyleId, type StyleSheet, styleNames } from "../style-names.ts";
import type { Counted } from "./counted.ts";
import type { Numbering } from "./numbering.ts";

/** A list of Word's, and the last number that it gave at each level. */
interface HeadingList {
  id: number;
  /** The level at which it begins. All before its count there is fixed text. */
  root: number;
  last: (Shown | undefined)[];
}

interface Shown extends Counted {
  /** What Word puts before the count of a heading one level down. */
  stem: string;
}

/**
 * Finds for each heading a list in which Word counts to exactly its number.
 * A list goes on while it does so; a pin, a gap or a letter starts another.
 */
export class HeadingLists {
  /** The list of the first heading, if that can be tied to the heading styles. */
  styleList: number | undefined;
  /** The lists that may still go on, by the level at which they begin. */
  private readonly open: HeadingList[] = [];
  private readonly numbering: Numbering;
  private tieTo: StyleId | undefined;
  private readonly styles: StyleSheet;

  constructor(numbering: Numbering, styles: StyleSheet, tieTo: StyleId | undefined) {
    this.styles = styles;
    this.numbering = numbering;
    this.tieTo = tieTo;
  }

  /** `word` stands before the number at this level alone, as `Annex ` does. */
  listFor(level: number, word: string, number: string, parts: Counted): number {
    const shown = { ...parts, prefix: word + parts.prefix, stem: `${number}.` };
    const list =
      this.open.findLast((known) => known && countsTo(known, level, shown)) ?? this.start(level, word, parts);
    list.last.length = level;
    list.last[level] = shown;
    this.open.length = list.root;
    this.open[list.root] = list;
    return list.id;
  }

  private start(root: number, word: string, { prefix, format, count }: Counted): HeadingList {
    const tieTo = root === 0 && !word ? this.tieTo : undefined;
    const id = this.numbering.define(
      levels.map((depth, level) => {
        const counts = levels.slice(Math.min(root, level), depth).map((upper) => `%${upper}`);
        const text = (level === root ? word : "") + (level < root ? "" : prefix) + counts.join(".");
        // An indent makes a tab follow the number.
        const own = level === root && word ? undefined : this.styles.forSlot(styleNames[`Heading${depth}`]);
        const style = {
          ...(tieTo && { style: tieTo(`Heading${depth}`) }),
          ...(own && own.hanging > 0 && { indent: own.indent }),
        };
        return level === root
          ? { format, text, start: count, ...style }
          : { format: "decimal", text, start: 1, ...style };
      }),
    );
    if (tieTo) [this.styleList, this.tieTo] = [id, undefined];
    return { id, root, last: [] };
  }
}

function countsTo({ root, last }: HeadingList, level: number, { prefix, format, count }: Counted): boolean {
  const sibling = last[level];
  if (sibling) return sibling.prefix === prefix && sibling.format === format && sibling.count + 1 === count;
  return level > root && last[level - 1]?.stem === prefix && format === "decimal" && count === 1;
}
