import type { Entry, EntryChange } from "../../project/ledger/comment.ts";
import { ALL_KEYS, type Key } from "../../project/ledger/keys.ts";
import {
  afterColon,
  lineEnd,
  pairEnd,
  pairsOf,
  type YamlCollection,
  type YamlPair,
} from "../../project/ledger/yaml-tree.ts";
import type { Splice } from "../splices.ts";
import { quoted, valueText } from "./yaml-text.ts";

/** Edits the pairs of one YAML map in the layout that it has. */
class MapEditor {
  readonly pairs: readonly YamlPair[];
  /** A line break and the indentation of the keys; undefined between braces. */
  readonly newLine: string | undefined;
  readonly #text: string;

  constructor(text: string, map: YamlCollection, eol: string) {
    this.#text = text;
    this.pairs = pairsOf(map);
    this.newLine = map.flow ? undefined : eol + " ".repeat(map.start - text.lastIndexOf("\n", map.start) - 1);
  }

  find(name: string): YamlPair | undefined {
    return this.pairs.find((pair) => pair.key.text === name);
  }

  /** `written` starts with the space that follows the colon. */
  replace(pair: YamlPair, written: string): Splice {
    const { key, value } = pair;
    const [colon, end] = [afterColon(this.#text, key), pairEnd(this.#text, pair)];
    if (value.type !== "scalar" || value.start < 0 || !written.startsWith(" ")) {
      return { start: colon, end, text: colon === key.end ? `:${written}` : written };
    }
    if (value.style !== "block") return { start: value.start, end, text: written.slice(1) };
    const remark = /\s+#.*/.exec(this.#text.slice(colon, lineEnd(this.#text, colon)))?.[0] ?? "";
    return { start: colon, end, text: written + remark };
  }

  insertAfter(pair: YamlPair, written: string): Splice {
    const end = pairEnd(this.#text, pair);
    const at = this.newLine === undefined ? end : lineEnd(this.#text, end);
    return { start: at, end: at, text: (this.newLine ?? ", ") + written };
  }

  remove(pair: YamlPair, stays: (name: string) => boolean): Splice {
    const end = pairEnd(this.#text, pair);
    const index = this.pairs.indexOf(pair);
    const [previous, next] = [this.pairs[index - 1], this.pairs[index + 1]];
    if (this.newLine === undefined) {
      const leads = !this.pairs.slice(0, index).some(({ key }) => stays(key.text));
      if (leads && next) return { start: pair.key.start, end: next.key.start, text: "" };
      return { start: previous ? pairEnd(this.#text, previous) : pair.key.start, end, text: "" };
    }
    const start = previous ? pair.key.start - this.newLine.length : pair.key.start;
    return { start, end: lineEnd(this.#text, end), text: "" };
  }
}

/** Undefined if no column stays, so that the map is better written anew. */
function extraEdits(
  editor: MapEditor,
  before: Entry["extra"],
  after: NonNullable<Entry["extra"]>,
): Splice[] | undefined {
  const stays = (heading: string): boolean => Object.hasOwn(after, heading);
  const last = editor.pairs.findLast((pair) => stays(pair.key.text));
  if (!last) return undefined;
  const removed = editor.pairs.filter((pair) => !stays(pair.key.text));
  const edits = removed.map((pair) => editor.remove(pair, stays));
  for (const [heading, text] of Object.entries(after)) {
    const pair = editor.find(heading);
    if (!pair) edits.push(editor.insertAfter(last, `${quoted(heading)}: ${quoted(text)}`));
    else if (before?.[heading] !== text) edits.push(editor.replace(pair, ` ${quoted(text)}`));
  }
  return edits;
}

export function entryEdits(
  text: string,
  eol: string,
  map: YamlCollection,
  entry: Entry,
  change: EntryChange,
): Splice[] {
  const editor = new MapEditor(text, map, eol);
  const stays = (name: string): boolean =>
    !ALL_KEYS.some((key) => key === name && key in change && change[key] === undefined);
  // A new key goes after the nearest key that precedes it in the usual order; "cid" precedes all.
  let anchor: YamlPair | undefined;

  function keyEdits(key: Key, pair: YamlPair | undefined): Splice[] {
    const value = change[key];
    if (value === undefined) return pair ? [editor.remove(pair, stays)] : [];
    const written = valueText(key, value, editor.newLine);
    if (!pair) return anchor ? [editor.insertAfter(anchor, `${key}:${written}`)] : [];
    const inner =
      typeof value === "object" && pair.value.type === "map"
        ? extraEdits(new MapEditor(text, pair.value, eol), entry.extra, value)
        : undefined;
    return inner ?? [editor.replace(pair, written)];
  }

  return ALL_KEYS.flatMap((key) => {
    const pair = editor.find(key);
    const changes = key in change && change[key] !== entry[key];
    const edits = changes ? keyEdits(key, pair) : [];
    if (pair && stays(key)) anchor = pair;
    return edits;
  });
}
