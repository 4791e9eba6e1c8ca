import type { Nodes } from "mdast";
import { parseMdast } from "../../../document/dialect/mdast.ts";
import { CAPTION_LABEL, matchAt, NOTE_LABEL } from "../../../document/dialect/syntax.ts";
import { type Range, sliceOf } from "../../../document/range.ts";
import { childNodes, fenceAround, indentOf, isFenceLabel, rangeOf, spanOf } from "../../markers/markdown/outline.ts";
import { cidAttribute } from "../../markers/model.ts";
import { lineStart } from "../../splices.ts";
import { type Addition, beforeBlock, insertion, withAdditions } from "../additions.ts";
import { allOf, type Hunk, markSiblings, type Traits } from "../siblings.ts";
import { markItems, markRows } from "./items.ts";
import { saysBoth } from "./proof.ts";
import { isComment, reindented, type Sides, shapeOf, signatureOf, sourceOf } from "./sides.ts";
import { type Line, markWords } from "./words.ts";

/** One block, or two that say one thing: a caption and its table, or an equation and its id. */
interface Unit extends Range, Traits {
  readonly nodes: readonly Nodes[];
}

const isAttributes = (node: Nodes | undefined): boolean => node?.type === "span" && node.kind === "attributes";

function belongTogether(text: string, node: Nodes, next: Nodes): boolean {
  if (node.type === "rawBlock") return next.type === "paragraph" && isAttributes(next.children[0]);
  const isTable = next.type === "table" || (next.type === "containerDirective" && next.name === "table");
  return isTable && node.type === "paragraph" && matchAt(CAPTION_LABEL, text, rangeOf(node).start) !== undefined;
}

function nameOf(text: string, node: Nodes): string | undefined {
  if (node.type === "footnoteDefinition") return `^${node.identifier}`;
  const last = childNodes(node).at(-1);
  return last && isAttributes(last) ? /#[\w-]+/.exec(sourceOf(text, last))?.[0] : undefined;
}

function unitsOf(text: string, blocks: readonly Nodes[], nested = false): Unit[] {
  const groups: [Nodes, ...Nodes[]][] = [];
  for (const node of blocks.filter((block) => !isComment(block))) {
    const last = groups.at(-1);
    if (last?.length === 1 && belongTogether(text, last[0], node)) last.push(node);
    else groups.push([node]);
  }
  return groups.map((nodes) => {
    const { start, end } = spanOf(nodes) ?? rangeOf(nodes[0]);
    const range = { start: nested ? start : lineStart(text, start), end };
    // The tree does not tell "a)" from "1)".
    const lettered = nodes[0].type === "list" ? matchAt(/[a-z]/y, text, start) : "";
    const [shape, signature] = [lettered + nodes.map(shapeOf).join(), lettered + nodes.map(signatureOf).join()];
    return { ...range, nodes, shape, signature, name: nameOf(text, nodes[0]), text: sliceOf(text, range) };
  });
}

/** The words of a block, and the `{…}` that ends it. */
function lineOf(text: string, node: Nodes): Line & { braces: string } {
  const nodes = childNodes(node);
  const last = nodes.at(-1);
  const range = spanOf(nodes) ?? rangeOf(node);
  if (!last || !isAttributes(last)) return { ...range, nodes, braces: "" };
  const words = text.slice(range.start, rangeOf(last).start).trimEnd();
  return { start: range.start, end: range.start + words.length, nodes, braces: sourceOf(text, last) };
}

function markLine(old: Nodes, now: Nodes, sides: Sides): Addition[] | undefined {
  const [before, after] = [lineOf(sides.old, old), lineOf(sides.now, now)];
  // Notes are counted, so a typed number changes no text.
  const [oldLabel, label] = [matchAt(NOTE_LABEL, sides.old, before.start), matchAt(NOTE_LABEL, sides.now, after.start)];
  if (now.type === "paragraph" && oldLabel && label && !before.braces && !after.braces)
    return markWords(
      { ...before, start: before.start + oldLabel.length },
      { ...after, start: after.start + label.length },
      sides,
    );
  // An id that is only added changes no text.
  const withoutId = after.braces.replace(/#[\w-]+ ?/, "").replace("{}", "");
  return before.braces === after.braces || before.braces === withoutId ? markWords(before, after, sides) : undefined;
}

function markFence(old: Nodes, now: Nodes, sides: Sides): Addition[] | undefined {
  const [before, after] = [childNodes(old), childNodes(now)];
  const labels = Number(isFenceLabel(after[0]));
  const isTable = now.type === "containerDirective" && now.name === "table";
  const inside = isTable
    ? markPairs(before, after, sides, "row")
    : allOf([
        markPairs(before.slice(0, labels), after.slice(0, labels), sides),
        markBlocks(before.slice(labels), after.slice(labels), sides),
      ]);
  const { start, end } = rangeOf(now);
  const fence = (matchAt(/:+/y, sides.now, start) ?? "").length;
  const needed = fenceAround((inside ?? []).map(({ open, close }) => `${open}\n${close}`).join("\n"));
  const more = ":".repeat(Math.max(0, needed - fence));
  return inside && (more ? [insertion(start, more), ...inside, insertion(end - 1, more)] : inside);
}

function markNode(old: Nodes, now: Nodes, sides: Sides, scope: "item" | "row"): Addition[] | undefined {
  if (shapeOf(old) !== shapeOf(now)) return undefined;
  if (signatureOf(old) === signatureOf(now)) return [];
  if (now.type === "list") return markItems(childNodes(old), now.children, { ...sides, nested: true }, scope);
  if (now.type === "table") return markRows(old, now, sides);
  if (now.type === "containerDirective") return markFence(old, now, sides);
  if (now.type === "blockquote" || now.type === "footnoteDefinition")
    return markBlocks(childNodes(old), now.children, { ...sides, nested: true });
  return now.type === "leafDirective" && now.name !== "instruction" ? undefined : markLine(old, now, sides);
}

export function markPairs(
  old: readonly Nodes[],
  now: readonly Nodes[],
  sides: Sides,
  scope: "item" | "row" = "item",
): Addition[] | undefined {
  if (old.length !== now.length) return undefined;
  return allOf(now.map((node, index) => old[index] && markNode(old[index], node, sides, scope)));
}

/** The finest markers that read back right. A block in a list or quotation is tried with what holds it. */
function markUnit(old: Unit, now: Unit, sides: Sides): Addition[] | undefined {
  if (old.shape !== now.shape) return undefined;
  if (sides.nested) return markPairs(old.nodes, now.nodes, sides);
  for (const coarse of [false, true]) {
    const additions = markPairs(old.nodes, now.nodes, { ...sides, coarse });
    const own = additions?.map((addition) => ({
      ...addition,
      start: addition.start - now.start,
      end: addition.end - now.start,
    }));
    if (!own || saysBoth(withAdditions(now.text, own), old.text, now.text, sides.cids)) return additions;
  }
  return undefined;
}

function replaceBlocks({ removed, added, previous, next }: Hunk<Unit>, sides: Sides): Addition[] | undefined {
  const anchor = added[0] ?? previous ?? next;
  const indent = anchor ? indentOf(sides.now, anchor.start) : "";
  const fenced = (name: string, content: string): { open: string; close: string } => {
    const fence = ":".repeat(fenceAround(content));
    return { open: `${fence}${name}{${cidAttribute(sides.cids)}}\n${indent}`, close: `\n${indent}${fence}` };
  };
  const [from, to] = [added[0], added.at(-1)];
  const range = from && to && { start: from.start, end: to.end };
  const inserted: Addition[] = range ? [{ ...range, block: "start", ...fenced("ins", sides.inFile(range)) }] : [];
  const [first, last] = [removed[0], removed.at(-1)];
  if (!first || !last) return inserted;
  const content = reindented(sides.old, { start: first.start, end: last.end }, indent);
  const { open, close } = fenced("del", content);
  const [deleted, gap] = [open + content + close, `\n${indent.trimEnd()}\n${indent}`];
  if (!anchor) return [insertion(sides.now.length, `${sides.now.trim() ? "\n" : ""}${deleted}\n`)];
  return [
    anchor === previous ? insertion(anchor.end, gap + deleted) : beforeBlock(anchor.start, deleted + gap),
    ...inserted,
  ];
}

/** `lead` is the block that stands before these, in a list item. */
export function markBlocks(
  old: readonly Nodes[],
  now: readonly Nodes[],
  sides: Sides,
  lead?: Nodes,
): Addition[] | undefined {
  return markSiblings(unitsOf(sides.old, old, sides.nested), unitsOf(sides.now, now, sides.nested), {
    inside: (before, after) => markUnit(before, after, sides),
    replace: (hunk) =>
      replaceBlocks({ ...hunk, previous: hunk.previous ?? (lead && unitsOf(sides.now, [lead], true)[0]) }, sides),
  });
}

/** The markers that make one Markdown text of the two. */
export function markMarkdown(sides: Sides): Addition[] {
  return markBlocks(parseMdast(sides.old).children, parseMdast(sides.now).children, sides) ?? [];
}
