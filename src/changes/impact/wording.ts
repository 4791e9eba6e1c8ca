// How the terminal and the site both put an impact into words.
import { counted } from "../../support/counted.ts";
import type { BitRange, FieldChange } from "./fields.ts";
import type { BitImpact } from "./impact.ts";

export function verdictText({ wire, examples }: Pick<BitImpact, "wire" | "examples">, changesText: boolean): string {
  if (wire === true) return "the wire format changes.";
  if (wire === "unknown") return "the wire format may change.";
  if (examples.length > 0) return "the wire format stays the same; only examples change.";
  return changesText ? "no bit changes, only text." : "no bit changes, and no text.";
}

function rangeText(range: BitRange | null): string {
  if (!range) return "";
  const { start, width, numbers } = range;
  if (numbers) return [...new Set(numbers)].join(":");
  if (start === null) return width === null ? "variable" : counted(width, "bit");
  return width === null ? `from B${start}` : width === 1 ? `B${start}` : `B${start}–B${start + width - 1}`;
}

/** Its name, what happens to it, and its bits. */
export function fieldRow({ name, change, before, after }: FieldChange): string[] {
  return [name, change, [...new Set([rangeText(before), rangeText(after)])].filter(Boolean).join(" → ")];
}
