// A printed line as text that compares with Word's, and the node behind each part of it.
import { OBJECT } from "../../adopt/line.ts";
import type { Inline } from "../../document/nodes.ts";
import type { Range } from "../../document/range.ts";
import { plainText } from "../../document/walk.ts";
import type { Provenance, Provenances } from "../../edition/provenance.ts";
import { BLANK } from "../text.ts";

export interface Span extends Range {
  readonly node: Inline;
  /** The types of the nodes around it, as `looksOf` names them. */
  readonly looks: readonly string[];
  readonly computed?: Provenance["computed"];
  /** Of a reference or a value: its outermost node, whose provenance is the `:ref` or `:value`. */
  readonly asker?: Inline;
}

/** What `adopt` prints for an object that it could not convert. */
export const isStandIn = (text: string): boolean => text.startsWith("[Not converted: ");

/** What a node shows in a line of Word's, or undefined if that is up to its children. */
export function shownBy(node: Inline): string | undefined {
  switch (node.type) {
    case "text":
    case "inlineCode":
      return node.value;
    case "break":
      return "\n";
    case "inlineMath":
    case "image":
    case "footnote":
      return OBJECT;
    case "strong":
      return isStandIn(plainText([node])) ? OBJECT : undefined;
    default:
      return undefined;
  }
}

export function readSpans(line: readonly Inline[], provenance: Provenances): { text: string; spans: Span[] } {
  let text = "";
  const spans: Span[] = [];
  const read = (nodes: readonly Inline[], looks: readonly string[], around: Inline | undefined): void => {
    for (const node of nodes) {
      const { computed } = provenance.get(around ?? node) ?? {};
      const asker = computed === "reference" || computed === "value" ? (around ?? node) : undefined;
      const shown = node.type === "reference" ? readSpans(node.children, provenance).text : shownBy(node);
      if (shown === undefined) {
        if ("children" in node && node.type !== "footnote")
          read(node.children, node.type === "link" ? looks : [...looks, node.type], asker);
        continue;
      }
      const own = node.type === "inlineCode" ? [...looks, node.type] : looks;
      spans.push({ start: text.length, end: text.length + shown.length, node, looks: own, computed, asker });
      text += computed === "label" ? BLANK.repeat(shown.length) : shown;
    }
  };
  read(line, [], undefined);
  return { text, spans };
}
