import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";
import { passages, placeOf } from "../texts.ts";

const RANGE = /\b[Bb]\d+\s?(?:[-–—‑:]|to)\s?[Bb]\d+\b|\b[Bb]its\s\d+\s?(?:[-–—‑]|to|through)\s?\d+\b/g;

export const typedBitRange: Rule = {
  id: "typed-bit-range",
  check(subject) {
    return passages(subject).flatMap((passage) =>
      (passage.text.match(RANGE) ?? []).flatMap((range) => {
        const at = placeOf(subject, passage, range);
        // A computed range prints the same, but is not in the source.
        if (at === passage.at) return [];
        return warningAt(this.id, `"${range}" is typed, so it will not follow the layout. Quote it with :value.`, at);
      }),
    );
  },
};
