import type { HouseStyle } from "../define/house-style.ts";
import { fillFormat, ieeeStyle } from "../document/house-style.ts";
import type { Heading, TargetKind } from "../document/nodes.ts";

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

interface Level {
  readonly depth: number;
  readonly number: string;
  /** Of a lettered heading: the number that its letter is added to. */
  readonly stem?: string;
}

/** Hands out numbers in reading order. A pinned number is taken as it is, and the count goes on from it. */
export class Counter {
  readonly #format: string;
  /** The heading at hand and those above it. */
  readonly #open: Level[] = [];
  /** The last number of each series, such as the tables of clause 27. */
  readonly #last = new Map<string, string>();
  #lastAnnex: string | undefined;
  /** How many parts of the subclause's number a caption takes at most, as the last pin in that clause shows. */
  #reach: { clause: string | undefined; parts: number } | undefined;

  constructor(style: HouseStyle = ieeeStyle) {
    this.#format = style.formats.number;
  }

  heading({ depth, annex, lettered, pin }: Pick<Heading, "depth" | "annex" | "lettered"> & { pin?: string }): string {
    let sibling: Level | undefined;
    while ((this.#open.at(-1)?.depth ?? 0) >= depth) sibling = this.#open.pop();
    const parent = this.#open.at(-1)?.number;
    const stem = sibling?.stem ?? sibling?.number ?? (parent ? `${parent}.0` : "0");
    const counted = !lettered ? successor(stem) : sibling?.stem ? nextLetter(sibling) : stem + lettered;
    const number = pin ?? (annex === undefined ? counted : this.#lastAnnex ? successor(this.#lastAnnex) : "A");
    if (/^[A-Z]+$/.test(number)) this.#lastAnnex = number;
    this.#open.push({ depth, number, ...(lettered && { stem: pin?.replace(/(?<=\d)[a-z]+\d*$/i, "") ?? stem }) });
    return number;
  }

  caption(kind: CaptionKind, pin?: string): string {
    if (pin) this.#learnReach(pin);
    const number = pin ?? this.nextCaption(kind);
    this.#last.set(`${kind} ${this.#seriesStart()}`, number);
    return number;
  }

  /** The number that `caption` would give without a pin. */
  nextCaption(kind: CaptionKind): string {
    const start = this.#seriesStart();
    const last = this.#last.get(`${kind} ${start}`);
    return last !== undefined ? successor(last) : this.#open.length > 0 ? start : "1";
  }

  #parts(): string[] {
    return this.#open.at(-1)?.number.split(".") ?? [];
  }

  #first(parts: readonly string[]): string {
    return fillFormat(this.#format, { clause: parts[0] ?? "", subclause: parts.join("."), count: 1 });
  }

  /** The first number of the series that a caption under the heading at hand belongs to. */
  #seriesStart(): string {
    const [parts, reach] = [this.#parts(), this.#reach];
    return this.#first(reach && reach.clause === parts[0] ? parts.slice(0, reach.parts) : parts);
  }

  #learnReach(pin: string): void {
    const parts = this.#parts();
    const stem = (number: string): string => number.replace(/\d+[a-z]*$/i, "");
    const shown = parts.findLastIndex((_, at) => stem(this.#first(parts.slice(0, at + 1))) === stem(pin)) + 1;
    if (shown > 0) this.#reach = shown < parts.length ? { clause: parts[0], parts: shown } : undefined;
  }
}

/** After `5B` and after `5B1` comes `5C`. */
const nextLetter = ({ number }: Level): string => successor(number.replace(/(?<=[a-z])\d+$/i, ""));
