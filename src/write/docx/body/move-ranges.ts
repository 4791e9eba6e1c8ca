// Word ties the two places of a tracked move together by a named range around each.
import type { Block, Revision } from "../../../document/nodes.ts";
import { revisionOf, walk } from "../../../document/walk.ts";
import { memoize, once } from "../../../support/memoize.ts";

/** The schema wants a date here. A fixed one keeps the bytes independent of a clock. */
const NO_DATE = "2000-01-01T00:00:00Z";

const rangeKey = ({ kind, move }: Revision): string => `${kind} ${move}`;

export const moveElement = ({ kind }: Revision): string => (kind === "del" ? "w:moveFrom" : "w:moveTo");

export class MoveRanges {
  /** How many nodes of each range are still to be written. */
  readonly #left: () => Map<string, number>;
  readonly #openIds = new Map<string, number>();
  readonly #numbers = new Map<string, number>();
  readonly #nextId: () => number;

  constructor(blocks: readonly Block[], nextId: () => number) {
    this.#nextId = nextId;
    this.#left = once(() => {
      const counts = new Map<string, number>();
      walk(blocks, (node) => {
        const revision = revisionOf(node);
        if (revision?.move) counts.set(rangeKey(revision), (counts.get(rangeKey(revision)) ?? 0) + 1);
      });
      return counts;
    });
  }

  /** What stands before and after a moved node: the range opens at its first node, and closes at its last. */
  edges(revision: Revision & { move: string }, author: string): [start: string, end: string] {
    const [key, element] = [rangeKey(revision), moveElement(revision)];
    const isFirst = !this.#openIds.has(key);
    const id = memoize(this.#openIds, key, this.#nextId);
    const number = memoize(this.#numbers, revision.move, () => this.#numbers.size + 1);
    const left = (this.#left().get(key) ?? 1) - 1;
    this.#left().set(key, left);
    if (left <= 0) this.#openIds.delete(key);
    const start = `<${element}RangeStart w:id="${id}" w:author="${author}" w:date="${NO_DATE}" w:name="move${number}"/>`;
    return [isFirst ? start : "", left <= 0 ? `<${element}RangeEnd w:id="${id}"/>` : ""];
  }
}
