import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";
import { placesIn } from "../text/places.ts";

const UP_TO = String.raw`\s?(?:[-–—‑−:]|\.{2,3}|…|to|through)\s?`;
/** `B3–B6`, `B3-6` and `bits 3 to 6`. */
const RANGE = new RegExp(String.raw`\b(?:[Bb]\d+(?:${UP_TO}[Bb]|[-–‑])|[Bb]its\s\d+${UP_TO})\d+\b`, "g");

export const typedBitRange: Rule = {
  id: "typed-bit-range",
  check(subject) {
    return subject.lines().flatMap((line) => {
      const placeOf = placesIn(subject, line);
      return (line.text.match(RANGE) ?? []).flatMap((range) => {
        // A computed range prints the same, but is not in the source.
        const at = placeOf(range);
        const message = `"${range}" is typed, so it will not follow the layout. Quote it with :value.`;
        return at ? warningAt(this.id, message, at) : [];
      });
    });
  },
};
