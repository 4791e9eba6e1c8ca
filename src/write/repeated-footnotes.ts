import { signature } from "../diff/signature.ts";
import type { Footnote, Revision } from "../document/nodes.ts";

/** The numbers of the footnotes that are cited more than once, so that each prints once. */
export class RepeatedFootnotes {
  readonly #numbers = new Map<string, number>();

  /**
   * The number under which the note has been printed, or else undefined, and it is known as `next` from now on.
   * A note cited in tracked text goes with that text, so only citations that are tracked alike can share it.
   */
  earlier(node: Footnote, tracked: Revision["kind"] | undefined, next: number): number | undefined {
    if (node.key === undefined) return undefined;
    // The strings of one definition file may use one label for several notes.
    const note = `${node.key} ${signature(node.children)}`;
    const own = tracked ? `${tracked} ${note}` : note;
    const number = this.#numbers.get(note) ?? this.#numbers.get(own);
    if (number === undefined) this.#numbers.set(own, next);
    return number;
  }
}
