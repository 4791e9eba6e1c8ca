import { changeKey } from "../../document/changes.ts";
import { figureId } from "../../document/figure-ids.ts";
import type { Inline } from "../../document/nodes.ts";
import type { InlineChange, SourceInline, SourceReference } from "../../document/source-nodes.ts";
import { expandBlocks } from "./blocks.ts";
import { expandValue } from "./embeds.ts";
import { expandImage } from "./images.ts";
import { noteMove } from "./moves.ts";
import { inside, type Scope, sourced, stands, tagsOf, traced } from "./scope.ts";
import { tidy } from "./tidy.ts";

/** A deletion leaves its tag to the insertion that takes its place. */
function isReplaced(change: InlineChange, following: readonly SourceInline[]): boolean {
  const next = following.find((node) => node.type !== "text" || node.value.trim() !== "");
  return change.kind === "del" && next?.type === "change" && changeKey(next.cids) === changeKey(change.cids);
}

/** The parts stay empty until the numbers are counted. */
function referenceParts({ id, figure, short, at }: SourceReference, scope: Scope): Inline[] {
  const target = figure ? figureId(id) : id;
  const parts = short ? (["number"] as const) : (["number", "title"] as const);
  return parts.map((part) => sourced<Inline>({ type: "reference", target, part, children: [] }, scope, at));
}

function expandInline(node: Exclude<SourceInline, InlineChange>, scope: Scope): Inline | Inline[] {
  switch (node.type) {
    case "text":
    case "inlineCode":
    case "inlineMath":
      return sourced<Inline>({ type: node.type, value: node.value }, scope);
    case "break":
      return sourced<Inline>({ type: "break" }, scope);
    case "ref":
      return referenceParts(node, scope);
    case "value":
      return expandValue(node, scope);
    case "image":
      return expandImage(node, scope);
    case "footnote":
      return sourced<Inline>(
        { type: "footnote", ...(node.key && { key: node.key }), children: expandBlocks(node.children, scope) },
        scope,
      );
    case "link":
      return sourced<Inline>({ type: "link", url: node.url, children: expandInlines(node.children, scope) }, scope);
    default:
      return sourced<Inline>({ type: node.type, children: expandInlines(node.children, scope) }, scope);
  }
}

export function expandInlines(nodes: readonly SourceInline[], scope: Scope, into: Inline[] = []): Inline[] {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== "change") {
      const expanded = expandInline(node, scope);
      if (!Array.isArray(expanded)) into.push(traced(expanded, node, scope));
      else
        for (const part of expanded) into.push(traced(part, node, scope, node.type === "ref" ? "reference" : "value"));
      continue;
    }
    if (stands(node, scope)) {
      const start = into.length;
      expandInlines(node.children, inside(scope, [node]), into);
      noteMove(into.slice(start), node, scope);
    }
    const cids = tagsOf([node], scope);
    if (cids.length > 0 && !isReplaced(node, nodes.slice(index + 1, index + 3))) into.push({ type: "tag", cids });
  }
  return into;
}

/** The whole text of a paragraph, heading or caption. */
export function expandLine(nodes: readonly SourceInline[], scope: Scope): Inline[] {
  return tidy(expandInlines(nodes, scope), { joinText: !scope.tracing });
}
