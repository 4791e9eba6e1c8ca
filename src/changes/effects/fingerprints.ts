import type { Definition } from "../../define/model.ts";
import { signature } from "../../diff/signature.ts";
import type { Edition } from "../../edition/model.ts";
import { memoize } from "../../support/memoize.ts";
import { readersOf } from "./readers.ts";

/** Their content is all that they print. The others may print through functions of their own. */
const PLAIN_KINDS: readonly Definition["kind"][] = ["layout", "constant", "rule"];

const contents = new WeakMap<Definition, string>();

export function contentOf(definition: Definition): string {
  return memoize(contents, definition, () => JSON.stringify(definition.content()));
}

/** An example's result, as text that is equal where the results are. */
export function outcomeOf(edition: Edition, id: string): string {
  const vector = edition.vector(id);
  return JSON.stringify(vector?.error ?? vector?.run?.output) ?? "";
}

/** Equal where the definition has the same data and result, and reads the same wherever `base` shows it. It may throw. */
export function fingerprint(base: Edition, edition: Edition, id: string): string {
  const definition = edition.definitions.get(id)?.definition;
  if (!definition) return "";
  if (PLAIN_KINDS.includes(definition.kind)) return contentOf(definition);
  const { prints, values } = readersOf(base, id);
  const printed = Array.from(prints.values(), (print) => signature(print(edition)));
  const quoted = Array.from(values.values(), (read) => read(edition));
  return [contentOf(definition), outcomeOf(edition, id), ...printed, ...quoted].join("\0");
}

const ownFingerprints = new WeakMap<Edition, Map<string, string>>();

export function ownFingerprint(base: Edition, id: string): string {
  const known = memoize(ownFingerprints, base, () => new Map<string, string>());
  return memoize(known, id, () => fingerprint(base, base, id));
}

/** The same as comparing fingerprints, but it prints nothing where the results differ already. */
export function differs(base: Edition, other: Edition, id: string): boolean {
  return outcomeOf(base, id) !== outcomeOf(other, id) || fingerprint(base, other, id) !== ownFingerprint(base, id);
}
