import type { HouseStyle } from "../define/house-style.ts";
import { figureId } from "../document/figure-ids.ts";
import { Counter } from "../edition/numbering.ts";
import type { Entry } from "./outline/model.ts";
import { numberKey } from "./outline/outline.ts";

const isLettered = (number: string): boolean => /\d[a-zA-Z]+$/.test(number);

/** Returns the pin that an entry needs, and counts it. */
function count(
  counter: Counter,
  { kind, depth = 1, annex, lettered }: Entry,
  needsPin: (counted: string) => string | undefined,
): string | undefined {
  if (kind !== "clause") {
    const pin = needsPin(counter.nextCaption(kind));
    counter.caption(kind, pin);
    return pin;
  }
  // A count cannot be taken back, but a pin at the same place takes its place.
  const pin = needsPin(counter.heading({ depth, annex, lettered }));
  if (pin) counter.heading({ depth, annex, lettered, pin });
  return pin;
}

/** Marks the headings that were put in between two others, as `4.2A` between `4.2` and `4.3`. */
export function markLettered(entries: readonly Entry[]): void {
  const stems = new Map<number | undefined, string>();
  for (const entry of entries.filter(({ kind, number }) => kind === "clause" && number)) {
    const [, stem = entry.number, letter] = /^(.*\d)([a-z])\d*$/i.exec(entry.number) ?? [];
    // An excerpt may begin at 9.4.2.21a, which only a pin can say.
    if (letter && (stems.get(entry.depth) === stem || stem.endsWith(".0"))) entry.lettered = letter < "a" ? "A" : "a";
    stems.set(entry.depth, stem);
  }
}

/** The numbers that counting would not give, by id. Proposals are counted too, so that `4.2A` is followed by `4.3`. */
export function findPins(entries: readonly Entry[], style: HouseStyle): Map<string, string> {
  const pins = new Map<string, string>();
  const [standing, proposed] = [new Counter(style), new Counter(style)];
  const used = new Set(entries.filter(({ revision }) => revision?.kind !== "ins").map(numberKey));
  for (const entry of entries.filter(({ kind, number }) => kind !== "clause" || number)) {
    const { kind, number, revision, embedded, id } = entry;
    const differs = (counted: string): string | undefined => (number && counted !== number ? number : undefined);
    let pin = revision?.kind === "ins" ? undefined : count(standing, entry, differs);
    const isFree = revision?.kind === "ins" && !used.has(numberKey(entry));
    if (revision?.kind !== "del") {
      pin = count(
        proposed,
        entry,
        (counted) =>
          pin ?? (isFree || (!revision && !entry.lettered && isLettered(counted)) ? differs(counted) : undefined),
      );
    }
    if (pin) pins.set(embedded && kind === "figure" ? figureId(id) : id, pin);
  }
  return pins;
}
