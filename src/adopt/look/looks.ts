import type { SourceBlock, SourceCell, SourceTable } from "../../document/source-nodes.ts";
import { styleClass, styleSpelling } from "../../document/style-classes.ts";
import type { WordBlock, WordCell, WordDocument, WordParagraph, WordTable } from "../../office/docx/model.ts";
import { child } from "../../ooxml/xml.ts";
import { addTo } from "../../support/collections.ts";
import { styleNames, tableGapName } from "../../write/docx/style-names.ts";
import { commonest, isBlankBlock, lineText } from "../line.ts";
import { NewStyles } from "./new-styles.ts";
import type { Pages } from "./pages.ts";
import { settleParagraphs } from "./paragraph-styles.ts";
import { derivedLook, type Emphasis, type ParagraphLook, paragraphLook } from "./paragraphs.ts";
import { readRules } from "./rules.ts";
import { type SeenTable, settleTables, tableKey } from "./tables.ts";

/** Twips of line for each point of type. */
const LINE_HEIGHT = 24;
/** More empty paragraphs than these push text down the page, and say nothing of the paragraph before them. */
const MOST_BLANKS = 2;

/** The empty paragraphs after each block of the body, by its `origin`. */
function blanksAfter(body: readonly WordBlock[]): Map<number | undefined, WordParagraph[]> {
  const blanks = new Map<number | undefined, WordParagraph[]>();
  let last: WordBlock | undefined;
  for (const block of body) {
    if (block.type === "table" || !isBlankBlock(block)) last = block;
    else if (last && !block.section && !lineText(block.runs).includes("\n")) addTo(blanks, last.origin, block);
  }
  return blanks;
}

/** Notes the look of each block while the file is converted, and then makes styles of them. */
export class Looks {
  readonly #word: WordDocument;
  readonly #pages: Pages;
  readonly #blanks: ReadonlyMap<number | undefined, readonly WordParagraph[]>;
  readonly #paragraphs = new Map<SourceBlock, ParagraphLook>();
  readonly #tables: SeenTable[] = [];

  constructor(word: WordDocument, pages: Pages) {
    this.#word = word;
    this.#pages = pages;
    this.#blanks = blanksAfter(word.body);
  }

  /** Whether the tabs in a paragraph lead anywhere: to a hanging indent, or to a stop of its own. */
  keepsTabs({ hanging = 0, properties, style }: WordParagraph): boolean {
    return (
      hanging > 0 || child(properties, "w:tabs") !== undefined || this.#word.lookOfStyle(style.id).hasTabs === true
    );
  }

  /** Notes that a block was made of this paragraph; for a table or a figure, that is its caption. */
  see(node: SourceBlock, paragraph: WordBlock | undefined, implied: readonly Emphasis[] = []): void {
    if (paragraph?.type !== "paragraph" || !this.#word.styles.has(paragraph.style.id)) return;
    const blanks = node.type === "paragraph" ? (this.#blanks.get(paragraph.origin) ?? []) : [];
    const heights = blanks
      .slice(0, MOST_BLANKS)
      .map(({ style, spaceAfter = 0 }) => (style.format.points ?? 10) * LINE_HEIGHT + spaceAfter);
    this.#paragraphs.set(
      node,
      paragraphLook(
        paragraph,
        implied,
        heights.reduce((sum, height) => sum + height, 0),
        this.#word,
      ),
    );
    if (node.type === "paragraph" && (paragraph.hanging ?? 0) > 0 && lineText(paragraph.runs).startsWith("\t"))
      node.continued = true;
  }

  /** Notes that one block takes the place of another. */
  inherit(node: SourceBlock, from: SourceBlock | undefined): void {
    const look = from && this.#paragraphs.get(from);
    if (look) this.#paragraphs.set(node, look);
  }

  /** Gives a table its width, and its cells their lines and fills. */
  seeTable(node: SourceTable, table: WordTable, cells: ReadonlyMap<WordCell, SourceCell>): void {
    const { rules, departures } = readRules(table);
    for (const [cell, made] of cells) {
      const sides = departures.get(cell);
      if (sides) made.rules = sides;
      if (cell.fill) made.fill = cell.fill;
    }
    const isKnown = table.origin !== undefined && table.widths.every((width) => width > 0);
    if (isKnown)
      node.width = Math.min(
        200,
        Math.max(
          1,
          Math.round((100 * table.widths.reduce((sum, width) => sum + width, 0)) / this.#pages.widthAt(table)),
        ),
      );
    this.#tables.push({ node, table, rules, departs: departures.size > 0 });
  }

  #settleTables(made: NewStyles, slots: Map<string, string>): void {
    const byKey = new Map<string, SeenTable[]>();
    for (const seen of this.#tables) addTo(byKey, tableKey(seen), seen);
    const usual = commonest(this.#tables.map(tableKey));
    for (const [key, tables] of byKey) {
      const look = tables[0]?.table.look;
      const name = made.nameFor(
        "table",
        look?.style,
        [look?.align === "center" ? "Centered" : "Ruled"],
        settleTables(tables),
      );
      if (key === usual) slots.set(styleNames.DraftTable, name);
      else for (const { node } of tables) node.style = styleClass(name);
    }
    const gaps = this.#tables.flatMap(({ table }) =>
      table.origin === undefined ? [] : [this.#blanks.get(table.origin)?.[0]?.style],
    );
    const gap = commonest(gaps);
    if (gap && this.#word.styles.has(gap.id) && gap.name !== styleNames.TableEnd) slots.set(tableGapName, gap.name);
  }

  /** Names the styles in the blocks. Returns the style of each kind, where its name is not ours, and the new styles. */
  settle(
    blocks: readonly SourceBlock[],
    contentsTitle: WordBlock | undefined,
  ): { styles: Record<string, string>; newStyles: string } {
    const made = new NewStyles(this.#word.styles);
    const slots = settleParagraphs(blocks, this.#paragraphs, this.#word, made);
    this.#settleTables(made, slots);
    if (contentsTitle?.type === "paragraph" && this.#word.styles.has(contentsTitle.style.id)) {
      const { words, xml } = derivedLook([paragraphLook(contentsTitle, ["bold"], 0, this.#word)], this.#word);
      slots.set(styleNames.TOCHeading, made.nameFor("paragraph", contentsTitle.style.id, words, xml));
    }
    const differing = [...slots].filter(([slot, name]) => styleSpelling(slot) !== styleSpelling(name));
    return {
      styles: Object.fromEntries(differing.sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))),
      newStyles: made.xml.join(""),
    };
  }
}
