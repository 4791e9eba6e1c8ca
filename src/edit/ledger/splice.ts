import { isDeepStrictEqual } from "node:util";
import { refuse, refuseErrors } from "../../document/findings.ts";
import type { Entry, EntryChange } from "../../project/ledger/comment.ts";
import { ALL_KEYS, REQUIRED_KEYS } from "../../project/ledger/keys.ts";
import { type ParsedLedger, parseLedger, readLedger } from "../../project/ledger/read.ts";
import { itemsEnd, lineEnd, nodeEnd, type YamlCollection } from "../../project/ledger/yaml-tree.ts";
import { type Edit, entryEdits } from "./map-edits.ts";
import { entryText } from "./yaml-text.ts";

const eolOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? "\n";

function soundLedger(text: string, file: string): ParsedLedger {
  const ledger = parseLedger(text, file);
  refuseErrors(ledger.findings);
  return ledger;
}

function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(done, edit.start), edit.text);
    done = Math.max(done, edit.end);
  }
  return parts.join("") + text.slice(done);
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
function verified(text: string, file: string, expected: readonly Entry[]): string {
  const { comments, findings } = readLedger(text, file);
  const wrong = expected.find((entry, index) => !isSame(entry, comments[index])) ?? comments[expected.length];
  if (wrong) {
    const message = `The entry of CID ${wrong.cid} would not read back as intended, so nothing was written. Edit it by hand.`;
    refuse("ledger-splice", message, file, [wrong.cid]);
  }
  refuseErrors(findings);
  return text;
}

/** Sets or (with `undefined`) removes keys of entries. Every other byte stays. */
export function setEntryKeys(text: string, file: string, changes: ReadonlyMap<string, EntryChange>): string {
  const { comments, maps } = soundLedger(text, file);
  const present = new Set(comments.map(({ cid }) => cid));
  for (const cid of changes.keys())
    if (!present.has(cid)) refuse("unknown-cid", `CID ${cid} is not here.`, file, [cid]);
  const eol = eolOf(text);
  const planned = comments.map((comment, index) => {
    const [asked, map] = [changes.get(comment.cid), maps[index]];
    if (!asked || !map) return { expected: comment, edits: [] };
    const change = withoutBlanks(asked);
    return { expected: { ...comment, ...change }, edits: entryEdits(text, eol, map, comment, change) };
  });
  const edits = planned.flatMap((plan) => plan.edits);
  return edits.length === 0
    ? text
    : verified(
        applyEdits(text, edits),
        file,
        planned.map((plan) => plan.expected),
      );
}

function appendEdit(text: string, list: YamlCollection | undefined, entries: readonly Entry[]): Edit {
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

/** Adds entries after the last. `text` is empty for a new ledger. */
export function appendEntries(text: string, entries: readonly Entry[], file = ""): string {
  if (entries.length === 0) return text;
  const { comments, list } = soundLedger(text, file);
  const added = entries.map(withoutBlanks);
  return verified(applyEdits(text, [appendEdit(text, list, added)]), file, [...comments, ...added]);
}
