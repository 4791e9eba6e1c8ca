import { wholeContent } from "../../define/descriptor/stated.ts";
import type { Definition } from "../../define/model.ts";
import { signature } from "../../diff/signature.ts";
import type { Edition } from "../../edition/model.ts";
import { memoize } from "../../support/memoize.ts";
import type { Readers } from "./readers.ts";

/** Their content is all that they print. The others may print through functions of their own. */
const PLAIN_KINDS: readonly Definition["kind"][] = ["layout", "constant", "rule"];

/** An example's result, as text that is equal where the results are. Empty for any other definition. */
export function outcomeOf(edition: Edition, id: string): string {
  const vector = edition.vector(id);
  return JSON.stringify(vector?.error ?? vector?.run?.output) ?? "";
}

/** Tells whether a definition differs between a base edition and others. It throws what a definition's code throws. */
export class Fingerprints {
  readonly base: Edition;
  readonly #readers: Readers;
  readonly #contents = new WeakMap<Definition, string>();
  readonly #ofBase = new Map<string, string>();

  constructor(base: Edition, readers: Readers) {
    this.base = base;
    this.#readers = readers;
  }

  content(definition: Definition): string {
    return memoize(this.#contents, definition, () =>
      JSON.stringify(definition.kind === "layout" ? wholeContent(definition.descriptor) : definition.content()),
    );
  }

  /** Equal where the definition has the same data and result, and reads the same wherever the base shows it. */
  in(edition: Edition, id: string): string {
    const definition = edition.definitions.get(id)?.definition;
    if (!definition) return "";
    if (PLAIN_KINDS.includes(definition.kind)) return this.content(definition);
    const { prints, values } = this.#readers.of(id);
    const printed = Array.from(prints.values(), (print) => signature(print(edition)));
    const quoted = Array.from(values.values(), (read) => read(edition));
    return [this.content(definition), outcomeOf(edition, id), ...printed, ...quoted].join("\0");
  }

  inBase(id: string): string {
    return memoize(this.#ofBase, id, () => this.in(this.base, id));
  }

  /** Compares the results first, which spares an example that differs its printing. */
  differs(other: Edition, id: string): boolean {
    return outcomeOf(this.base, id) !== outcomeOf(other, id) || this.in(other, id) !== this.inBase(id);
  }
}
