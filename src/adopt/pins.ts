import type { HouseStyle } from "../define/house-style.ts";
import { figureId } from "../document/figure-ids.ts";
import { Counter } from "../edition/numbering.ts";
import type { Entry } from "./outline/model.ts";
import { numberKey } from "./outline/outline.ts";

const isLettered = (number: string): boolean => /\d[a-zA-Z]+$/.test(number);

/** Returns the pin that an entry needs, and counts it. */
function count(
  counter: Counter,
  { kind, depth = 1, annex }: Entry,
  needsPin: (counted: string) => string | undefined,
): string | undefined {
  // A count cannot be taken back, but a pin at the same place takes its place.
  const next = (pin?: string): string =>
    kind === "clause" ? counter.heading({ depth, annex, pin }) : counter.caption(kind, pin);
  const pin = needsPin(next());
  if (pin) next(pin);
  return pin;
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
        (counted) => pin ?? (isFree || (!revision && isLettered(counted)) ? differs(counted) : undefined),
      );
    }
    if (pin) pins.set(embedded && kind === "figure" ? figureId(id) : id, pin);
  }
  return pins;
}
