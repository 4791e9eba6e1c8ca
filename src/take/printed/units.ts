// A draft as the paragraphs and rows that Word shows of it.
import { OBJECT } from "../../adopt/line.ts";
import { headingLabel, numberLabel } from "../../document/labels.ts";
import type { BitBox, BitFigure, Block, Inline, List, Table, TableCell, TableRow } from "../../document/nodes.ts";
import { plainText, type TreeNode } from "../../document/walk.ts";
import type { TracedDraft } from "../../edition/model.ts";
import { formatCount } from "../../office/docx/number-formats.ts";
import { type LabelKind, lineKey } from "../labels.ts";
import { tagPattern } from "../tags.ts";
import { BLANK, blanked, isBlankText, wordKey } from "../text.ts";
import { readSpans, type Span } from "./spans.ts";

interface Placed {
  readonly text: string;
  readonly key: string;
  /** The printed nodes around it, outermost first. */
  readonly parents: readonly TreeNode[];
  /** The units of the body, cell or footnote that it stands in, and its place among them. */
  readonly siblings: readonly PrintedUnit[];
  readonly index: number;
  /** The id of the heading that it stands under, or of itself if it is one. */
  readonly clause: string | undefined;
}

export interface Label {
  readonly kind: LabelKind;
  readonly text: string;
}

/** A paragraph, heading, caption, equation, line of code, or part of a box. */
export interface PrintedLine extends Placed {
  readonly type: "line";
  readonly node: Block;
  readonly spans: readonly Span[];
  /** What the draft counts, and `text` leaves out. */
  readonly label?: Label;
  readonly notes: readonly (readonly PrintedUnit[])[];
  /** Which line of a listing it is, from 0. */
  readonly codeLine?: number;
  /** Which box of a bit figure it is a part of, from 0. */
  readonly box?: number;
}

export interface PrintedCell {
  /** Absent in a box. */
  readonly node?: TableCell;
  readonly units: readonly PrintedUnit[];
  readonly text: string;
}

/** A row of a table, or a box of a bit figure with the cells position, name and width. */
export interface PrintedRow extends Placed {
  readonly type: "row";
  readonly table: Table | BitFigure;
  readonly node: TableRow | BitBox;
  readonly cells: readonly PrintedCell[];
  /** Which box of its figure it is, from 0. */
  readonly box?: number;
}

export type PrintedUnit = PrintedLine | PrintedRow;

type Parents = readonly TreeNode[];

function itemLabel({ marker, start = 1 }: List, index: number): Label {
  const format = { letter: "lowerLetter", roman: "lowerRoman", number: "decimal" }[marker as string];
  return { kind: "item", text: format ? formatCount(start + index, format) : "" };
}

class Flattener {
  readonly #draft: TracedDraft;
  readonly #tags: RegExp;
  #clause: string | undefined;

  constructor(draft: TracedDraft) {
    this.#draft = draft;
    this.#tags = tagPattern(draft.document.style);
  }

  units(blocks: readonly Block[], parents: Parents): PrintedUnit[] {
    const units: PrintedUnit[] = [];
    for (const block of blocks) this.#block(block, parents, units);
    return units;
  }

  #place(parents: Parents, siblings: PrintedUnit[]): Omit<Placed, "text" | "key"> {
    return { parents, siblings, index: siblings.length, clause: this.#clause };
  }

  #line(
    node: Block,
    inlines: readonly Inline[],
    parents: Parents,
    into: PrintedUnit[],
    more: Partial<Pick<PrintedLine, "text" | "label" | "codeLine" | "box">> = {},
  ): void {
    const { text: shown, spans } = readSpans(inlines, this.#draft.provenance);
    const text = more.text ?? blanked(shown, this.#tags);
    if (isBlankText(text) && !more.label?.text) return;
    const notes = spans.flatMap(({ node: note }) =>
      note.type === "footnote" ? [this.units(note.children, [...parents, node, note])] : [],
    );
    const [first] = spans;
    const label: Label | undefined =
      first?.computed === "label" ? { kind: "note", text: plainText([first.node]) } : more.label;
    // Word has these labels as text, and a key drops only those in the usual words.
    const lead = label?.kind === "note" || label?.kind === "caption" ? `${label.text} ` : "";
    const key = isBlankText(text) ? wordKey(label?.text ?? "") : lineKey(lead + text.replaceAll(BLANK, ""));
    const { codeLine, box } = more;
    into.push({ type: "line", node, spans, notes, codeLine, box, text, key, label, ...this.#place(parents, into) });
  }

  #row(
    table: PrintedRow["table"],
    node: PrintedRow["node"],
    cells: Omit<PrintedCell, "text">[],
    parents: Parents,
    into: PrintedUnit[],
  ): void {
    const filled = cells.map(({ node, units }) => ({ node, units, text: units.map(({ text }) => text).join(" ") }));
    const text = filled.map((cell) => cell.text).join(" | ");
    if (/[^\s|]/.test(text))
      into.push({
        type: "row",
        table,
        node,
        box: table.type === "bitFigure" && !("type" in node) ? table.boxes.indexOf(node) : undefined,
        cells: filled,
        text,
        key: wordKey(text),
        ...this.#place(parents, into),
      });
  }

  #box(figure: BitFigure, box: BitBox, parents: Parents, into: PrintedUnit[]): void {
    const position: Inline[] = [
      ...box.first,
      ...(box.last.length > 0 ? [{ type: "text" as const, value: " " }, ...box.last] : []),
    ];
    const cells = [position, box.name, box.width].map((inlines) => {
      const units: PrintedUnit[] = [];
      this.#line(figure, inlines, parents, units, { box: figure.boxes.indexOf(box) });
      return { units };
    });
    this.#row(figure, box, cells, parents, into);
  }

  #block(node: Block, parents: Parents, into: PrintedUnit[], label?: Label): void {
    const { style } = this.#draft.document;
    const inside = [...parents, node];
    const caption = (): void => {
      if ((node.type !== "table" && node.type !== "figure") || !node.caption) return;
      const text = numberLabel(node.type, node.caption.number, style);
      this.#line(node, node.caption.children, parents, into, { label: { kind: "caption", text } });
    };
    switch (node.type) {
      case "paragraph":
        this.#line(node, node.children, parents, into, { label });
        break;
      case "heading":
        this.#clause = node.id;
        this.#line(
          node,
          node.children,
          parents,
          into,
          node.number ? { label: { kind: "heading", text: headingLabel(node, style) } } : {},
        );
        break;
      case "math":
        this.#line(node, [], parents, into, { text: OBJECT, label: { kind: "equation", text: node.number } });
        break;
      case "code":
        for (const [codeLine, text] of node.value.split("\n").entries())
          this.#line(node, [], parents, into, { text, codeLine });
        break;
      case "list":
        for (const [index, item] of node.children.entries()) {
          for (const [at, block] of item.children.entries())
            this.#block(block, [...inside, item], into, at === 0 ? itemLabel(node, index) : undefined);
        }
        break;
      case "table":
        caption();
        for (const row of node.children) {
          const cells = row.children.map((cell) => ({
            node: cell,
            units: this.units(cell.children, [...inside, row, cell]),
          }));
          this.#row(node, row, cells, inside, into);
        }
        break;
      case "bitFigure":
        for (const box of node.boxes) this.#box(node, box, inside, into);
        break;
      case "figure":
      case "blockquote":
        for (const block of node.children) this.#block(block, inside, into);
        caption();
        break;
      case "thematicBreak":
        break;
      default:
        node satisfies never;
    }
  }
}

export const printedUnits = (draft: TracedDraft): PrintedUnit[] =>
  new Flattener(draft).units([...draft.document.cover, ...draft.document.children], []);
