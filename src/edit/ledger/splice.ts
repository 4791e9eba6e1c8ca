import { isDeepStrictEqual } from "node:util";
import { InputError, refuse, refuseErrors } from "../../document/findings.ts";
import type { Entry, EntryChange } from "../../project/ledger/comment.ts";
import { ALL_KEYS, REQUIRED_KEYS } from "../../project/ledger/keys.ts";
import { type ParsedLedger, parseLedger, piecesOf, readLedger } from "../../project/ledger/read.ts";
import { itemsEnd, lineEnd, nodeEnd, type YamlCollection } from "../../project/ledger/yaml-tree.ts";
import { applySplices, type Splice } from "../splices.ts";
import { entryEdits } from "./map-edits.ts";
import { entryText } from "./yaml-text.ts";

/** A ledger's new text, and the entries that it should read as. */
interface Spliced {
  readonly text: string;
  readonly expected: readonly Entry[];
}

const eolOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? "\n";

function soundLedger(text: string, file: string): ParsedLedger {
  const ledger = parseLedger(text, file);
  refuseErrors(ledger.findings);
  return ledger;
}

/** Blank optional values read as absent, so they are never written. */
function withoutBlanks<T extends EntryChange>(values: T): T {
  const isBlank = (value: unknown): boolean =>
    typeof value === "string" ? value.trim() === "" : isDeepStrictEqual(value, {});
  const blank = ALL_KEYS.filter((key) => isBlank(values[key]) && !REQUIRED_KEYS.some((required) => required === key));
  return blank.length === 0 ? values : { ...values, ...Object.fromEntries(blank.map((key) => [key, undefined])) };
}

function isSame(a: Entry, b: Entry | undefined): boolean {
  return ALL_KEYS.every((key) => a[key] === b?.[key] || isDeepStrictEqual(a[key], b?.[key]));
}

/** Reads the new text back, so that no way of typing YAML can make an edit lose or alter anything else. */
function verified({ text, expected }: Spliced, file: string): string {
  const { comments, findings } = readLedger(text, file);
  const wrong = expected.find((entry, index) => !isSame(entry, comments[index])) ?? comments[expected.length];
  if (wrong) {
    const message = `The entry of CID ${wrong.cid} would not read back as intended, so nothing was written. Edit it by hand.`;
    refuse("ledger-splice", message, file, [wrong.cid]);
  }
  refuseErrors(findings);
  return text;
}

/** After a refusal the whole text is edited: only that shows whether the fault is real, and on which line. */
function editedInPieces(text: string, edit: (piece: string, isLast: boolean) => string): string {
  const pieces = piecesOf(text);
  if (pieces.length > 1) {
    try {
      return pieces.map((piece, index) => edit(piece, index === pieces.length - 1)).join("");
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
    }
  }
  return edit(text, true);
}

function spliceKeys(text: string, file: string, changes: ReadonlyMap<string, EntryChange>): Spliced {
  const { comments, maps } = soundLedger(text, file);
  const eol = eolOf(text);
  const planned = comments.map((comment, index) => {
    const [asked, map] = [changes.get(comment.cid), maps[index]];
    if (!asked || !map) return { expected: comment, edits: [] };
    const change = withoutBlanks(asked);
    return { expected: { ...comment, ...change }, edits: entryEdits(text, eol, map, comment, change) };
  });
  const edits = planned.flatMap((plan) => plan.edits);
  return { text: applySplices(text, edits), expected: planned.map((plan) => plan.expected) };
}

/** Sets or (with `undefined`) removes keys of entries. Every other byte stays. */
export function setEntryKeys(text: string, file: string, changes: ReadonlyMap<string, EntryChange>): string {
  const unseen = new Set(changes.keys());
  const edited = editedInPieces(text, (piece) => {
    const spliced = spliceKeys(piece, file, changes);
    for (const { cid } of spliced.expected) unseen.delete(cid);
    return spliced.text === piece ? piece : verified(spliced, file);
  });
  const [absent] = unseen;
  if (absent !== undefined) refuse("unknown-cid", `CID ${absent} is not here.`, file, [absent]);
  return edited;
}

function appendEdit(text: string, list: YamlCollection | undefined, entries: readonly Entry[]): Splice {
  const eol = eolOf(text);
  if (list?.flow && list.items.length > 0) {
    const at = itemsEnd(text, list);
    return { start: at, end: at, text: entries.map((entry) => `,${eol}  ${entryText(entry)}`).join("") };
  }
  const indent = list && !list.flow ? " ".repeat(list.start - text.lastIndexOf("\n", list.start) - 1) : "";
  const lines = entries.map((entry) => `${indent}- ${entryText(entry, `${eol}${indent}  `)}`).join(eol);
  if (list?.flow) return { start: list.start, end: nodeEnd(text, list), text: lines };
  const last = list ? lineEnd(text, nodeEnd(text, list)) : 0;
  const endMarker = text.slice(last).search(/^(\.\.\.|---)\s*$/m);
  const at = list && endMarker >= 0 ? last + endMarker : text.length;
  return { start: at, end: at, text: (at === 0 || text[at - 1] === "\n" ? "" : eol) + lines + eol };
}

function spliceEntries(text: string, entries: readonly Entry[], file: string): Spliced {
  const { comments, list } = soundLedger(text, file);
  return { text: applySplices(text, [appendEdit(text, list, entries)]), expected: [...comments, ...entries] };
}

/** Adds entries after the last. `text` is empty for a new ledger. */
export function appendEntries(text: string, entries: readonly Entry[], file = ""): string {
  if (entries.length === 0) return text;
  const added = entries.map(withoutBlanks);
  return editedInPieces(text, (piece, isLast) => (isLast ? verified(spliceEntries(piece, added, file), file) : piece));
}
