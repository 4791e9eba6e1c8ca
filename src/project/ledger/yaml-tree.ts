import type { EVENT_ID, Event, ScalarEvent } from "js-yaml";
import { yaml } from "../../support/libraries.ts";

/** Offsets into the text. A block scalar starts at its first line of text; an empty value has no span (-1). */
interface Span {
  readonly start: number;
  readonly end: number;
}

export interface YamlScalar extends Span {
  readonly type: "scalar";
  readonly style: "plain" | "quoted" | "block" | "alias";
  readonly text: string;
}

export interface YamlCollection {
  readonly type: "list" | "map";
  readonly flow: boolean;
  readonly start: number;
  /** A map's keys and values alternate. */
  readonly items: YamlNode[];
}

export type YamlNode = YamlScalar | YamlCollection;

export interface YamlPair {
  readonly key: YamlScalar;
  readonly value: YamlNode;
}

function blockEnd(text: string, { valueEnd, chomping }: ScalarEvent): number {
  const blankLines = chomping === yaml().CHOMPING_MODE.KEEP ? /\r?\n$/ : /(\r?\n *)+$/;
  return valueEnd - (blankLines.exec(text.slice(Math.max(0, valueEnd - 1000), valueEnd))?.[0].length ?? 0);
}

function scalar(text: string, event: ScalarEvent): YamlScalar {
  const { valueStart: start, valueEnd: end, style } = event;
  const value = yaml().getScalarValue(text, event);
  if (style === yaml().SCALAR_STYLE.PLAIN) return { type: "scalar", style: "plain", text: value, start, end };
  if (style === yaml().SCALAR_STYLE.SINGLE_QUOTED || style === yaml().SCALAR_STYLE.DOUBLE_QUOTED) {
    return { type: "scalar", style: "quoted", text: value, start: start - 1, end: end + 1 };
  }
  return { type: "scalar", style: "block", text: value, start, end: blockEnd(text, event) };
}

/** YAML reads `!x` and `&x` at the start of a value as markup, which a ledger's text must not lose silently. */
export interface YamlTree {
  readonly documents: readonly YamlNode[];
  readonly swallowed: readonly Span[];
}

type NodeEvent = Exclude<Event, { type: typeof EVENT_ID.DOCUMENT | typeof EVENT_ID.POP }>;

/** Parses with every scalar left as text. Throws a `YAMLException` on bad syntax. */
export function parseYaml(text: string): YamlTree {
  const documents: YamlNode[] = [];
  const open = [documents];
  const anchors = new Map<string, { node: YamlNode; span: Span; used: boolean }>();
  const swallowed: Span[] = [];

  function nodeOf(event: NodeEvent): YamlNode {
    if (event.type === yaml().EVENT_ID.SCALAR) return scalar(text, event);
    if (event.type !== yaml().EVENT_ID.ALIAS) {
      const type = event.type === yaml().EVENT_ID.MAPPING ? "map" : "list";
      return { type, flow: event.style === yaml().COLLECTION_STYLE.FLOW, start: event.start, items: [] };
    }
    const span = { start: event.anchorStart - 1, end: event.anchorEnd };
    const anchor = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
    if (anchor) anchor.used = true;
    if (anchor?.node.type !== "scalar") swallowed.push(span);
    return { type: "scalar", style: "alias", text: anchor?.node.type === "scalar" ? anchor.node.text : "", ...span };
  }

  function add(event: NodeEvent): void {
    const node = nodeOf(event);
    open.at(-1)?.push(node);
    if (node.type !== "scalar") open.push(node.items);
    if (event.type === yaml().EVENT_ID.ALIAS) return;
    if (event.tagStart >= 0 && text.slice(event.tagStart, event.tagEnd) !== "!!str") {
      swallowed.push({ start: event.tagStart, end: event.tagEnd });
    }
    if (event.anchorStart >= 0) {
      const span = { start: event.anchorStart - 1, end: event.anchorEnd };
      anchors.set(text.slice(event.anchorStart, event.anchorEnd), { node, span, used: false });
    }
  }

  for (const event of yaml().parseEvents(text, {})) {
    if (event.type === yaml().EVENT_ID.DOCUMENT) open.push(documents);
    else if (event.type === yaml().EVENT_ID.POP) open.pop();
    else add(event);
  }
  for (const { span, used } of anchors.values()) if (!used) swallowed.push(span);
  return { documents, swallowed };
}

/** A key that is itself a list or a map reads as "?". */
export function pairsOf({ items }: YamlCollection): YamlPair[] {
  const pairs: YamlPair[] = [];
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index];
    const value = items[index + 1];
    if (!key || !value) break;
    const { start } = key;
    pairs.push({
      key: key.type === "scalar" ? key : { type: "scalar", style: "plain", text: "?", start, end: start },
      value,
    });
  }
  return pairs;
}

export function isEmpty(node: YamlNode): boolean {
  return node.type === "scalar" && node.style === "plain" && /^(|~|null)$/.test(node.text);
}

/** The offset of the first character at or after `from` that is neither space, a comment nor one of `also`. */
function skipBlank(text: string, from: number, also: string): number {
  let at = from;
  for (; at < text.length; at++) {
    if (text[at] === "#") at = lineEnd(text, at);
    else if (!` \t\r\n${also}`.includes(text.charAt(at))) break;
  }
  return at;
}

/** The offset of the line break that ends the line of `from`. */
export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  if (end < 0) return text.length;
  return end > from && text[end - 1] === "\r" ? end - 1 : end;
}

/** The offset just after a key's colon, or after the key if it has none. */
export function afterColon(text: string, key: YamlScalar): number {
  const colon = skipBlank(text, key.end, "");
  return text[colon] === ":" ? colon + 1 : key.end;
}

export function pairEnd(text: string, { key, value }: YamlPair): number {
  return value.start < 0 ? afterColon(text, key) : nodeEnd(text, value);
}

/** Where the last item of a collection ends, or where its first would start. */
export function itemsEnd(text: string, node: YamlCollection): number {
  const [key, last] = [node.items.at(-2), node.items.at(-1)];
  if (!last) return node.start + 1;
  if (node.type === "map" && key?.type === "scalar") return pairEnd(text, { key, value: last });
  return Math.max(node.start + 1, nodeEnd(text, last));
}

export function nodeEnd(text: string, node: YamlNode): number {
  if (node.type === "scalar") return node.end;
  const end = itemsEnd(text, node);
  return node.flow ? skipBlank(text, end, ",") + 1 : end;
}
