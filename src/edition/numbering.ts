import type { HouseStyle } from "../define/house-style.ts";
import { fillFormat, ieeeStyle } from "../document/house-style.ts";
import type { TargetKind } from "../document/nodes.ts";

export type CaptionKind = Exclude<TargetKind, "clause">;

/** `9` → `10`, `21a` → `21b`, `21z` → `21aa`, `Z` → `AA`: the last run of digits or letters counts on. */
export function successor(number: string): string {
  return number.replace(/(\d+|[a-z]+|[A-Z]+)(?=[^\da-zA-Z]*$)/, (run) => {
    if (/\d/.test(run)) return String(Number(run) + 1).padStart(run.length, "0");
    const [first, last] = run < "a" ? ["A", "Z"] : ["a", "z"];
    const stem = run.replace(new RegExp(`${last}+$`), "");
    const raised = stem ? stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1) : first;
    return raised + first.repeat(run.length - stem.length);
  });
}

/** Hands out numbers in reading order. A pinned number is taken as it is, and the count goes on from it. */
export class Counter {
  readonly #format: string;
  /** The heading at hand and those above it. */
  readonly #open: { depth: number; number: string }[] = [];
  /** The last number of each series, such as the tables of clause 27. */
  readonly #last = new Map<string, string>();
  #lastAnnex: string | undefined;

  constructor(style: HouseStyle = ieeeStyle) {
    this.#format = style.formats.number;
  }

  heading({ depth, annex, pin }: { depth: number; annex?: string; pin?: string }): string {
    let sibling: string | undefined;
    while ((this.#open.at(-1)?.depth ?? 0) >= depth) sibling = this.#open.pop()?.number;
    const parent = this.#open.at(-1)?.number;
    const counted = sibling ? successor(sibling) : parent ? `${parent}.1` : "1";
    const number = pin ?? (annex === undefined ? counted : this.#lastAnnex ? successor(this.#lastAnnex) : "A");
    if (/^[A-Z]+$/.test(number)) this.#lastAnnex = number;
    this.#open.push({ depth, number });
    return number;
  }

  caption(kind: CaptionKind, pin?: string): string {
    const clause = this.#open.at(-1)?.number.split(".")[0];
    const first = clause === undefined ? "1" : fillFormat(this.#format, { clause, count: 1 });
    const series = this.#format.includes("{clause}") ? `${kind} ${clause}` : kind;
    const last = this.#last.get(series);
    const number = pin ?? (last === undefined ? first : successor(last));
    this.#last.set(series, number);
    return number;
  }
}
