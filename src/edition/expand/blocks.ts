import { changeKey } from "../../document/changes.ts";
import type { Block, Cids, Figure, Inline, Paragraph } from "../../document/nodes.ts";
import type { BlockChange, SourceBlock, SourceFigure, SourceNote } from "../../document/source-nodes.ts";
import { styleSpelling } from "../../document/style-classes.ts";
import { plainText, walk } from "../../document/walk.ts";
import { expandBitFigure } from "./bit-figure.ts";
import { expandCode } from "./code.ts";
import { expandEmbed } from "./embeds.ts";
import { expandDrawing } from "./images.ts";
import { expandLine } from "./inlines.ts";
import { noteMove } from "./moves.ts";
import { expandList, expandTable } from "./rows.ts";
import { inside, type Scope, sourced, stands, tagsOf, traced, typedIn } from "./scope.ts";
import { tagEnd, tagParagraph } from "./tag-block.ts";

type Content = Exclude<SourceBlock, BlockChange | SourceNote>;
type Handlers = {
  [Type in Content["type"]]: (node: Extract<Content, { type: Type }>, scope: Scope) => Block | Block[];
};

/** The number of a heading that is to get one. */
const UNCOUNTED = "?";

const TWIPS_PER_PIXEL = 15;

function indentOf(style: string, { edition }: Scope): number {
  return Math.round((edition.project.templateText().indents.get(styleSpelling(style)) ?? 0) / TWIPS_PER_PIXEL);
}

function expandFigure({ id = "", equation, caption, children }: SourceFigure, scope: Scope): Block {
  if (equation) {
    const picture = children.flatMap((block) => (block.type === "paragraph" ? expandLine(block.children, scope) : []));
    return { type: "math", id, number: "", value: "", children: picture };
  }
  const figure: Figure = {
    type: "figure",
    id,
    caption: { number: "", children: expandLine(caption, scope) },
    children: expandBlocks(children, scope),
  };
  // A tag that found no text in the figure belongs on its caption, not alone under it.
  figure.children = figure.children.filter((block) => {
    const tags = block.type === "paragraph" && block.children.length === 1 ? block.children[0] : undefined;
    return !(tags?.type === "tag" && tagEnd(figure, tags.cids));
  });
  walk(figure.children, (node) => {
    if (node.type === "image") node.alt ||= plainText(figure.caption.children);
  });
  return figure;
}

const handlers: Handlers = {
  paragraph: ({ role, style, continued, children }, scope) => ({
    type: "paragraph",
    ...(role && { role }),
    ...(style && { style, indent: indentOf(style, scope) }),
    ...(continued && { continued }),
    children: expandLine(children, scope),
  }),
  heading({ depth, id = "", annex, unnumbered, lettered, style, children }, scope) {
    scope.gathered.clause = id;
    const number = unnumbered ? "" : UNCOUNTED;
    return {
      type: "heading",
      depth,
      id,
      number,
      ...(annex !== undefined && { annex }),
      ...(lettered && { lettered }),
      ...(style && { style }),
      children: expandLine(children, scope),
    };
  },
  list: expandList,
  table: expandTable,
  figure: expandFigure,
  bitFigure: expandBitFigure,
  drawing: expandDrawing,
  math: ({ id, value }) => ({ type: "math", ...(id !== undefined && { id }), number: "", value, children: [] }),
  code: expandCode,
  blockquote: ({ children }, scope) => ({ type: "blockquote", children: expandBlocks(children, scope) }),
  thematicBreak: ({ page }) => ({ type: "thematicBreak", ...(page && { page }) }),
  embed: expandEmbed,
};

function expandContent(node: Content, outer: Scope): Block[] {
  const scope = typedIn(outer, node.at?.file);
  const handler = handlers[node.type] as (node: Content, scope: Scope) => Block | Block[];
  const expanded = handler(node, scope);
  if (scope.tracing && node.type !== "embed") for (const block of [expanded].flat()) traced(block, node, scope);
  return Array.isArray(expanded)
    ? expanded.map((block) => sourced(block, scope, node.at))
    : [sourced(expanded, scope, node.at)];
}

interface Note {
  readonly source: SourceNote;
  /** Its first paragraph, which gets the label. */
  readonly lead: Paragraph;
}

/** The blocks of one container, as they are found. */
class Siblings {
  readonly blocks: Block[] = [];
  /** In runs that follow each other. */
  readonly noteRuns: Note[][] = [];
  #afterNote = false;

  add(block: Block, tags: Cids): void {
    if (block.type === "paragraph" && block.children.every((node) => node.type === "tag")) {
      this.tagLast([...block.children.flatMap((node) => node.cids), ...tags]);
      return;
    }
    this.blocks.push(block);
    this.#afterNote = false;
    this.tagLast(tags);
  }

  addNote(source: SourceNote, blocks: readonly Block[], tags: Cids): void {
    if (blocks.length === 0) return;
    const [first] = blocks;
    const lead: Paragraph = first?.type === "paragraph" ? first : { type: "paragraph", children: [] };
    if (this.#afterNote) this.noteRuns.at(-1)?.push({ source, lead });
    else this.noteRuns.push([{ source, lead }]);
    for (const block of lead === first ? blocks : [lead, ...blocks]) {
      this.blocks.push(block.type === "paragraph" ? Object.assign(block, { role: "note" }) : block);
    }
    this.#afterNote = true;
    this.tagLast(tags);
  }

  /** What is deleted leaves its tag on what stands before it. */
  tagLast(tags: Cids): void {
    if (!tagEnd(this.blocks.at(-1), tags)) this.blocks.push(tagParagraph(tags));
  }
}

function collect(nodes: readonly SourceBlock[], scope: Scope, tags: Cids, siblings: Siblings): void {
  for (const [index, node] of nodes.entries()) {
    if (node.type === "note") siblings.addNote(node, expandBlocks(node.children, scope), tags);
    else if (node.type !== "blockChange") for (const block of expandContent(node, scope)) siblings.add(block, tags);
    else if (stands(node, scope)) collectChange(node, scope, tags, siblings);
    else if (!isReplaced(node, nodes[index + 1])) siblings.tagLast(tagsOf([node], scope));
  }
}

/** Each block of an insertion is tagged. A move has one tag: on the heading of a subclause, or else at its end. */
function collectChange(change: BlockChange, scope: Scope, outer: Cids, siblings: Siblings): void {
  const [start, own] = [siblings.blocks.length, tagsOf([change], scope)];
  collect(change.children, inside(scope, [change]), change.move ? outer : [...outer, ...own], siblings);
  const first = siblings.blocks[start];
  if (change.move && first && !(first.type === "heading" && tagEnd(first, own))) siblings.tagLast(own);
  noteMove(siblings.blocks.slice(start), change, scope);
}

function isReplaced(change: BlockChange, next: SourceBlock | undefined): boolean {
  return next?.type === "blockChange" && next.kind === "ins" && changeKey(next.cids) === changeKey(change.cids);
}

function labelNotes(run: readonly Note[], scope: Scope): void {
  const { labels, formats } = scope.edition.project.style;
  let count = 0;
  for (const { source, lead } of run) {
    const number = source.number ?? (run.length > 1 ? String(count + 1) : "none");
    if (/^\d/.test(number)) count = Number.parseInt(number, 10);
    const value = `${labels.note}${number === "none" ? "" : ` ${number}`}${formats.separator}`;
    const label: Inline = { type: "text", value, ...(lead.origin && { origin: lead.origin }) };
    lead.children.unshift(traced(label, source, scope, "label"));
  }
}

/** Source blocks as one edition has them, with definitions printed, and as yet no numbers or reference texts. */
export function expandBlocks(nodes: readonly SourceBlock[], scope: Scope): Block[] {
  const siblings = new Siblings();
  collect(nodes, scope, [], siblings);
  for (const run of siblings.noteRuns) labelNotes(run, scope);
  return siblings.blocks;
}
